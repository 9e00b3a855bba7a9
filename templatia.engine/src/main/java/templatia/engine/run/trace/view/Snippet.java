package templatia.engine.run.trace.view;

import templatia.engine.text.Wording;

/**
 * A stretch of the input and its surroundings, cut short, with invisible characters spelled out.
 */
record Snippet(String before, String stretch, String after) {
  private static final String CUT = "...";

  /** Returns about so many characters: all of a short text, so that its snippets line up. */
  static Snippet of(String text, int start, int end, int width) {
    boolean isShort = text.length() <= width;
    String before = ending(text, 0, start, isShort ? width : width / 5);
    String stretch = bothEnds(text, start, end, isShort ? width : width * 3 / 5);
    int rest = Math.max(width / 10, width - before.length() - stretch.length());
    return new Snippet(before, stretch, beginning(text, end, text.length(), rest));
  }

  static String quoted(String text, int start, int end, int width) {
    String shown = bothEnds(text, start, end, width);
    char mark = shown.indexOf('"') >= 0 && shown.indexOf('\'') < 0 ? '\'' : '"';
    return mark + shown + mark;
  }

  private static String bothEnds(String text, int start, int end, int width) {
    if (end - start <= width) {
      return beginning(text, start, end, 2 * width);
    }
    String head = beginning(text, start, end, width / 2);
    return head + ending(text, start, end, width / 2 - CUT.length()).substring(CUT.length());
  }

  private static String beginning(String text, int start, int end, int width) {
    // Twice the width is enough, even if every character is a surrogate pair.
    return Wording.visible(text.substring(start, Math.min(end, start + 2 * width + 2)), width);
  }

  private static String ending(String text, int start, int end, int width) {
    StringBuilder shown = new StringBuilder();
    int from = end;
    while (from > start && shown.length() < width) {
      int codePoint = text.codePointBefore(from);
      shown.insert(0, Wording.visible(codePoint));
      from -= Character.charCount(codePoint);
    }
    return (from > start ? CUT : "") + shown;
  }
}
