package templatia.converters.time;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneRules;
import java.util.List;

/** Writes the steps of a layout, and refuses a value that they would not read back. */
// The seconds that belong to each getNano() are among the packed fields.
@SuppressWarnings({"JavaLocalTimeGetNano", "JavaLocalDateTimeGetNano"})
final class LayoutWriter<T> {
  private final Target<T> target;
  private final Step[] steps;
  private final boolean showsWeekday;
  private final boolean showsHalfDay;
  private final boolean showsOffset;
  private final boolean showsZone;
  private final ChronoUnit precision;

  LayoutWriter(Target<T> target, Step[] steps) {
    this.target = target;
    this.steps = steps;
    this.showsWeekday = hasField(steps, Fields.WEEKDAY);
    this.showsHalfDay = hasField(steps, Fields.HALF_DAY);
    this.showsOffset = hasOperation(steps, Step.OFFSET);
    this.showsZone = hasOperation(steps, Step.ISO_ZONE);
    this.precision =
        hasField(steps, Fields.SECOND)
            ? ChronoUnit.SECONDS
            : hasField(steps, Fields.MINUTE) ? ChronoUnit.MINUTES : ChronoUnit.HOURS;
  }

  /** Appends nothing if it refuses. */
  void write(T value, StringBuilder out) {
    int mark = out.length();
    try {
      writeValue(target.inZone(value), out);
    } catch (IllegalArgumentException refused) {
      out.setLength(mark);
      throw refused;
    }
  }

  private void writeValue(Object value, StringBuilder out) {
    if (value instanceof OffsetDateTime time) {
      writeDateTime(time.toLocalDateTime(), 0, offset(time.getOffset()), null, out);
    } else if (value instanceof LocalDateTime time) {
      writeDateTime(time, 0, 0, null, out);
    } else if (value instanceof LocalDate date) {
      writeSteps(date.getYear(), date(date), 0, null, out);
    } else if (value instanceof Instant instant) {
      writeInstant(instant, out);
    } else if (value instanceof ZonedDateTime time) {
      checkZone(time);
      writeDateTime(time.toLocalDateTime(), 0, offset(time.getOffset()), time.getZone(), out);
    } else if (value instanceof LocalTime time) {
      writeSteps(0, Fields.ofTime(time), time.getNano(), null, out);
    } else if (value instanceof OffsetTime time) {
      long fields = Fields.ofTime(time.toLocalTime()) | offset(time.getOffset());
      writeSteps(0, fields, time.getNano(), null, out);
    } else if (value instanceof Year year) {
      writeSteps(year.getValue(), 0, 0, null, out);
    } else if (value instanceof YearMonth month) {
      writeSteps(month.getYear(), Fields.ofDate(month.getMonthValue(), 0), 0, null, out);
    } else if (value instanceof MonthDay day) {
      writeSteps(0, Fields.ofDate(day.getMonthValue(), day.getDayOfMonth()), 0, null, out);
    } else if (value instanceof Month month) {
      writeSteps(0, Fields.ofDate(month.getValue(), 0), 0, null, out);
    } else if (value instanceof DayOfWeek day) {
      writeSteps(0, Fields.of(Fields.WEEKDAY, day.getValue()), 0, null, out);
    } else {
      writeSteps(0, offset((ZoneOffset) value), 0, null, out);
    }
  }

  private void writeInstant(Instant instant, StringBuilder out) {
    // Moved towards 1970, so that the outermost years fit a LocalDateTime.
    int cycles = (int) (instant.getEpochSecond() / Target.SECONDS_IN_400_YEARS);
    long second = instant.getEpochSecond() % Target.SECONDS_IN_400_YEARS;
    LocalDateTime near = LocalDateTime.ofEpochSecond(second, instant.getNano(), ZoneOffset.UTC);
    writeDateTime(near, cycles * 400, Fields.ofOffset(0), null, out);
  }

  private void writeDateTime(
      LocalDateTime time, int moreYears, long offset, ZoneId zone, StringBuilder out) {
    long fields = date(time.toLocalDate()) | Fields.ofTime(time.toLocalTime()) | offset;
    writeSteps(time.getYear() + moreYears, fields, time.getNano(), zone, out);
  }

  private void writeSteps(int year, long packed, int nano, ZoneId zone, StringBuilder out) {
    if (target.year != Target.NO_YEAR && year != target.year) {
      throw Refusals.yearChanges(year, target.year, true);
    }
    long fields = showsHalfDay ? Fields.onTwelveHourClock(packed) : packed;
    for (Step step : steps) {
      if (step.lead != Step.NO_LEAD) {
        out.append((char) step.lead);
      }
      int value = Fields.get(fields, step.field);
      switch (step.operation) {
        case Step.TWO_DIGITS -> Digits.writeTwo(value, out);
        case Step.NUMBER -> Digits.write(value, step.width, out);
        case Step.SPACED_NUMBER ->
            (step.width == 2 && value < 10 ? out.append(' ') : out).append(value);
        case Step.NAME -> out.append(step.names.get(value));
        case Step.YEAR -> writeYear(year, step.width, out);
        case Step.ISO_YEAR ->
            Digits.write(
                Math.abs(year),
                4,
                year < 0 ? out.append('-') : year > 9999 ? out.append('+') : out);
        case Step.FRACTION -> writeFraction(nano, step.width, out);
        case Step.ISO_FRACTION -> writeIsoFraction(nano, step.width, out);
        case Step.OFFSET -> step.offsetStyle.write(Fields.offset(fields), out);
        case Step.ISO_ZONE -> {
          if (!(zone instanceof ZoneOffset)) {
            out.append('[').append(zone.getId()).append(']');
          }
        }
        case Step.OPTIONAL -> {}
        default -> out.append(step.text);
      }
    }
  }

  private static void writeYear(int year, int width, StringBuilder out) {
    if (width == 2) {
      if (year < 2000 || year > 2099) {
        throw Refusals.yearChanges(year, 2000 + Math.floorMod(year, 100), false);
      }
    } else if (year < 0 || year > 9999) {
      throw Refusals.yearTooWide(year);
    } else {
      Digits.writeTwo(year / 100, out);
    }
    Digits.writeTwo(year % 100, out);
  }

  private static void writeFraction(int nano, int width, StringBuilder out) {
    Digits.write(nano / Digits.powerOfTen(9 - width), width, out);
  }

  private static void writeIsoFraction(int nano, int groupWidth, StringBuilder out) {
    if (nano != 0) {
      int width = groupWidth;
      while (nano % Digits.powerOfTen(9 - width) != 0) {
        width += groupWidth;
      }
      writeFraction(nano, width, out.append('.'));
    }
  }

  private void checkZone(ZonedDateTime time) {
    ZoneId zone = time.getZone();
    if (zone instanceof ZoneOffset) {
      return;
    }
    if (!showsZone && target.zone == null) {
      throw Refusals.zoneLost(zone);
    }
    ZoneRules rules = zone.getRules();
    if (!showsOffset && !rules.isFixedOffset()) {
      LocalDateTime written = time.toLocalDateTime().truncatedTo(precision);
      List<ZoneOffset> valid = rules.getValidOffsets(written);
      if (valid.isEmpty() || !valid.get(0).equals(time.getOffset())) {
        throw Refusals.offsetLost(written, zone);
      }
    }
  }

  private long date(LocalDate date) {
    long fields = Fields.ofDate(date.getMonthValue(), date.getDayOfMonth());
    return showsWeekday
        ? fields | Fields.of(Fields.WEEKDAY, date.getDayOfWeek().getValue())
        : fields;
  }

  private static long offset(ZoneOffset offset) {
    return Fields.ofOffset(offset.getTotalSeconds());
  }

  private static boolean hasField(Step[] steps, int field) {
    for (Step step : steps) {
      if (step.field == field) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasOperation(Step[] steps, int operation) {
    for (Step step : steps) {
      if (step.operation == operation) {
        return true;
      }
    }
    return false;
  }
}
