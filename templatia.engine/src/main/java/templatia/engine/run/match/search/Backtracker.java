package templatia.engine.run.match.search;

import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;
import templatia.engine.plan.ends.TextSearch;
import templatia.engine.run.match.assemble.RepeatedNames;
import templatia.engine.run.match.assemble.ValueAssembler;
import templatia.engine.run.match.attempt.AttemptState;
import templatia.engine.run.match.attempt.Capture;
import templatia.engine.run.match.attempt.ChoicePoint;
import templatia.engine.run.match.attempt.DeferredValue;
import templatia.engine.run.match.attempt.FurthestFailure;
import templatia.engine.run.match.attempt.Objection;
import templatia.engine.run.match.attempt.WorkBudget;
import templatia.engine.value.field.AbsentText;

/**
 * What the steps of one match share: the attempt under way, the choices still open, and what has
 * been learnt. A step returns the next one, or null to go back to the newest choice.
 */
final class Backtracker {
  /** In place of a choice's {@code resume}: the step is entered for the first time. */
  static final int FRESH = -1;

  final String text;
  final TextSearch searches;
  final WorkBudget budget;
  final ValueAssembler assembler;
  final AttemptState state = new AttemptState();

  ChoicePoint choices;

  /** Null until the work so far suggests that the matcher repeats itself. */
  VisitMemo memo;

  /** Null unless an error may be asked for. */
  FurthestFailure failures;

  /** Null unless the match is traced. */
  MatchListener listener;

  private final int stepCount;

  Backtracker(Plan plan, String text) {
    this.text = text;
    this.stepCount = plan.steps().size();
    this.searches = new TextSearch(plan, text);
    this.budget = new WorkBudget(text.length(), stepCount);
    this.assembler = new ValueAssembler(text, budget, state);
  }

  void countStep() {
    budget.spend(1);
    if (memo == null && budget.suggestsRepeats()) {
      memo = new VisitMemo(stepCount);
    }
    if (budget.isSpent()) {
      throw budget.exceeded(text, state.position);
    }
  }

  void push(Step step, int resume) {
    choices = new ChoicePoint(state, step, resume, choices);
  }

  Step mismatch(Step step) {
    if (failures != null && failures.mismatch(step, state) && listener != null) {
      listener.gotFurthest();
    }
    return null;
  }

  /** Fails because of what a scope's steps read, so that their other readings are tried afresh. */
  Step object(Objection objection, Step.Open around) {
    budget.tighten();
    if (failures != null && failures.object(objection, state) && listener != null) {
      listener.gotFurthest();
    }
    forget(around);
    return null;
  }

  /**
   * Likewise after making values. If a long one was invalid after all, the match goes on from
   * there.
   */
  Step objectToContent(Objection objection, Step.Open around) {
    DeferredValue invalid = assembler.takeInvalid();
    choices = invalid == null ? choices : invalid.choices();
    return object(objection, around);
  }

  /** Ends the match with an error, whatever else might be tried and however far that got. */
  Step giveUp(Objection objection) {
    choices = null;
    state.progress = Integer.MAX_VALUE;
    return object(objection, state.captures.open());
  }

  private void forget(Step.Open around) {
    if (memo != null) {
      int last = around.close == null ? stepCount - 1 : around.close.index;
      memo.forget(around.index, last);
      budget.spend((last - around.index) / 8);
    }
  }

  /** Gives a step's part its content, which is null for none, read from a start up to here. */
  Step capture(Step step, int start, Object content) {
    return store(step, start, content == null ? AbsentText.ABSENT : content);
  }

  /** Likewise, for a value as a {@link Capture} holds it. */
  Step store(Step step, int start, Object value) {
    Capture before = state.captures;
    state.captures = before.add(step, start, state.position, value);
    if (step.part != null && step.part.uses > 1) {
      Capture newest = state.captures.of(step.part.scope);
      Object verdict = new RepeatedNames(text, budget, assembler).reconcile(newest);
      if (verdict instanceof Objection objection) {
        return object(objection, newest.open());
      }
      state.captures = verdict == newest ? state.captures : before;
    }
    return step.next;
  }

  /** Notes a step that gives no value. */
  void mark(Step step, int start) {
    state.captures = state.captures.add(step, start, state.position, null);
  }
}
