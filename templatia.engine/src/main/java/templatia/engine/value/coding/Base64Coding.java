package templatia.engine.value.coding;

import java.util.Base64;
import java.util.function.IntPredicate;

/** Base 64 as in RFC 4648, of UTF-8: padded, and with one spelling for each value. */
public final class Base64Coding implements Coding {
  Base64Coding() {}

  /** Returns the text of some bytes. */
  public static String encodeBytes(byte[] bytes) {
    return Base64.getEncoder().encodeToString(bytes);
  }

  /** Returns the bytes of a range, or null if it is not well-formed. */
  public static byte[] decodeBytes(String text, int start, int end) {
    return check(text, start, end) == null
        ? Base64.getDecoder().decode(text.substring(start, end))
        : null;
  }

  @Override
  public String encode(String text, IntPredicate misread) {
    return text.isEmpty() ? text : encodeBytes(StrictUtf8.encode(text));
  }

  @Override
  public String decode(String text, int start, int end) {
    byte[] bytes = decodeBytes(text, start, end);
    return bytes == null ? null : StrictUtf8.decode(bytes);
  }

  @Override
  public String fault(String text) {
    String fault = check(text, 0, text.length());
    return fault != null ? fault : "its bytes are not UTF-8";
  }

  @Override
  public String alphabet() {
    return "A-Za-z0-9+/=";
  }

  /** Returns the fault, or null. The JDK's decoder is more lenient, and throws. */
  private static String check(String text, int start, int end) {
    if ((end - start) % 4 != 0) {
      return "base64 comes in groups of four characters, the last one padded with =";
    }
    int padding = 0;
    while (padding < 2 && end - padding > start && text.charAt(end - padding - 1) == '=') {
      padding++;
    }
    int last = 0;
    for (int i = start; i < end - padding; i++) {
      last = value(text.charAt(i));
      if (last < 0) {
        return "base64 has only A-Z, a-z, 0-9, + and /, and at most two = at its end";
      }
    }
    int unusedBits = last & ((1 << (2 * padding)) - 1);
    return unusedBits == 0 ? null : "the unused bits before the padding are not zero";
  }

  private static int value(char c) {
    if (c >= 'A' && c <= 'Z') {
      return c - 'A';
    }
    if (c >= 'a' && c <= 'z') {
      return c - 'a' + 26;
    }
    if (c >= '0' && c <= '9') {
      return c - '0' + 52;
    }
    return c == '+' ? 62 : c == '/' ? 63 : -1;
  }
}
