package templatia.engine.value.coding;

import java.util.function.IntPredicate;

/** A JSON string, as in RFC 8259. Its quotes hide whatever would be misread. */
final class QuotedCoding implements Coding {
  private static final String SHORT_ESCAPES = "\"\\bfnrt/";
  private static final String SHORT_MEANINGS = "\"\\\b\f\n\r\t/";

  @Override
  public String encode(String text, IntPredicate misread) {
    StringBuilder out = new StringBuilder(text.length() + 8).append('"');
    int copied = 0;
    int index = 0;
    while (index < text.length()) {
      int c = text.codePointAt(index);
      if (c < ' ' || c == '"' || c == '\\' || StrictUtf8.isLoneSurrogate(c)) {
        out.append(text, copied, index).append('\\');
        int known = SHORT_MEANINGS.indexOf(c);
        if (known >= 0) {
          out.append(SHORT_ESCAPES.charAt(known));
        } else {
          HexDigits.append(c, 4, out.append('u'));
        }
        copied = index + 1;
      }
      index += Character.charCount(c);
    }
    return out.append(text, copied, index).append('"').toString();
  }

  @Override
  public String insideQuotes(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '"' || c == '\\' || Character.isSurrogate(c)) {
        return Coding.super.insideQuotes(text);
      }
    }
    return text;
  }

  @Override
  public String decode(String text, int start, int end) {
    if (end - start < 2 || text.charAt(start) != '"' || text.charAt(end - 1) != '"') {
      return null;
    }
    for (int i = start + 1; i < end - 1; i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '"' || c == '\\') {
        StringBuilder out = new StringBuilder().append(text, start + 1, i);
        return read(text, i, end, out) == null ? out.toString() : null;
      }
    }
    return text.substring(start + 1, end - 1);
  }

  @Override
  public String fault(String text) {
    return text.startsWith("\"")
        ? read(text, 1, text.length(), new StringBuilder())
        : "it does not begin with a double quote";
  }

  /** Decodes from inside the quotes to the end, and returns the fault, or null. */
  private static String read(String text, int from, int end, StringBuilder out) {
    int index = from;
    while (index < end) {
      char c = text.charAt(index++);
      if (c == '"') {
        return index == end ? null : "text follows the closing quote";
      }
      if (c < ' ') {
        return "a control character in quotes must be escaped, as \\n or \\t is";
      }
      if (c != '\\') {
        out.append(c);
      } else if (index < end) {
        char letter = text.charAt(index++);
        if (letter == 'u') {
          int unit = HexDigits.read(text, index, end, 4);
          if (unit < 0) {
            return "\\u needs four hexadecimal digits";
          }
          out.append((char) unit);
          index += 4;
        } else {
          int known = SHORT_ESCAPES.indexOf(letter);
          if (known < 0) {
            return "a backslash must be followed by one of \" \\ / b f n r t u";
          }
          out.append(SHORT_MEANINGS.charAt(known));
        }
      }
    }
    return "the closing quote is missing";
  }

  @Override
  public boolean alwaysQuotes() {
    return true;
  }

  @Override
  public int quotedEnd(String text, int start) {
    return closingEnd(text, start);
  }

  /** Returns the index after the next quote that no backslash hides, or -1. */
  static int closingEnd(String text, int start) {
    int quote = text.indexOf('"', start + 1);
    while (quote >= 0) {
      int run = quote;
      while (text.charAt(run - 1) == '\\') {
        run--;
      }
      if ((quote - run) % 2 == 0) {
        return quote + 1;
      }
      quote = text.indexOf('"', quote + 1);
    }
    return -1;
  }
}
