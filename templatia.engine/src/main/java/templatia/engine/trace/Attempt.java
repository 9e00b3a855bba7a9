package templatia.engine.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import templatia.engine.plan.Op;
import templatia.engine.plan.Value;

/** One way of a choice that was given up. Of all that followed it, the furthest path is kept. */
final class Attempt {
  private static final int STEPS = 64;
  private static final int LEVELS = 6;
  private static final int NODES = 16;
  private static final int KEPT_OF_A_VALUE = 2;
  private static final int KEPT_OF_A_FORK = 8;

  private record Link(Step step, Link before) {}

  private final Step choice;

  /** The first steps of the present path. */
  private final List<Link> path = new ArrayList<>();

  private Step way;
  private Link furthest;
  private int latestDepth;
  private boolean leading = true;

  Attempt(Step choice) {
    this.choice = choice;
    this.latestDepth = choice.depth();
    path.add(new Link(choice, null));
  }

  Step choice() {
    return choice;
  }

  int depth() {
    return choice.depth();
  }

  /** Tells whether the choice had no way left, but for taking a line as blank or as a comment. */
  boolean isEmpty() {
    return way == null || way.op() instanceof Op.Filler;
  }

  void add(Step step) {
    way = way == null ? step : way;
    int index = Math.min(STEPS, step.depth() - depth());
    while (path.size() > index) {
      path.remove(path.size() - 1);
    }
    Link link = new Link(step, path.get(path.size() - 1));
    path.add(link);
    leading = (leading && step.depth() > latestDepth) || step.position() > furthest.step.position();
    furthest = leading ? link : furthest;
    latestDepth = step.depth();
  }

  void addTo(Node owner) {
    if (owner.attempts.size() < (choice.op() instanceof Value ? KEPT_OF_A_VALUE : KEPT_OF_A_FORK)) {
      Node node = toNode();
      owner.attempts.add(node);
      owner.weight += node.weight;
    } else {
      owner.hiddenAttempts++;
    }
  }

  private Node toNode() {
    Deque<Step> steps = new ArrayDeque<>();
    for (Link link = furthest; link != null; link = link.before) {
      steps.push(link.step);
    }
    Node node = new Node(Node.Kind.ATTEMPT, furthest.step.op(), choice.position());
    node.choice = choice.op();
    node.way = way;
    TreeBuilder tree = new TreeBuilder(LEVELS, NODES, node);
    Step step = steps.pop();
    for (Step next : steps) {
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
