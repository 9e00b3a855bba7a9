package templatia.engine.bind.context;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.plan.Fork;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.text.Limits;

/** Collects steps, and links each to the one before. */
public final class StepGraph {
  /** A placeholder, literal or section takes a few steps. */
  private static final int MOST_STEPS = 8 * Limits.PATTERN_PARTS;

  /** Stops the binder; types inside each other can grow without bound. */
  public static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooLarge(String problem) {
      super(problem, null, false, false);
    }
  }

  public final List<Step> steps = new ArrayList<>();
  private Step last;
  private int parts;

  public <T extends Step> T add(T step) {
    if (steps.size() >= MOST_STEPS) {
      throw tooManyParts();
    }
    step.index = steps.size();
    steps.add(step);
    if (last != null) {
      last.next = step;
    }
    last = step instanceof Fork ? null : step;
    return step;
  }

  /** Counts a placeholder, literal or section. */
  public void countPart() {
    if (++parts > Limits.PATTERN_PARTS) {
      throw tooManyParts();
    }
  }

  public static TooLarge tooManyParts() {
    return new TooLarge(
        "The template, with its nested types expanded, has more than the limit of "
            + Limits.PATTERN_PARTS
            + " placeholders, literals and sections.");
  }

  /** Tells whether some step so far reads text. */
  public boolean hasText() {
    for (Step step : steps) {
      if (step instanceof LiteralStep || step instanceof ValueStep) {
        return true;
      }
    }
    return false;
  }

  /** Returns the last step, to which the next one is not linked. */
  public Step detach() {
    Step detached = last;
    last = null;
    return detached;
  }

  /** Begins a further way of a fork. */
  public Step way(Fork fork) {
    Step start = add(new Step.Pass());
    fork.ways.add(start);
    return start;
  }

  /** Goes on from the ends of several ways. */
  public Step join(Fork fork, List<Step> ends) {
    Step join = add(new Step.Pass());
    fork.joinIndex = join.index;
    for (Step end : ends) {
      end.next = join;
    }
    return join;
  }

  public void jumpTo(Step target) {
    detach().next = target;
  }
}
