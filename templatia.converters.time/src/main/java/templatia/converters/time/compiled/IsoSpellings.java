package templatia.converters.time.compiled;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import templatia.converters.time.text.DateDigits;
import templatia.converters.time.text.TextExtent;
import templatia.converters.time.value.TemporalKind;

/**
 * ISO 8601 with a decimal comma. For an {@link Instant} also the leap second, which counts as the
 * second before it, and 24:00, which is the start of the next day.
 */
public final class IsoSpellings<T> implements OtherSpellings<T> {
  private static final int SECONDS_IN_DAY = 86_400;

  private final boolean isInstant;

  public IsoSpellings(TemporalKind kind) {
    this.isInstant = kind == TemporalKind.INSTANT;
  }

  @Override
  public T read(String text, int start, int end, UsualReader<T> usual, boolean explain) {
    int hour = start;
    while (hour + 2 < end && text.charAt(hour + 2) != ':') {
      hour++;
    }
    boolean hasSeconds = hour + 8 <= end && text.charAt(hour + 5) == ':';
    boolean hasComma = hasSeconds && hour + 8 < end && text.charAt(hour + 8) == ',';
    boolean isLeap = isInstant && hasSeconds && text.startsWith("60", hour + 6);
    boolean endsDay = isInstant && hour + 5 <= end && text.startsWith("24:00", hour);
    if (!hasComma && !isLeap && !endsDay) {
      return explain ? usual.readUsual(text, start, end, true) : null;
    }
    StringBuilder respelled = new StringBuilder().append(text, start, end);
    int at = hour - start;
    if (hasComma) {
      respelled.setCharAt(at + 8, '.');
    }
    if (endsDay) {
      moveToNextDay(respelled, at);
    } else if (isLeap) {
      String before = new StringBuilder(respelled).replace(at + 6, at + 8, "59").toString();
      // Leap seconds end a day of UTC. The JDK looks at the local time alone.
      if (usual.readUsual(before, 0, before.length(), false) instanceof Instant instant
          && (before.startsWith("23:59", at)
              || (instant.getEpochSecond() + 1) % SECONDS_IN_DAY == 0)) {
        respelled.replace(at + 6, at + 8, "59");
      }
    }
    return usual.readUsual(respelled.toString(), 0, respelled.length(), explain);
  }

  /** Leaves the text as it is, to be rejected, unless its time is exactly 24:00. */
  private static void moveToNextDay(StringBuilder text, int hour) {
    int end = hour + 5;
    while (end < text.length() && ":.0".indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    if (hour == 0 || (end < text.length() && DateDigits.isDigit(text.charAt(end)))) {
      return;
    }
    try {
      String nextDay = LocalDate.parse(text.substring(0, hour - 1)).plusDays(1).toString();
      text.replace(hour, hour + 2, "00").replace(0, hour - 1, nextDay);
    } catch (DateTimeException invalid) {
      // The usual reader says what is wrong.
    }
  }

  @Override
  public TextExtent widen(TextExtent usual) {
    return usual.alsoHolding(overrun());
  }

  @Override
  public String overrun() {
    return ",";
  }
}
