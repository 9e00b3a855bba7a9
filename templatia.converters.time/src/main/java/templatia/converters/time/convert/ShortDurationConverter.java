package templatia.converters.time.convert;

import java.time.Duration;
import templatia.api.Shape;
import templatia.converters.time.text.SubstringConverter;

/** Durations such as {@code 1h30m}, {@code 250ms} or {@code 1.5s}, from the largest unit down. */
final class ShortDurationConverter extends SubstringConverter<Duration> {
  private static final String MALFORMED =
      "expected a duration such as 1h30m, with the units d, h, m, s, ms, us and ns in that order";
  private static final String TOO_LONG = "it is outside the range of a Duration";
  private static final long BILLION = 1_000_000_000;
  private static final String[] UNITS = {"d", "h", "m", "s", "ms", "us", "ns"};
  private static final long[] UNIT_NANOS = {
    86_400 * BILLION, 3600 * BILLION, 60 * BILLION, BILLION, 1_000_000, 1000, 1
  };

  ShortDurationConverter() {
    super(
        Duration.class,
        Shape.chars("0-9.dhmsun\u00b5")
            .startingWith("0-9-")
            .length(2, UNITS.length * UnitCursor.MAX_LENGTH));
  }

  @Override
  protected Duration read(String text, int start, int end, boolean explain) {
    UnitCursor cursor = new UnitCursor(text, start, end);
    long sign = cursor.take("-") ? -1 : 1;
    Duration total = Duration.ZERO;
    int previous = -1;
    do {
      int unit = cursor.takeNumber(false) ? takeUnit(cursor) : -1;
      if (unit <= previous) {
        return reject(explain, MALFORMED);
      }
      previous = unit;
      if (cursor.whole < 0) {
        return reject(explain, TOO_LONG);
      }
      long nanos = UNIT_NANOS[unit];
      long billionths = Math.max(cursor.fraction, 0);
      if (nanos < BILLION && billionths * nanos % BILLION != 0) {
        return reject(explain, "it is finer than a nanosecond");
      }
      try {
        total = total.plus(amount(sign * cursor.whole, sign * billionths, nanos));
      } catch (ArithmeticException overflow) {
        return reject(explain, TOO_LONG);
      }
    } while (!cursor.atEnd());
    return total;
  }

  private static Duration amount(long whole, long billionths, long unitNanos) {
    if (unitNanos >= BILLION) {
      long seconds = unitNanos / BILLION;
      return Duration.ofSeconds(Math.multiplyExact(whole, seconds), billionths * seconds);
    }
    long perSecond = BILLION / unitNanos;
    return Duration.ofSeconds(
        whole / perSecond, whole % perSecond * unitNanos + billionths * unitNanos / BILLION);
  }

  private static int takeUnit(UnitCursor cursor) {
    if (cursor.take("\u00b5s")) {
      return UNITS.length - 2;
    }
    // From the end, so that ms is tried before m.
    int unit = UNITS.length - 1;
    while (unit >= 0 && !cursor.take(UNITS[unit])) {
      unit--;
    }
    return unit;
  }

  @Override
  public void renderTo(Duration value, StringBuilder out) {
    if (value.isZero()) {
      out.append("0s");
      return;
    }
    // Both parts take the value's sign. The least Duration has no opposite to write instead.
    long seconds = value.getSeconds();
    long nanos = value.getNano();
    if (value.isNegative()) {
      out.append('-');
      if (nanos > 0) {
        seconds++;
        nanos -= BILLION;
      }
    }
    for (int unit = 0; unit < UNITS.length; unit++) {
      long size = UNIT_NANOS[unit];
      long count;
      if (size >= BILLION) {
        count = seconds / (size / BILLION);
        seconds %= size / BILLION;
      } else {
        count = nanos / size;
        nanos %= size;
      }
      if (count != 0) {
        out.append(Math.abs(count)).append(UNITS[unit]);
      }
    }
  }
}
