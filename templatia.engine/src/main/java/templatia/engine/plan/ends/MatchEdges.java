package templatia.engine.plan.ends;

import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.ValueStep;
import templatia.engine.value.field.FieldShape;

/** Where a match of a search may begin and end: not inside a word, nor inside a number. */
public final class MatchEdges {
  private final String text;
  private int searchStart;
  private int matchStart;

  public MatchEdges(String text) {
    this.text = text;
  }

  /**
   * Turns to an attempt.
   *
   * @param from where the search for this match began
   */
  public void attempt(int from, int start) {
    searchStart = from;
    matchStart = start;
  }

  /** Tells whether a value may start at a position. */
  public boolean mayStart(ValueStep value, int start) {
    return start != matchStart || mayBeginMatch(value, start);
  }

  private boolean mayBeginMatch(ValueStep value, int start) {
    if (isInsideWord(start) || isHyphenBeforeNumber(value, start)) {
      return false;
    }
    // A word that STRICT rejects must not be found again from its middle.
    return !value.exclusions.areStrict()
        || start == searchStart
        || !value.shape.body().contains(text.codePointBefore(start));
  }

  /** Tells whether the match may end at a position; see {@link TextPosition} for the rest. */
  public boolean mayEnd(int position, int valueStart, ValueStep lastValue) {
    if (position == matchStart) {
      return false;
    }
    if (position == text.length() || valueStart == LiteralStep.NO_VALUE) {
      return true;
    }
    // Free text takes its whole word, as far as its own limits let it.
    FieldShape last = lastValue.shape;
    return !isInsideWord(position)
        && (!last.free()
            || (last.quoting() != null && text.startsWith("\"", valueStart))
            || !last.body().contains(text.codePointAt(position)));
  }

  /** Tells whether a sign joins what is before it to a number, as in {@code 3-9}. */
  private boolean isHyphenBeforeNumber(ValueStep value, int start) {
    return !value.shape.free()
        && value.shape.max() > 1
        && start > 0
        && start + 1 < text.length()
        && "+-\u2212".indexOf(text.charAt(start)) >= 0
        && Character.isLetterOrDigit(text.codePointBefore(start))
        && Character.isDigit(text.charAt(start + 1))
        && value.starts.contains(text.charAt(start + 1));
  }

  private boolean isInsideWord(int position) {
    return position > 0
        && position < text.length()
        && Character.isLetterOrDigit(text.codePointBefore(position))
        && Character.isLetterOrDigit(text.codePointAt(position));
  }
}
