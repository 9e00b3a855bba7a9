package templatia.converters.time.text;

/** Reads and writes ASCII digits in place. */
public final class DateDigits {
  private static final int[] POWERS = {
    1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000
  };

  private DateDigits() {}

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  public static int powerOfTen(int exponent) {
    return POWERS[exponent];
  }

  /** Returns the index after the run of digits that begins at {@code start}. */
  public static int skip(String text, int start, int limit) {
    int at = start;
    while (at < limit && isDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** Returns the value of two digits, or -1. */
  public static int readTwo(String text, int at) {
    char tens = (char) (text.charAt(at) - '0');
    char ones = (char) (text.charAt(at + 1) - '0');
    return tens > 9 || ones > 9 ? -1 : tens * 10 + ones;
  }

  /** Returns the value of one to 19 digits, or a negative number if they are none or overflow. */
  public static long read(String text, int start, int end) {
    if (start == end || end - start > 19) {
      return -1;
    }
    long value = 0;
    for (int at = start; at < end; at++) {
      char c = text.charAt(at);
      if (!isDigit(c)) {
        return -1;
      }
      value = value * 10 + (c - '0');
    }
    return value;
  }

  /** Returns the nanoseconds that one to nine digits after a decimal point stand for. */
  public static int readFraction(String text, int start, int end) {
    return (int) read(text, start, end) * POWERS[9 - (end - start)];
  }

  /** Writes two digits at an index, and returns the index after them. */
  public static int writeTwo(int value, char[] out, int at) {
    // Exact below 179, and quicker than a division.
    int tens = (value * 103) >>> 10;
    out[at] = (char) ('0' + tens);
    out[at + 1] = (char) ('0' + value - 10 * tens);
    return at + 2;
  }

  /** Likewise for a value that is not negative, with zeros before it up to a width. */
  public static int write(int value, int width, char[] out, int at) {
    int length = width;
    while (length < POWERS.length && value >= POWERS[length]) {
      length++;
    }
    int rest = value;
    for (int index = at + length - 1; index >= at; index--) {
      out[index] = (char) ('0' + rest % 10);
      rest /= 10;
    }
    return at + length;
  }
}
