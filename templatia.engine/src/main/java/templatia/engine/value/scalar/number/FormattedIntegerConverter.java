package templatia.engine.value.scalar.number;

import java.util.Optional;
import templatia.api.Shape;
import templatia.engine.value.scalar.format.AsciiDigits;
import templatia.engine.value.scalar.format.NumberStyle;

/** Bytes, shorts, ints and longs under a format such as {@code 05d}, {@code #x} or {@code ,}. */
final class FormattedIntegerConverter<T extends Number> implements NumberConverter<T> {
  /** The sign and prefix of a binary long, whose 64 digits are the most that a value needs. */
  private static final int SIGN_AND_PREFIX = 3;

  private final PlainIntegerConverter<T> plain;
  private final NumberStyle style;
  private final int minLength;
  private final int maxLength;

  FormattedIntegerConverter(PlainIntegerConverter<T> plain, NumberStyle style) {
    this.plain = plain;
    this.style = style;
    this.minLength = style.format().width();
    // Grouped zeros pass the width by one where a separator would come first.
    this.maxLength = Math.max(minLength + 1, Long.SIZE + SIGN_AND_PREFIX);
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
  public Shape shape() {
    return style.shape(maxLength);
  }

  @Override
  public Optional<T> defaultValue() {
    return plain.defaultValue();
  }

  @Override
  public T parseOrNull(String text, int start, int end) {
    if (end - start < minLength || end - start > maxLength) {
      return null;
    }
    int digitsStart = style.digitsStart(text, start, end);
    if (digitsStart < 0) {
      return null;
    }
    long magnitude =
        style.isOrdinary()
            ? AsciiDigits.magnitude(text, digitsStart, end, style.radix())
            : AsciiDigits.INVALID;
    if (magnitude != AsciiDigits.INVALID) {
      return plain.boxOrNull(text.charAt(start) == '-' ? -magnitude : magnitude);
    }
    String bare = style.undress(text, start, end);
    if (bare == null) {
      return null;
    }
    long ungrouped =
        style.radix() == 10 ? AsciiDigits.parseLong(bare, 0, bare.length()) : AsciiDigits.INVALID;
    return ungrouped == AsciiDigits.INVALID
        ? plain.bareOrNull(bare, style.radix())
        : plain.boxOrNull(ungrouped);
  }

  @Override
  public T parse(String text) {
    T value = parseOrNull(text, 0, text.length());
    if (value == null) {
      throw plain.rejection(text, style, maxLength);
    }
    return value;
  }

  @Override
  public String render(T value) {
    long number = value.longValue();
    // Read as unsigned, the negation of Long.MIN_VALUE is right too.
    return style.dress(
        number < 0, Long.toUnsignedString(number < 0 ? -number : number, style.radix()));
  }
}
