package templatia.engine.file.parse;

import templatia.api.TemplateParseException;
import templatia.engine.text.Excerpt;
import templatia.engine.text.LineBreaks;

/** Deals with what people type into a settings file that would pass unseen into a value. */
public final class SettingsText {
  private final String text;
  private final String separator;

  /** The text with plain spaces where they mean nothing; null until there is a difference. */
  private StringBuilder tidied;

  private SettingsText(String text, String pattern) {
    this.text = text;
    int keyEnd = keyEnd(pattern, 0);
    this.separator = pattern.substring(keyEnd, Math.max(keyEnd, pattern.indexOf('{'))).strip();
  }

  /**
   * Returns the text with plain spaces for the no-break and wide ones around keys and values.
   *
   * @param pattern the default template
   * @throws TemplateParseException if a value seems to be followed by a comment
   */
  public static String tidy(String text, String pattern) {
    SettingsText settings = new SettingsText(text, pattern);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '#' || c >= 128) {
        int start = LineBreaks.startOfLine(text, i);
        i = LineBreaks.endOfLine(text, i);
        settings.tidyLine(start, i);
      }
    }
    return settings.tidied == null ? text : settings.tidied.toString();
  }

  private void tidyLine(int start, int end) {
    int key = passSpaces(start);
    if (key == end || text.charAt(key) == '#') {
      return;
    }
    int afterKey = passSpaces(keyEnd(text, key));
    if (text.startsWith(separator, afterKey)) {
      passSpaces(afterKey + separator.length());
    }
    int contentEnd = end;
    while (isSpace(contentEnd - 1)) {
      contentEnd--;
    }
    passSpaces(contentEnd);
    refuseComment(key, contentEnd);
  }

  private static int keyEnd(String line, int from) {
    int end = from;
    while (end < line.length()
        && (line.charAt(end) == '.'
            || (line.charAt(end) == '-' && end > from)
            || Character.isJavaIdentifierPart(line.codePointAt(end)))) {
      end += Character.charCount(line.codePointAt(end));
    }
    return end;
  }

  /** Makes the spaces from an index on plain, and returns where they end. */
  private int passSpaces(int from) {
    int index = from;
    for (; index < text.length() && isSpace(index); index++) {
      if (text.charAt(index) > ' ') {
        tidied = tidied == null ? new StringBuilder(text) : tidied;
        tidied.setCharAt(index, ' ');
      }
    }
    return index;
  }

  private boolean isSpace(int index) {
    char c = text.charAt(index);
    return c < 128 ? c == '\t' || c == ' ' : Character.getType(c) == Character.SPACE_SEPARATOR;
  }

  /** Values hold {@code #} too, as in {@code #fff} or {@code no. # 5}, but not set off so far. */
  private void refuseComment(int from, int to) {
    boolean inQuotes = false;
    for (int i = from + 2; i + 1 < to; i++) {
      inQuotes ^= text.charAt(i) == '"';
      if (text.charAt(i) == '#'
          && !inQuotes
          && isSpace(i + 1)
          && (text.charAt(i - 1) == '\t' || (isSpace(i - 1) && isSpace(i - 2)))) {
        String before = LineBreaks.withLineFeeds(text.substring(0, i));
        throw new TemplateParseException(
            "This looks like a comment, but would be part of the value. Put a comment on a line"
                + " of its own; in a value, put at most one space before \"# \".",
            Excerpt.place(
                before + text.substring(i, to), before.length(), before.length() + to - i),
            null);
      }
    }
  }
}
