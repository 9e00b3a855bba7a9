package templatia.engine.run.render;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import templatia.api.TemplateRenderException;
import templatia.engine.model.CollectionFactory;
import templatia.engine.plan.Fork;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.plan.scope.BranchCondition;
import templatia.engine.plan.scope.Part;
import templatia.engine.plan.scope.Scope;
import templatia.engine.text.Limits;
import templatia.engine.text.Wording;
import templatia.engine.value.field.FieldCodec;
import templatia.engine.value.field.Hazards;

/** Walks a plan with one value, and writes a draft. */
final class DraftWriter {
  /** How much of a value is there, where its text is not written. */
  enum Presence {
    NO_PARENT,
    ABSENT,
    EMPTY,
    DEFAULT,
    PRESENT
  }

  /** A way that was taken, in words. */
  record Turn(String words) {}

  private static final Turn MORE = new Turn("a further element");
  private static final Turn NO_MORE = new Turn("no further element");

  private record CallFrame(Step.Call call, int depth) {}

  private final Plan plan;
  private final DraftStyle style;
  private final Draft draft = new Draft();
  private final List<CallFrame> calls = new ArrayList<>(0);

  private OpenValue cursor;

  /** The value of the template or of a call, until its scope opens. */
  private Object entering;

  DraftWriter(Plan plan, DraftStyle style, boolean withFacts) {
    this.plan = plan;
    this.style = style;
    draft.facts = withFacts ? new ArrayList<>() : null;
  }

  Draft write(Object value) {
    entering = value;
    return write(plan.entry(), null, 0, Integer.MAX_VALUE);
  }

  /**
   * Writes from a step on, with some scopes open already, until a step outside a range of indexes.
   */
  Draft write(Step first, OpenValue open, int from, int to) {
    cursor = open;
    Step step = first;
    while (step != null && (!calls.isEmpty() || (step.index >= from && step.index < to))) {
      try {
        step = step(step);
      } catch (RefusalMessages.Refusal refusal) {
        throw refusal.exception;
      } catch (RuntimeException failed) {
        throw RefusalMessages.failed(plan, nameOf(step), failed);
      }
    }
    return draft;
  }

  /** Returns the facts so far, even if the writer has refused to go on. */
  List<Draft.Fact> facts() {
    return draft.facts;
  }

  private static String nameOf(Step step) {
    return step instanceof ValueStep value ? value.name : step.part == null ? "" : step.part.path;
  }

  private RefusalMessages.Refusal refuse(String name, String reason) {
    TemplateRenderException exception = RefusalMessages.of(plan, name, reason, null);
    return new RefusalMessages.Refusal(exception);
  }

  private Step step(Step step) {
    if (step instanceof Fork fork) {
      int way = choose(fork);
      draft.add(step, way);
      return fork.ways.get(way);
    }
    Step next = step.next;
    if (step instanceof LiteralStep text) {
      draft.text.append(text.written);
    } else if (step instanceof ValueStep value) {
      value(value);
    } else if (step instanceof Step.Open open) {
      open(open);
    } else if (step instanceof Step.Close close) {
      close(close);
    } else if (step instanceof Step.Absent absent) {
      absent(absent);
    } else if (step instanceof Step.Call call) {
      next = call(call);
    } else if (step instanceof Step.Return) {
      cursor = cursor.outer;
      next = calls.remove(calls.size() - 1).call().next;
    }
    draft.add(step, draft.text.length());
    return next;
  }

  /** Returns a part's content, and refuses an {@code Optional} that is itself null. */
  private Object content(Part part) {
    Object content = cursor.contentOf(part);
    if (content == null && part.parent != null) {
      boolean hasParent =
          part.link == Part.Relation.ELEMENT || cursor.contentOf(part.parent) != null;
      if (hasParent && part.isOptional() && !plan.renderOnly() && cursor.wrapped(part) == null) {
        throw refuse(part.path, "it is null. Use an empty Optional.");
      }
      if (!hasParent || part.parent.parent != null || part.parent.isOptional()) {
        draft.doubt(part.path);
      }
    }
    return content;
  }

  private Object required(Part part) {
    Object content = content(part);
    if (content == null) {
      throw missing(part);
    }
    return content;
  }

  private RefusalMessages.Refusal missing(Part part) {
    Part absent = part;
    while (absent.parent != null && cursor.contentOf(absent.parent) == null) {
      absent = absent.parent;
    }
    return refuse(part.path, RefusalMessages.missing(part, absent));
  }

  private void value(ValueStep step) {
    FieldCodec field = step.field;
    Object value = step.part != null ? content(step.part) : discarded(field);
    if (value == null && step.nullIsEmpty) {
      value = "";
    } else if (value == null && !step.writesAbsent) {
      throw missing(step.part);
    }
    boolean coded = !field.content().codings().isEmpty();
    draft.hasCodings |= coded;
    Hazards hazards = coded ? new NeighbourHazards(step, style.care()) : Hazards.NONE;
    String unpadded = field.unpadded(value, hazards);
    String text = field.pad(unpadded, value);
    if (step.exactWidth && text.codePointCount(0, text.length()) > field.width()) {
      throw refuse(step.name, RefusalMessages.tooWide(text, field.width()));
    }
    draft.text.append(text);
    boolean unusual = value == null && step.part != null && step.part.absentOnlyWithParent;
    if (!plan.renderOnly() && (unusual || !field.readsBack(text, value))) {
      draft.doubt(step.name);
    }
    if (draft.facts != null && step.part != null) {
      draft.keepUnpadded(value == null ? null : unpadded);
      Object fact =
          value == null ? presence(step.part) : field.content().plainText(field.typed(value));
      draft.note(step, step.name, fact);
    }
  }

  private static Object discarded(FieldCodec field) {
    return field.absence().fallback() == null ? null : field.absence().fallback().get();
  }

  private void open(Step.Open open) {
    Scope scope = open.scope;
    Object content =
        open.part == null
            ? entering
            : scope.kind == Scope.ScopeKind.ROUND ? content(open.part) : required(open.part);
    cursor = new OpenValue(scope, content, draft.text.length(), cursor);
    if (scope.kind == Scope.ScopeKind.LIST || scope.kind == Scope.ScopeKind.REPETITION) {
      cursor.rest = elements(open.part, content);
      cursor.element = cursor.rest.next();
    }
    if (scope.needsReadBack || content == null) {
      draft.doubt(scope.root.path);
    }
    Class<?> declared = scope.root.members == null ? null : scope.root.members.type();
    if (declared != null
        && content != null
        && content.getClass() != declared
        && !plan.renderOnly()) {
      throw refuse(scope.root.path, RefusalMessages.subclass(content.getClass(), declared));
    }
  }

  private Iterator<?> elements(Part part, Object content) {
    Iterator<?> elements = CollectionFactory.iterate(content);
    if (elements == null) {
      String found = content.getClass().getSimpleName();
      throw refuse(part.path, "it must be a collection, an array or a map, not " + found + ".");
    }
    return elements;
  }

  private void close(Step.Close close) {
    Scope.ScopeKind kind = cursor.scope.kind;
    if (cursor.start == draft.text.length()
        && (close.emptyIsAbsent || kind == Scope.ScopeKind.LIST || kind == Scope.ScopeKind.ROUND)) {
      draft.doubt(cursor.scope.root.path);
    }
    cursor = cursor.outer;
  }

  private void absent(Step.Absent absent) {
    boolean isNull = cursor.contentOf(absent.part) == null;
    if (absent.fallback != null || isNull != (absent.empty == null)) {
      draft.doubt(absent.part.path);
    }
    draft.note(absent, absent.part.path, presence(absent.part));
  }

  private Step call(Step.Call call) {
    entering = required(call.part);
    int outer = calls.size() - 1;
    while (outer >= 0 && calls.get(outer).call().rule != call.rule) {
      outer--;
    }
    int depth = outer < 0 ? 1 : calls.get(outer).depth() + 1;
    if (depth > Limits.RECURSION_DEPTH) {
      throw refuse(call.part.path, Limits.tooRecursive(call.rule.typeName) + ", or holds itself.");
    }
    calls.add(new CallFrame(call, depth));
    return call.rule.entry;
  }

  /** Returns the way that a value takes, with some scopes open. */
  int choose(Fork fork, OpenValue open) {
    cursor = open;
    try {
      return choose(fork);
    } catch (RefusalMessages.Refusal refusal) {
      throw refusal.exception;
    }
  }

  private int choose(Fork fork) {
    Fork.ForkKind kind = fork.kind;
    if (kind == Fork.ForkKind.SECTION) {
      return section(fork);
    } else if (kind == Fork.ForkKind.CONDITION) {
      return branch(fork);
    } else if (kind == Fork.ForkKind.VARIANT) {
      return variant(fork);
    } else if (kind == Fork.ForkKind.LOOP) {
      boolean more = cursor.rest.hasNext();
      cursor.element = more ? cursor.rest.next() : null;
      draft.note(fork, cursor.scope.root.path, more ? MORE : NO_MORE);
      return more ? fork.usualWay : fork.emptyWay;
    }
    Object content = content(fork.part);
    boolean empty =
        content != null
            && (kind == Fork.ForkKind.REPETITION || fork.emptyWay >= 0)
            && !elements(fork.part, content).hasNext();
    if (kind == Fork.ForkKind.REPETITION) {
      if (content == null || empty) {
        leaveOut(fork, fork.part);
        for (Part other : fork.parts) {
          leaveOut(fork, other);
        }
      }
      return content == null || empty ? 1 : 0;
    }
    if (content == null && fork.nullWay < 0) {
      throw missing(fork.part);
    }
    return content == null ? fork.nullWay : empty ? fork.emptyWay : fork.usualWay;
  }

  private int section(Fork fork) {
    int turn = draft.sections.size();
    List<Boolean> following = style.following();
    boolean written =
        style.forced().contains(fork)
            || (following != null && turn < following.size() && following.get(turn));
    for (int i = 0; i < fork.parts.size() && !written; i++) {
      written = presence(fork.parts.get(i)) == Presence.PRESENT;
    }
    draft.sections.add(written);
    if (written) {
      return 0;
    }
    for (Part part : fork.parts) {
      leaveOut(fork, part);
    }
    if (!fork.parts.isEmpty() && !draft.leftOut.contains(fork)) {
      draft.leftOut.add(fork);
    }
    return 1;
  }

  /** Doubts a value that is not written, unless it is what a parse would give it. */
  private void leaveOut(Fork fork, Part part) {
    Presence actual = presence(part);
    Presence expected =
        part.fallback != null
            ? Presence.DEFAULT
            : part.withoutText() == null ? Presence.ABSENT : Presence.EMPTY;
    if (actual != expected || part.parent == null || part.parent.parent != null) {
      draft.doubt(part.path);
    }
    draft.note(fork, part.path, actual);
  }

  private Presence presence(Part part) {
    Object content = content(part);
    if (part.fallback != null && part.fallback.is(content)) {
      return Presence.DEFAULT;
    }
    if (content != null && !CollectionFactory.isEmpty(content)) {
      return Presence.PRESENT;
    }
    if (part.isUntyped()) {
      return Presence.ABSENT;
    }
    if (content == null && part.parent != null && cursor.contentOf(part.parent) == null) {
      return Presence.NO_PARENT;
    }
    return content == null ? Presence.ABSENT : Presence.EMPTY;
  }

  private int branch(Fork fork) {
    int way = 0;
    while (way < fork.conditions.size() && !holds(fork.conditions.get(way))) {
      way++;
    }
    if (draft.facts != null) {
      for (Part part : fork.parts) {
        noteInBranch(fork, part);
      }
      draft.note(fork, fork.conditions.get(0).part.path, new Turn("branch " + (way + 1)));
    }
    return way;
  }

  private boolean holds(BranchCondition condition) {
    return condition.holds(content(condition.part));
  }

  private void noteInBranch(Fork fork, Part part) {
    Object content = cursor.contentOf(part);
    if (part.uses > 0 || !part.children.isEmpty() || part.link == Part.Relation.COMPUTED) {
      draft.note(fork, part.path, presence(part));
      return;
    }
    // Conditions alone carry this value. A map's flag is just whether it holds.
    Object fact = part.isUntyped() ? null : content;
    for (BranchCondition condition : part.conditions) {
      fact = condition.expected != null ? condition.comparable(content) : fact;
    }
    draft.note(fork, part.path, fact == null ? Presence.ABSENT : fact);
  }

  private int variant(Fork fork) {
    Object content = required(fork.part);
    for (int way = 0; way < fork.variants.size(); way++) {
      if (fork.variants.get(way).isInstance(content)) {
        draft.note(fork, fork.part.path, fork.variants.get(way));
        return way;
      }
    }
    String found = Wording.visible(content.getClass().getName(), 80);
    throw refuse(fork.part.path, found + " is none of its type's variants.");
  }
}
