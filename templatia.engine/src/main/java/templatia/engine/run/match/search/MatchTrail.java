package templatia.engine.run.match.search;

import java.util.Arrays;
import templatia.engine.plan.Step;

/** Follows the matcher and forgets what it goes back on, which leaves the steps of its reading. */
public final class MatchTrail implements MatchListener {
  private Step[] steps = new Step[32];
  private int[] starts = new int[32];
  private int size;

  @Override
  public void visit(Step step, int position, int depth) {
    if (depth == steps.length) {
      steps = Arrays.copyOf(steps, 2 * depth);
      starts = Arrays.copyOf(starts, 2 * depth);
    }
    steps[depth] = step;
    starts[depth] = position;
    size = depth + 1;
  }

  @Override
  public void gotFurthest() {}

  public int size() {
    return size;
  }

  public Step step(int index) {
    return steps[index];
  }

  /** Returns where a step's text begins. */
  public int start(int index) {
    return starts[index];
  }

  /** Returns where it ends. The last step takes no text. */
  public int end(int index) {
    return starts[Math.min(index + 1, size - 1)];
  }
}
