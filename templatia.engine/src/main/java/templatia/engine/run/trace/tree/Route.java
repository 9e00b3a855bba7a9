package templatia.engine.run.trace.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.LimitExceeded;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;

/**
 * Learns which visits lead to the match, or to the furthest failure. It notes only where the
 * matcher went back, so a long path costs nothing.
 */
public final class Route extends VisitCounter {
  /** Visits that follow each other without going back, up to where the next leg branches off. */
  private record Leg(long firstVisit, int firstDepth, Leg before) {}

  /** A path, by its last step. */
  private static final class RouteEnd {
    Leg leg;
    int depth = -1;
    int position;

    void set(Leg newLeg, int newDepth, int newPosition) {
      leg = newLeg;
      depth = newDepth;
      position = newPosition;
    }
  }

  private final RouteEnd latest = new RouteEnd();
  private final RouteEnd furthest = new RouteEnd();

  /** Whether the attempt with the furthest failure is still going on, as it may after a fork. */
  private boolean leading;

  private final Deque<Leg> ahead = new ArrayDeque<>();
  private Leg current;
  private int lastDepth;

  public Route(Plan plan) {
    super(plan);
  }

  @Override
  void step(long visit, Step step, int position, int depth) {
    Leg leg = latest.leg;
    if (leg == null || depth <= latest.depth) {
      while (leg != null && leg.firstDepth >= depth) {
        leg = leg.before;
      }
      leg = new Leg(visit, depth, leg);
      leading = false;
    }
    latest.set(leg, depth, position);
    if (leading) {
      gotFurthest();
    }
  }

  @Override
  public void gotFurthest() {
    leading = true;
    furthest.set(latest.leg, latest.depth, latest.position);
  }

  /**
   * Picks the path, and tells whether the error is about its last step.
   *
   * @param error null for a match
   */
  public boolean settle(TemplateParseException error) {
    boolean isLimit = error instanceof LimitExceeded;
    boolean takesLatest =
        error == null || furthest.leg == null || (isLimit && latest.position >= furthest.position);
    RouteEnd end = takesLatest ? latest : furthest;
    for (Leg leg = end.leg; leg != null; leg = leg.before) {
      ahead.push(leg);
    }
    lastDepth = end.depth;
    return takesLatest || !isLimit;
  }

  /** Returns the path's visit at a depth. Depths must be asked for in order. */
  long visitAt(int depth) {
    while (!ahead.isEmpty() && ahead.peek().firstDepth <= depth) {
      current = ahead.pop();
    }
    return current.firstVisit + depth - current.firstDepth;
  }

  int lastDepth() {
    return lastDepth;
  }
}
