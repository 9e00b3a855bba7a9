package templatia.engine.bind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import templatia.engine.plan.Lookahead;
import templatia.engine.plan.Op;
import templatia.engine.plan.Text;
import templatia.engine.plan.Value;

/**
 * Finds the steps with text that can stand next to a value. A collection counts as one value, so
 * what stands beside it stands beside each of its elements.
 */
final class Surroundings {
  private final List<Op> ops;

  /** Null until it is asked for, as most plans never do. */
  private Map<Op, List<Op>> predecessors;

  Surroundings(List<Op> ops) {
    this.ops = ops;
  }

  /** Returns the literals, values and ends that can come directly after a step. */
  List<Op> after(Op step) {
    return beside(step, true);
  }

  /** Returns the literals and values that can come directly before a step. */
  List<Op> before(Op step) {
    return beside(step, false);
  }

  private List<Op> beside(Op step, boolean forwards) {
    List<Op> found = new ArrayList<>();
    List<Op> elements = new ArrayList<>(List.of(step));
    for (int i = 0; i < elements.size(); i++) {
      for (Op next : adjacent(elements.get(i), forwards)) {
        if (!(next instanceof Text text) || text.role == Text.Role.PLAIN) {
          addOnce(found, next);
          continue;
        }
        for (Op beyond : adjacent(next, forwards)) {
          if (beyond instanceof Value) {
            addOnce(elements, beyond);
          }
        }
      }
    }
    return found;
  }

  private static void addOnce(List<Op> steps, Op step) {
    if (!steps.contains(step)) {
      steps.add(step);
    }
  }

  private List<Op> adjacent(Op step, boolean forwards) {
    if (forwards) {
      return new Lookahead(step.next).leaders;
    }
    if (predecessors == null) {
      predecessors = findPredecessors();
    }
    return predecessors.getOrDefault(step, List.of());
  }

  private Map<Op, List<Op>> findPredecessors() {
    Map<Op, List<Op>> found = new HashMap<>();
    for (Op op : ops) {
      if (op instanceof Text || op instanceof Value) {
        for (Op next : adjacent(op, true)) {
          found.putIfAbsent(next, new ArrayList<>(1));
          found.get(next).add(op);
        }
      }
    }
    return found;
  }

  /** Tells whether a step that follows a value ends its line, or the text. */
  static boolean endsLine(Op follower) {
    return follower instanceof Text text
        ? text.beginsWithLineBreak()
        : !(follower instanceof Value);
  }
}
