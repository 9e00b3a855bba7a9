package templatia.engine.run.generate.support;

import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.plan.ends.TextSearch;
import templatia.engine.plan.ends.ValueEnds;
import templatia.engine.value.coding.Coding;

/** Searches in the text that is parsed. */
public final class TextScans {
  private TextScans() {}

  /** Returns how often a parse may go back. Each time can cost a pass over the text. */
  public static int retries(int length) {
    return length > 4096 ? 8 : 128;
  }

  public static boolean isAt(String text, int position, char c) {
    return position < text.length() && text.charAt(position) == c;
  }

  /**
   * Finds a literal by its first character, which beats {@code indexOf(String)} when it is near.
   */
  public static int find(String text, String literal, int from) {
    int at = text.indexOf(literal.charAt(0), from);
    while (at >= 0 && !text.startsWith(literal, at)) {
      at = text.indexOf(literal.charAt(0), at + 1);
    }
    return at;
  }

  /** Decodes a range that is known to fit the shape of a coding with quotes. */
  public static String decodeFitting(Coding quoting, String text, int start, int end) {
    return start < end && text.charAt(start) == '"'
        ? quoting.decodeQuoted(text, start, end)
        : quoting.decodeUnquoted(text, start, end);
  }

  /** Returns where the blanks at the end of the text begin, but no position before another. */
  public static int trailingBlanks(String text, int from) {
    int at = text.length();
    while (at > from && LiteralStep.isBlank(text.charAt(at - 1))) {
      at--;
    }
    return Math.max(at, from);
  }

  /** Returns where free text starts that may continue earlier free text after a separator. */
  public static int freeStart(ValueStep earlier, int earlierStart, int valueStart, int position) {
    return earlier != null && valueStart == LiteralStep.NO_VALUE ? earlierStart : position;
  }

  /** Tells whether a range holds a whole literal. It looks no further than the range. */
  public static boolean holds(String text, int start, int end, String literal) {
    for (int at = start; at <= end - literal.length(); at++) {
      if (text.charAt(at) == literal.charAt(0) && text.startsWith(literal, at)) {
        return true;
      }
    }
    return false;
  }

  /** Lowers a limit, so that free text from a position on cannot hold a literal. */
  public static int limitBefore(String text, int position, String literal, int limit) {
    int at = find(text, literal, position);
    return at < 0 ? limit : Math.min(limit, at + literal.length() - 1);
  }

  public static TextSearch searches(Plan plan, String text) {
    return new TextSearch(plan, text);
  }

  public static ValueEnds ends(String text, TextSearch searches) {
    return new ValueEnds(text, searches);
  }

  public static boolean swallows(
      TextSearch marks, Step.Skip skip, ValueStep before, int start, int end) {
    return marks.swallowed(skip, before, start, end) != null;
  }

  /**
   * Returns the end that the general matcher tries after another, or at first after -1; else -1.
   */
  public static int nextEnd(ValueEnds ends, ValueStep value, int start, int limit, int previous) {
    ends.of(value, start, limit);
    return ends.next(previous);
  }
}
