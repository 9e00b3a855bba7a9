package templatia.engine.value.scalar.number;

/** Writes decimals whose digits fit a long. */
public final class ShortDecimals {
  /** The most characters that one takes. */
  public static final int ROOM = 21;

  /** A long holds any number of so many digits. */
  static final int DIGITS = 18;

  private static final long[] POWERS_OF_TEN = new long[DIGITS + 1];

  static {
    POWERS_OF_TEN[0] = 1;
    for (int i = 1; i <= DIGITS; i++) {
      POWERS_OF_TEN[i] = 10 * POWERS_OF_TEN[i - 1];
    }
  }

  private ShortDecimals() {}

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
