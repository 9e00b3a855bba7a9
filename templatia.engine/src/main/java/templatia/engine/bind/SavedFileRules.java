package templatia.engine.bind;

import java.util.List;
import templatia.engine.field.Padding;
import templatia.engine.plan.Lookahead;
import templatia.engine.plan.Op;
import templatia.engine.plan.Text;
import templatia.engine.plan.Tolerance;
import templatia.engine.plan.Value;

/** States what a plan for files forgives; see {@link Tolerance}. */
final class SavedFileRules {
  private SavedFileRules() {}

  static void apply(List<Op> ops, Tolerance tolerance, Surroundings surroundings) {
    for (Op op : ops) {
      if (op instanceof Value value) {
        value.leavesFinalBreaks = value.mayHoldLineBreak() && !isFollowedByText(value);
        value.trimmedBelow = tolerance == Tolerance.AS_SAVED ? trimmedBelow(value) : 0;
      }
    }
    for (Op op : ops) {
      if (tolerance == Tolerance.AS_SAVED
          && op instanceof Text text
          && text.blanks == Text.Blanks.EXACT) {
        text.mayBeTrimmed =
            text.literal.contains(" \n")
                || text.literal.contains("\t\n")
                || mayEndLineInBlanks(text, surroundings);
      }
    }
  }

  private static boolean isFollowedByText(Value value) {
    for (Op follower : value.follow.leaders) {
      if (!(follower instanceof Text text) || text.literal.isBlank()) {
        return false;
      }
    }
    return true;
  }

  /** Blanks after a value may be missing. Those before it may be only if it is all blanks. */
  private static int trimmedBelow(Value value) {
    Padding padding = value.field.padding();
    if (padding != null && padding.fill() == ' ') {
      return padding.align() == '>' ? 1 : padding.width();
    }
    return value.field.absence().noneMayBeTrimmed() ? 1 : 0;
  }

  private static boolean mayEndLineInBlanks(Text text, Surroundings surroundings) {
    if (text.next == null
        || text.atLineEnd != Text.AtLineEnd.OPTIONAL
        || !Text.isBlank(text.literal.charAt(text.literal.length() - 1))
        || LooseBlanks.isOnlySignOfValue(text, surroundings)) {
      return false;
    }
    for (Op follower : new Lookahead(text.next).leaders) {
      if (follower instanceof Value value
          ? value.form.mayBeEmpty() || value.trimmedBelow > 0
          : !(follower instanceof Text next)
              || next.literal.isBlank()
              || next.beginsWithLineBreak()) {
        return true;
      }
    }
    return false;
  }
}
