package templatia.engine.value.scalar.number;

/** Exact short cuts between doubles and decimals of few digits. Each declines when in doubt. */
final class DoubleShortcuts {
  /** A double holds every integer of so many digits. */
  static final int DOUBLE_DIGITS = 15;

  /** A float holds every integer of so many digits. */
  static final int FLOAT_DIGITS = 7;

  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private DoubleShortcuts() {}

  /**
   * Returns a scanned decimal; NaN if its digits, or those after the point, are more than so many.
   * The digits and the power of ten are both exact, so their quotient is correctly rounded.
   */
  static double of(long scanned, int maxDigits) {
    double digits = (double) ShortDecimals.digits(scanned);
    int scale = ShortDecimals.scale(scanned);
    if (digits >= POWERS_OF_TEN[maxDigits] || scale > maxDigits) {
      return Double.NaN;
    }
    double magnitude = digits / POWERS_OF_TEN[scale];
    return ShortDecimals.isNegative(scanned) ? -magnitude : magnitude;
  }

  /** Tells whether the magnitude, with so many fraction digits, has at most 15 digits in all. */
  static boolean isShort(double magnitude, int fractionDigits) {
    return magnitude * Math.pow(10, fractionDigits) < POWERS_OF_TEN[DOUBLE_DIGITS];
  }

  /** Writes a magnitude with so many fraction digits; null if it is long or too near a tie. */
  static String fixedOrNull(double magnitude, int fractionDigits) {
    if (fractionDigits > DOUBLE_DIGITS) {
      return null;
    }
    double scaled = magnitude * POWERS_OF_TEN[fractionDigits];
    // The product's rounding can land on a half, but never cross one.
    if (scaled >= POWERS_OF_TEN[DOUBLE_DIGITS] || scaled - Math.floor(scaled) == 0.5) {
      return null;
    }
    StringBuilder out = new StringBuilder().append(Math.round(scaled));
    while (out.length() <= fractionDigits) {
      out.insert(0, '0');
    }
    if (fractionDigits > 0) {
      out.insert(out.length() - fractionDigits, '.');
    }
    return out.toString();
  }

  /**
   * Writes what {@link Double#toString} would, for a number that needs no exponent and at most six
   * fraction digits; else returns -1. So few digits that give the number are its shortest.
   */
  static int writeShort(double number, char point, char[] out, int at) {
    double magnitude = Math.abs(number);
    double scaled = Math.rint(number * 1e6);
    if (!(magnitude >= 1e-3 && magnitude < 1e7) || scaled / 1e6 != number) {
      return -1;
    }
    int end = ShortDecimals.write((long) scaled, 6, point, out, at);
    while (out[end - 1] == '0' && out[end - 2] != point) {
      end--;
    }
    return end;
  }
}
