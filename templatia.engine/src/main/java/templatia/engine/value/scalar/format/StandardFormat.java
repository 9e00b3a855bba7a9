package templatia.engine.value.scalar.format;

/**
 * The parts of a format such as {@code *>+12,.2f}, whose grammar is {@code
 * [[fill]<>^][+][#][0][width][,][.precision][d x X o b e f %]}.
 *
 * @param fill the code point that pads: the one given, else 0 under the 0 flag, else a space
 * @param align one of {@code <>^}, or 0 if none
 * @param plus whether a number that is not negative gets a sign
 * @param alternate whether there is a {@code #}
 * @param zeroPadded whether there is the 0 flag, a width and no alignment
 * @param width the least length, or 0 if none; it saturates
 * @param grouped whether there is a comma
 * @param precision the number after the point, or -1 if none; it saturates
 * @param type the last letter or {@code %}, or 0 if none
 * @param withoutPadding the format without fill, alignment and width; all of it if zero-padded
 */
public record StandardFormat(
    int fill,
    char align,
    boolean plus,
    boolean alternate,
    boolean zeroPadded,
    int width,
    boolean grouped,
    int precision,
    char type,
    String withoutPadding) {

  /** Returns the format's parts, or null if it is not of this grammar. */
  public static StandardFormat parse(String format) {
    int fill = -1;
    int index = 0;
    if (!format.isEmpty()) {
      int afterFirst = Character.charCount(format.codePointAt(0));
      if (isAt(format, afterFirst, "<>^")) {
        fill = format.codePointAt(0);
        index = afterFirst;
      }
    }
    char align = isAt(format, index, "<>^") ? format.charAt(index++) : '\0';

    int flagsStart = index;
    boolean plus = isAt(format, index, "+");
    index += plus ? 1 : 0;
    boolean alternate = isAt(format, index, "#");
    index += alternate ? 1 : 0;

    int widthStart = index;
    boolean zero = isAt(format, index, "0");
    int widthEnd = AsciiDigits.skip(format, index, format.length(), 10);
    int width = number(format, widthStart, widthEnd);

    boolean grouped = isAt(format, widthEnd, ",");
    index = grouped ? widthEnd + 1 : widthEnd;
    int precision = -1;
    if (isAt(format, index, ".")) {
      int precisionStart = index + 1;
      index = AsciiDigits.skip(format, precisionStart, format.length(), 10);
      if (index == precisionStart) {
        return null;
      }
      precision = number(format, precisionStart, index);
    }
    char type = isAt(format, index, "dxXobef%") ? format.charAt(index++) : '\0';
    if (index < format.length()) {
      return null;
    }

    if (fill < 0) {
      fill = zero ? '0' : ' ';
    }
    boolean zeroPadded = zero && width > 0 && align == 0;
    String rest =
        zeroPadded ? format : format.substring(flagsStart, widthStart) + format.substring(widthEnd);
    return new StandardFormat(
        fill, align, plus, alternate, zeroPadded, width, grouped, precision, type, rest);
  }

  private static boolean isAt(String format, int index, String choices) {
    return index < format.length() && choices.indexOf(format.charAt(index)) >= 0;
  }

  private static int number(String format, int start, int end) {
    long value = AsciiDigits.magnitude(format, start, end, 10);
    return value == AsciiDigits.INVALID
        ? Integer.MAX_VALUE
        : (int) Math.min(value, Integer.MAX_VALUE);
  }
}
