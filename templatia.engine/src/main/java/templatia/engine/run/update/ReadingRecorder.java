package templatia.engine.run.update;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import templatia.engine.plan.Fork;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;
import templatia.engine.run.match.attempt.Capture;
import templatia.engine.run.match.search.MatchListener;
import templatia.engine.run.match.search.PlanMatcher;

/** Records how the matcher reads a text, as a tree. */
final class ReadingRecorder implements MatchListener {
  /** A step on some path. {@code call} is the one of the rule that it is in, or null. */
  private static final class PathStep {
    final Step step;
    final int position;
    final PathStep previous;
    final PathStep call;
    final Capture newest;

    PathStep(Step step, int position, PathStep previous, PathStep call, Capture newest) {
      this.step = step;
      this.position = position;
      this.previous = previous;
      this.call = call;
      this.newest = newest;
    }
  }

  private final PlanMatcher matcher;
  private final List<PathStep> byDepth = new ArrayList<>();

  /** The first return of a rule for each range. The matcher reuses such results without a visit. */
  private final Map<List<Object>, PathStep> returns = new HashMap<>();

  private PathStep last;

  private ReadingRecorder(PlanMatcher matcher) {
    this.matcher = matcher;
  }

  /**
   * Returns the node of the whole text, with its value as the element; null if it does not match.
   */
  static ReadNode record(Plan plan, String text) {
    ReadingRecorder recorder = new ReadingRecorder(new PlanMatcher(plan, text));
    if (!recorder.matcher.watchedBy(recorder).matches()) {
      return null;
    }
    ReadNode root = recorder.node(pathTo(recorder.last, null));
    root.element = recorder.matcher.result();
    return root;
  }

  @Override
  public void visit(Step step, int position, int depth) {
    PathStep previous = depth == 0 ? null : byDepth.get(depth - 1);
    PathStep call = previous == null ? null : previous.call;
    if (previous != null
        && previous.step instanceof Step.Call caller
        && step == caller.rule.entry) {
      call = previous;
    } else if (previous != null && previous.step instanceof Step.Return exit) {
      returns.putIfAbsent(List.of(exit.rule, call.position, position), previous);
      call = call.call;
    }
    last =
        new PathStep(
            step, position, previous, call, endsElement(step) ? matcher.newestCapture() : null);
    if (depth == byDepth.size()) {
      byDepth.add(last);
    } else {
      byDepth.set(depth, last);
    }
  }

  private static boolean endsElement(Step step) {
    return step instanceof Step.RowEnd
        || (step instanceof Fork fork && fork.kind == Fork.ForkKind.LOOP);
  }

  @Override
  public void gotFurthest() {}

  private static Deque<PathStep> pathTo(PathStep end, PathStep before) {
    Deque<PathStep> path = new ArrayDeque<>();
    for (PathStep at = end; at != null && !at.equals(before); at = at.previous) {
      path.push(at);
    }
    return path;
  }

  /** Takes a step off the path, with all that is inside it. */
  private ReadNode node(Deque<PathStep> path) {
    PathStep first = path.pop();
    ReadNode node = new ReadNode(first.step, first.position);
    node.element =
        first.newest == null
                || first.newest.previous == null
                || first.newest.step instanceof Step.RowEnd
                || first.newest.step instanceof Step.Assume
            ? null
            : matcher.contentOf(first.newest);
    if (first.step instanceof Step.Open open && open.close != null) {
      readUntil(node, path, step -> step == open.close);
    } else if (first.step instanceof Step.Call call) {
      boolean wasVisited = path.element().step == call.rule.entry;
      PathStep exit =
          wasVisited
              ? null
              : returns.get(List.of(call.rule, first.position, path.element().position));
      // A reused result may have led nowhere when it was first read. Then its steps are unknown.
      if (wasVisited || exit != null) {
        readUntil(
            node, wasVisited ? path : pathTo(exit, exit.call), step -> step == call.rule.exit);
      }
    } else if (first.step instanceof Fork fork && fork.kind != Fork.ForkKind.LOOP) {
      node.way = fork.ways.indexOf(path.element().step);
      if (fork.kind == Fork.ForkKind.ROWS) {
        readUntil(node, path, step -> step instanceof Step.RowEnd end && end.rows == fork);
      }
      while (fork.kind != Fork.ForkKind.ROWS
          && path.element().step.index > fork.index
          && path.element().step.index < fork.joinIndex) {
        node.children.add(node(path));
      }
    }
    node.end =
        !path.isEmpty()
            ? path.element().position
            : node.children.isEmpty()
                ? node.start
                : node.children.get(node.children.size() - 1).end;
    return node;
  }

  private void readUntil(ReadNode node, Deque<PathStep> path, Predicate<Step> isLast) {
    ReadNode child;
    do {
      child = node(path);
      node.children.add(child);
    } while (!isLast.test(child.step));
  }
}
