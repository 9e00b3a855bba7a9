package templatia.engine.match;

import templatia.engine.field.Absence;
import templatia.engine.plan.Scope;
import templatia.engine.plan.Value;

/** Makes values from captures. Where it cannot, it returns an {@link Objection} in their place. */
final class Assembler {

  private final String text;
  private final Budget budget;
  private final State state;
  private Deferred invalid;

  Assembler(String text, Budget budget, State state) {
    this.state = state;
    this.text = text;
    this.budget = budget;
  }

  void noteRepeatedKey(Objection objection) {
    state.repeatedKey = state.repeatedKey == null ? objection : state.repeatedKey;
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
      if (state.repeatedKey != null) {
        // Another reading that shares this capture must find the key again.
        return value == Absence.ABSENT ? null : value;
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

  /** Returns the content of the scope whose newest capture is given. */
  Object assemble(Capture newest, int end) {
    Scope scope = newest.open().scope;
    if (scope.kind == Scope.Kind.LIST && newest.opening.start == end) {
      return scope.root.container.empty();
    }
    Instance instance = new Instance(this, text, budget, newest, end);
    Object value = instance.gather(newest);
    if (value == null) {
      value = instance.build(scope.root);
    }
    return value == Instance.NOTHING ? null : value;
  }
}
