package templatia.engine.bind;

import java.util.List;
import templatia.engine.plan.Lookahead;
import templatia.engine.plan.Op;
import templatia.engine.plan.Text;
import templatia.engine.plan.Value;

/**
 * Under {@code LOOSE_SPACES} a blank is optional at a line's end. Where nothing but that blank
 * shows that a value is there, a line that was cut short would give empty values, so it is
 * required.
 */
final class LooseBlanks {
  private LooseBlanks() {}

  static void requireBetweenValues(List<Op> ops, Surroundings surroundings) {
    // From the end, since a literal must know whether a later one needs a blank of the same run.
    for (int i = ops.size() - 1; i >= 0; i--) {
      if (ops.get(i) instanceof Text text
          && text.blanks == Text.Blanks.LOOSE
          && text.next != null
          && Text.isBlank(text.literal.charAt(text.literal.length() - 1))) {
        if (text.atLineEnd == Text.AtLineEnd.OPTIONAL && isOnlySignOfValue(text, surroundings)) {
          text.atLineEnd = Text.AtLineEnd.SEPARATES;
        }
        text.leavesBlanks = isFollowedBySeparatingBlank(text);
      }
    }
  }

  /**
   * Tells whether a literal of only blanks is all that shows a required text to be there. After a
   * typed value it is not, unless under {@code STRICT}: that is a log line without a message.
   */
  static boolean isOnlySignOfValue(Text text, Surroundings surroundings) {
    if (!text.isAllBlanks()) {
      return false;
    }
    boolean required = false;
    boolean strict = false;
    for (Op follower : new Lookahead(text.next).leaders) {
      if (follower instanceof Value value) {
        boolean mayBeEmpty = value.form.mayBeEmpty();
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

  private static boolean followsFreeText(Text text, Surroundings surroundings) {
    for (Op leader : surroundings.before(text)) {
      if (leader instanceof Value value && value.form.free()) {
        return true;
      }
    }
    return false;
  }

  private static boolean isFollowedBySeparatingBlank(Text text) {
    for (Op follower : new Lookahead(text.next).leaders) {
      if (follower instanceof Value value && value.form.mayBeEmpty() && value.index > text.index) {
        for (Op next : value.follow.leaders) {
          if (next instanceof Text later
              && later.isAllBlanks()
              && (later.atLineEnd == Text.AtLineEnd.SEPARATES || later.leavesBlanks)) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
