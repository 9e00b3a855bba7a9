package templatia.engine.run.trace.tree;

import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;

/** Builds the tree from the steps of a known route, and hangs the other attempts on it. */
public final class Recorder extends VisitCounter {
  private static final int LEVELS = 32;
  private static final int NODES = 400;

  /**
   * After a failure, the attempts that come first are those nearest to it. The rest are counted.
   */
  private static final int LATE_ATTEMPTS = 500;

  private final Route route;
  private final boolean matches;
  private final TreeBuilder tree = new TreeBuilder(LEVELS, NODES);

  /** The route's latest step. It is folded once the next one shows how far it read. */
  private Visit pending;

  private AbandonedAttempt attempt;
  private int lateAttempts;

  /** Null until the route has ended. */
  private TraceNode root;

  public Recorder(Plan plan, Route route, boolean matches) {
    super(plan);
    this.route = route;
    this.matches = matches;
  }

  @Override
  void step(long visit, Step step, int position, int depth) {
    Visit visited = new Visit(step, position, depth);
    if (attempt != null && depth <= attempt.depth()) {
      endAttempt();
    }
    if (pending != null) {
      tree.add(pending, visited);
      pending = null;
    }
    if (root == null && visit == route.visitAt(tree.depth())) {
      follow(visited);
    } else if (attempt == null) {
      attempt = new AbandonedAttempt(visited);
    } else {
      attempt.add(visited);
    }
  }

  private void follow(Visit visited) {
    if (visited.depth() < route.lastDepth()) {
      pending = visited;
    } else {
      root = matches ? tree.accept(visited) : tree.stop(visited);
    }
  }

  private void endAttempt() {
    AbandonedAttempt ended = attempt;
    attempt = null;
    if (ended == null || ended.isEmpty()) {
      return;
    }
    if (root == null) {
      ended.addTo(tree.ownerOf(ended.choice()));
    } else if (lateAttempts++ < LATE_ATTEMPTS) {
      ended.addTo(root.at(ended.depth()));
    } else {
      root.hiddenAttempts++;
    }
  }

  public TraceNode finish() {
    endAttempt();
    if (root == null) {
      throw new IllegalStateException(
          "The text was read in two ways on two runs. A converter or constructor of this template"
              + " must give the same result for the same text.");
    }
    Pruning.weighAll(root);
    Pruning.shrink(root, NODES);
    return root;
  }
}
