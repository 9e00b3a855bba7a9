package templatia.engine.match;

import templatia.engine.field.Absence;
import templatia.engine.plan.Landmarks;
import templatia.engine.plan.Op;
import templatia.engine.plan.Plan;

/**
 * What the steps of one match share: the attempt under way, the choices still open, and what has
 * been learnt. A step returns the next one, or null to go back to the newest choice.
 */
final class Run {
  /** In place of a choice's {@code resume}: the step is entered for the first time. */
  static final int FRESH = -1;

  final String text;
  final Landmarks landmarks;
  final Budget budget;
  final Assembler assembler;
  final State state = new State();

  Choice choices;

  /** Null until the work so far suggests that the matcher repeats itself. */
  Memo memo;

  /** Null unless an error may be asked for. */
  Failures failures;

  /** Null unless the match is traced. */
  Listener listener;

  private final int stepCount;

  Run(Plan plan, String text) {
    this.text = text;
    this.stepCount = plan.ops().size();
    this.landmarks = new Landmarks(plan, text);
    this.budget = new Budget(text.length(), stepCount);
    this.assembler = new Assembler(text, budget, state);
  }

  void countStep() {
    budget.spend(1);
    if (memo == null && budget.suggestsRepeats()) {
      memo = new Memo(stepCount);
    }
    if (budget.isSpent()) {
      throw budget.exceeded(text, state.position);
    }
  }

  void push(Op op, int resume) {
    choices = new Choice(state, op, resume, choices);
  }

  Op mismatch(Op op) {
    if (failures != null && failures.mismatch(op, state) && listener != null) {
      listener.gotFurthest();
    }
    return null;
  }

  /** Fails because of what a scope's steps read, so that their other readings are tried afresh. */
  Op object(Objection objection, Op.Open around) {
    budget.tighten();
    if (failures != null && failures.object(objection, state) && listener != null) {
      listener.gotFurthest();
    }
    forget(around);
    return null;
  }

  /** Ends the match with an error, whatever else might be tried and however far that got. */
  Op giveUp(Objection objection) {
    choices = null;
    state.progress = Integer.MAX_VALUE;
    return object(objection, state.captures.open());
  }

  private void forget(Op.Open around) {
    if (memo != null) {
      int last = around.close == null ? stepCount - 1 : around.close.index;
      memo.forget(around.index, last);
      budget.spend((last - around.index) / 8);
    }
  }

  /** Gives a step's part its content, which is null for none, read from a start up to here. */
  Op capture(Op op, int start, Object content) {
    return store(op, start, content == null ? Absence.ABSENT : content);
  }

  /** Likewise, for a value as a {@link Capture} holds it. */
  Op store(Op op, int start, Object value) {
    Capture before = state.captures;
    state.captures = before.add(op, start, state.position, value);
    if (op.part != null && op.part.uses > 1) {
      Capture newest = state.captures.of(op.part.scope);
      Object verdict = new Repeats(text, budget, assembler).reconcile(newest);
      if (verdict instanceof Objection objection) {
        return object(objection, newest.open());
      }
      state.captures = verdict == newest ? state.captures : before;
    }
    return op.next;
  }

  /** Notes a step that gives no value. */
  void mark(Op op, int start) {
    state.captures = state.captures.add(op, start, state.position, null);
  }
}
