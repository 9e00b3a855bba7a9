package templatia.engine.value.coding;

import java.util.function.IntPredicate;

/**
 * Text in quotes in which a backslash hides the next character, as web servers log it. Nothing is
 * decoded, since each program has escapes of its own, so the text is written back as it was.
 */
final class RawQuotedCoding implements Coding {
  @Override
  public String encode(String text, IntPredicate misread) {
    String quoted = '"' + text + '"';
    int end = quotedEnd(quoted, 0);
    if (end != quoted.length()) {
      throw new IllegalArgumentException(
          (end < 0
                  ? "it ends in a backslash, which would hide the closing quote"
                  : "it holds a quote without a backslash before it")
              + "; quoted:raw changes no text, so add a backslash, or use quoted");
    }
    return quoted;
  }

  @Override
  public String insideQuotes(String text) {
    // The search for a string has no slow loop for the last few characters.
    boolean isPlain =
        text.indexOf("\"") < 0 && (text.isEmpty() || text.charAt(text.length() - 1) != '\\');
    return isPlain ? text : Coding.super.insideQuotes(text);
  }

  @Override
  public String decode(String text, int start, int end) {
    boolean isQuotation =
        end - start >= 2 && text.charAt(start) == '"' && quotedEnd(text, start) == end;
    return isQuotation ? decodeQuoted(text, start, end) : null;
  }

  @Override
  public String decodeQuoted(String text, int start, int end) {
    return text.substring(start + 1, end - 1);
  }

  @Override
  public String fault(String text) {
    if (!text.startsWith("\"")) {
      return "it does not begin with a double quote";
    }
    return quotedEnd(text, 0) < 0
        ? "the closing quote is missing"
        : "text follows the closing quote";
  }

  @Override
  public boolean alwaysQuotes() {
    return true;
  }

  @Override
  public int quotedEnd(String text, int start) {
    return QuotedCoding.closingEnd(text, start);
  }
}
