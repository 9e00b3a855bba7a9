package templatia.engine.value.scalar.number;

import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.Optional;
import templatia.api.Shape;
import templatia.api.TypeConverter;
import templatia.engine.value.scalar.format.NumberStyle;

/**
 * Also reads a number as people and other programs spell it: with the locale's own minus sign and
 * direction marks, with a look-alike of the group mark, or with an exponent under {@code f}.
 *
 * <p>These characters may just as well belong to what stands beside the number, as in {@code 12
 * 500} or {@code 1.50EUR}. So this converter is only for text that has no reading without it.
 */
public final class ForeignNumberConverter<T> implements TypeConverter<T> {
  private static final char MINUS_SIGN = '\u2212';

  /** Left-to-right, right-to-left and Arabic letter mark. */
  private static final String DIRECTION_MARKS = "\u200e\u200f\u061c";

  private static final int MOST_DIRECTION_MARKS = 2;

  private final NumberConverter<T> usual;

  /** The locale's minus sign if it is no hyphen, and the direction marks if it has any. */
  private final String signMarks;

  private final String groupMarks;
  private final Shape usualShape;
  private final int maxLength;

  private ForeignNumberConverter(NumberConverter<T> usual, String signMarks, String groupMarks) {
    this.usual = usual;
    this.signMarks = signMarks;
    this.groupMarks = groupMarks;
    this.usualShape = usual.shape();
    this.maxLength = usualShape.maxLength() + MOST_DIRECTION_MARKS;
  }

  /**
   * Returns a converter that reads more spellings, or the given one if it has no more.
   *
   * @param locale null if none is given
   * @param withSpaces whether an ordinary space may stand for a no-break one between groups
   */
  public static <T> TypeConverter<T> around(
      TypeConverter<T> converter, Locale locale, boolean withSpaces) {
    if (!(converter instanceof NumberConverter<T> number)) {
      return converter;
    }
    NumberStyle style = number.style();
    String signMarks = locale == null ? "" : signMarks(locale);
    String groupMarks = style.format().grouped() ? style.separators().typedGroupMarks() : "";
    groupMarks = withSpaces ? groupMarks : groupMarks.replace(" ", "");
    boolean isFixed = style.format().type() == 'f' && !style.isImplied();
    NumberConverter<T> wider = isFixed ? number.readingExponents() : number;
    return signMarks.isEmpty() && groupMarks.isEmpty()
        ? wider
        : new ForeignNumberConverter<>(wider, signMarks, groupMarks);
  }

  private static String signMarks(Locale locale) {
    String prefix =
        NumberFormat.getInstance(locale) instanceof DecimalFormat format
            ? format.getNegativePrefix()
            : "";
    String minus = prefix.indexOf(MINUS_SIGN) < 0 ? "" : String.valueOf(MINUS_SIGN);
    // Which of the marks a locale has depends on the version of its data.
    return prefix.length() > 1 ? minus + DIRECTION_MARKS : minus;
  }

  @Override
  public Class<T> type() {
    return usual.type();
  }

  @Override
  public Shape shape() {
    // After a direction mark, a sign is not the first character.
    String signs = signMarks.contains(DIRECTION_MARKS) ? "-+" : "";
    return Shape.chars(signs + signMarks + groupMarks + usualShape.characters().orElseThrow())
        .startingWith(signMarks + usualShape.firstCharacters().orElseThrow())
        .length(usualShape.minLength(), maxLength)
        .or(usualShape.words().toArray(new String[0]));
  }

  @Override
  public Optional<T> defaultValue() {
    return usual.defaultValue();
  }

  @Override
  public T parseOrNull(String text, int start, int end) {
    if (end - start > maxLength) {
      return null;
    }
    String respelled = respell(text.substring(start, end));
    return usual.parseOrNull(respelled, 0, respelled.length());
  }

  @Override
  public T parse(String text) {
    return usual.parse(text.length() > maxLength ? text : respell(text));
  }

  /** Returns the text in the usual spelling. Whether its marks are in place is checked later. */
  private String respell(String text) {
    StringBuilder out = new StringBuilder(text.length());
    int directionMarks = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (groupMarks.indexOf(c) >= 0) {
        out.append(usual.style().separators().group());
      } else if (signMarks.indexOf(c) < 0) {
        out.append(c);
      } else if (c == MINUS_SIGN) {
        out.append('-');
      } else if (!isAtMostASign(out) || ++directionMarks > MOST_DIRECTION_MARKS) {
        return text;
      }
    }
    String respelled = out.toString();
    // NaN and Infinity have only Java's spelling.
    return usualShape.words().contains(respelled) ? text : respelled;
  }

  private static boolean isAtMostASign(StringBuilder text) {
    return text.isEmpty() || (text.length() == 1 && "+-".indexOf(text.charAt(0)) >= 0);
  }

  @Override
  public String render(T value) {
    return usual.render(value);
  }
}
