package templatia.engine.value.scalar.number;

import templatia.engine.value.scalar.format.AsciiDigits;

/** Reads and writes decimals whose digits fit a long. */
public final class ShortDecimals {
  /** The most characters that one takes. */
  public static final int ROOM = 21;

  /** A long holds any number of so many digits. */
  static final int DIGITS = 18;

  /** What {@link #scan} returns for other text. */
  public static final long NONE = 0;

  // From its lowest bit up, a scan's result holds the length, the scale, the sign and the digits.
  private static final int FIELD_BITS = 5;
  private static final int FIELD_MASK = (1 << FIELD_BITS) - 1;
  private static final int SIGN_BIT = 2 * FIELD_BITS;

  private static final long[] POWERS_OF_TEN = new long[DIGITS + 1];

  static {
    POWERS_OF_TEN[0] = 1;
    for (int i = 1; i <= DIGITS; i++) {
      POWERS_OF_TEN[i] = 10 * POWERS_OF_TEN[i - 1];
    }
  }

  private ShortDecimals() {}

  /**
   * Finds the end of text such as {@code -12.50}, up to a limit, and reads it in the same pass. It
   * has no more digits than a double holds, and a point only between two of them.
   */
  public static long scan(String text, int start, int limit, char point) {
    int first = AsciiDigits.skipSign(text, start, limit);
    long digits = 0;
    int pointAt = -1;
    int at = first;
    // There is room for one digit too many, so that a longer number shows.
    for (int last = Math.min(limit, first + DoubleShortcuts.DOUBLE_DIGITS + 2); at < last; at++) {
      char c = text.charAt(at);
      if (c >= '0' && c <= '9') {
        digits = digits * 10 + (c - '0');
      } else if (c == point && pointAt < 0) {
        pointAt = at;
      } else {
        break;
      }
    }
    int count = pointAt < 0 ? at - first : at - first - 1;
    if (count == 0
        || count > DoubleShortcuts.DOUBLE_DIGITS
        || pointAt == first
        || pointAt == at - 1) {
      return NONE;
    }
    int scale = pointAt < 0 ? 0 : at - pointAt - 1;
    long signed = (digits << 1) | (text.charAt(start) == '-' ? 1 : 0);
    return (signed << SIGN_BIT) | (scale << FIELD_BITS) | (at - start);
  }

  public static int end(long scanned, int start) {
    return start + ((int) scanned & FIELD_MASK);
  }

  static int scale(long scanned) {
    return ((int) scanned >>> FIELD_BITS) & FIELD_MASK;
  }

  static boolean isNegative(long scanned) {
    return ((scanned >>> SIGN_BIT) & 1) != 0;
  }

  static long digits(long scanned) {
    return scanned >>> (SIGN_BIT + 1);
  }

  /**
   * Writes a number of which so many digits, at most {@link #DIGITS}, come after the point, and
   * returns the index after it. For the least long, it returns -1.
   */
  static int write(long digits, int scale, char point, char[] out, int at) {
    if (digits == Long.MIN_VALUE) {
      return -1;
    }
    long rest = Math.abs(digits);
    out[at] = '-';
    int start = digits < 0 ? at + 1 : at;
    int wholeEnd = start + Math.max(1, digitCount(rest) - scale);
    int end = scale == 0 ? wholeEnd : wholeEnd + 1 + scale;
    if (scale > 0) {
      rest = writeLast(rest, out, wholeEnd + 1, end);
      out[wholeEnd] = point;
    }
    writeLast(rest, out, start, wholeEnd);
    return end;
  }

  /** Fills a range with a number's last digits, and returns the number without them. */
  private static long writeLast(long number, char[] out, int from, int to) {
    long rest = number;
    int at = to;
    while (at - from > 1) {
      long higher = rest / 100;
      int pair = (int) (rest - 100 * higher);
      // For a number below 100, this is a tenth.
      int tens = (pair * 103) >>> 10;
      out[--at] = (char) ('0' + pair - 10 * tens);
      out[--at] = (char) ('0' + tens);
      rest = higher;
    }
    if (at > from) {
      out[from] = (char) ('0' + rest % 10);
      rest /= 10;
    }
    return rest;
  }

  private static int digitCount(long magnitude) {
    // A bit is worth 1233/4096 digits, so this is right or one too few.
    int guess = ((Long.SIZE - Long.numberOfLeadingZeros(magnitude)) * 1233) >>> 12;
    return magnitude >= POWERS_OF_TEN[guess] ? guess + 1 : guess;
  }
}
