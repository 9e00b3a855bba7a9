package templatia.engine.fast;

import java.util.BitSet;
import java.util.List;
import templatia.engine.plan.Fork;
import templatia.engine.plan.Op;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Text;
import templatia.engine.plan.Value;

/** The traits of a whole plan that decide what its code must keep track of. */
final class Survey {
  /** The code of a larger plan would be too long anyway. */
  private static final int MOST_STEPS = 2000;

  private final BitSet loopHeads = new BitSet();
  private final BitSet inLoops = new BitSet();

  /** Whether blanks match loosely, so that it matters where the last value began. */
  boolean isLoose;

  /** Whether case is ignored somewhere, where lookaheads rule out more than the steps would. */
  boolean ignoresCase;

  boolean hasSkips;
  boolean hasForks;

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
      hasForks |= op instanceof Fork;
      List<Op> successors =
          op instanceof Fork fork ? fork.ways : op.next == null ? List.of() : List.of(op.next);
      for (Op successor : successors) {
        if (successor.index <= op.index && !(op instanceof Op.Pass)) {
          loopHeads.set(successor.index);
          inLoops.set(successor.index, op.index + 1);
        }
      }
    }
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
