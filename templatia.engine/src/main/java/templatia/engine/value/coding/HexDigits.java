package templatia.engine.value.coding;

/** Hexadecimal digits, in ASCII alone: {@code Character.digit} also takes other scripts. */
public final class HexDigits {
  private HexDigits() {}

  /** Returns the digit's value, or -1. */
  static int value(char digit) {
    if (digit >= '0' && digit <= '9') {
      return digit - '0';
    }
    int lower = digit | 0x20;
    return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : -1;
  }

  /** Reads exactly so many digits before {@code end}, or returns -1. */
  public static int read(String text, int start, int end, int digits) {
    if (end - start < digits) {
      return -1;
    }
    int number = 0;
    for (int i = start; i < start + digits; i++) {
      int digit = value(text.charAt(i));
      if (digit < 0) {
        return -1;
      }
      number = (number << 4) | digit;
    }
    return number;
  }

  /** Appends the number's last digits, in upper case. */
  public static void append(int number, int digits, StringBuilder out) {
    for (int shift = 4 * (digits - 1); shift >= 0; shift -= 4) {
      out.append("0123456789ABCDEF".charAt((number >> shift) & 0xF));
    }
  }
}
