package templatia.engine.text;

/**
 * Lets an edit take it that every line has its line end, and keeps a text without a final one so.
 */
public record FinalNewline(String completed, String lineEnd, boolean wasAdded) {
  public static FinalNewline of(String text) {
    int first = LineBreaks.endOfLine(text, 0);
    String lineEnd =
        first == text.length()
            ? "\n"
            : text.substring(first, LineBreaks.startOfNextLine(text, first));
    boolean lacksIt =
        LineBreaks.finalBreak(text).isEmpty() && !LineBreaks.withoutMarks(text).isEmpty();
    return new FinalNewline(lacksIt ? text + lineEnd : text, lineEnd, lacksIt);
  }

  /** Returns an edit of the completed text, ending as the text did. */
  public String restore(String edited) {
    return wasAdded
        ? edited.substring(0, edited.length() - LineBreaks.finalBreak(edited).length())
        : edited;
  }

  /** Returns new text with this text's line ends. */
  public String spell(String lines) {
    return lineEnd.equals("\n") || lines.indexOf('\r') >= 0 ? lines : lines.replace("\n", lineEnd);
  }
}
