package templatia.engine.plan;

/** How much a plan forgives of the way in which a file was saved. */
public enum Tolerance {
  /** Nothing, as {@code parse} needs. */
  EXACT,
  /**
   * The line breaks that end the text go to literals alone, so a reader may supply a missing one.
   */
  FINAL_BREAK,
  /**
   * Likewise; and every line end is a line feed, and the blanks before one may have been trimmed.
   */
  AS_SAVED
}
