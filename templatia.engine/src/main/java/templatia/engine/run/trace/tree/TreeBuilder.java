package templatia.engine.run.trace.tree;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.plan.Fork;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.plan.scope.Part;
import templatia.engine.plan.scope.Scope;
import templatia.engine.run.trace.tree.TraceNode.NodeKind;
import templatia.engine.run.trace.tree.TraceNode.NodeStatus;

/** Folds the steps of one path into a tree, which it prunes as it goes. */
final class TreeBuilder {
  /** What an open node keeps below the last level that is shown in full. */
  private static final int DEEP_NODES = 8;

  /** Something that has begun and not ended. A call or a repetition shares the node around it. */
  private static final class Frame {
    final TraceNode node;
    final boolean ownsNode;
    int elements;

    Frame(TraceNode node, boolean ownsNode) {
      this.node = node;
      this.ownsNode = ownsNode;
    }
  }

  private final int levels;
  private final int nodes;
  private final List<Frame> frames = new ArrayList<>();
  private int level;
  private int depth;

  /** The next node, if a choice or a call has begun it before its kind is known; else null. */
  private TraceNode begun;

  /** Builds the tree of a path that begins with the plan's entry. */
  TreeBuilder(int levels, int nodes) {
    this.levels = levels;
    this.nodes = nodes;
  }

  /** Builds, under a given root, the tree of a path that begins anywhere. */
  TreeBuilder(int levels, int nodes, TraceNode root) {
    this(levels, nodes);
    open(root);
  }

  /** Returns the depth of the step that comes next. */
  int depth() {
    return depth;
  }

  /** Returns the node that holds the other ways of the step that comes next. */
  TraceNode ownerOf(Visit choice) {
    return choice.step() instanceof Fork fork && !beginsNode(fork) ? top().node : begin(choice);
  }

  private static boolean beginsNode(Fork fork) {
    return fork.kind != Fork.ForkKind.LOOP && fork.kind != Fork.ForkKind.ROWS;
  }

  /** Adds a step that succeeded. */
  void add(Visit visited, Visit next) {
    Step step = visited.step();
    if (step instanceof ValueStep) {
      leaf(NodeKind.PLACEHOLDER, visited, next, null);
    } else if (step instanceof Step.Absent) {
      leaf(NodeKind.PLACEHOLDER, visited, next, "empty or absent");
    } else if (step instanceof Step.Assume assume) {
      leaf(NodeKind.CONDITION, visited, next, assume.outcome ? "holds" : "does not hold");
    } else if (step instanceof Fork fork) {
      fork(fork, visited);
    } else if (step instanceof Step.Open open) {
      scope(open.scope.kind, visited);
    } else if (step instanceof Step.Call call) {
      call(call, visited, next);
    } else if (step instanceof Step.Skip && top().node.kind == NodeKind.SECTION) {
      top().node.note = "left out";
    } else if ((step instanceof Step.Close || step instanceof Step.Return) && frames.size() > 1) {
      close(visited, next);
    }
    while (isSectionWithout(top(), next.step())) {
      close(visited, next);
    }
    depth = next.depth();
  }

  /** A section has no closing step, but its steps lie between its fork and its skip. */
  private static boolean isSectionWithout(Frame frame, Step step) {
    return frame.ownsNode
        && frame.node.kind == NodeKind.SECTION
        && frame.node.step instanceof Fork fork
        && (step.index <= fork.index || step.index > fork.ways.get(1).index);
  }

  private void fork(Fork fork, Visit visited) {
    if (fork.kind == Fork.ForkKind.SECTION || fork.kind == Fork.ForkKind.REPETITION) {
      open(take(NodeKind.SECTION, visited));
    } else if (beginsNode(fork)) {
      begin(visited);
    }
  }

  private void scope(Scope.ScopeKind kind, Visit visited) {
    if (kind == Scope.ScopeKind.REPETITION) {
      frames.add(new Frame(top().node, false));
    } else if (kind == Scope.ScopeKind.TYPE) {
      open(take(NodeKind.RECORD, visited));
    } else if (kind != Scope.ScopeKind.RULE) {
      open(take(kind == Scope.ScopeKind.LIST ? NodeKind.COLLECTION : NodeKind.ELEMENT, visited));
    }
  }

  private void call(Step.Call call, Visit visited, Visit next) {
    if (next.step() == call.rule.entry) {
      begin(visited);
      frames.add(new Frame(top().node, false));
    } else {
      leaf(NodeKind.RECORD, visited, next, "as read in an earlier attempt");
    }
  }

  private TraceNode begin(Visit visited) {
    if (begun == null) {
      begun = new TraceNode(NodeKind.STOP, visited.step(), visited.position());
      begun.firstDepth = visited.depth();
    }
    Part part = visited.step().part;
    if (begun.part == null && part != null) {
      begun.part = part;
      NodeKind around = top().node.kind;
      if (part.link == Part.Relation.ELEMENT
          && (around == NodeKind.COLLECTION || around == NodeKind.SECTION)) {
        begun.ordinal = top().elements++;
      }
    }
    if (visited.step() instanceof Fork fork && fork.kind == Fork.ForkKind.VARIANT) {
      begun.variants = fork;
    }
    return begun;
  }

  private TraceNode take(NodeKind kind, Visit visited) {
    TraceNode node = begin(visited);
    begun = null;
    node.kind = kind;
    node.step = visited.step();
    return node;
  }

  private void leaf(NodeKind kind, Visit visited, Visit next, String note) {
    TraceNode node = take(kind, visited);
    node.note = note;
    node.end = next.position();
    node.lastDepth = visited.depth();
    attach(node);
  }

  private Frame top() {
    return frames.get(frames.size() - 1);
  }

  private void open(TraceNode node) {
    frames.add(new Frame(node, true));
    level++;
  }

  private void close(Visit last, Visit next) {
    Frame frame = frames.remove(frames.size() - 1);
    if (frame.ownsNode) {
      frame.node.end = next.position();
      frame.node.lastDepth = last.depth();
      if (level-- >= levels) {
        Pruning.collapse(frame.node);
      }
      attach(frame.node);
    }
  }

  private void attach(TraceNode child) {
    Pruning.add(top().node, child, level < levels ? nodes : DEEP_NODES);
  }

  /** Notes that the steps from one up to another are not known. */
  void skip(Visit from, Visit to) {
    begun = null;
    while (frames.size() > 1) {
      close(from, from);
      List<TraceNode> closed = top().node.children;
      if (!closed.isEmpty() && closed.get(closed.size() - 1).lastDepth == from.depth()) {
        closed.get(closed.size() - 1).status = NodeStatus.PARTLY;
      }
    }
    TraceNode gap = new TraceNode(NodeKind.GAP, null, from.position());
    gap.label = "more steps";
    gap.end = to.position();
    attach(gap);
  }

  /** Ends the tree with the step that accepts the text, and returns the root. */
  TraceNode accept(Visit last) {
    TraceNode root = top().node;
    root.end = last.position();
    return root;
  }

  /** Ends the tree with a step that failed, and returns the root. */
  TraceNode stop(Visit last) {
    TraceNode stop = take(NodeKind.STOP, last);
    stop.status = NodeStatus.FAILED;
    stop.lastDepth = last.depth();
    stop.end = last.position();
    List<TraceNode> path = new ArrayList<>();
    for (Frame frame : frames) {
      if (frame.ownsNode) {
        frame.node.end = last.position();
        frame.node.lastDepth = last.depth();
        frame.node.status =
            frame.node.end > frame.node.start ? NodeStatus.PARTLY : NodeStatus.FAILED;
        path.add(frame.node);
      }
    }
    path.add(stop);
    Pruning.shortenPath(path, levels);
    for (int i = path.size() - 1; i > 0; i--) {
      Pruning.add(path.get(i - 1), path.get(i), nodes);
    }
    Pruning.shrink(path.get(0), nodes);
    return path.get(0);
  }
}
