package templatia.engine.run.match.attempt;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.plan.Step;

/** Keeps the failure of the first attempt that got furthest through the pattern. */
public final class FurthestFailure {
  private static final int MOST_STEPS = 64;

  /** The steps that could not match at the position. */
  public final List<Step> steps = new ArrayList<>();

  /** The state of that attempt. */
  public final AttemptState state = new AttemptState();

  /** Null if the text had the wrong shape. */
  public Objection objection;

  private long rank = -1;

  /** Notes a step that cannot match, and tells whether no attempt got so far before. */
  public boolean mismatch(Step step, AttemptState at) {
    boolean furthest = outranks(2L * at.progress, at);
    if (rank == 2L * at.progress
        && at.position == state.position
        && steps.size() < MOST_STEPS
        && !steps.contains(step)) {
      steps.add(step);
    }
    return furthest;
  }

  /** An objection beats a mismatch at the same point: the text did have the right shape. */
  public boolean object(Objection raised, AttemptState at) {
    boolean furthest = outranks(2L * at.progress + 1, at);
    objection = furthest ? raised : objection;
    return furthest;
  }

  private boolean outranks(long newRank, AttemptState at) {
    if (newRank <= rank) {
      return false;
    }
    rank = newRank;
    state.copy(at);
    steps.clear();
    objection = null;
    return true;
  }
}
