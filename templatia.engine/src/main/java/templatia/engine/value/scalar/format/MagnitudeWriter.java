package templatia.engine.value.scalar.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes a magnitude as bare text, by Python's rules. Ties round to even. */
public final class MagnitudeWriter {
  /** Below ten to this power, a format with no type uses an exponent. */
  private static final int LEAST_PLAIN_EXPONENT = -4;

  /** From ten to this power, a format with no type and no precision uses an exponent. */
  private static final int SHORTEST_PLAIN_DIGITS = 16;

  private MagnitudeWriter() {}

  /** Writes the digits that the style's type and precision ask for. */
  public static String rounded(BigDecimal magnitude, NumberStyle style) {
    int digits = style.fractionDigits();
    return switch (style.format().type()) {
      case 'f' -> fixed(magnitude, digits);
      case '%' -> fixed(magnitude.scaleByPowerOfTen(2), digits);
      case 'e' -> scientific(round(magnitude, digits + 1));
      default -> significant(magnitude, Math.max(1, digits), style.format().alternate());
    };
  }

  public static String fixed(BigDecimal magnitude, int fractionDigits) {
    return magnitude.setScale(fractionDigits, RoundingMode.HALF_EVEN).toPlainString();
  }

  /**
   * Writes all the digits but trailing zeros, with an exponent only if it is very large or small.
   */
  public static String shortest(BigDecimal magnitude) {
    return general(magnitude.stripTrailingZeros(), SHORTEST_PLAIN_DIGITS);
  }

  private static String significant(BigDecimal magnitude, int digits, boolean keepZeros) {
    BigDecimal rounded = round(magnitude, digits);
    return general(keepZeros ? rounded : rounded.stripTrailingZeros(), digits - 1);
  }

  private static String general(BigDecimal magnitude, int plainDigits) {
    long exponent = magnitude.signum() == 0 ? 0 : exponent(magnitude);
    if (exponent < LEAST_PLAIN_EXPONENT || exponent >= plainDigits) {
      return scientific(magnitude);
    }
    return fixed(magnitude, Math.max(1, magnitude.scale()));
  }

  /**
   * Rounds or pads to exactly so many significant digits; zero counts as having one whole digit.
   */
  public static BigDecimal round(BigDecimal magnitude, int digits) {
    if (magnitude.signum() == 0) {
      return BigDecimal.valueOf(0, digits - 1);
    }
    BigDecimal rounded = magnitude.round(new MathContext(digits, RoundingMode.HALF_EVEN));
    return rounded.setScale(
        rounded.scale() + digits - rounded.precision(), RoundingMode.UNNECESSARY);
  }

  private static String scientific(BigDecimal magnitude) {
    return magnitude.signum() == 0
        ? scientific("0".repeat(magnitude.scale() + 1), 0)
        : scientific(magnitude.unscaledValue().toString(), exponent(magnitude));
  }

  /** Writes {@code 15} and 3 as {@code 1.5e+03}. */
  public static String scientific(String digits, long exponent) {
    StringBuilder out = new StringBuilder(digits);
    if (digits.length() > 1) {
      out.insert(1, '.');
    }
    long size = exponent < 0 ? -exponent : exponent;
    return out.append(exponent < 0 ? "e-" : "e+")
        .append(size < 10 ? "0" : "")
        .append(size)
        .toString();
  }

  /** Returns the power of ten of the first digit. */
  public static long exponent(BigDecimal value) {
    return value.precision() - 1L - value.scale();
  }
}
