package templatia.engine.run.match.search;

import templatia.engine.plan.Step;

/**
 * Watches a match. A depth is the number of steps that lead to this one, so a depth that is not
 * greater than the one before means that the matcher has gone back.
 */
public interface MatchListener {
  /** The step is run at a position, or resumed there with its next choice. */
  void visit(Step step, int position, int depth);

  /** The step that is being run has failed further on than any before it. */
  void gotFurthest();
}
