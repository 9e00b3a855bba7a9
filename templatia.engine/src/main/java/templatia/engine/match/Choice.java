package templatia.engine.match;

import templatia.engine.plan.Op;

/** A place to go back to: a step that has more to try, and the matcher's state before it. */
final class Choice extends State {
  final Op op;

  /** The next end of a value, way of a fork, or remembered result of a call. */
  final int resume;

  final Choice older;

  Choice(State state, Op op, int resume, Choice older) {
    copy(state);
    this.op = op;
    this.resume = resume;
    this.older = older;
  }
}
