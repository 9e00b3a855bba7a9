package templatia.engine.bind;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.plan.Fork;
import templatia.engine.plan.Op;
import templatia.engine.plan.Text;
import templatia.engine.plan.Value;
import templatia.engine.text.Limits;

/** Collects steps, and links each to the one before. */
final class Graph {
  /** A placeholder, literal or section takes a few steps. */
  private static final int MOST_STEPS = 8 * Limits.PATTERN_PARTS;

  /** Stops the binder; types inside each other can grow without bound. */
  static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooLarge(String problem) {
      super(problem, null, false, false);
    }
  }

  final List<Op> ops = new ArrayList<>();
  private Op last;
  private int parts;

  <T extends Op> T add(T op) {
    if (ops.size() >= MOST_STEPS) {
      throw tooManyParts();
    }
    op.index = ops.size();
    ops.add(op);
    if (last != null) {
      last.next = op;
    }
    last = op instanceof Fork ? null : op;
    return op;
  }

  /** Counts a placeholder, literal or section. */
  void countPart() {
    if (++parts > Limits.PATTERN_PARTS) {
      throw tooManyParts();
    }
  }

  static TooLarge tooManyParts() {
    return new TooLarge(
        "The template, with its nested types expanded, has more than the limit of "
            + Limits.PATTERN_PARTS
            + " placeholders, literals and sections.");
  }

  /** Tells whether some step so far reads text. */
  boolean hasText() {
    for (Op op : ops) {
      if (op instanceof Text || op instanceof Value) {
        return true;
      }
    }
    return false;
  }

  /** Returns the last step, to which the next one is not linked. */
  Op detach() {
    Op detached = last;
    last = null;
    return detached;
  }

  /** Begins a further way of a fork. */
  Op way(Fork fork) {
    Op start = add(new Op.Pass());
    fork.ways.add(start);
    return start;
  }

  /** Goes on from the ends of several ways. */
  Op join(List<Op> ends) {
    Op join = add(new Op.Pass());
    for (Op end : ends) {
      end.next = join;
    }
    return join;
  }

  void jumpTo(Op target) {
    detach().next = target;
  }
}
