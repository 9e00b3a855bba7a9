package templatia.engine.value.coding;

import java.util.function.IntPredicate;

/** The percent-encoding of RFC 3986, of UTF-8. Unlike in a form, a plus sign is no space. */
final class UrlCoding implements Coding {
  private static final int ESCAPE_LENGTH = 3;

  @Override
  public String encode(String text, IntPredicate misread) {
    StringBuilder out = null;
    int copied = 0;
    int index = 0;
    while (index < text.length()) {
      int c = text.codePointAt(index);
      int next = index + Character.charCount(c);
      if (!isUnreserved(c) || (misread != null && misread.test(index))) {
        if (out == null) {
          out = new StringBuilder(text.length() + 16);
        }
        out.append(text, copied, index);
        if (c < 0x80) {
          HexDigits.append(c, 2, out.append('%'));
        } else {
          for (byte octet : StrictUtf8.encode(text.substring(index, next))) {
            HexDigits.append(octet, 2, out.append('%'));
          }
        }
        copied = next;
      }
      index = next;
    }
    return out == null ? text : out.append(text, copied, index).toString();
  }

  private static boolean isUnreserved(int c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '0' && c <= '9')
        || c == '-'
        || c == '.'
        || c == '_'
        || c == '~';
  }

  @Override
  public String decode(String text, int start, int end) {
    for (int i = start; i < end; i++) {
      if (text.charAt(i) == '%') {
        StringBuilder out = new StringBuilder().append(text, start, i);
        return read(text, i, end, out) == null ? out.toString() : null;
      }
    }
    return text.substring(start, end);
  }

  @Override
  public boolean hidesOnSight() {
    return true;
  }

  @Override
  public String fault(String text) {
    return read(text, 0, text.length(), new StringBuilder());
  }

  /** Decodes a range, and returns the fault, or null. */
  private static String read(String text, int start, int end, StringBuilder out) {
    int index = start;
    while (index < end) {
      if (text.charAt(index) != '%') {
        out.append(text.charAt(index++));
        continue;
      }
      // A character's bytes stand together, so each run of escapes is UTF-8 by itself.
      int runEnd = index;
      while (runEnd < end && text.charAt(runEnd) == '%') {
        if (HexDigits.read(text, runEnd + 1, end, 2) < 0) {
          return "% needs two hexadecimal digits; write %25 for a percent sign";
        }
        runEnd += ESCAPE_LENGTH;
      }
      byte[] bytes = new byte[(runEnd - index) / ESCAPE_LENGTH];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) HexDigits.read(text, index + ESCAPE_LENGTH * i + 1, end, 2);
      }
      String run = StrictUtf8.decode(bytes);
      if (run == null) {
        return "its percent-encoded bytes are not UTF-8";
      }
      out.append(run);
      index = runEnd;
    }
    return null;
  }

  @Override
  public boolean isInsideEscape(String text, int start, int index) {
    for (int i = Math.max(start, index - ESCAPE_LENGTH + 1); i < index; i++) {
      if (text.charAt(i) == '%' && HexDigits.read(text, i + 1, text.length(), 2) >= 0) {
        return true;
      }
    }
    return false;
  }
}
