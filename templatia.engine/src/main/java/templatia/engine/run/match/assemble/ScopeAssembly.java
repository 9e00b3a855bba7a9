package templatia.engine.run.match.assemble;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import templatia.engine.model.OptionalKind;
import templatia.engine.model.Types;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.plan.scope.Part;
import templatia.engine.run.match.attempt.Capture;
import templatia.engine.run.match.attempt.Objection;
import templatia.engine.run.match.attempt.WorkBudget;
import templatia.engine.text.Wording;
import templatia.engine.value.field.AbsentText;

/** Puts the captures of one scope together, from the leaves of its parts to the root. */
final class ScopeAssembly {
  /** A part of which nothing was read. */
  static final Object NOTHING = new Object();

  private final ValueAssembler assembler;
  private final String text;
  private final WorkBudget budget;
  private final Step.Open open;
  private final int start;
  private final int end;
  private final Capture[] bySlot;
  private List<Capture> elements = List.of();
  private BranchAssumptions assumptions;

  ScopeAssembly(ValueAssembler assembler, String text, WorkBudget budget, Capture newest, int end) {
    this.assembler = assembler;
    this.text = text;
    this.budget = budget;
    this.open = newest.open();
    this.start = newest.opening.start;
    this.end = end;
    this.bySlot = new Capture[open.scope.parts.size()];
  }

  /** Sorts the captures and forces them. Returns an objection, or null. */
  Object gather(Capture newest) {
    boolean hasPieces = false;
    for (Capture capture = newest; capture.previous != null; capture = capture.previous) {
      Part part = capture.step.part;
      budget.spend(1);
      if (capture.step instanceof Step.Assume) {
        assumptions = assumptions == null ? new BranchAssumptions(text) : assumptions;
        assumptions.add(capture);
      } else if (!(capture.step instanceof Step.RowEnd)
          && assembler.force(capture) instanceof Objection objection) {
        return objection;
      } else if (part != null && part.link == Part.Relation.ELEMENT) {
        elements = elements.isEmpty() ? new ArrayList<>() : elements;
        elements.add(capture);
      } else if (part != null && bySlot[part.slot] == null) {
        bySlot[part.slot] = capture;
        hasPieces |= part.pieced != null;
      }
    }
    if (hasPieces && joinPieces() instanceof Objection objection) {
      return objection;
    }
    if (elements.size() > 1) {
      Collections.reverse(elements);
    }
    return null;
  }

  /** Gives each part that was read in pieces one capture of its value. */
  private Object joinPieces() {
    for (int slot = 0; slot < bySlot.length; slot++) {
      Capture last = bySlot[slot];
      if (last != null && last.step.part.pieced != null) {
        Object content = PieceAssembly.content(last, assembler, text, budget);
        if (content instanceof Objection) {
          return content;
        }
        bySlot[slot] =
            last.add(
                last.step, last.start, last.end, content == null ? AbsentText.ABSENT : content);
      }
    }
    return null;
  }

  private Object decide(Part part, Object content) {
    return assumptions == null ? content : assumptions.decide(part, content, bySlot[part.slot]);
  }

  /** Returns a part's content, {@link #NOTHING}, or an objection. */
  Object build(Part part) {
    Object content;
    if (bySlot[part.slot] != null) {
      content = assembler.force(bySlot[part.slot]);
      Objection conflict = compareChildren(part, content, bySlot[part.slot]);
      content = conflict != null ? conflict : content;
    } else if (part.children.isEmpty() && part.components == null) {
      content = part.parent == null && open.part == null ? emptyMap(part) : NOTHING;
    } else if (!part.children.isEmpty() && part.children.get(0).link == Part.Relation.ELEMENT) {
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
      if (child.link != Part.Relation.ELEMENT && child.link != Part.Relation.COMPUTED) {
        Object actual = content == null ? null : OptionalKind.unwrap(child.of(content));
        Capture own = bySlot[child.slot];
        if (own != null
            && !Objects.deepEquals(actual, assembler.force(own))
            && !RepeatedNames.isLossyCopy(own, assembler.force(own), actual)) {
          return RepeatedNames.inconsistent(text, child, whole, own);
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
        if (capture.step.part != element) {
          continue;
        }
        Object content = element.wrapper.wrap(assembler.force(capture));
        if (map == null || !(content instanceof Map.Entry<?, ?> entry)) {
          contents.add(content);
        } else if (map.containsKey(entry.getKey())) {
          String key = Wording.quote(String.valueOf(entry.getKey()));
          String problem = "{" + part.path + "} has the key " + key + " twice.";
          assembler.noteRepeatedKey(
              Objection.of(capture.step, capture.start, capture.end, problem, null));
          return part.container.seal(map);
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
      contents[i] = child.link == Part.Relation.COMPUTED ? NOTHING : build(child);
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
      if (contents[i] == NOTHING) {
        contents[i] = child.withoutText();
      } else if (contents[i] == null && child.absentOnlyWithParent) {
        contents[i] = Types.is(child.type, String.class) ? "" : child.withoutText();
      }
      if (contents[i] == null && (child.isPrimitive() || child.absentOnlyWithParent)) {
        Capture own = bySlot[child.slot];
        String problem =
            "{"
                + child.path
                + "} needs a value"
                + (child.absentOnlyWithParent
                    ? ", since other parts of " + part.path + " have one."
                    : " here.");
        int at = own == null ? startOfSibling(part) : own.start;
        return Objection.of(open, at, at, problem, null);
      }
    }
    Object value;
    try {
      value = create(part, contents);
    } catch (RuntimeException refused) {
      return refusal(part, refused);
    }
    return part.parent == null ? checkComputed(part, value) : value;
  }

  /** Returns where the text has another part of a nested value; else the scope's start. */
  private int startOfSibling(Part owner) {
    for (Part sibling : owner.parent == null ? List.<Part>of() : owner.children) {
      if (bySlot[sibling.slot] != null) {
        return bySlot[sibling.slot].start;
      }
    }
    return start;
  }

  private Object create(Part part, Object[] contents) {
    if (part.components == null && part.entryTypes == null) {
      Map<Object, Object> map = part.type == null ? new LinkedHashMap<>() : part.container.newMap();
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
      if (child.link != Part.Relation.COMPUTED) {
        arguments[child.position] = child.wrapper.wrap(contents[i]);
      }
    }
    return part.components == null
        ? new AbstractMap.SimpleImmutableEntry<>(arguments[0], arguments[1])
        : part.members.create(arguments);
  }

  private Object checkComputed(Part part, Object value) {
    for (Part child : part.children) {
      try {
        if (child.link == Part.Relation.COMPUTED
            && compareComputed(child, value) instanceof Objection wrong) {
          return wrong;
        }
      } catch (RuntimeException failed) {
        budget.spend(WorkBudget.EXCEPTION);
        String problem = "{" + child.path + "} cannot be computed: " + Wording.sentenceEnd(failed);
        return Objection.of(open, start, end, problem, failed);
      }
    }
    return value;
  }

  private Object compareComputed(Part part, Object owner) {
    Object computed = OptionalKind.unwrap(part.of(owner));
    Capture own = bySlot[part.slot];
    if (own != null && own.step instanceof ValueStep read) {
      String expected = RepeatedNames.plain(read.field, computed);
      String found = RepeatedNames.plain(read.field, assembler.force(own));
      if (!expected.equals(found)) {
        return new Objection(read, own.start, own.end, null, null, part.path, expected, found);
      }
    }
    return decide(part, computed);
  }

  private Objection refusal(Part part, RuntimeException refused) {
    budget.spend(WorkBudget.EXCEPTION);
    String type = part.content == null ? "The map" : Types.displayName(part.content);
    String problem = type + " refuses these values: " + Wording.sentenceEnd(refused);
    return Objection.of(open, start, end, problem, refused);
  }
}
