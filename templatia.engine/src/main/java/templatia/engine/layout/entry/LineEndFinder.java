package templatia.engine.layout.entry;

/** Finds the ends of a text's lines, from first to last, by the JDK's fast search. */
public final class LineEndFinder {
  private final String text;
  private int feed = -1;
  private int carriageReturn = -1;

  public LineEndFinder(String text) {
    this.text = text;
  }

  /** Returns the next line break, or the end. No call may start before an earlier one did. */
  public int from(int start) {
    feed = feed >= start ? feed : indexOrEnd('\n', start);
    carriageReturn = carriageReturn >= start ? carriageReturn : indexOrEnd('\r', start);
    return Math.min(feed, carriageReturn);
  }

  int indexOrEnd(char c, int start) {
    int index = text.indexOf(c, start);
    return index < 0 ? text.length() : index;
  }
}
