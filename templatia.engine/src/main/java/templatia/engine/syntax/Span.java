package templatia.engine.syntax;

/**
 * A stretch of a pattern.
 *
 * @param owner says whose pattern it is, such as {@code the partial "head"}; empty for the main one
 */
public record Span(String owner, String pattern, int start, int end) {
  /** The owner of a pattern that nobody wrote, so that a caret in it would tell nothing. */
  public static final String IMPLIED = "the whole value";

  /** Returns the stretch as typed. */
  public String source() {
    return pattern.substring(start, end);
  }

  /** Returns another stretch of the same pattern. */
  public Span at(int newStart, int newEnd) {
    return new Span(owner, pattern, newStart, newEnd);
  }
}
