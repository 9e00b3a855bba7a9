package templatia.engine.match;

import java.nio.CharBuffer;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import templatia.engine.field.Absence;
import templatia.engine.field.Field;
import templatia.engine.field.Hazards;
import templatia.engine.model.Types;
import templatia.engine.model.Wrapper;
import templatia.engine.plan.Condition;
import templatia.engine.plan.Op;
import templatia.engine.plan.Part;
import templatia.engine.plan.Scope;
import templatia.engine.plan.Value;
import templatia.engine.text.Wording;

/** Makes values from captures. Where it cannot, it returns an {@link Objection} in their place. */
final class Assembler {
  /** A part of which nothing was read. */
  private static final Object NOTHING = new Object();

  private final String text;
  private final Budget budget;
  private Deferred invalid;

  Assembler(String text, Budget budget) {
    this.text = text;
    this.budget = budget;
  }

  /** Returns the deferred value that caused the last objection, or null. */
  Deferred takeInvalid() {
    Deferred taken = invalid;
    invalid = null;
    return taken;
  }

  /** Returns a capture's content, with null for none. */
  Object force(Capture capture) {
    if (capture.value == null) {
      budget.spend((capture.end - capture.start) / 32);
      capture.value = text.substring(capture.start, capture.end);
    } else if (capture.value instanceof Deferred deferred) {
      Object value =
          deferred.inside() == null ? read(capture) : assemble(deferred.inside(), capture.end);
      if (value instanceof Objection) {
        invalid = invalid == null ? deferred : invalid;
        return value;
      }
      capture.value = value == null ? Absence.ABSENT : value;
    }
    return capture.value == Absence.ABSENT ? null : capture.value;
  }

  private Object read(Capture capture) {
    budget.spend((capture.end - capture.start) / 4);
    Object value = ((Value) capture.op).field.read(text, capture.start, capture.end);
    budget.spend(value == null ? Budget.EXCEPTION : 0);
    return value != null ? value : Objection.of(capture.op, capture.start, capture.end, null, null);
  }

  /** Compares a capture with an earlier one of its part, and returns the one to keep. */
  Object reconcile(Capture newest) {
    Capture earlier = newest.previous;
    while (earlier != null && !(earlier.op.part == newest.op.part && holdsValue(earlier))) {
      earlier = earlier.previous;
    }
    if (earlier == null) {
      return newest;
    }
    int length = newest.end - newest.start;
    boolean sameLength = length == earlier.end - earlier.start;
    boolean bothText = isPlainText(earlier) && isPlainText(newest);
    budget.spend(sameLength ? length / 16 : 0);
    if (bothText || !(newest.op instanceof Value)) {
      if (sameLength && text.regionMatches(earlier.start, text, newest.start, length)) {
        return earlier;
      }
      if (bothText) {
        return inconsistent(newest.op.part, earlier, newest);
      }
    }
    Object first = force(earlier);
    Object second = first instanceof Objection ? first : force(newest);
    invalid = null;
    if (second instanceof Objection) {
      return second;
    }
    if (Objects.deepEquals(first, second) || isLossyCopy(newest, second, first)) {
      return earlier;
    }
    return isLossyCopy(earlier, first, second)
        ? newest
        : inconsistent(newest.op.part, earlier, newest);
  }

  private static boolean holdsValue(Capture capture) {
    return capture.previous != null && !(capture.op instanceof Op.Assume);
  }

  private static boolean isPlainText(Capture capture) {
    return capture.op instanceof Value value && value.field.isPlainText();
  }

  /** Tells whether a capture is what its field makes of a more exact value. */
  private static boolean isLossyCopy(Capture capture, Object own, Object exact) {
    if (!(capture.op instanceof Value value && value.field.lossy())) {
      return false;
    }
    try {
      return plain(value.field, own).equals(plain(value.field, exact));
    } catch (RuntimeException refused) {
      return false;
    }
  }

  private static String plain(Field field, Object value) {
    return field.unpadded(value, Hazards.NONE);
  }

  private Objection inconsistent(Part part, Capture one, Capture other) {
    return new Objection(
        other.op, other.start, other.end, null, null, part.path, excerpt(one), excerpt(other));
  }

  /** Cuts out a capture's text only if someone asks for it. */
  private CharSequence excerpt(Capture capture) {
    return CharBuffer.wrap(text, capture.start, capture.end);
  }

  /** Returns the content of the scope whose newest capture is given. */
  Object assemble(Capture newest, int end) {
    Scope scope = newest.open().scope;
    if (scope.kind == Scope.Kind.LIST && newest.opening.start == end) {
      return scope.root.container.empty();
    }
    Instance instance = new Instance(newest, end);
    Object value = instance.gather(newest);
    if (value == null) {
      value = instance.build(scope.root);
    }
    return value == NOTHING ? null : value;
  }

  /** The captures of one scope, by part. */
  private final class Instance {
    private final Op.Open open;
    private final int start;
    private final int end;
    private final Capture[] bySlot;
    private List<Capture> elements = List.of();
    private List<Capture> assumptions = List.of();

    Instance(Capture newest, int end) {
      this.open = newest.open();
      this.start = newest.opening.start;
      this.end = end;
      this.bySlot = new Capture[open.scope.parts.size()];
    }

    /** Sorts the captures and forces them. Returns an objection, or null. */
    Object gather(Capture newest) {
      for (Capture capture = newest; capture.previous != null; capture = capture.previous) {
        Part part = capture.op.part;
        budget.spend(1);
        if (capture.op instanceof Op.Assume) {
          assumptions = with(assumptions, capture);
        } else if (!(capture.op instanceof Op.RowEnd)
            && force(capture) instanceof Objection objection) {
          return objection;
        } else if (part != null && part.link == Part.Link.ELEMENT) {
          elements = with(elements, capture);
        } else if (part != null && bySlot[part.slot] == null) {
          bySlot[part.slot] = capture;
        }
      }
      if (elements.size() > 1) {
        Collections.reverse(elements);
      }
      return null;
    }

    private List<Capture> with(List<Capture> list, Capture capture) {
      List<Capture> longer = list.isEmpty() ? new ArrayList<>() : list;
      longer.add(capture);
      return longer;
    }

    Object build(Part part) {
      Object content;
      if (bySlot[part.slot] != null) {
        content = force(bySlot[part.slot]);
        Objection conflict = compareChildren(part, content, bySlot[part.slot]);
        content = conflict != null ? conflict : content;
      } else if (part.children.isEmpty() && part.components == null) {
        content = part.parent == null && open.part == null ? emptyMap(part) : NOTHING;
      } else if (!part.children.isEmpty() && part.children.get(0).link == Part.Link.ELEMENT) {
        content = collect(part);
      } else {
        content = construct(part);
      }
      return content instanceof Objection || part.conditions.isEmpty()
          ? content
          : decide(part, content);
    }

    private Object emptyMap(Part root) {
      return root.isUntyped() ? Map.of() : NOTHING;
    }

    /** Checks the parts that were read by themselves against the whole that was read too. */
    private Objection compareChildren(Part part, Object content, Capture whole) {
      for (Part child : part.children) {
        if (child.link != Part.Link.ELEMENT && child.link != Part.Link.COMPUTED) {
          Object actual = content == null ? null : Wrapper.unwrap(child.of(content));
          Capture own = bySlot[child.slot];
          if (own != null
              && !Objects.deepEquals(actual, force(own))
              && !isLossyCopy(own, force(own), actual)) {
            return inconsistent(child, whole, own);
          }
          Objection deeper = compareChildren(child, actual, whole);
          if (deeper != null) {
            return deeper;
          }
          if (!child.conditions.isEmpty() && decide(child, actual) instanceof Objection other) {
            return other;
          }
        }
      }
      return null;
    }

    private Object collect(Part part) {
      Part element = part.children.get(0);
      List<Object> contents = new ArrayList<>(elements.size());
      Map<Object, Object> map = part.container.isMap() ? part.container.newMap() : null;
      try {
        for (Capture capture : elements) {
          if (capture.op.part != element) {
            continue;
          }
          Object content = element.wrapper.wrap(force(capture));
          if (map == null || !(content instanceof Map.Entry<?, ?> entry)) {
            contents.add(content);
          } else if (map.containsKey(entry.getKey())) {
            String key = Wording.quote(String.valueOf(entry.getKey()));
            String problem = "{" + part.path + "} has the key " + key + " twice.";
            return Objection.of(capture.op, capture.start, capture.end, problem, null);
          } else {
            map.put(entry.getKey(), entry.getValue());
          }
        }
        if (map == null ? contents.isEmpty() : map.isEmpty()) {
          return NOTHING;
        }
        return map == null ? part.container.collect(contents) : part.container.seal(map);
      } catch (RuntimeException refused) {
        return refusal(part, refused);
      }
    }

    private Object construct(Part part) {
      Object[] contents = new Object[part.children.size()];
      boolean anyText = false;
      boolean anyValue = false;
      for (int i = 0; i < contents.length; i++) {
        Part child = part.children.get(i);
        contents[i] = child.link == Part.Link.COMPUTED ? NOTHING : build(child);
        if (contents[i] instanceof Objection) {
          return contents[i];
        }
        anyText |= contents[i] != NOTHING;
        anyValue |= contents[i] != NOTHING && contents[i] != null;
      }
      boolean exists =
          part.isOptional()
              ? anyValue
              : part.parent == null
                  || (part.isUntyped() ? anyValue : anyText)
                  || part.holdsDefaults();
      if (!exists) {
        return anyText ? null : NOTHING;
      }
      for (int i = 0; i < contents.length; i++) {
        Part child = part.children.get(i);
        contents[i] = contents[i] == NOTHING ? child.withoutText() : contents[i];
        if (contents[i] == null && child.absentOnlyWithParent) {
          contents[i] = Types.is(child.type, String.class) ? "" : child.withoutText();
        }
        if (contents[i] == null && (child.isPrimitive() || child.absentOnlyWithParent)) {
          Capture own = bySlot[child.slot];
          String problem = "{" + child.path + "} needs a value here.";
          int at = own == null ? start : own.start;
          return Objection.of(open, at, at, problem, null);
        }
      }
      try {
        Object value = create(part, contents);
        return part.parent == null ? checkComputed(part, value) : value;
      } catch (RuntimeException refused) {
        return refusal(part, refused);
      }
    }

    private Object create(Part part, Object[] contents) {
      if (part.components == null && part.entryTypes == null) {
        Map<Object, Object> map =
            part.type == null ? new LinkedHashMap<>() : part.container.newMap();
        for (int i = 0; i < contents.length; i++) {
          Part child = part.children.get(i);
          if (contents[i] != null) {
            map.put(child.name, child.wrapper.wrap(contents[i]));
          }
        }
        return part.type == null ? Collections.unmodifiableMap(map) : part.container.seal(map);
      }
      Object[] arguments = new Object[part.components == null ? 2 : part.components.length];
      for (int i = 0; i < contents.length; i++) {
        Part child = part.children.get(i);
        if (child.link != Part.Link.COMPUTED) {
          arguments[child.position] = child.wrapper.wrap(contents[i]);
        }
      }
      return part.components == null
          ? new AbstractMap.SimpleImmutableEntry<>(arguments[0], arguments[1])
          : part.members.create(arguments);
    }

    private Object checkComputed(Part part, Object value) {
      for (Part child : part.children) {
        if (child.link == Part.Link.COMPUTED) {
          Object computed = Wrapper.unwrap(child.of(value));
          Capture own = bySlot[child.slot];
          if (own != null && own.op instanceof Value read) {
            String expected = plain(read.field, computed);
            String found = plain(read.field, force(own));
            if (!expected.equals(found)) {
              return new Objection(
                  read, own.start, own.end, null, null, child.path, expected, found);
            }
          }
          if (!child.conditions.isEmpty() && decide(child, computed) instanceof Objection other) {
            return other;
          }
        }
      }
      return value;
    }

    private Objection refusal(Part part, RuntimeException refused) {
      budget.spend(Budget.EXCEPTION);
      String type = part.content == null ? "The map" : Types.displayName(part.content);
      String problem = type + " refuses these values: " + Wording.reason(refused) + ".";
      return Objection.of(open, start, end, problem, refused);
    }

    /** Checks a part against the branches taken or, if it has no text, finds it from them. */
    private Object decide(Part part, Object content) {
      Capture first = null;
      for (Capture assumption : assumptions) {
        first = assumption.op.part == part ? assumption : first;
      }
      if (first == null) {
        return content;
      }
      if (content != NOTHING) {
        Capture broken = brokenBy(part, content);
        return broken == null ? content : contradiction(part, broken);
      }
      List<Object> fitting = new ArrayList<>();
      for (Object candidate : part.domain) {
        if (brokenBy(part, candidate) == null) {
          fitting.add(candidate);
        }
      }
      if (fitting.size() == 1 && fitting.get(0) != null && fitting.get(0) != Condition.OTHER) {
        return fitting.get(0);
      }
      Capture broken = brokenBy(part, part.withoutText());
      if (broken == null || fitting.isEmpty()) {
        return broken == null ? NOTHING : contradiction(part, broken);
      }
      if (fitting.size() == 1 && fitting.get(0) == null) {
        return null;
      }
      String problem = "This text does not tell the value of {" + part.path + "}.";
      return Objection.of(first.op, first.start, first.start, problem, null);
    }

    private Capture brokenBy(Part part, Object content) {
      for (Capture assumption : assumptions) {
        Op.Assume assume = (Op.Assume) assumption.op;
        if (assume.part == part && assume.condition.holds(content) != assume.outcome) {
          return assumption;
        }
      }
      return null;
    }

    private Objection contradiction(Part part, Capture broken) {
      Op.Assume assume = (Op.Assume) broken.op;
      Capture own = bySlot[part.slot];
      String branch = (assume.outcome ? "" : "not ") + assume.condition.span.source();
      CharSequence found = own == null ? "another branch" : excerpt(own);
      String problem =
          ("This text is that of " + Wording.visible(branch, 60) + ", which does not fit what {")
              + (part.path + "} is elsewhere")
              + (own == null ? "." : ": " + Wording.quote(found.toString()) + ".");
      return new Objection(
          assume, broken.start, broken.start, problem, null, part.path, found, branch);
    }
  }
}
