package templatia.engine.bind.link;

import java.util.List;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Lookahead;
import templatia.engine.plan.Step;
import templatia.engine.plan.Tolerance;
import templatia.engine.plan.ValueStep;
import templatia.engine.value.field.Padding;

/** States what a plan for files forgives; see {@link Tolerance}. */
final class SavedFileRules {
  private SavedFileRules() {}

  static void apply(List<Step> steps, Tolerance tolerance, Surroundings surroundings) {
    for (Step step : steps) {
      if (step instanceof ValueStep value) {
        value.leavesFinalBreaks = value.mayHoldLineBreak() && !isFollowedByText(value);
        value.trimmedBelow = tolerance == Tolerance.AS_SAVED ? trimmedBelow(value) : 0;
      }
    }
    for (Step step : steps) {
      if (tolerance == Tolerance.AS_SAVED
          && step instanceof LiteralStep text
          && text.blanks == LiteralStep.Blanks.EXACT) {
        text.mayBeTrimmed =
            text.literal.contains(" \n")
                || text.literal.contains("\t\n")
                || mayEndLineInBlanks(text, surroundings);
      }
    }
  }

  private static boolean isFollowedByText(ValueStep value) {
    for (Step follower : value.follow.leaders) {
      if (!(follower instanceof LiteralStep text) || text.literal.isBlank()) {
        return false;
      }
    }
    return true;
  }

  /** Blanks after a value may be missing. Those before it may be only if it is all blanks. */
  private static int trimmedBelow(ValueStep value) {
    Padding padding = value.field.padding();
    if (padding != null && padding.fill() == ' ') {
      return padding.align() == '>' ? 1 : padding.width();
    }
    return value.field.absence().noneMayBeTrimmed() ? 1 : 0;
  }

  private static boolean mayEndLineInBlanks(LiteralStep text, Surroundings surroundings) {
    if (text.next == null
        || text.atLineEnd != LiteralStep.AtLineEnd.OPTIONAL
        || !LiteralStep.isBlank(text.literal.charAt(text.literal.length() - 1))
        || LooseBlanks.isOnlySignOfValue(text, surroundings)) {
      return false;
    }
    for (Step follower : new Lookahead(text.next).leaders) {
      if (follower instanceof ValueStep value
          ? value.shape.mayBeEmpty() || value.trimmedBelow > 0
          : !(follower instanceof LiteralStep next)
              || next.literal.isBlank()
              || next.beginsWithLineBreak()) {
        return true;
      }
    }
    return false;
  }
}
