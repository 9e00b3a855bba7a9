package templatia.engine.file;

/** What counts as a line end, a blank line and a stray byte-order mark. */
final class Lines {
  static final char BYTE_ORDER_MARK = '\uFEFF';

  private Lines() {}

  static boolean isBreak(int c) {
    return c == '\n' || c == '\r';
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t' || c == '\f';
  }

  static boolean isBlank(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (!isBlank(line.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  static boolean hasBreak(String text) {
    return text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
  }

  /** Returns the line end with which the text ends, or empty text. */
  static String finalBreak(String text) {
    if (text.endsWith("\n")) {
      return text.endsWith("\r\n") ? "\r\n" : "\n";
    }
    return text.endsWith("\r") ? "\r" : "";
  }

  /** Returns where the last line that is not blank ends, before its line end; else 0. */
  static int contentEnd(String text) {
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

  static String withLineFeeds(String text) {
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Drops byte-order marks at the starts of lines, which joining files leaves there. */
  static String withoutMarks(String text) {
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
}
