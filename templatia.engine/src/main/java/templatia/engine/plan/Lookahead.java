package templatia.engine.plan;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.text.CharSet;

/** What can come first from some step on. It rules positions out; it never proves a match. */
public final class Lookahead {
  private static final int MOST_STEPS = 512;
  private static final int MOST_TESTED = 16;

  /** The literals, values and ends that can come first, in the order in which they are tried. */
  public final List<Op> leaders = new ArrayList<>(2);

  /** The steps without text on the way to them. */
  public final List<Op> passed = new ArrayList<>(2);

  private CharSet first = CharSet.NONE;
  private boolean anything;
  private boolean afterEdge;

  /** Looks from a step on. Values must have their final forms before {@link #admits} is used. */
  public Lookahead(Op from) {
    this(from, null, true);
  }

  /**
   * Looks from a step on, but not past another.
   *
   * @param throughAbsent whether to look past a record or collection that has no text
   */
  public Lookahead(Op from, Op stop, boolean throughAbsent) {
    List<Op> pending = new ArrayList<>();
    pending.add(from);
    while (!pending.isEmpty() && passed.size() + leaders.size() < MOST_STEPS) {
      Op op = pending.remove(pending.size() - 1);
      if (op == null || op == stop || (op instanceof Op.Absent && !throughAbsent)) {
        anything = true;
      } else if (isLeader(op)) {
        addLeader(op);
      } else if (!passed.contains(op)) {
        passed.add(op);
        afterEdge |= op instanceof Op.Edge;
        addSuccessors(op, pending);
      }
    }
    anything |= !pending.isEmpty();
  }

  private static boolean isLeader(Op op) {
    return op instanceof Text
        || op instanceof Value
        || op instanceof Op.End
        || op instanceof Op.RowEnd
        || op instanceof Op.Filler;
  }

  private void addLeader(Op op) {
    if (leaders.contains(op)) {
      return;
    }
    leaders.add(op);
    if (op instanceof Text text) {
      first = first.union(text.starts());
    } else if (op instanceof Value value) {
      first = first.union(value.form.starts());
      anything |= value.form.mayBeEmpty() || value.trimmedBelow > 0;
    } else if (op instanceof Op.RowEnd) {
      first = first.with('\n');
    } else {
      anything |= !(op instanceof Op.End end) || end.anywhere;
    }
  }

  private static void addSuccessors(Op op, List<Op> pending) {
    if (op instanceof Fork fork) {
      for (int i = fork.ways.size() - 1; i >= 0; i--) {
        pending.add(fork.ways.get(i));
      }
    } else if (op instanceof Op.Call call) {
      pending.add(call.rule.entry);
    } else if (op instanceof Op.Return end) {
      for (Op.Call caller : end.rule.callers) {
        pending.add(caller.next);
      }
    } else {
      pending.add(op.next);
    }
  }

  /** Tells whether no position is ruled out. */
  public boolean admitsAnything() {
    return anything;
  }

  /** Tells whether one of some characters may come first. */
  public boolean mayBeginWith(CharSet characters) {
    return anything || !first.intersect(characters).isEmpty();
  }

  /** Tells whether nothing but the end of the text can come. */
  public boolean admitsOnlyEnd() {
    return !anything && !afterEdge && first.isEmpty();
  }

  /** Tells whether the text may go on at a position; see {@link Text#match}. */
  public boolean admits(String text, int position, int valueStart) {
    if (anything || leads(text, position, valueStart)) {
      return true;
    }
    int afterBlanks = afterEdge ? Op.Edge.match(text, position, valueStart) : position;
    return afterBlanks > position && leads(text, afterBlanks, Text.NO_VALUE);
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
      Op leader = leaders.get(i);
      boolean leads;
      if (leader instanceof Text literal) {
        leads = literal.match(text, position, valueStart) >= 0;
      } else if (leader instanceof Value value) {
        leads = !atEnd && value.starts.contains(text.codePointAt(position));
      } else {
        leads = leader instanceof Op.End ? atEnd : Text.isLineEnd(text, position);
      }
      if (leads) {
        return true;
      }
    }
    return false;
  }
}
