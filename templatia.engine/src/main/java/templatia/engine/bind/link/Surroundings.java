package templatia.engine.bind.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Lookahead;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;

/**
 * Finds the steps with text that can stand next to a value. A collection counts as one value, so
 * what stands beside it stands beside each of its elements.
 */
final class Surroundings {
  private final List<Step> steps;

  /** Null until it is asked for, as most plans never do. */
  private Map<Step, List<Step>> predecessors;

  Surroundings(List<Step> steps) {
    this.steps = steps;
  }

  /** Returns the literals, values and ends that can come directly after a step. */
  List<Step> after(Step step) {
    return beside(step, true);
  }

  /** Returns the literals and values that can come directly before a step. */
  List<Step> before(Step step) {
    return beside(step, false);
  }

  private List<Step> beside(Step step, boolean forwards) {
    List<Step> found = new ArrayList<>();
    List<Step> elements = new ArrayList<>(List.of(step));
    for (int i = 0; i < elements.size(); i++) {
      for (Step next : adjacent(elements.get(i), forwards)) {
        if (!(next instanceof LiteralStep text) || text.role == LiteralStep.Role.PLAIN) {
          addOnce(found, next);
          continue;
        }
        for (Step beyond : adjacent(next, forwards)) {
          if (beyond instanceof ValueStep) {
            addOnce(elements, beyond);
          }
        }
      }
    }
    return found;
  }

  private static void addOnce(List<Step> list, Step step) {
    if (!list.contains(step)) {
      list.add(step);
    }
  }

  private List<Step> adjacent(Step step, boolean forwards) {
    if (forwards) {
      return new Lookahead(step.next).leaders;
    }
    if (predecessors == null) {
      predecessors = findPredecessors();
    }
    return predecessors.getOrDefault(step, List.of());
  }

  private Map<Step, List<Step>> findPredecessors() {
    Map<Step, List<Step>> found = new HashMap<>();
    for (Step each : steps) {
      if (each instanceof LiteralStep || each instanceof ValueStep) {
        for (Step next : adjacent(each, true)) {
          found.putIfAbsent(next, new ArrayList<>(1));
          found.get(next).add(each);
        }
      }
    }
    return found;
  }

  /** Tells whether a step that follows a value ends its line, or the text. */
  static boolean endsLine(Step follower) {
    return follower instanceof LiteralStep text
        ? text.beginsWithLineBreak()
        : !(follower instanceof ValueStep);
  }
}
