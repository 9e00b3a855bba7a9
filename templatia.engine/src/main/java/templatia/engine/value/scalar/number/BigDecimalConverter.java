package templatia.engine.value.scalar.number;

import java.math.BigDecimal;
import java.util.Optional;
import templatia.api.FormatSpec;
import templatia.api.Shape;
import templatia.api.TypeConverter;
import templatia.engine.text.Limits;
import templatia.engine.value.scalar.format.AsciiDigits;
import templatia.engine.value.scalar.format.MagnitudeWriter;
import templatia.engine.value.scalar.format.NumberErrors;
import templatia.engine.value.scalar.format.NumberStyle;

/** Decimals, which keep their scale unless the format has a precision or cannot show it. */
public final class BigDecimalConverter implements DecimalConverter<BigDecimal> {
  /** So many zeros after the point are written out; more give way to an exponent. */
  private static final int PLAIN_ZEROS = 32;

  private static final int LONG_DIGITS = ShortDecimals.DIGITS;

  private final NumberStyle style;
  private final boolean isUnformatted;

  public BigDecimalConverter(NumberStyle style) {
    this.style = style;
    this.isUnformatted = style.isUnformatted() && style.format().width() == 0;
  }

  @Override
  public Class<BigDecimal> type() {
    return BigDecimal.class;
  }

  @Override
  public NumberStyle style() {
    return style;
  }

  @Override
  public NumberConverter<BigDecimal> readingExponents() {
    return new BigDecimalConverter(style.readingExponents());
  }

  @Override
  public Shape shape() {
    return style.shape(Limits.NUMBER_LENGTH);
  }

  @Override
  public Optional<BigDecimal> defaultValue() {
    return Optional.of(BigDecimal.ZERO);
  }

  @Override
  public TypeConverter<BigDecimal> withFormat(FormatSpec spec) {
    return new BigDecimalConverter(NumberStyle.ofFractional(spec));
  }

  @Override
  public BigDecimal ofShort(long scanned) {
    long digits = ShortDecimals.digits(scanned);
    return BigDecimal.valueOf(
        ShortDecimals.isNegative(scanned) ? -digits : digits, ShortDecimals.scale(scanned));
  }

  @Override
  public BigDecimal parseOrNull(String text, int start, int end) {
    BigDecimal plain = shortOrNull(text, start, end);
    if (plain != null) {
      return plain;
    }
    String bare = style.undress(text, start, end);
    return bare == null ? null : withinLimitOrNull(bare);
  }

  @Override
  public BigDecimal parse(String text) {
    String bare = style.undress(text, 0, text.length());
    if (bare == null) {
      throw NumberErrors.malformed(text, style, render(BigDecimal.valueOf(123_450, 2)));
    }
    BigDecimal value = withinLimitOrNull(bare);
    if (value == null) {
      throw NumberErrors.exponentTooLargeToRead();
    }
    return value;
  }

  private static BigDecimal withinLimitOrNull(String bare) {
    int mark = Math.max(bare.indexOf('e'), bare.indexOf('E'));
    if (mark >= 0) {
      int digitsStart = AsciiDigits.skipSign(bare, mark + 1, bare.length());
      long written = AsciiDigits.magnitude(bare, digitsStart, bare.length(), 10);
      // Past this, no place of the point brings the exponent back within the limit.
      if (written == AsciiDigits.INVALID || written > Limits.NUMBER_EXPONENT + bare.length()) {
        return null;
      }
    }
    BigDecimal value = new BigDecimal(bare);
    return isWithinLimit(value) ? value : null;
  }

  private static boolean isWithinLimit(BigDecimal value) {
    long exponent = MagnitudeWriter.exponent(value);
    return exponent >= -Limits.NUMBER_EXPONENT && exponent <= Limits.NUMBER_EXPONENT;
  }

  @Override
  public int writeShort(BigDecimal value, char[] out, int at) {
    int scale = value.scale();
    return isUnformatted && scale >= 0 && scale <= LONG_DIGITS && value.precision() <= LONG_DIGITS
        ? ShortDecimals.write(
            value.scaleByPowerOfTen(scale).longValue(), scale, style.point(), out, at)
        : -1;
  }

  @Override
  public String render(BigDecimal value) {
    char[] text = new char[ShortDecimals.ROOM];
    int end = writeShort(value, text, 0);
    if (end >= 0) {
      return new String(text, 0, end);
    }
    BigIntegerConverter.requireWritable(value.unscaledValue());
    if (!isWithinLimit(value)) {
      throw NumberErrors.exponentTooLargeToWrite();
    }
    if (style.format().precision() < 0) {
      return style.dress(value.signum() < 0, exact(value.abs()));
    }
    String bare = MagnitudeWriter.rounded(value.abs(), style);
    if (MagnitudeWriter.exponent(value) == Limits.NUMBER_EXPONENT
        && withinLimitOrNull(bare) == null) {
      throw NumberErrors.exponentTooLargeToWrite();
    }
    // The type has no negative zero for -0.00 to come back as.
    return style.dress(value.signum() < 0 && new BigDecimal(bare).signum() != 0, bare);
  }

  private String exact(BigDecimal magnitude) {
    return switch (style.format().type()) {
      case 'e' ->
          MagnitudeWriter.scientific(
              magnitude.unscaledValue().toString(), MagnitudeWriter.exponent(magnitude));
      case 'f' -> magnitude.toPlainString();
      case '%' -> magnitude.scaleByPowerOfTen(2).toPlainString();
      default ->
          magnitude.scale() >= 0 && magnitude.scale() - magnitude.precision() <= PLAIN_ZEROS
              ? magnitude.toPlainString()
              : magnitude.toString();
    };
  }
}
