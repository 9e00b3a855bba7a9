package templatia.engine.run.match.attempt;

import templatia.engine.plan.Step;

/** A place to go back to: a step that has more to try, and the matcher's state before it. */
public final class ChoicePoint extends AttemptState {
  public final Step step;

  /** The next end of a value, way of a fork, or remembered result of a call. */
  public final int resume;

  public final ChoicePoint older;

  public ChoicePoint(AttemptState state, Step step, int resume, ChoicePoint older) {
    copy(state);
    this.step = step;
    this.resume = resume;
    this.older = older;
  }
}
