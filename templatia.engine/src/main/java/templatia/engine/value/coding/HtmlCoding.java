package templatia.engine.value.coding;

import java.util.function.IntPredicate;

/** HTML's character references, safe in an element's text and in a quoted attribute. */
final class HtmlCoding implements Coding {
  /** Longer than any reference in the HTML standard. It bounds every look ahead and back. */
  private static final int LONGEST_REFERENCE = 40;

  private static final int NO_BREAK_SPACE = 0xA0;

  /** For each character of Latin-1, whether it always needs a reference. */
  private static final boolean[] MARKUP = new boolean[256];

  static {
    for (char c : "&<>\"'".toCharArray()) {
      MARKUP[c] = true;
    }
  }

  @Override
  public String encode(String text, IntPredicate misread) {
    StringBuilder out = null;
    int copied = 0;
    int index = misread == null ? nextMarkup(text, 0) : 0;
    while (index < text.length()) {
      int c = text.codePointAt(index);
      int next = index + Character.charCount(c);
      String reference =
          switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> "&quot;";
            case '\'' -> "&#39;";
            default ->
                misread != null && misread.test(index) && hasNumber(c) ? "&#" + c + ";" : null;
          };
      if (reference != null) {
        if (out == null) {
          out = new StringBuilder(text.length() + 16);
        }
        out.append(text, copied, index).append(reference);
        copied = next;
      }
      index = misread == null ? nextMarkup(text, next) : next;
    }
    return out == null ? text : out.append(text, copied, index).toString();
  }

  private static int nextMarkup(String text, int from) {
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c < MARKUP.length && MARKUP[c]) {
        return at;
      }
    }
    return text.length();
  }

  /** Browsers read the numbers of NUL, the C1 controls and the surrogates as other characters. */
  private static boolean hasNumber(int c) {
    return c > 0
        && c <= Character.MAX_CODE_POINT
        && (c < 0x80 || c > 0x9F)
        && !StrictUtf8.isLoneSurrogate(c);
  }

  @Override
  public String decode(String text, int start, int end) {
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (c == '&' || c == '<') {
        StringBuilder out = new StringBuilder().append(text, start, i);
        return read(text, i, end, out) == null ? out.toString() : null;
      }
    }
    return text.substring(start, end);
  }

  @Override
  public String fault(String text) {
    return read(text, 0, text.length(), new StringBuilder());
  }

  /** Decodes a range, and returns the fault, or null. */
  private static String read(String text, int start, int end, StringBuilder out) {
    int index = start;
    while (index < end) {
      char c = text.charAt(index);
      if (c == '<') {
        return "< must be written &lt;";
      }
      int semicolon = c == '&' ? semicolon(text, index, end) : -1;
      if (semicolon >= 0) {
        boolean numeric = text.charAt(index + 1) == '#';
        int meaning =
            numeric
                ? numbered(text, index + 2, semicolon)
                : named(text.substring(index + 1, semicolon));
        if (meaning < 0) {
          return numeric
              ? "a numeric reference is not the number of a character that HTML allows"
              : "the only named references read are &amp; &lt; &gt; &quot; &apos; and &nbsp;";
        }
        out.appendCodePoint(meaning);
        index = semicolon + 1;
      } else if (c == '&' && beginsNumber(text, index, end)) {
        return "a numeric reference does not end in a semicolon";
      } else {
        out.append(c);
        index++;
      }
    }
    return null;
  }

  /** Returns the index of the semicolon that ends what looks like a reference, or -1. */
  private static int semicolon(String text, int ampersand, int end) {
    int limit = ampersand + Math.min(end - ampersand, LONGEST_REFERENCE);
    int index = ampersand + 1;
    if (index == limit || (text.charAt(index) != '#' && !isLetter(text.charAt(index)))) {
      return -1;
    }
    do {
      index++;
    } while (index < limit && isLetterOrDigit(text.charAt(index)));
    return index < limit && text.charAt(index) == ';' ? index : -1;
  }

  private static boolean beginsNumber(String text, int ampersand, int end) {
    if (end - ampersand < 3 || text.charAt(ampersand + 1) != '#') {
      return false;
    }
    char first = text.charAt(ampersand + 2);
    return isDigit(first) || (isX(first) && HexDigits.read(text, ampersand + 3, end, 1) >= 0);
  }

  private static int named(String name) {
    return switch (name) {
      case "amp" -> '&';
      case "lt" -> '<';
      case "gt" -> '>';
      case "quot" -> '"';
      case "apos" -> '\'';
      case "nbsp" -> NO_BREAK_SPACE;
      default -> -1;
    };
  }

  private static int numbered(String text, int start, int end) {
    boolean hex = isX(text.charAt(start));
    int radix = hex ? 16 : 10;
    int number = 0;
    for (int i = hex ? start + 1 : start; i < end; i++) {
      int digit = HexDigits.value(text.charAt(i));
      if (digit < 0 || digit >= radix || number > Character.MAX_CODE_POINT) {
        return -1;
      }
      number = number * radix + digit;
    }
    return hasNumber(number) ? number : -1;
  }

  @Override
  public boolean isInsideEscape(String text, int start, int index) {
    for (int i = index - 1; i >= Math.max(start, index - LONGEST_REFERENCE); i--) {
      char c = text.charAt(i);
      if (c != '#' && !isLetterOrDigit(c)) {
        return c == '&' && semicolon(text, i, text.length()) >= index;
      }
    }
    return false;
  }

  @Override
  public String barredCharacters() {
    return "<";
  }

  @Override
  public Family family() {
    return Family.HTML;
  }

  private static boolean isX(char c) {
    return c == 'x' || c == 'X';
  }

  private static boolean isLetterOrDigit(char c) {
    return isLetter(c) || isDigit(c);
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
