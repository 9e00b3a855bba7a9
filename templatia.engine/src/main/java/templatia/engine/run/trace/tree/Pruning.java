package templatia.engine.run.trace.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import templatia.engine.run.trace.tree.TraceNode.NodeKind;
import templatia.engine.run.trace.tree.TraceNode.NodeStatus;

/**
 * Keeps a tree small. It keeps beginnings and ends, counts what it drops, and never drops the end
 * of a path that failed.
 */
final class Pruning {
  /** The elements that are kept at each end of a collection. */
  private static final int ELEMENTS = 8;

  /** A node, its first child, a gap and its last child. */
  private static final int SMALLEST = 4;

  /** The siblings of a node on the path that failed get one part in so many. */
  private static final int SIBLINGS_PART = 8;

  private Pruning() {}

  /** Adds a finished child. The parent may grow to twice the room, so that it is seldom shrunk. */
  static void add(TraceNode parent, TraceNode child, int room) {
    parent.children.add(child);
    parent.weight += child.weight;
    if (child.ordinal >= 0) {
      keepEnds(parent, ELEMENTS);
    }
    if (parent.weight > 2 * room) {
      shrink(parent, room);
    }
  }

  /** Brings a tree down to about so many nodes. */
  static void shrink(TraceNode node, int room) {
    if (node.weight <= room) {
      return;
    }
    TraceNode unfinished = node.unfinishedChild();
    if (room < SMALLEST && unfinished == null) {
      collapse(node);
      return;
    }
    if (weight(node.attempts) > room / 4) {
      node.attempts.forEach(Pruning::collapse);
    }
    if (node.attempts.size() > room / 4) {
      hideAttempts(node);
    }
    int left = room - 1 - weight(node.attempts);
    if (unfinished != null) {
      int siblings = weight(node.children) - unfinished.weight;
      shrink(unfinished, left - Math.min(siblings, left / SIBLINGS_PART));
      left -= unfinished.weight;
    }
    keepEnds(node, Math.max(1, (left - 1) / 2));
    List<TraceNode> finished = new ArrayList<>(node.children);
    finished.remove(unfinished);
    share(finished, left);
    weigh(node);
  }

  /** Gives each the same room, and what a small one does not need to the larger ones. */
  private static void share(List<TraceNode> siblings, int room) {
    siblings.sort(Comparator.comparingInt(node -> node.weight));
    int left = room;
    for (int i = 0; i < siblings.size(); i++) {
      shrink(siblings.get(i), Math.max(1, left / (siblings.size() - i)));
      left -= siblings.get(i).weight;
    }
  }

  private static void keepEnds(TraceNode node, int count) {
    List<TraceNode> children = node.children;
    if (children.size() <= 2 * count + 1) {
      return;
    }
    List<TraceNode> middle = children.subList(count, children.size() - count);
    TraceNode gap = new TraceNode(NodeKind.GAP, null, middle.get(0).start);
    gap.end = middle.get(middle.size() - 1).end;
    gap.hidden = count(middle);
    node.weight += gap.weight - weight(middle);
    middle.clear();
    children.add(count, gap);
  }

  /** Drops all that is inside a node. */
  static void collapse(TraceNode node) {
    node.hidden += count(node.children);
    node.children.clear();
    hideAttempts(node);
    node.weight = 1;
  }

  private static void hideAttempts(TraceNode node) {
    node.hiddenAttempts += node.attempts.size();
    node.attempts.clear();
  }

  /** Puts a gap in place of the middle of a long path, given from the root down. */
  static void shortenPath(List<TraceNode> path, int levels) {
    if (path.size() <= levels + 1) {
      return;
    }
    List<TraceNode> middle = path.subList(levels / 2, path.size() - levels / 2);
    TraceNode outermost = middle.get(0);
    TraceNode gap = new TraceNode(NodeKind.GAP, null, outermost.start);
    gap.label = middle.size() + " more levels";
    gap.status = NodeStatus.PARTLY;
    gap.end = outermost.end;
    gap.firstDepth = outermost.firstDepth;
    gap.lastDepth = outermost.lastDepth;
    middle.clear();
    path.add(levels / 2, gap);
  }

  static void weighAll(TraceNode node) {
    node.children.forEach(Pruning::weighAll);
    weigh(node);
  }

  private static void weigh(TraceNode node) {
    node.weight = 1 + weight(node.children) + weight(node.attempts);
  }

  private static int weight(List<TraceNode> nodes) {
    int weight = 0;
    for (TraceNode node : nodes) {
      weight += node.weight;
    }
    return weight;
  }

  private static int count(List<TraceNode> siblings) {
    int count = 0;
    for (TraceNode node : siblings) {
      count += node.kind == NodeKind.GAP ? node.hidden : 1;
    }
    return count;
  }
}
