package templatia.engine.run.generate.support;

import templatia.engine.value.scalar.format.AsciiDigits;

/** Reads and writes plain ints and longs. */
public final class PlainIntegers {
  /** So many digits fit an int, and so many fit a long with room for their count. */
  public static final int INT_DIGITS = 9;

  public static final int LONG_DIGITS = 16;

  private static final int COUNT_BITS = 5;

  private PlainIntegers() {}

  /**
   * Finds the end of a run of digits and reads it, in one pass. The result's {@link #count} is 0 if
   * there are none or more than the most.
   */
  public static long scan(String text, int start, int most) {
    long value = 0;
    int at = start;
    while (at < text.length()) {
      char digit = (char) (text.charAt(at) - '0');
      if (digit > 9) {
        break;
      }
      if (at++ - start == most) {
        return 0;
      }
      value = value * 10 + digit;
    }
    return (value << COUNT_BITS) | (at - start);
  }

  public static int count(long scanned) {
    return (int) scanned & ((1 << COUNT_BITS) - 1);
  }

  public static int end(long scanned, int start) {
    return start + count(scanned);
  }

  public static long value(long scanned) {
    return scanned >>> COUNT_BITS;
  }

  /** Tells whether {@link AsciiDigits#parseLong} has read a long other than the least. */
  public static boolean isLong(long read) {
    return read != AsciiDigits.INVALID;
  }

  public static boolean isInt(long read) {
    return read == (int) read;
  }

  public static String digitsOf(Number box) {
    return box instanceof Integer small ? Integer.toString(small) : Long.toString((Long) box);
  }

  public static int toInt(long read) {
    return (int) read;
  }
}
