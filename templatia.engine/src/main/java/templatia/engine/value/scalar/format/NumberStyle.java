package templatia.engine.value.scalar.format;

import java.util.Locale;
import templatia.api.FormatSpec;
import templatia.api.Shape;
import templatia.engine.text.Limits;

/**
 * How a format and a locale dress a number: sign, prefix, zeros, separators and percent sign.
 *
 * <p>{@link #dress} adds these to bare digits, and {@link #undress} checks and removes them. The
 * converters know the values, and see only bare text such as {@code -1234.5e3}.
 */
public final class NumberStyle {
  /** Integers, floats and decimals take the same letters for the same notations. */
  private static final String FRACTION_TYPES = "ef%";

  private static final int DEFAULT_PRECISION = 6;
  private static final int GROUP = 3;

  public static final NumberStyle PLAIN =
      new NumberStyle(StandardFormat.parse(""), RecordNotation.NONE, LocaleSeparators.ROOT, true);
  public static final NumberStyle PLAIN_WHOLE =
      new NumberStyle(PLAIN.format, RecordNotation.NONE, LocaleSeparators.ROOT, false);

  private final StandardFormat format;
  private final RecordNotation notation;
  private final LocaleSeparators separators;
  private final boolean hasFraction;
  private final boolean hasExponent;
  private final int radix;
  private final String prefix;

  /** Whether it adds nothing to a bare magnitude but a minus. */
  private final boolean isUndressed;

  private NumberStyle(
      StandardFormat format,
      RecordNotation notation,
      LocaleSeparators separators,
      boolean hasFraction) {
    this(
        format,
        notation,
        separators,
        hasFraction,
        hasFraction && (format.type() == 0 || format.type() == 'e'));
  }

  private NumberStyle(
      StandardFormat format,
      RecordNotation notation,
      LocaleSeparators separators,
      boolean hasFraction,
      boolean hasExponent) {
    char type = format.type();
    this.format = format;
    this.notation = notation;
    this.separators = separators;
    this.hasFraction = hasFraction;
    this.hasExponent = hasExponent;
    this.radix =
        switch (type) {
          case 'x', 'X' -> 16;
          case 'o' -> 8;
          case 'b' -> 2;
          default -> 10;
        };
    this.prefix = format.alternate() && radix != 10 ? "0" + type : "";
    this.isUndressed =
        type == 'f'
            && isOrdinary()
            && point() == '.'
            && format.width() == 0
            && !format.grouped()
            && !format.plus()
            && !format.alternate();
  }

  /** Returns the style of an integer type, or throws with the reason. */
  public static NumberStyle ofWhole(FormatSpec spec) {
    RecordNotation notation = RecordNotation.of(spec);
    StandardFormat format = notation.applyTo(checked(spec.format()));
    boolean hasFraction = FRACTION_TYPES.indexOf(format.type()) >= 0;
    if (!hasFraction && format.precision() >= 0) {
      throw new IllegalArgumentException(
          "a whole number has no precision; remove it, or write ." + format.precision() + "f");
    }
    if (format.grouped() && "xXob".indexOf(format.type()) >= 0) {
      throw new IllegalArgumentException("only decimal digits are grouped; remove the comma");
    }
    Locale locale = spec.locale();
    return new NumberStyle(
        format,
        notation,
        hasFraction || format.grouped() ? LocaleSeparators.of(locale) : LocaleSeparators.ROOT,
        hasFraction);
  }

  /** Returns the style of a type with fractions, or throws with the reason. */
  public static NumberStyle ofFractional(FormatSpec spec) {
    RecordNotation notation = RecordNotation.of(spec);
    StandardFormat format = notation.applyTo(checked(spec.format()));
    if (format.type() != 0 && FRACTION_TYPES.indexOf(format.type()) < 0) {
      throw new IllegalArgumentException(
          format.type() + " is for whole numbers; use f, e or %, as in .2f");
    }
    return new NumberStyle(format, notation, LocaleSeparators.of(spec.locale()), true);
  }

  private static StandardFormat checked(String text) {
    StandardFormat format = StandardFormat.parse(text);
    if (format == null) {
      throw new IllegalArgumentException(
          "a number's format is [[fill]<>^][+][#][0][width][,][.precision][d x X o b e f %],"
              + " as in 05d, #x or ,.2f");
    }
    if (format.width() > Limits.WIDTH || format.precision() > Limits.WIDTH) {
      throw new IllegalArgumentException(
          "a width or precision is at most " + Limits.WIDTH + "; use a smaller one");
    }
    if (format.align() != 0 || (format.width() > 0 && !format.zeroPadded())) {
      throw new IllegalArgumentException("its converter pads only with zeros, as in 05");
    }
    return format;
  }

  /** Returns this style of fractions, which then reads an exponent although it writes none. */
  public NumberStyle readingExponents() {
    return new NumberStyle(format, notation, separators, true, true);
  }

  public LocaleSeparators separators() {
    return separators;
  }

  public StandardFormat format() {
    return format;
  }

  public int radix() {
    return radix;
  }

  public char point() {
    return separators.point();
  }

  public boolean hasFraction() {
    return hasFraction;
  }

  /** Tells whether the point is left out. */
  public boolean isImplied() {
    return notation.isImplied();
  }

  /** Tells whether the sign comes first and the point is written, as shortcuts take for granted. */
  public boolean isOrdinary() {
    return !notation.signLast() && !notation.isImplied();
  }

  /** Tells whether text such as {@code -12.5} stands for just that number. */
  public boolean readsPlainDecimals() {
    return isOrdinary() && format.type() != '%';
  }

  /** Returns the digits after the point under f, e or %. */
  public int fractionDigits() {
    return format.precision() < 0 ? DEFAULT_PRECISION : format.precision();
  }

  /** Tells whether the format asks for nothing; the locale may still change the point. */
  public boolean isUnformatted() {
    String rest = format.withoutPadding();
    return isOrdinary() && (rest.isEmpty() || rest.equals("d"));
  }

  public Shape shape(int maxLength) {
    String digits = radix == 16 ? "0-9a-fA-F" : "0-" + (radix - 1);
    String point = hasFraction && !isImplied() ? String.valueOf(point()) : "";
    StringBuilder rest = new StringBuilder(digits).append(point);
    if (!prefix.isEmpty()) {
      rest.append(Character.toLowerCase(format.type()))
          .append(Character.toUpperCase(format.type()));
    }
    if (format.grouped()) {
      rest.append(separators.group()).append(separators.otherGroup());
    }
    if (format.type() == '%') {
      rest.append('%');
    }
    if (hasExponent) {
      rest.append("eE");
    }
    if (hasExponent || notation.signLast()) {
      rest.append("+-");
    }
    return Shape.chars(rest.toString())
        .startingWith((prefix.isEmpty() ? digits : "0") + point + (notation.signLast() ? "" : "+-"))
        .length(Math.max(1, format.width()), maxLength);
  }

  /** Returns a number's text, given its bare magnitude. */
  public String dress(boolean negative, String bare) {
    if (isUndressed && bare.length() < Limits.NUMBER_LENGTH) {
      return negative ? "-".concat(bare) : bare;
    }
    String magnitude = isImplied() ? RecordNotation.withoutPoint(bare) : bare;
    String sign = sign(negative);
    int wholeEnd = AsciiDigits.skip(magnitude, 0, magnitude.length(), radix);
    String tail = hasFraction ? dressTail(magnitude.substring(wholeEnd)) : "";
    int room = format.width() - sign.length() - prefix.length() - tail.length();
    // Every fourth character of a grouped run is a separator, and none may come first.
    int digits = Math.max(wholeEnd, format.grouped() ? room - (room - 1) / (GROUP + 1) : room);

    StringBuilder out = new StringBuilder().append(notation.signLast() ? "" : sign).append(prefix);
    for (int left = digits; left > 0; left--) {
      char digit = left > wholeEnd ? '0' : magnitude.charAt(wholeEnd - left);
      out.append(format.type() == 'X' ? Character.toUpperCase(digit) : digit);
      if (format.grouped() && left > 1 && left % GROUP == 1) {
        out.append(separators.group());
      }
    }
    out.append(tail).append(notation.signLast() ? sign : "");
    if (out.length() > Limits.NUMBER_LENGTH) {
      throw NumberErrors.tooLongToWrite();
    }
    return out.toString();
  }

  private String dressTail(String bare) {
    String tail = format.alternate() && !bare.startsWith(".") ? "." + bare : bare;
    return (format.type() == '%' ? tail + "%" : tail).replace('.', point());
  }

  /** Returns the text of NaN or Infinity, which is padded like a number, but never grouped. */
  public String dressWord(String sign, String word) {
    String tail = format.type() == '%' ? word + "%" : word;
    String padded = "0".repeat(Math.max(0, format.width() - sign.length() - tail.length())) + tail;
    return notation.signLast() ? padded + sign : sign + padded;
  }

  public String sign(boolean negative) {
    if (negative) {
      return "-";
    }
    return format.plus() ? "+" : "";
  }

  /** Returns the bare text, with a percentage as an exponent; null if it is not of this style. */
  public String undress(String text, int start, int end) {
    if (end - start < format.width() || end - start > Limits.NUMBER_LENGTH) {
      return null;
    }
    return isOrdinary() ? undressOrdinary(text, start, end) : undressRecord(text, start, end);
  }

  private String undressRecord(String text, int start, int end) {
    String ordinary = text.substring(start, end);
    if (notation.signLast() && start < end) {
      if (AsciiDigits.skipSign(text, start, end) > start) {
        return null;
      }
      if (AsciiDigits.skipSign(text, end - 1, end) == end) {
        ordinary = text.charAt(end - 1) + text.substring(start, end - 1);
      }
    }
    String bare = undressOrdinary(ordinary, 0, ordinary.length());
    if (bare == null || !isImplied()) {
      return bare;
    }
    return bare.indexOf('.') < 0 ? bare + "e-" + notation.impliedDigits() : null;
  }

  private String undressOrdinary(String text, int start, int end) {
    boolean percent = format.type() == '%';
    if (percent && (start == end || text.charAt(end - 1) != '%')) {
      return null;
    }
    int numberEnd = percent ? end - 1 : end;
    int digitsStart = digitsStart(text, start, numberEnd);
    if (digitsStart < 0 || !isMagnitude(text, digitsStart, numberEnd)) {
      return null;
    }
    if (!percent && prefix.isEmpty() && !format.grouped() && point() == '.') {
      return text.substring(start, end);
    }
    StringBuilder bare = new StringBuilder(text.charAt(start) == '-' ? "-" : "");
    for (int index = digitsStart; index < numberEnd; index++) {
      char c = text.charAt(index);
      if (!isGroupMark(c)) {
        bare.append(c == point() ? '.' : c);
      }
    }
    return bare.append(percent ? "e-2" : "").toString();
  }

  /**
   * Returns the index after the sign and the prefix, or -1 if the prefix or all else is missing.
   */
  public int digitsStart(String text, int start, int end) {
    int afterSign = AsciiDigits.skipSign(text, start, end);
    int index = afterSign + prefix.length();
    return index < end && text.regionMatches(true, afterSign, prefix, 0, prefix.length())
        ? index
        : -1;
  }

  private boolean isMagnitude(String text, int start, int end) {
    int index = skipWholePart(text, start, end);
    if (hasFraction && index < end && text.charAt(index) == point()) {
      int fractionEnd = AsciiDigits.skip(text, index + 1, end, 10);
      // A point with no digit after it is a full stop, unless # asks for it.
      if (fractionEnd == index + 1 && (index == start || !format.alternate())) {
        return false;
      }
      index = fractionEnd;
    }
    if (hasExponent && index > start && index < end && (text.charAt(index) | 0x20) == 'e') {
      int exponentStart = AsciiDigits.skipSign(text, index + 1, end);
      return exponentStart < end && AsciiDigits.skip(text, exponentStart, end, 10) == end;
    }
    return index == end;
  }

  /** Returns the index after the leading digits and such groups as are in their right places. */
  private int skipWholePart(String text, int start, int end) {
    int index = AsciiDigits.skip(text, start, end, radix);
    // Nobody groups 500 as 0.500: that is a fraction from another locale.
    if (index == start
        || index - start > GROUP
        || (text.charAt(start) == '0' && !format.zeroPadded())) {
      return index;
    }
    while (index < end
        && isGroupMark(text.charAt(index))
        && AsciiDigits.skip(text, index + 1, end, 10) == index + 1 + GROUP) {
      index += 1 + GROUP;
    }
    return index;
  }

  private boolean isGroupMark(char c) {
    return format.grouped() && (c == separators.group() || c == separators.otherGroup());
  }
}
