package templatia.engine.run.generate.support;

import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Lookahead;

/**
 * Rules out positions at which the pattern cannot go on, by one character. Beyond ASCII it asks the
 * plan's own lookahead, and keeps surrogate pairs whole.
 *
 * @param atEnd whether the pattern can go on at the end of the text
 * @param confirms whether it asks the lookahead about whatever one character does not rule out
 * @param confirmsBlanks whether it does so at a blank, behind which the lookahead may rule out a
 *     rare case of a letter
 */
public record FollowGate(
    CharTable first, boolean atEnd, Lookahead lookahead, boolean confirms, boolean confirmsBlanks) {
  private static final int ASCII = 128;

  public boolean admits(String text, int position, int valueStart) {
    if (position == text.length()) {
      return atEnd;
    }
    return admitsCharacter(text, position, valueStart);
  }

  private boolean admitsCharacter(String text, int position, int valueStart) {
    char c = text.charAt(position);
    if (c >= ASCII) {
      return admitsAny(text, position, valueStart);
    }
    boolean isEnough = !confirms && !(confirmsBlanks && LiteralStep.isBlank(c));
    return first.lists(c) && (isEnough || lookahead.admits(text, position, valueStart));
  }

  private boolean admitsAny(String text, int position, int valueStart) {
    boolean splitsPair =
        position > 0 && Character.isSurrogatePair(text.charAt(position - 1), text.charAt(position));
    return !splitsPair && lookahead.admits(text, position, valueStart);
  }

  /** Returns the first end of a value that is admitted from some position on, or -1. */
  public int forward(String text, int valueStart, int from) {
    for (int at = from; at < text.length(); at++) {
      if (admitsCharacter(text, at, valueStart)) {
        return at;
      }
    }
    return atEnd && from <= text.length() ? text.length() : -1;
  }

  /** Returns the last end of a value that is admitted up to some position, or -1. */
  public int backward(String text, int valueStart, int from) {
    for (int at = from; at >= valueStart; at--) {
      if (admits(text, at, valueStart)) {
        return at;
      }
    }
    return -1;
  }
}
