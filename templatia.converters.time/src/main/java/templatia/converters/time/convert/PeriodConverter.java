package templatia.converters.time.convert;

import java.time.Period;
import templatia.api.Shape;
import templatia.converters.time.text.SubstringConverter;

/** ISO 8601 periods such as {@code P1Y2M3D}, with the signs that {@link Period} allows. */
final class PeriodConverter extends SubstringConverter<Period> {
  private static final String MALFORMED = "expected an ISO 8601 period such as P1Y2M3D or P2W";
  private static final String TOO_LONG = "it is outside the range of a Period";
  private static final String UNITS = "YMWD";

  PeriodConverter() {
    super(Period.class, Shape.chars("0-9PYMWDpymwd+-").startingWith("Pp+-").length(3, 2 + 4 * 21));
  }

  @Override
  protected Period read(String text, int start, int end, boolean explain) {
    UnitCursor cursor = new UnitCursor(text, start, end);
    int outerSign = cursor.takeSign();
    if (!cursor.takeLetter('P')) {
      return reject(explain, MALFORMED);
    }
    long years = 0;
    long months = 0;
    long days = 0;
    int unit = -1;
    do {
      unit = cursor.takeNumber(true) && cursor.fraction < 0 ? cursor.takeUnit(UNITS, unit + 1) : -1;
      if (unit < 0) {
        return reject(explain, MALFORMED);
      }
      if (cursor.whole < 0 || cursor.whole > 1L << 31) {
        return reject(explain, TOO_LONG);
      }
      long count = cursor.whole * cursor.sign * outerSign;
      switch (UNITS.charAt(unit)) {
        case 'Y' -> years = count;
        case 'M' -> months = count;
        case 'W' -> days = 7 * count;
        default -> days += count;
      }
    } while (!cursor.atEnd());
    if (years != (int) years || months != (int) months || days != (int) days) {
      return reject(explain, TOO_LONG);
    }
    return Period.of((int) years, (int) months, (int) days);
  }

  @Override
  public void renderTo(Period value, StringBuilder out) {
    out.append(value);
  }
}
