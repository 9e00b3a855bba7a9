package templatia.api;

/**
 * Shows how a text was read: what each placeholder took, what was tried, and where the match
 * stopped. Both views are for people, bounded in size, and may change between releases.
 *
 * <pre>{@code
 * System.out.println(template.explain("db1:80x"));
 * }</pre>
 */
public interface Trace {
  /**
   * Tells whether {@link Template#parse} accepts the text.
   *
   * @return whether it matched
   */
  boolean matched();

  /**
   * Returns the trace as one self-contained page without scripts. The input is escaped.
   *
   * @return an HTML document
   */
  String toHtml();

  /**
   * Returns the trace for a terminal.
   *
   * @return lines of plain text
   */
  @Override
  String toString();
}
