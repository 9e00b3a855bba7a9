package templatia.engine.match;

import templatia.engine.plan.Step;

/** A place to go back to: a step that has more to try, and the matcher's state before it. */
final class ChoicePoint extends AttemptState {
  final Step step;

  /** The next end of a value, way of a fork, or remembered result of a call. */
  final int resume;

  final ChoicePoint older;

  ChoicePoint(AttemptState state, Step step, int resume, ChoicePoint older) {
    copy(state);
    this.step = step;
    this.resume = resume;
    this.older = older;
  }
}
