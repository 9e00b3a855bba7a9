package templatia.engine.run.match.assemble;

import templatia.engine.plan.ValueStep;
import templatia.engine.plan.scope.Scope;
import templatia.engine.run.match.attempt.AttemptState;
import templatia.engine.run.match.attempt.Capture;
import templatia.engine.run.match.attempt.DeferredValue;
import templatia.engine.run.match.attempt.Objection;
import templatia.engine.run.match.attempt.WorkBudget;
import templatia.engine.value.field.AbsentText;

/** Makes values from captures. Where it cannot, it returns an {@link Objection} in their place. */
public final class ValueAssembler {

  private final String text;
  private final WorkBudget budget;
  private final AttemptState state;
  private DeferredValue invalid;

  public ValueAssembler(String text, WorkBudget budget, AttemptState state) {
    this.state = state;
    this.text = text;
    this.budget = budget;
  }

  void noteRepeatedKey(Objection objection) {
    state.repeatedKey = state.repeatedKey == null ? objection : state.repeatedKey;
  }

  /** Returns the deferred value that caused the last objection, or null. */
  public DeferredValue takeInvalid() {
    DeferredValue taken = invalid;
    invalid = null;
    return taken;
  }

  /** Returns a capture's content, with null for none. */
  public Object force(Capture capture) {
    if (capture.value == null) {
      budget.spend((capture.end - capture.start) / 32);
      capture.value = text.substring(capture.start, capture.end);
    } else if (capture.value instanceof DeferredValue deferred) {
      Object value =
          deferred.inside() == null ? read(capture) : assemble(deferred.inside(), capture.end);
      if (value instanceof Objection) {
        invalid = invalid == null ? deferred : invalid;
        return value;
      }
      if (state.repeatedKey != null) {
        // Another reading that shares this capture must find the key again.
        return value == AbsentText.ABSENT ? null : value;
      }
      capture.value = value == null ? AbsentText.ABSENT : value;
    }
    return capture.value == AbsentText.ABSENT ? null : capture.value;
  }

  private Object read(Capture capture) {
    budget.spend((capture.end - capture.start) / 4);
    Object value = ((ValueStep) capture.step).field.read(text, capture.start, capture.end);
    budget.spend(value == null ? WorkBudget.EXCEPTION : 0);
    return value != null
        ? value
        : Objection.of(capture.step, capture.start, capture.end, null, null);
  }

  /** Returns the content of the scope whose newest capture is given. */
  public Object assemble(Capture newest, int end) {
    Scope scope = newest.open().scope;
    if (scope.kind == Scope.ScopeKind.LIST && newest.opening.start == end) {
      return scope.root.container.empty();
    }
    ScopeAssembly instance = new ScopeAssembly(this, text, budget, newest, end);
    Object value = instance.gather(newest);
    if (value == null) {
      value = instance.build(scope.root);
    }
    return value == ScopeAssembly.NOTHING ? null : value;
  }
}
