package templatia.engine.value.scalar.number;

import java.math.BigInteger;
import java.util.Optional;
import templatia.api.FormatSpec;
import templatia.api.Shape;
import templatia.api.TypeConverter;
import templatia.engine.text.Limits;
import templatia.engine.value.scalar.format.NumberErrors;
import templatia.engine.value.scalar.format.NumberStyle;

/** Integers of any size up to the limit on a number's length. */
public final class BigIntegerConverter implements NumberConverter<BigInteger> {
  private final NumberStyle style;

  public BigIntegerConverter(NumberStyle style) {
    this.style = style;
  }

  /** Refuses a huge value before the slow work of finding its digits, which hold 4 bits at most. */
  static void requireWritable(BigInteger value) {
    if (value.bitLength() > 4 * Limits.NUMBER_LENGTH) {
      throw NumberErrors.tooLongToWrite();
    }
  }

  @Override
  public Class<BigInteger> type() {
    return BigInteger.class;
  }

  @Override
  public NumberStyle style() {
    return style;
  }

  @Override
  public Shape shape() {
    return style.shape(Limits.NUMBER_LENGTH);
  }

  @Override
  public Optional<BigInteger> defaultValue() {
    return Optional.of(BigInteger.ZERO);
  }

  @Override
  public TypeConverter<BigInteger> withFormat(FormatSpec spec) {
    NumberStyle wanted = NumberStyle.ofWhole(spec);
    if (wanted.hasFraction()) {
      return new IntegerAsDecimalConverter<>(
          new BigIntegerConverter(NumberStyle.PLAIN_WHOLE), wanted);
    }
    return new BigIntegerConverter(wanted);
  }

  @Override
  public BigInteger parseOrNull(String text, int start, int end) {
    String bare = style.undress(text, start, end);
    return bare == null ? null : new BigInteger(bare, style.radix());
  }

  @Override
  public BigInteger parse(String text) {
    BigInteger value = parseOrNull(text, 0, text.length());
    if (value == null) {
      throw NumberErrors.malformed(text, style, render(BigInteger.valueOf(1234)));
    }
    return value;
  }

  @Override
  public String render(BigInteger value) {
    requireWritable(value);
    return style.dress(value.signum() < 0, value.abs().toString(style.radix()));
  }
}
