package templatia.engine.run.generate.analysis;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Lookahead;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.run.generate.bytecode.Expr;
import templatia.engine.run.generate.support.CharTable;
import templatia.engine.run.generate.support.FollowGate;
import templatia.engine.text.CodePointSet;

/** What a lookahead tells before any text is seen. */
public final class FollowSet {
  private static final CodePointSet BEFORE_LOOSE = CodePointSet.BLANKS.with('\n');

  private final Lookahead lookahead;

  /** Whether a wrong guess at a position costs more than a closer look. */
  private final boolean isCareful;

  /** Whether blanks may come before a literal whose case does not matter. */
  private final boolean hidesCase;

  /** The characters that can come next. */
  public final CodePointSet first;

  /** Whether the end of the text can. */
  public final boolean atEnd;

  /**
   * The literals that can come next; null unless nothing else but the end can, and all are exact.
   */
  public final List<String> literals;

  private FollowSet(Lookahead lookahead, boolean afterValue, boolean isCareful) {
    this.lookahead = lookahead;
    this.isCareful = isCareful;
    boolean hasEdge = false;
    for (Step passed : lookahead.passed) {
      hasEdge |= passed instanceof Step.Edge;
    }
    CodePointSet starts = hasEdge ? CodePointSet.BLANKS : CodePointSet.NONE;
    List<String> exact = new ArrayList<>();
    int ends = 0;
    boolean mayEndText = false;
    boolean anyCase = false;
    for (Step leader : lookahead.leaders) {
      if (leader instanceof LiteralStep text) {
        // Directly after a value, a loose blank needs a blank or the end of a line.
        boolean blank = text.starts().isAll();
        boolean needed = blank && afterValue && text.blanks == LiteralStep.Blanks.LOOSE;
        starts = starts.union(needed ? BEFORE_LOOSE : text.starts());
        mayEndText |= blank;
        anyCase |= text.anyCase;
        if (text.isExact()) {
          exact.add(text.literal);
        }
      } else if (leader instanceof ValueStep value) {
        starts = starts.union(value.starts);
      } else if (leader instanceof Step.End) {
        ends++;
      } else {
        starts = starts.with('\n');
        mayEndText = true;
      }
    }
    this.hidesCase = hasEdge && anyCase;
    boolean anything = lookahead.admitsAnything();
    this.first = anything ? CodePointSet.ALL : starts;
    this.atEnd = anything || mayEndText || ends > 0;
    boolean allExact = !anything && !hasEdge && exact.size() + ends == lookahead.leaders.size();
    this.literals = allExact ? exact : null;
  }

  public static FollowSet of(Lookahead lookahead) {
    return new FollowSet(lookahead, false, false);
  }

  /** There is no way back into an element of a list. */
  static FollowSet after(ValueStep value) {
    return new FollowSet(value.follow, true, value.list != null);
  }

  /** Returns the literal that must come next, or null. */
  public LiteralStep onlyLiteral() {
    return literals != null && literals.size() == 1 && !atEnd
        ? (LiteralStep) lookahead.leaders.get(0)
        : null;
  }

  /** Tells whether nothing but the end of the text can come, if perhaps after blanks. */
  public boolean isOnlyEnd() {
    return !lookahead.admitsAnything()
        && lookahead.leaders.size() == 1
        && lookahead.leaders.get(0) instanceof Step.End;
  }

  public boolean excludes(CodePointSet characters) {
    return first.intersect(characters).isEmpty();
  }

  /** Tells whether no position can suit both. */
  public boolean excludes(FollowSet other) {
    if (atEnd && other.atEnd) {
      return false;
    }
    if (literals == null || other.literals == null) {
      return excludes(other.first);
    }
    for (String mine : literals) {
      for (String theirs : other.literals) {
        if (mine.startsWith(theirs) || theirs.startsWith(mine)) {
          return false;
        }
      }
    }
    return true;
  }

  public Expr gate() {
    boolean isToldByOneCharacter =
        literals != null && literals.stream().allMatch(text -> text.length() == 1);
    return Expr.of(
        new FollowGate(
            CharTable.of(first), atEnd, lookahead, isCareful && !isToldByOneCharacter, hidesCase));
  }
}
