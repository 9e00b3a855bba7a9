package templatia.engine.plan;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.text.CodePointSet;

/** What can come first from some step on. It rules positions out; it never proves a match. */
public final class Lookahead {
  private static final int MOST_STEPS = 512;
  private static final int MOST_TESTED = 16;

  /** The literals, values and ends that can come first, in the order in which they are tried. */
  public final List<Step> leaders = new ArrayList<>(2);

  /** The steps without text on the way to them. */
  public final List<Step> passed = new ArrayList<>(2);

  private CodePointSet first = CodePointSet.NONE;
  private boolean anything;
  private boolean afterEdge;
  private final boolean onlyEnd;

  /** The exact literal that must come first, or null. */
  private final LiteralStep onlyLiteral;

  /** Looks from a step on. Values must have their final shapes before {@link #admits} is used. */
  public Lookahead(Step from) {
    this(from, null, true);
  }

  /**
   * Looks from a step on, but not past another.
   *
   * @param throughAbsent whether to look past a record or collection that has no text
   */
  public Lookahead(Step from, Step stop, boolean throughAbsent) {
    List<Step> pending = new ArrayList<>();
    pending.add(from);
    while (!pending.isEmpty() && passed.size() + leaders.size() < MOST_STEPS) {
      Step step = pending.remove(pending.size() - 1);
      if (step == null || step == stop || (step instanceof Step.Absent && !throughAbsent)) {
        anything = true;
      } else if (isLeader(step)) {
        addLeader(step);
      } else if (!passed.contains(step)) {
        passed.add(step);
        afterEdge |= step instanceof Step.Edge;
        addSuccessors(step, pending);
      }
    }
    anything |= !pending.isEmpty();
    onlyEnd = !anything && !afterEdge && first.isEmpty();
    onlyLiteral =
        !anything
                && !afterEdge
                && leaders.size() == 1
                && leaders.get(0) instanceof LiteralStep text
                && text.isExact()
            ? text
            : null;
  }

  private static boolean isLeader(Step step) {
    return step instanceof LiteralStep
        || step instanceof ValueStep
        || step instanceof Step.End
        || step instanceof Step.RowEnd
        || step instanceof Step.Filler;
  }

  private void addLeader(Step step) {
    if (leaders.contains(step)) {
      return;
    }
    leaders.add(step);
    if (step instanceof LiteralStep text) {
      first = first.union(text.starts());
    } else if (step instanceof ValueStep value) {
      first = first.union(value.shape.starts());
      anything |= value.shape.mayBeEmpty() || value.trimmedBelow > 0;
    } else if (step instanceof Step.RowEnd) {
      first = first.with('\n');
    } else {
      anything |= !(step instanceof Step.End end) || end.anywhere;
    }
  }

  private static void addSuccessors(Step step, List<Step> pending) {
    if (step instanceof Fork fork) {
      for (int i = fork.ways.size() - 1; i >= 0; i--) {
        pending.add(fork.ways.get(i));
      }
    } else if (step instanceof Step.Call call) {
      pending.add(call.rule.entry);
    } else if (step instanceof Step.Return end) {
      for (Step.Call caller : end.rule.callers) {
        pending.add(caller.next);
      }
    } else {
      pending.add(step.next);
    }
  }

  /** Tells whether no position is ruled out. */
  public boolean admitsAnything() {
    return anything;
  }

  /** Tells whether one of some characters may come first. */
  public boolean mayBeginWith(CodePointSet characters) {
    return anything || !first.intersect(characters).isEmpty();
  }

  /** Tells whether nothing but the end of the text can come. */
  public boolean admitsOnlyEnd() {
    return onlyEnd;
  }

  /**
   * Passes over positions that {@link #admits} is sure to rule out, but no further than a bound.
   */
  public int skip(String text, int from, int bound) {
    if (anything || afterEdge) {
      return from;
    }
    // The JDK's search has no bound of its own.
    if (onlyLiteral != null && bound == text.length()) {
      int found = text.indexOf(onlyLiteral.literal.charAt(0), from);
      return found < 0 ? bound : found;
    }
    int at = from;
    while (at < bound && !first.contains(text.codePointAt(at))) {
      at++;
    }
    return at;
  }

  /** Tells whether the text may go on at a position; see {@link LiteralStep#match}. */
  public boolean admits(String text, int position, int valueStart) {
    if (onlyLiteral != null) {
      return onlyLiteral.match(text, position, valueStart) >= 0;
    }
    if (anything || leads(text, position, valueStart)) {
      return true;
    }
    boolean isAtBlank = position < text.length() && LiteralStep.isBlank(text.charAt(position));
    int afterBlanks =
        afterEdge && isAtBlank ? Step.Edge.match(text, position, valueStart) : position;
    return afterBlanks > position && leads(text, afterBlanks, LiteralStep.NO_VALUE);
  }

  private boolean leads(String text, int position, int valueStart) {
    boolean atEnd = position == text.length();
    if (!atEnd && !first.contains(text.codePointAt(position))) {
      return false;
    }
    if (leaders.size() > MOST_TESTED) {
      return true;
    }
    for (int i = 0; i < leaders.size(); i++) {
      Step leader = leaders.get(i);
      boolean leads;
      if (leader instanceof LiteralStep literal) {
        leads = literal.match(text, position, valueStart) >= 0;
      } else if (leader instanceof ValueStep value) {
        leads = !atEnd && value.starts.contains(text.codePointAt(position));
      } else {
        leads = leader instanceof Step.End ? atEnd : LiteralStep.isLineEnd(text, position);
      }
      if (leads) {
        return true;
      }
    }
    return false;
  }
}
