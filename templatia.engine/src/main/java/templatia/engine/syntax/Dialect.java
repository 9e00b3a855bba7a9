package templatia.engine.syntax;

import java.util.Map;

/**
 * How a pattern is written.
 *
 * @param tokens maps an exact word to what would stand between delimiters
 * @param partials maps a name to its piece of pattern
 */
public record Dialect(
    String open, String close, Map<String, String> tokens, Map<String, String> partials) {
  /** Braces, and neither tokens nor partials. */
  public static final Dialect STANDARD = new Dialect("{", "}", Map.of(), Map.of());

  boolean usesBraces() {
    return open.equals("{") && close.equals("}");
  }

  /** Returns the content between this dialect's delimiters. */
  public String enclose(String content) {
    return open + content + close;
  }
}
