package templatia.engine.plan.ends;

import java.util.List;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.ValueStep;
import templatia.engine.value.field.FieldShape;

/**
 * Where a value that starts at some position may end, in the order in which ends are tried. The
 * matcher and the renderer's proof share it, so they cannot disagree.
 */
public final class ValueEnds {
  private final String text;
  private final TextSearch searches;

  private ValueStep value;
  private int start;
  private int runLow;
  private int runHigh;
  private int low;
  private int high;
  private boolean quoted;

  /** The end of a line on which the padding is missing, or -1. */
  private int trimmedEnd;

  public ValueEnds(String text, TextSearch searches) {
    this.text = text;
    this.searches = searches;
  }

  /**
   * Turns to a value at a position.
   *
   * @param limit how far guarded free text can go
   */
  public void of(ValueStep newValue, int newStart, int limit) {
    value = newValue;
    start = newStart;
    FieldShape shape = value.shape;
    quoted = shape.quoting() != null && start < text.length() && text.charAt(start) == '"';
    if (quoted) {
      runHigh = shape.quoting().quotedEnd(text, start);
      runLow = Math.max(start, runHigh);
    } else if (shape.hasRun() && shape.min() <= text.length() - start) {
      runLow = Math.max(start + shape.min(), searches.leastEnd(value, start));
      runHigh = runEnd(value.guarded ? limit : TextSearch.NOWHERE);
    } else {
      runLow = start;
      runHigh = -1;
    }
    low = runLow <= runHigh ? runLow : TextSearch.NOWHERE;
    high = runLow <= runHigh ? runHigh : -1;
    List<String> words = shape.words();
    for (int i = 0; i < words.size(); i++) {
      if (isAt(words.get(i))) {
        low = Math.min(low, start + words.get(i).length());
        high = Math.max(high, start + words.get(i).length());
      }
    }
    trimmedEnd =
        value.trimmedBelow > 0 ? trimmedEnd(value.guarded ? limit : TextSearch.NOWHERE) : -1;
    if (trimmedEnd >= 0) {
      low = Math.min(low, trimmedEnd);
      high = Math.max(high, trimmedEnd);
    }
    if (value.leavesFinalBreaks) {
      high = Math.min(high, searches.finalBreak(start));
    }
    if (isGuarded() && start > limit) {
      // The separator before this element was itself a literal that free text cannot hold.
      low = TextSearch.NOWHERE;
      high = -1;
    }
  }

  private int runEnd(int limit) {
    int max = value.shape.max();
    int bound = (int) Math.min(Math.min(text.length(), Math.max(start, limit)), start + 2L * max);
    int end = searches.runEnd(value, start, bound);

    return end - start > max && text.codePointCount(start, end) > max
        ? text.offsetByCodePoints(start, max)
        : end;
  }

  private int trimmedEnd(int limit) {
    int end = start;
    for (int count = 1; !LiteralStep.isLineEnd(text, end); count++) {
      if (count == value.trimmedBelow) {
        return -1;
      }
      end = text.offsetByCodePoints(end, 1);
    }
    return end == start || runEnd(limit) >= end ? end : -1;
  }

  private boolean isAt(String word) {
    return text.regionMatches(value.shape.anyCase(), start, word, 0, word.length());
  }

  /** Tells whether the value is in quotes, and so no free text. */
  public boolean isQuoted() {
    return quoted;
  }

  /** Tells whether the value is free text that cannot hold the literals of a section beside it. */
  public boolean isGuarded() {
    return value.guarded && !quoted;
  }

  /** Returns 1 if shorter text comes first, else -1. */
  public int step() {
    return value.lazy ? 1 : -1;
  }

  public int first() {
    return value.lazy ? low : high;
  }

  public int last() {
    return value.lazy ? high : low;
  }

  public boolean covers(int end) {
    return end >= low && end <= high;
  }

  /** Returns the first end in a stretch at which the pattern can go on, else the one after it. */
  public int firstAdmitted(int from, int last) {
    int step = step();
    if (value.follow.admitsOnlyEnd()) {
      return Math.max(from, last) == text.length() ? text.length() : last + step;
    }
    for (int end = from; end != last + step; end += step) {
      end = step > 0 ? value.follow.skip(text, end, last) : end;
      if (isAdmitted(end)) {
        return end;
      }
    }
    return last + step;
  }

  /** Returns the end that is tried after another, or at first after -1; -1 if none is left. */
  public int next(int previous) {
    int end = previous < 0 ? first() : previous + step();
    while (covers(end)) {
      end = firstAdmitted(end, last());
      if (covers(end) && fits(end)) {
        return end;
      }
      end += step();
    }
    return -1;
  }

  private boolean isAdmitted(int end) {
    return value.follow.admits(text, end, start)
        && !searches.splitsPair(end)
        && !value.field.isEscaped(text, start, end);
  }

  /** Tells whether the text up to an end has the value's shape. */
  public boolean fits(int end) {
    if (end == trimmedEnd) {
      return true;
    }
    if (end >= runLow && end <= runHigh) {
      int min = value.shape.min();
      if (quoted || end - start >= 2L * min || text.codePointCount(start, end) >= min) {
        return true;
      }
    }
    List<String> words = value.shape.words();
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).length() == end - start && isAt(words.get(i))) {
        return true;
      }
    }
    return false;
  }
}
