package templatia.engine.trace;

import templatia.engine.match.Listener;
import templatia.engine.plan.Op;
import templatia.engine.plan.Plan;

/** Numbers the matcher's visits, in the same way for both of its runs. */
abstract class StepListener implements Listener {
  private final Plan plan;
  private long visits;

  StepListener(Plan plan) {
    this.plan = plan;
  }

  @Override
  public final void visit(Op op, int position, int depth) {
    // The matcher also resumes markers of its own, which read nothing.
    if (plan.ops().get(op.index) == op) {
      step(visits++, op, position, depth);
    }
  }

  abstract void step(long visit, Op op, int position, int depth);

  @Override
  public void gotFurthest() {}
}
