package templatia.engine.bind.link;

import java.util.List;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Lookahead;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;

/**
 * Under {@code LOOSE_SPACES} a blank is optional at a line's end. Where nothing but that blank
 * shows that a value is there, a line that was cut short would give empty values, so it is
 * required.
 */
final class LooseBlanks {
  private LooseBlanks() {}

  static void requireBetweenValues(List<Step> steps, Surroundings surroundings) {
    // From the end, since a literal must know whether a later one needs a blank of the same run.
    for (int i = steps.size() - 1; i >= 0; i--) {
      if (steps.get(i) instanceof LiteralStep text
          && text.blanks == LiteralStep.Blanks.LOOSE
          && text.next != null
          && LiteralStep.isBlank(text.literal.charAt(text.literal.length() - 1))) {
        if (text.atLineEnd == LiteralStep.AtLineEnd.OPTIONAL
            && isOnlySignOfValue(text, surroundings)) {
          text.atLineEnd = LiteralStep.AtLineEnd.SEPARATES;
        }
        text.leavesBlanks = isFollowedBySeparatingBlank(text);
      }
    }
  }

  /**
   * Tells whether a literal of only blanks is all that shows a required text to be there. After a
   * typed value it is not, unless under {@code STRICT}: that is a log line without a message.
   */
  static boolean isOnlySignOfValue(LiteralStep text, Surroundings surroundings) {
    if (!text.isAllBlanks()) {
      return false;
    }
    boolean required = false;
    boolean strict = false;
    for (Step follower : new Lookahead(text.next).leaders) {
      if (follower instanceof ValueStep value) {
        boolean mayBeEmpty = value.shape.mayBeEmpty();
        if (mayBeEmpty && (value.part == null || value.field.absence().whenEmpty())) {
          return false;
        }
        required |= mayBeEmpty;
        strict |= value.exclusions.areStrict();
      } else if (Surroundings.endsLine(follower)) {
        return false;
      }
    }
    return required && (strict || followsFreeText(text, surroundings));
  }

  private static boolean followsFreeText(LiteralStep text, Surroundings surroundings) {
    for (Step leader : surroundings.before(text)) {
      if (leader instanceof ValueStep value && value.shape.free()) {
        return true;
      }
    }
    return false;
  }

  private static boolean isFollowedBySeparatingBlank(LiteralStep text) {
    for (Step follower : new Lookahead(text.next).leaders) {
      if (follower instanceof ValueStep value
          && value.shape.mayBeEmpty()
          && value.index > text.index) {
        for (Step next : value.follow.leaders) {
          if (next instanceof LiteralStep later
              && later.isAllBlanks()
              && (later.atLineEnd == LiteralStep.AtLineEnd.SEPARATES || later.leavesBlanks)) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
