package templatia.engine.fast;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.fast.code.Expr;
import templatia.engine.fast.support.CharTable;
import templatia.engine.fast.support.Gate;
import templatia.engine.plan.Lookahead;
import templatia.engine.plan.Op;
import templatia.engine.plan.Text;
import templatia.engine.plan.Value;
import templatia.engine.text.CharSet;

/** What a lookahead tells before any text is seen. */
final class Follow {
  private static final CharSet BEFORE_LOOSE = CharSet.BLANKS.with('\n');

  private final Lookahead lookahead;

  /** The characters that can come next. */
  final CharSet first;

  /** Whether the end of the text can. */
  final boolean atEnd;

  /**
   * The literals that can come next; null unless nothing else but the end can, and all are exact.
   */
  final List<String> literals;

  private Follow(Lookahead lookahead, boolean afterValue) {
    this.lookahead = lookahead;
    boolean hasEdge = false;
    for (Op passed : lookahead.passed) {
      hasEdge |= passed instanceof Op.Edge;
    }
    CharSet starts = hasEdge ? CharSet.BLANKS : CharSet.NONE;
    List<String> exact = new ArrayList<>();
    int ends = 0;
    boolean loose = false;
    for (Op leader : lookahead.leaders) {
      if (leader instanceof Text text) {
        // Directly after a value, a loose blank needs a blank or the end of a line.
        boolean blank = text.starts().isAll();
        boolean needed = blank && afterValue && text.blanks == Text.Blanks.LOOSE;
        starts = starts.union(needed ? BEFORE_LOOSE : text.starts());
        loose |= blank;
        if (text.isExact()) {
          exact.add(text.literal);
        }
      } else if (leader instanceof Value value) {
        starts = starts.union(value.starts);
      } else {
        Unsupported.when(!(leader instanceof Op.End), "lines in any order");
        ends++;
      }
    }
    boolean anything = lookahead.admitsAnything();
    this.first = anything ? CharSet.ALL : starts;
    this.atEnd = anything || loose || ends > 0;
    boolean allExact = !anything && !hasEdge && exact.size() + ends == lookahead.leaders.size();
    this.literals = allExact ? exact : null;
  }

  static Follow of(Lookahead lookahead) {
    return new Follow(lookahead, false);
  }

  static Follow after(Value value) {
    return new Follow(value.follow, true);
  }

  /** Returns the literal that must come next, or null. */
  Text onlyLiteral() {
    return literals != null && literals.size() == 1 && !atEnd
        ? (Text) lookahead.leaders.get(0)
        : null;
  }

  /** Tells whether nothing but the end of the text can come, if perhaps after blanks. */
  boolean isOnlyEnd() {
    return !lookahead.admitsAnything()
        && lookahead.leaders.size() == 1
        && lookahead.leaders.get(0) instanceof Op.End;
  }

  boolean excludes(CharSet characters) {
    return first.intersect(characters).isEmpty();
  }

  /** Tells whether no position can suit both. */
  boolean excludes(Follow other) {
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

  Expr gate() {
    return Expr.of(new Gate(CharTable.of(first), atEnd, lookahead));
  }
}
