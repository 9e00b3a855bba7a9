package templatia.engine.text;

/** What counts as a line end, a blank line and a stray byte-order mark. */
public final class LineBreaks {
  public static final char BYTE_ORDER_MARK = '\uFEFF';

  private LineBreaks() {}

  public static boolean isBreak(int c) {
    return c == '\n' || c == '\r';
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t' || c == '\f';
  }

  public static boolean isBlank(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (!isBlank(line.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  public static boolean hasBreak(String text) {
    return text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
  }

  /** Returns the line end with which the text ends, or empty text. */
  public static String finalBreak(String text) {
    if (text.endsWith("\n")) {
      return text.endsWith("\r\n") ? "\r\n" : "\n";
    }
    return text.endsWith("\r") ? "\r" : "";
  }

  /** Returns the line end that a text uses. */
  public static String lineEnd(String text) {
    return text.contains("\r\n") ? "\r\n" : text.contains("\r") ? "\r" : "\n";
  }

  /** Returns where the last line that is not blank ends, before its line end; else 0. */
  public static int contentEnd(String text) {
    int end = text.length();
    for (int i = end - 1; i >= 0; i--) {
      char c = text.charAt(i);
      if (isBreak(c)) {
        end = i;
      } else if (!isBlank(c)) {
        return end;
      }
    }
    return 0;
  }

  public static String withLineFeeds(String text) {
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Drops byte-order marks at the starts of lines, which joining files leaves there. */
  public static String withoutMarks(String text) {
    if (text.indexOf(BYTE_ORDER_MARK) < 0) {
      return text;
    }
    StringBuilder kept = new StringBuilder(text.length());
    boolean atLineStart = true;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != BYTE_ORDER_MARK || !atLineStart) {
        kept.append(c);
        atLineStart = isBreak(c);
      }
    }
    return kept.toString();
  }

  /** Returns the index of the line break at or after an index, or the end of the text. */
  public static int endOfLine(String text, int from) {
    int end = from;
    while (end < text.length() && !isBreak(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** Returns where the line begins that an index is in. */
  public static int startOfLine(String text, int index) {
    int start = index;
    while (start > 0 && !isBreak(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  /** Returns the index after the line break at an index, or the end of the text. */
  public static int startOfNextLine(String text, int lineEnd) {
    int next = lineEnd + 1;
    boolean isPair =
        next < text.length() && text.charAt(lineEnd) == '\r' && text.charAt(next) == '\n';
    return Math.min(text.length(), isPair ? next + 1 : next);
  }

  public static int countBreaks(String text, int from, int to) {
    int count = 0;
    for (int end = endOfLine(text, from);
        end < to;
        end = endOfLine(text, startOfNextLine(text, end))) {
      count++;
    }
    return count;
  }
}
