package templatia.engine.fast;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import templatia.engine.plan.Fork;
import templatia.engine.plan.Op;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Text;
import templatia.engine.plan.Value;

/** The traits of a whole plan that decide what its code must keep track of. */
final class Survey {
  /** The code of a larger plan would be too long anyway. */
  private static final int MOST_STEPS = 2000;

  private final Op.Open entry;
  private final BitSet loopHeads = new BitSet();
  private final BitSet inLoops = new BitSet();

  /** For each step, the one that leads to it; null if several do. */
  private final Map<Op, Op> onlyWayIn = new HashMap<>();

  /** Whether blanks match loosely, so that it matters where the last value began. */
  boolean isLoose;

  /** Whether case is ignored somewhere, where lookaheads rule out more than the steps would. */
  boolean ignoresCase;

  boolean hasSkips;

  /** The exact literal that ends every text, or null. */
  final Text suffix;

  Survey(Plan plan) {
    Unsupported.when(plan.hasRows(), "lines in any order");
    Unsupported.when(plan.ops().size() > MOST_STEPS, "too many steps");
    for (Op op : plan.ops()) {
      if (op instanceof Text text) {
        note(text);
      }
      isLoose |= op instanceof Op.Edge;
      ignoresCase |= op instanceof Value value && value.form.anyCase();
      hasSkips |= op instanceof Op.Skip;
      List<Op> successors =
          op instanceof Fork fork ? fork.ways : op.next == null ? List.of() : List.of(op.next);
      for (Op successor : successors) {
        link(op, successor);
      }
    }
    this.entry = (Op.Open) plan.entry();
    this.suffix = findSuffix();
  }

  private void link(Op op, Op successor) {
    if (op instanceof Op.Pass) {
      return;
    }
    onlyWayIn.put(successor, onlyWayIn.containsKey(successor) ? null : op);
    if (successor.index <= op.index) {
      loopHeads.set(successor.index);
      inLoops.set(successor.index, op.index + 1);
    }
  }

  private Text findSuffix() {
    Op op = entry.close;
    while (op instanceof Op.Close || op instanceof Op.End) {
      op = onlyWayIn.get(op);
    }
    return op instanceof Text text && text.isExact() ? text : null;
  }

  /** Tells whether there is no loop, and at most so many paths lead through the plan. */
  boolean hasFewPaths(int most) {
    return loopHeads.isEmpty() && countPaths(entry, most) <= most;
  }

  /** Stops counting soon after the most. */
  private static int countPaths(Op from, int most) {
    Op op = from;
    while (op.next != null) {
      op = op.next;
    }
    if (!(op instanceof Fork fork)) {
      return 1;
    }
    int count = 0;
    for (int way = 0; way < fork.ways.size() && count <= most; way++) {
      count += countPaths(fork.ways.get(way), most - count);
    }
    return count;
  }

  boolean hasOneWayIn(Op op) {
    return onlyWayIn.get(op) != null;
  }

  private void note(Text text) {
    String literal = text.literal;
    Unsupported.when(
        Character.isLowSurrogate(literal.charAt(0))
            || Character.isHighSurrogate(literal.charAt(literal.length() - 1)),
        "half a surrogate pair");
    isLoose |= text.blanks != Text.Blanks.EXACT;
    ignoresCase |= text.anyCase;
  }

  boolean isLoopHead(Op op) {
    return loopHeads.get(op.index);
  }

  boolean isInLoop(Op op) {
    return inLoops.get(op.index);
  }
}
