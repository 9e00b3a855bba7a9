package templatia.engine.run.generate.analysis;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import templatia.engine.plan.Fork;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;

/** The traits of a whole plan that decide what its code must keep track of. */
public final class PlanTraits {
  /** The code of a larger plan would be too long anyway. */
  private static final int MOST_STEPS = 2000;

  private final Step.Open entry;
  private final BitSet loopHeads = new BitSet();
  private final BitSet inLoops = new BitSet();

  /** For each step, the one that leads to it; null if several do. */
  private final Map<Step, Step> onlyWayIn = new HashMap<>();

  /** Whether blanks match loosely, so that it matters where the last value began. */
  public boolean isLoose;

  /** Whether case is ignored somewhere, where lookaheads rule out more than the steps would. */
  public boolean ignoresCase;

  public boolean hasSkips;
  public boolean isRecursive;

  /** Whether a match may begin and end anywhere in the text. */
  public boolean isSearch;

  /** The exact literal that ends every text, or null. */
  public final LiteralStep suffix;

  /** What every text ends with: that literal, a closing quote, or empty text. */
  public final String ending;

  public PlanTraits(Plan plan) {
    CannotGenerate.when(plan.steps().size() > MOST_STEPS, "too many steps");
    for (Step step : plan.steps()) {
      if (step instanceof LiteralStep text) {
        note(text);
      }
      isLoose |= step instanceof Step.Edge;
      ignoresCase |= step instanceof ValueStep value && value.shape.anyCase();
      hasSkips |= step instanceof Step.Skip;
      isRecursive |= step instanceof Step.Call;
      isSearch |= step instanceof Step.End end && end.anywhere;
      List<Step> successors =
          step instanceof Fork fork
              ? fork.ways
              : step.next == null ? List.of() : List.of(step.next);
      for (Step successor : successors) {
        link(step, successor);
      }
    }
    this.entry = (Step.Open) plan.entry();
    Step last = isSearch ? null : lastStep();
    this.suffix = last instanceof LiteralStep text && text.isExact() ? text : null;
    boolean endsInQuote =
        last instanceof ValueStep value && value.shape.isAlwaysQuoted() && value.trimmedBelow == 0;
    this.ending = suffix != null ? suffix.literal : endsInQuote ? "\"" : "";
  }

  private void link(Step step, Step successor) {
    if (step instanceof Step.Pass) {
      return;
    }
    onlyWayIn.put(successor, onlyWayIn.containsKey(successor) ? null : step);
    if (successor.index <= step.index) {
      loopHeads.set(successor.index);
      inLoops.set(successor.index, step.index + 1);
    }
  }

  private Step lastStep() {
    Step step = entry.close;
    while (step instanceof Step.Close || step instanceof Step.End) {
      step = onlyWayIn.get(step);
    }
    return step;
  }

  /** Tells whether there is no loop, and at most so many paths lead through the plan. */
  public boolean hasFewPaths(int most) {
    return loopHeads.isEmpty() && countPaths(entry, most) <= most;
  }

  /** Stops counting soon after the most. */
  private static int countPaths(Step from, int most) {
    Step step = from;
    while (step.next != null) {
      step = step.next;
    }
    if (!(step instanceof Fork fork)) {
      return 1;
    }
    int count = 0;
    for (int way = 0; way < fork.ways.size() && count <= most; way++) {
      count += countPaths(fork.ways.get(way), most - count);
    }
    return count;
  }

  public boolean hasOneWayIn(Step step) {
    return onlyWayIn.get(step) != null;
  }

  private void note(LiteralStep text) {
    String literal = text.literal;
    CannotGenerate.when(
        Character.isLowSurrogate(literal.charAt(0))
            || Character.isHighSurrogate(literal.charAt(literal.length() - 1)),
        "half a surrogate pair");
    isLoose |= text.blanks != LiteralStep.Blanks.EXACT;
    ignoresCase |= text.anyCase;
  }

  public boolean isLoopHead(Step step) {
    return loopHeads.get(step.index);
  }

  /** Tells whether a step may run any number of times in one text. */
  public boolean isInLoop(Step step) {
    return isSearch || isRecursive || inLoops.get(step.index);
  }

  /** Tells whether some step asks where the last value began. */
  public boolean needsValueStart() {
    return hasSkips || isLoose || isSearch;
  }
}
