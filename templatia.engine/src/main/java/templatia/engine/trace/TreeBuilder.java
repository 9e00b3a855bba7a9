package templatia.engine.trace;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.plan.Fork;
import templatia.engine.plan.Op;
import templatia.engine.plan.Part;
import templatia.engine.plan.Scope;
import templatia.engine.plan.Value;
import templatia.engine.trace.Node.Kind;
import templatia.engine.trace.Node.Status;

/** Folds the steps of one path into a tree, which it prunes as it goes. */
final class TreeBuilder {
  /** What an open node keeps below the last level that is shown in full. */
  private static final int DEEP_NODES = 8;

  /** Something that has begun and not ended. A call or a repetition shares the node around it. */
  private static final class Frame {
    final Node node;
    final boolean ownsNode;
    int elements;

    Frame(Node node, boolean ownsNode) {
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
  private Node begun;

  /** Builds the tree of a path that begins with the plan's entry. */
  TreeBuilder(int levels, int nodes) {
    this.levels = levels;
    this.nodes = nodes;
  }

  /** Builds, under a given root, the tree of a path that begins anywhere. */
  TreeBuilder(int levels, int nodes, Node root) {
    this(levels, nodes);
    open(root);
  }

  /** Returns the depth of the step that comes next. */
  int depth() {
    return depth;
  }

  /** Returns the node that holds the other ways of the step that comes next. */
  Node ownerOf(Step choice) {
    return choice.op() instanceof Fork fork && !beginsNode(fork) ? top().node : begin(choice);
  }

  private static boolean beginsNode(Fork fork) {
    return fork.kind != Fork.Kind.LOOP && fork.kind != Fork.Kind.ROWS;
  }

  /** Adds a step that succeeded. */
  void add(Step step, Step next) {
    Op op = step.op();
    if (op instanceof Value) {
      leaf(Kind.PLACEHOLDER, step, next, null);
    } else if (op instanceof Op.Absent) {
      leaf(Kind.PLACEHOLDER, step, next, "empty or absent");
    } else if (op instanceof Op.Assume assume) {
      leaf(Kind.CONDITION, step, next, assume.outcome ? "holds" : "does not hold");
    } else if (op instanceof Fork fork) {
      fork(fork, step);
    } else if (op instanceof Op.Open open) {
      scope(open.scope.kind, step);
    } else if (op instanceof Op.Call call) {
      call(call, step, next);
    } else if (op instanceof Op.Skip && top().node.kind == Kind.SECTION) {
      top().node.note = "left out";
    } else if ((op instanceof Op.Close || op instanceof Op.Return) && frames.size() > 1) {
      close(step, next);
    }
    while (isSectionWithout(top(), next.op())) {
      close(step, next);
    }
    depth = next.depth();
  }

  /** A section has no closing step, but its steps lie between its fork and its skip. */
  private static boolean isSectionWithout(Frame frame, Op op) {
    return frame.ownsNode
        && frame.node.kind == Kind.SECTION
        && frame.node.op instanceof Fork fork
        && (op.index <= fork.index || op.index > fork.ways.get(1).index);
  }

  private void fork(Fork fork, Step step) {
    if (fork.kind == Fork.Kind.SECTION || fork.kind == Fork.Kind.REPETITION) {
      open(take(Kind.SECTION, step));
    } else if (beginsNode(fork)) {
      begin(step);
    }
  }

  private void scope(Scope.Kind kind, Step step) {
    if (kind == Scope.Kind.REPETITION) {
      frames.add(new Frame(top().node, false));
    } else if (kind == Scope.Kind.TYPE) {
      open(take(Kind.RECORD, step));
    } else if (kind != Scope.Kind.RULE) {
      open(take(kind == Scope.Kind.LIST ? Kind.COLLECTION : Kind.ELEMENT, step));
    }
  }

  private void call(Op.Call call, Step step, Step next) {
    if (next.op() == call.rule.entry) {
      begin(step);
      frames.add(new Frame(top().node, false));
    } else {
      leaf(Kind.RECORD, step, next, "as read in an earlier attempt");
    }
  }

  private Node begin(Step step) {
    if (begun == null) {
      begun = new Node(Kind.STOP, step.op(), step.position());
      begun.firstDepth = step.depth();
    }
    Part part = step.op().part;
    if (begun.part == null && part != null) {
      begun.part = part;
      Kind around = top().node.kind;
      if (part.link == Part.Link.ELEMENT && (around == Kind.COLLECTION || around == Kind.SECTION)) {
        begun.ordinal = top().elements++;
      }
    }
    if (step.op() instanceof Fork fork && fork.kind == Fork.Kind.VARIANT) {
      begun.variants = fork;
    }
    return begun;
  }

  private Node take(Kind kind, Step step) {
    Node node = begin(step);
    begun = null;
    node.kind = kind;
    node.op = step.op();
    return node;
  }

  private void leaf(Kind kind, Step step, Step next, String note) {
    Node node = take(kind, step);
    node.note = note;
    node.end = next.position();
    node.lastDepth = step.depth();
    attach(node);
  }

  private Frame top() {
    return frames.get(frames.size() - 1);
  }

  private void open(Node node) {
    frames.add(new Frame(node, true));
    level++;
  }

  private void close(Step last, Step next) {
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

  private void attach(Node child) {
    Pruning.add(top().node, child, level < levels ? nodes : DEEP_NODES);
  }

  /** Notes that the steps from one up to another are not known. */
  void skip(Step from, Step to) {
    begun = null;
    while (frames.size() > 1) {
      close(from, from);
      List<Node> closed = top().node.children;
      if (!closed.isEmpty() && closed.get(closed.size() - 1).lastDepth == from.depth()) {
        closed.get(closed.size() - 1).status = Status.PARTLY;
      }
    }
    Node gap = new Node(Kind.GAP, null, from.position());
    gap.label = "more steps";
    gap.end = to.position();
    attach(gap);
  }

  /** Ends the tree with the step that accepts the text, and returns the root. */
  Node accept(Step last) {
    Node root = top().node;
    root.end = last.position();
    return root;
  }

  /** Ends the tree with a step that failed, and returns the root. */
  Node stop(Step last) {
    Node stop = take(Kind.STOP, last);
    stop.status = Status.FAILED;
    stop.lastDepth = last.depth();
    stop.end = last.position();
    List<Node> path = new ArrayList<>();
    for (Frame frame : frames) {
      if (frame.ownsNode) {
        frame.node.end = last.position();
        frame.node.lastDepth = last.depth();
        frame.node.status = frame.node.end > frame.node.start ? Status.PARTLY : Status.FAILED;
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
