package templatia.engine.value.scalar.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Optional;
import templatia.api.Shape;
import templatia.api.TypeConverter;
import templatia.engine.text.Limits;
import templatia.engine.value.scalar.format.MagnitudeWriter;
import templatia.engine.value.scalar.format.NumberErrors;
import templatia.engine.value.scalar.format.NumberStyle;

/** Any integer type under f, e or %. Neither direction rounds: that would give another integer. */
final class IntegerAsDecimalConverter<T extends Number> implements NumberConverter<T> {
  /** Room for a grouped long as a percentage, and for spare zeros. */
  private static final int LONG_LENGTH = 64;

  private final TypeConverter<T> plain;
  private final NumberStyle style;
  private final BigDecimalConverter decimals;
  private final int maxLength;

  IntegerAsDecimalConverter(TypeConverter<T> plain, NumberStyle style) {
    this.plain = plain;
    this.style = style;
    this.decimals = new BigDecimalConverter(style);
    this.maxLength =
        plain.type() == BigInteger.class
            ? Limits.NUMBER_LENGTH
            : Math.max(style.format().width() + 1, LONG_LENGTH + style.fractionDigits());
  }

  @Override
  public Class<T> type() {
    return plain.type();
  }

  @Override
  public NumberStyle style() {
    return style;
  }

  @Override
  public NumberConverter<T> readingExponents() {
    return new IntegerAsDecimalConverter<>(plain, style.readingExponents());
  }

  @Override
  public Shape shape() {
    return style.shape(maxLength);
  }

  @Override
  public Optional<T> defaultValue() {
    return plain.defaultValue();
  }

  @Override
  public T parseOrNull(String text, int start, int end) {
    BigDecimal value = end - start > maxLength ? null : decimals.parseOrNull(text, start, end);
    String digits = value == null ? null : wholeOrNull(value);
    return digits == null ? null : plain.parseOrNull(digits, 0, digits.length());
  }

  @Override
  public T parse(String text) {
    BigDecimal value = decimals.parse(text);
    if (text.length() > maxLength) {
      throw NumberErrors.tooLong(maxLength);
    }
    String digits = wholeOrNull(value);
    if (digits == null) {
      throw new IllegalArgumentException("it is not a whole number");
    }
    return plain.parse(digits);
  }

  private static String wholeOrNull(BigDecimal value) {
    BigDecimal whole = value.setScale(0, RoundingMode.DOWN);
    return whole.compareTo(value) == 0 ? whole.toPlainString() : null;
  }

  @Override
  public String render(T value) {
    BigDecimal exact = new BigDecimal(plain.render(value));
    BigDecimal magnitude = exact.abs();
    if (style.format().type() == 'e'
        && MagnitudeWriter.round(magnitude, style.fractionDigits() + 1).compareTo(magnitude) != 0) {
      throw new IllegalArgumentException(
          "the format would round it to another whole number; raise the precision, or use d");
    }
    return style.dress(exact.signum() < 0, MagnitudeWriter.rounded(magnitude, style));
  }
}
