package templatia.engine.run.trace.tree;

import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;
import templatia.engine.run.match.search.MatchListener;

/** Numbers the matcher's visits, in the same way for both of its runs. */
public abstract class VisitCounter implements MatchListener {
  private final Plan plan;
  private long visits;

  VisitCounter(Plan plan) {
    this.plan = plan;
  }

  @Override
  public final void visit(Step step, int position, int depth) {
    // The matcher also resumes markers of its own, which read nothing.
    if (plan.steps().get(step.index) == step) {
      step(visits++, step, position, depth);
    }
  }

  abstract void step(long visit, Step step, int position, int depth);

  @Override
  public void gotFurthest() {}
}
