package templatia.engine.value.scalar.format;

/** Reads ASCII digits from a range of text, with no allocation and no exception. */
public final class AsciiDigits {
  /** Stands for text that is not a long. The true {@code Long.MIN_VALUE} also gives it. */
  public static final long INVALID = Long.MIN_VALUE;

  /** Characters of a plain long, with its sign and leading zeros. */
  public static final int MAX_LENGTH = 64;

  /** So many decimal digits always fit in a long. */
  private static final int SAFE_DIGITS = 18;

  private AsciiDigits() {}

  /** Reads an optional sign and decimal digits, of 64 characters at most; else {@link #INVALID}. */
  public static long parseLong(String text, int start, int end) {
    if (start >= end) {
      return INVALID;
    }
    char first = text.charAt(start);
    int index = first == '-' || first == '+' ? start + 1 : start;
    if (index == end || end - start > MAX_LENGTH) {
      return INVALID;
    }
    long magnitude =
        end - index > SAFE_DIGITS
            ? magnitude(text, index, end, 10)
            : shortMagnitude(text, index, end);
    // INVALID is its own negation.
    return first == '-' ? -magnitude : magnitude;
  }

  private static long shortMagnitude(String text, int start, int end) {
    long value = 0;
    for (int index = start; index < end; index++) {
      int digit = text.charAt(index) - '0';
      if (digit < 0 || digit > 9) {
        return INVALID;
      }
      value = value * 10 + digit;
    }
    return value;
  }

  /** Reads digits with no sign, in a radix up to 16; {@link #INVALID} also if they overflow. */
  public static long magnitude(String text, int start, int end, int radix) {
    long limit = Long.MAX_VALUE / radix;
    long value = 0;
    for (int index = start; index < end; index++) {
      int digit = value(text.charAt(index));
      if (digit >= radix || value > limit) {
        return INVALID;
      }
      value = value * radix + digit;
      if (value < 0) {
        return INVALID;
      }
    }
    return value;
  }

  /** Returns the index after the run of digits at the start, which may be empty. */
  static int skip(String text, int start, int end, int radix) {
    int index = start;
    while (index < end && value(text.charAt(index)) < radix) {
      index++;
    }
    return index;
  }

  /** Returns the index after the sign at the start, if there is one. */
  public static int skipSign(String text, int start, int end) {
    return start < end && (text.charAt(start) == '-' || text.charAt(start) == '+')
        ? start + 1
        : start;
  }

  /** Returns a hexadecimal digit's value, or 16 for any other character. */
  private static int value(char c) {
    if (c >= '0' && c <= '9') {
      return c - '0';
    }
    int lower = c | 0x20;
    return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : 16;
  }
}
