package templatia.engine.value.scalar.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import templatia.api.FormatSpec;
import templatia.api.Shape;
import templatia.api.TypeConverter;
import templatia.engine.text.Limits;
import templatia.engine.value.scalar.format.MagnitudeWriter;
import templatia.engine.value.scalar.format.NumberErrors;
import templatia.engine.value.scalar.format.NumberStyle;

/** Floats and doubles: Java's text without a format, and Python's with one. */
public final class FloatingPointConverter<T extends Number> implements DecimalConverter<T> {
  private final Class<T> type;
  private final NumberStyle style;
  private final boolean isFloat;
  private final boolean isUnformatted;

  /** Every spelling of NaN and the infinities. */
  private final String[] words;

  public FloatingPointConverter(Class<T> type, NumberStyle style) {
    this.type = type;
    this.style = style;
    this.isFloat = type == Float.class;
    this.isUnformatted = style.isUnformatted();
    List<String> spellings = new ArrayList<>();
    spellings.add(style.dressWord("", "NaN"));
    if (style.format().plus()) {
      spellings.add(style.dressWord("+", "NaN"));
    }
    for (String sign : List.of("", "+", "-")) {
      spellings.add(style.dressWord(sign, "Infinity"));
    }
    this.words = style.isImplied() ? new String[0] : spellings.toArray(new String[0]);
  }

  @Override
  public Class<T> type() {
    return type;
  }

  @Override
  public NumberStyle style() {
    return style;
  }

  @Override
  public NumberConverter<T> readingExponents() {
    return new FloatingPointConverter<>(type, style.readingExponents());
  }

  @Override
  public Shape shape() {
    return style.shape(Limits.NUMBER_LENGTH).or(words);
  }

  @Override
  public Optional<T> defaultValue() {
    return Optional.of(box(0));
  }

  @Override
  public TypeConverter<T> withFormat(FormatSpec spec) {
    return new FloatingPointConverter<>(type, NumberStyle.ofFractional(spec));
  }

  @Override
  public T ofShort(long scanned) {
    int maxDigits = isFloat ? DoubleShortcuts.FLOAT_DIGITS : DoubleShortcuts.DOUBLE_DIGITS;
    double value = DoubleShortcuts.of(scanned, maxDigits);
    return Double.isNaN(value) ? null : box(value);
  }

  @Override
  public T parseOrNull(String text, int start, int end) {
    T plain = shortOrNull(text, start, end);
    if (plain != null) {
      return plain;
    }
    String bare = style.undress(text, start, end);
    if (bare == null) {
      return wordOrNull(text, start, end);
    }
    double value = nearest(bare);
    return Double.isInfinite(value) ? null : box(value);
  }

  private T wordOrNull(String text, int start, int end) {
    for (String word : words) {
      if (word.length() == end - start && text.startsWith(word, start)) {
        if (word.contains("NaN")) {
          return box(Double.NaN);
        }
        return box(word.contains("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
      }
    }
    return null;
  }

  @Override
  public T parse(String text) {
    T value = parseOrNull(text, 0, text.length());
    if (value != null) {
      return value;
    }
    if (style.undress(text, 0, text.length()) == null) {
      throw NumberErrors.malformed(text, style, render(box(1234.5)));
    }
    throw NumberErrors.outOfRange(box(-max()), box(max()));
  }

  @Override
  public int writeShort(T value, char[] out, int at) {
    return isUnformatted && !isFloat
        ? DoubleShortcuts.writeShort(value.doubleValue(), style.point(), out, at)
        : -1;
  }

  @Override
  public String render(T value) {
    if (isUnformatted) {
      char[] text = new char[ShortDecimals.ROOM];
      int end = writeShort(value, text, 0);
      return end >= 0 ? new String(text, 0, end) : value.toString().replace('.', style.point());
    }
    double number = value.doubleValue();
    boolean negative = Double.compare(number, 0.0) < 0;
    if (!Double.isFinite(number)) {
      if (style.isImplied()) {
        throw new IllegalArgumentException("implied: writes only digits, and it is " + value);
      }
      return style.dressWord(style.sign(negative), Double.isNaN(number) ? "NaN" : "Infinity");
    }
    double magnitude = Math.abs(number);
    String text = style.dress(negative, bare(magnitude));
    if (magnitude > max() / 2 && parseOrNull(text, 0, text.length()) == null) {
      throw new IllegalArgumentException(
          "the format would round it past the largest "
              + (isFloat ? "float" : "double")
              + "; raise the precision");
    }
    return text;
  }

  private String bare(double magnitude) {
    char letter = style.format().type();
    int digits = style.fractionDigits();
    if (letter == 'f') {
      return fixed(magnitude, digits);
    }
    if (letter == '%') {
      return percent(magnitude, digits);
    }
    if (letter == 0 && style.format().precision() < 0) {
      return MagnitudeWriter.shortest(fewestDigits(magnitude));
    }
    return MagnitudeWriter.rounded(new BigDecimal(magnitude), style);
  }

  /** Python rounds the product. Where its error would change what is read, exact digits go. */
  private String percent(double magnitude, int digits) {
    double product = magnitude * 100;
    if (DoubleShortcuts.isShort(product, digits)) {
      return fixed(product, digits);
    }
    String exact = MagnitudeWriter.rounded(new BigDecimal(magnitude), style);
    String python = Double.isFinite(product) ? fixed(product, digits) : exact;
    return nearest(python + "e-2") == nearest(exact + "e-2") ? python : exact;
  }

  private static String fixed(double magnitude, int digits) {
    String text = DoubleShortcuts.fixedOrNull(magnitude, digits);
    return text != null ? text : MagnitudeWriter.fixed(new BigDecimal(magnitude), digits);
  }

  /** Before Java 19, toString may give a digit too many, or not the nearest last one. */
  private BigDecimal fewestDigits(double magnitude) {
    BigDecimal exact = new BigDecimal(magnitude);
    BigDecimal best = new BigDecimal(box(magnitude).toString()).stripTrailingZeros();
    for (int digits = best.precision(); digits > 0; digits--) {
      BigDecimal candidate = MagnitudeWriter.round(exact, digits);
      if (nearest(candidate.toString()) != magnitude) {
        // At a power of two the gap above is the wider, so the farther neighbour may still do.
        candidate = exact.round(new MathContext(digits, RoundingMode.UP));
      }
      if (nearest(candidate.toString()) != magnitude) {
        break;
      }
      best = candidate;
    }
    return best;
  }

  private double nearest(String bare) {
    return isFloat ? Float.parseFloat(bare) : Double.parseDouble(bare);
  }

  private double max() {
    return isFloat ? Float.MAX_VALUE : Double.MAX_VALUE;
  }

  private T box(double value) {
    return isFloat ? type.cast((float) value) : type.cast(value);
  }
}
