package templatia.engine.value.scalar.number;

import java.math.BigInteger;
import java.util.Optional;
import templatia.api.FormatSpec;
import templatia.api.Shape;
import templatia.api.TypeConverter;
import templatia.engine.value.scalar.format.AsciiDigits;
import templatia.engine.value.scalar.format.NumberErrors;
import templatia.engine.value.scalar.format.NumberStyle;

/** Bytes, shorts, ints and longs as plain decimal digits. */
public final class PlainIntegerConverter<T extends Number> implements NumberConverter<T> {
  public static final PlainIntegerConverter<Byte> BYTE =
      new PlainIntegerConverter<>(Byte.class, Byte.MAX_VALUE);
  public static final PlainIntegerConverter<Short> SHORT =
      new PlainIntegerConverter<>(Short.class, Short.MAX_VALUE);
  public static final PlainIntegerConverter<Integer> INT =
      new PlainIntegerConverter<>(Integer.class, Integer.MAX_VALUE);
  public static final PlainIntegerConverter<Long> LONG =
      new PlainIntegerConverter<>(Long.class, Long.MAX_VALUE);

  /** The one magnitude that fits a long only when it is negative. */
  private static final String LEAST_LONG_DIGITS = "9223372036854775808";

  private final Class<T> type;
  private final long min;
  private final long max;

  private PlainIntegerConverter(Class<T> type, long max) {
    this.type = type;
    this.min = -max - 1;
    this.max = max;
  }

  @Override
  public Class<T> type() {
    return type;
  }

  @Override
  public NumberStyle style() {
    return NumberStyle.PLAIN_WHOLE;
  }

  @Override
  public Shape shape() {
    return Shape.chars("0-9").startingWith("0-9+-").length(1, AsciiDigits.MAX_LENGTH);
  }

  @Override
  public Optional<T> defaultValue() {
    return Optional.of(boxOrNull(0));
  }

  @Override
  public TypeConverter<T> withFormat(FormatSpec spec) {
    NumberStyle style = NumberStyle.ofWhole(spec);
    if (style.hasFraction()) {
      return new IntegerAsDecimalConverter<>(this, style);
    }
    if (style.isUnformatted()) {
      return this;
    }
    return new FormattedIntegerConverter<>(this, style);
  }

  @Override
  public T parseOrNull(String text, int start, int end) {
    long value = AsciiDigits.parseLong(text, start, end);
    return value != AsciiDigits.INVALID || isLeastLong(text, start, end) ? boxOrNull(value) : null;
  }

  private static boolean isLeastLong(String text, int start, int end) {
    int digitsStart = end - LEAST_LONG_DIGITS.length();
    return digitsStart > start
        && end - start <= AsciiDigits.MAX_LENGTH
        && text.charAt(start) == '-'
        && text.startsWith(LEAST_LONG_DIGITS, digitsStart)
        && AsciiDigits.magnitude(text, start + 1, digitsStart, 10) == 0;
  }

  @Override
  public T parse(String text) {
    T value = parseOrNull(text, 0, text.length());
    if (value == null) {
      throw rejection(text, NumberStyle.PLAIN_WHOLE, AsciiDigits.MAX_LENGTH);
    }
    return value;
  }

  @Override
  public void renderTo(T value, StringBuilder out) {
    out.append(value.longValue());
  }

  @Override
  public int writeShort(T value, char[] out, int at) {
    return ShortDecimals.write(value.longValue(), 0, '.', out, at);
  }

  /** Returns the value in this type, or null if it does not fit. */
  T boxOrNull(long value) {
    if (value < min || value > max) {
      return null;
    }
    if (type == Integer.class) {
      return type.cast((int) value);
    }
    if (type == Long.class) {
      return type.cast(value);
    }
    return type == Short.class ? type.cast((short) value) : type.cast((byte) value);
  }

  /** Reads bare text of any length; null if it does not fit. */
  T bareOrNull(String bare, int radix) {
    BigInteger value = new BigInteger(bare, radix);
    return value.bitLength() < Long.SIZE ? boxOrNull(value.longValue()) : null;
  }

  /** Says why a text was not read in a style. */
  RuntimeException rejection(String text, NumberStyle style, int maxLength) {
    String bare = style.undress(text, 0, text.length());
    if (bare == null) {
      int example = style.format().grouped() && max > Byte.MAX_VALUE ? 1234 : 42;
      return NumberErrors.malformed(
          text, style, style.dress(false, Integer.toString(example, style.radix())));
    }
    return bareOrNull(bare, style.radix()) == null
        ? NumberErrors.outOfRange(min, max)
        : NumberErrors.tooLong(maxLength);
  }
}
