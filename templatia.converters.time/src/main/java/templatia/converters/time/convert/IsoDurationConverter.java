package templatia.converters.time.convert;

import java.time.Duration;
import templatia.api.Shape;
import templatia.converters.time.text.SubstringConverter;

/** ISO 8601 durations such as {@code PT1H30M}, with the signs that {@link Duration} allows. */
final class IsoDurationConverter extends SubstringConverter<Duration> {
  private static final String MALFORMED =
      "expected an ISO 8601 duration such as PT1H30M or P2DT0.5S";
  private static final String TOO_LONG = "it is outside the range of a Duration";
  private static final String UNITS = "DHMS";
  private static final long[] UNIT_SECONDS = {86_400, 3600, 60, 1};

  IsoDurationConverter() {
    super(
        Duration.class,
        Shape.chars("0-9PDTHMSpdthms.,+-")
            .startingWith("Pp+-")
            .length(3, 3 + 3 * 21 + UnitCursor.MAX_LENGTH));
  }

  @Override
  protected Duration read(String text, int start, int end, boolean explain) {
    UnitCursor cursor = new UnitCursor(text, start, end);
    int outerSign = cursor.takeSign();
    if (!cursor.takeLetter('P')) {
      return reject(explain, MALFORMED);
    }
    Duration total = Duration.ZERO;
    boolean inTime = false;
    int unit = -1;
    do {
      inTime = inTime || cursor.takeLetter('T');
      if (!cursor.takeNumber(true)) {
        return reject(explain, MALFORMED);
      }
      unit = cursor.takeUnit(UNITS, unit + 1);
      if (unit < 0 || inTime != (unit > 0) || (cursor.fraction >= 0 && UNIT_SECONDS[unit] != 1)) {
        return reject(explain, MALFORMED);
      }
      if (cursor.whole < 0) {
        return reject(explain, TOO_LONG);
      }
      long sign = (long) outerSign * cursor.sign;
      try {
        long seconds = Math.multiplyExact(sign * cursor.whole, UNIT_SECONDS[unit]);
        total = total.plus(Duration.ofSeconds(seconds, sign * Math.max(cursor.fraction, 0)));
      } catch (ArithmeticException overflow) {
        return reject(explain, TOO_LONG);
      }
    } while (!cursor.atEnd());
    return total;
  }

  @Override
  public void renderTo(Duration value, StringBuilder out) {
    out.append(value);
  }
}
