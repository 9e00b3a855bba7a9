package templatia.engine.run.trace.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;

/** One way of a choice that was given up. Of all that followed it, the furthest path is kept. */
final class AbandonedAttempt {
  private static final int STEPS = 64;
  private static final int LEVELS = 6;
  private static final int NODES = 16;
  private static final int KEPT_OF_A_VALUE = 2;
  private static final int KEPT_OF_A_FORK = 8;

  private record PathLink(Visit step, PathLink before) {}

  private final Visit choice;

  /** The first steps of the present path. */
  private final List<PathLink> path = new ArrayList<>();

  private Visit way;
  private PathLink furthest;
  private int latestDepth;
  private boolean leading = true;

  AbandonedAttempt(Visit choice) {
    this.choice = choice;
    this.latestDepth = choice.depth();
    path.add(new PathLink(choice, null));
  }

  Visit choice() {
    return choice;
  }

  int depth() {
    return choice.depth();
  }

  /** Tells whether the choice had no way left, but for taking a line as blank or as a comment. */
  boolean isEmpty() {
    return way == null || way.step() instanceof Step.Filler;
  }

  void add(Visit step) {
    way = way == null ? step : way;
    int index = Math.min(STEPS, step.depth() - depth());
    while (path.size() > index) {
      path.remove(path.size() - 1);
    }
    PathLink link = new PathLink(step, path.get(path.size() - 1));
    path.add(link);
    leading = (leading && step.depth() > latestDepth) || step.position() > furthest.step.position();
    furthest = leading ? link : furthest;
    latestDepth = step.depth();
  }

  void addTo(TraceNode owner) {
    if (owner.attempts.size()
        < (choice.step() instanceof ValueStep ? KEPT_OF_A_VALUE : KEPT_OF_A_FORK)) {
      TraceNode node = toNode();
      owner.attempts.add(node);
      owner.weight += node.weight;
    } else {
      owner.hiddenAttempts++;
    }
  }

  private TraceNode toNode() {
    Deque<Visit> steps = new ArrayDeque<>();
    for (PathLink link = furthest; link != null; link = link.before) {
      steps.push(link.step);
    }
    TraceNode node =
        new TraceNode(TraceNode.NodeKind.ATTEMPT, furthest.step.step(), choice.position());
    node.choice = choice.step();
    node.way = way;
    TreeBuilder tree = new TreeBuilder(LEVELS, NODES, node);
    Visit step = steps.pop();
    for (Visit next : steps) {
      if (next.depth() == step.depth() + 1) {
        tree.add(step, next);
      } else {
        tree.skip(step, next);
      }
      step = next;
    }
    return tree.stop(step);
  }
}
