package templatia.engine.text;

import templatia.api.TemplateParseException.Place;

/** Shows a place in a text: a short window of its line, and a caret under it. */
public final class Excerpt {
  private static final int BEFORE = 48;
  private static final int AFTER = 48;

  /** Every line of an excerpt begins with this, so that input never begins a line of a log. */
  private static final String MARGIN = "  | ";

  private Excerpt() {}

  /** Returns the place of an offset, with carets up to {@code end}. */
  public static Place place(String text, int offset, int end) {
    int line = 1;
    for (int i = 0; i < offset; i++) {
      if (text.charAt(i) == '\n') {
        line++;
      }
    }
    int column = text.codePointCount(lineStart(text, offset), offset) + 1;
    return new Place("", line, column, offset, of(text, offset, end));
  }

  /** Likewise in a text with any line ends, and perhaps a byte-order mark. */
  public static Place placeInFile(String text, int offset, int end) {
    String before = LineBreaks.withoutMarks(LineBreaks.withLineFeeds(text.substring(0, offset)));
    int lineEnd = LineBreaks.endOfLine(text, offset);
    Place place =
        place(
            before + text.substring(offset, lineEnd),
            before.length(),
            before.length() + Math.min(end, lineEnd) - offset);
    return new Place("", place.line(), place.column(), offset, place.excerpt());
  }

  /** Returns two lines: the window, and at least one caret under {@code start} to {@code end}. */
  public static String of(String text, int start, int end) {
    if (Secrecy.isOn()) {
      return "";
    }
    StringBuilder before = new StringBuilder();
    int lineStart = lineStart(text, start);
    int from = start;
    while (from > lineStart && before.length() < BEFORE) {
      int codePoint = text.codePointBefore(from);
      before.insert(0, Wording.visible(codePoint));
      from -= Character.charCount(codePoint);
    }
    if (from > lineStart) {
      before.insert(0, "...");
    }
    StringBuilder after = new StringBuilder();
    int carets = 1;
    int to = start;
    while (to < text.length() && text.charAt(to) != '\n' && after.length() < AFTER) {
      int codePoint = text.codePointAt(to);
      after.append(Wording.visible(codePoint));
      to += Character.charCount(codePoint);
      if (to <= end) {
        carets = Math.max(1, columns(after));
      }
    }
    if (to < text.length()) {
      after.append(text.charAt(to) != '\n' ? "..." : to == start ? "\\n" : "");
    }
    return MARGIN
        + before
        + after
        + "\n"
        + MARGIN
        + " ".repeat(columns(before))
        + "^".repeat(carets);
  }

  private static int lineStart(String text, int offset) {
    return text.lastIndexOf('\n', offset - 1) + 1;
  }

  /** Estimates a terminal's columns: none for a combining mark, two for CJK and emoji. */
  private static int columns(CharSequence text) {
    int columns = 0;
    for (int i = 0; i < text.length(); ) {
      int c = Character.codePointAt(text, i);
      i += Character.charCount(c);
      boolean wide =
          Character.isIdeographic(c)
              || (c >= 0x3000 && c <= 0x30FF)
              || (c >= 0xAC00 && c <= 0xD7A3)
              || (c >= 0xFF01 && c <= 0xFF60)
              || (c >= 0x1F300 && c <= 0x1FAFF);
      columns += Character.getType(c) == Character.NON_SPACING_MARK ? 0 : wide ? 2 : 1;
    }
    return columns;
  }
}
