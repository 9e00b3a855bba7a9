package templatia.converters.time.compiled;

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
import java.util.Arrays;
import java.util.List;
import templatia.converters.time.text.DateDigits;
import templatia.converters.time.value.LossErrors;
import templatia.converters.time.value.PackedFields;
import templatia.converters.time.value.TargetType;

/** Writes the steps of a compiled format, and refuses a value that they would not read back. */
// The seconds that belong to each getNano() are among the packed fields.
@SuppressWarnings({"JavaLocalTimeGetNano", "JavaLocalDateTimeGetNano"})
final class CompiledWriter<T> {
  private final TargetType<T> target;
  private final FormatStep[] steps;
  private final boolean showsWeekday;
  private final boolean showsHalfDay;
  private final boolean showsOffset;
  final boolean showsZone;
  private final ChronoUnit precision;
  private final FixedWidthHead head;

  /** Copied for each text. */
  private final char[] blank;

  CompiledWriter(TargetType<T> target, FormatStep[] steps, FixedWidthHead head) {
    this.head = head;
    this.target = target;
    this.steps = steps;
    this.showsWeekday = hasField(steps, PackedFields.WEEKDAY);
    this.showsHalfDay = hasField(steps, PackedFields.HALF_DAY);
    this.showsOffset = hasOperation(steps, FormatStep.OFFSET);
    this.showsZone = hasOperation(steps, FormatStep.ISO_ZONE);
    this.precision =
        hasField(steps, PackedFields.SECOND)
            ? ChronoUnit.SECONDS
            : hasField(steps, PackedFields.MINUTE) ? ChronoUnit.MINUTES : ChronoUnit.HOURS;
    int most = 0;
    for (FormatStep step : steps) {
      most += room(step) + (step.lead == FormatStep.NO_LEAD ? 0 : 1);
    }
    this.blank = head.blank(most);
  }

  String write(T value) {
    return writeValue(target.inZone(value));
  }

  private String writeValue(Object value) {
    if (value instanceof OffsetDateTime time) {
      return writeDateTime(time.toLocalDateTime(), 0, offset(time.getOffset()), null);
    } else if (value instanceof LocalDateTime time) {
      return writeDateTime(time, 0, 0, null);
    } else if (value instanceof LocalDate date) {
      return writeFields(date.getYear(), date(date), 0, null);
    } else if (value instanceof Instant instant) {
      return writeInstant(instant);
    }
    return writeRarerValue(value);
  }

  /** It stands apart so that the JIT compiler can inline the common types. */
  private String writeRarerValue(Object value) {
    if (value instanceof ZonedDateTime time) {
      checkZone(time);
      return writeDateTime(time.toLocalDateTime(), 0, offset(time.getOffset()), time.getZone());
    } else if (value instanceof LocalTime time) {
      return writeFields(0, PackedFields.ofTime(time), time.getNano(), null);
    } else if (value instanceof OffsetTime time) {
      long fields = PackedFields.ofTime(time.toLocalTime()) | offset(time.getOffset());
      return writeFields(0, fields, time.getNano(), null);
    } else if (value instanceof Year year) {
      return writeFields(year.getValue(), 0, 0, null);
    } else if (value instanceof YearMonth month) {
      return writeFields(month.getYear(), PackedFields.ofDate(month.getMonthValue(), 0), 0, null);
    } else if (value instanceof MonthDay day) {
      return writeFields(0, PackedFields.ofDate(day.getMonthValue(), day.getDayOfMonth()), 0, null);
    } else if (value instanceof Month month) {
      return writeFields(0, PackedFields.ofDate(month.getValue(), 0), 0, null);
    } else if (value instanceof DayOfWeek day) {
      return writeFields(0, PackedFields.of(PackedFields.WEEKDAY, day.getValue()), 0, null);
    } else {
      return writeFields(0, offset((ZoneOffset) value), 0, null);
    }
  }

  private String writeInstant(Instant instant) {
    // Moved towards 1970, so that the outermost years fit a LocalDateTime.
    int cycles = (int) (instant.getEpochSecond() / TargetType.SECONDS_IN_400_YEARS);
    long second = instant.getEpochSecond() % TargetType.SECONDS_IN_400_YEARS;
    LocalDateTime near = LocalDateTime.ofEpochSecond(second, instant.getNano(), ZoneOffset.UTC);
    return writeDateTime(near, cycles * 400, PackedFields.ofOffset(0), null);
  }

  private String writeDateTime(LocalDateTime time, int moreYears, long offset, ZoneId zone) {
    long fields = date(time.toLocalDate()) | PackedFields.ofTime(time.toLocalTime()) | offset;
    return writeFields(time.getYear() + moreYears, fields, time.getNano(), zone);
  }

  private String writeFields(int year, long packed, int nano, ZoneId zone) {
    if (target.year != TargetType.NO_YEAR && year != target.year) {
      throw LossErrors.yearChanges(year, target.year, true);
    }
    long fields = showsHalfDay ? PackedFields.onTwelveHourClock(packed) : packed;
    char[] out =
        showsZone ? Arrays.copyOf(blank, blank.length + zone.getId().length()) : blank.clone();
    boolean usual = head.write(year, fields, out);
    int end = usual ? head.width() : 0;
    if (usual && head.closingOffset != null) {
      FormatStep offset = head.closingOffset;
      end = offset.offsetStyle.write(PackedFields.offset(fields), out, writeLead(offset, out, end));
    } else {
      end = writeSteps(usual ? head.stepCount() : 0, year, fields, nano, zone, out, end);
    }
    return new String(out, 0, end);
  }

  private static int writeLead(FormatStep step, char[] out, int at) {
    if (step.lead == FormatStep.NO_LEAD) {
      return at;
    }
    out[at] = (char) step.lead;
    return at + 1;
  }

  /** Writes from a step on, and returns the index after the text. */
  private int writeSteps(
      int first, int year, long fields, int nano, ZoneId zone, char[] out, int start) {
    int at = start;
    for (int index = first; index < steps.length; index++) {
      FormatStep step = steps[index];
      at = writeLead(step, out, at);
      int value = PackedFields.get(fields, step.field);
      at =
          switch (step.operation) {
            case FormatStep.TWO_DIGITS -> DateDigits.writeTwo(value, out, at);
            case FormatStep.NUMBER -> DateDigits.write(value, step.width, out, at);
            case FormatStep.SPACED_NUMBER -> writeSpaced(value, step.width, out, at);
            case FormatStep.NAME -> writeText(step.names.get(value), out, at);
            case FormatStep.YEAR -> writeYear(year, step.width, out, at);
            case FormatStep.ISO_YEAR -> writeIsoYear(year, out, at);
            case FormatStep.FRACTION -> writeFraction(nano, step.width, out, at);
            case FormatStep.ISO_FRACTION -> writeIsoFraction(nano, step.width, out, at);
            case FormatStep.OFFSET -> step.offsetStyle.write(PackedFields.offset(fields), out, at);
            case FormatStep.ISO_ZONE ->
                zone instanceof ZoneOffset ? at : writeText("[" + zone.getId() + "]", out, at);
            case FormatStep.OPTIONAL -> at;
            default -> writeText(step.text, out, at);
          };
    }
    return at;
  }

  /** Returns the most characters that a step writes, apart from its lead and a zone's id. */
  private static int room(FormatStep step) {
    return switch (step.operation) {
      case FormatStep.TWO_DIGITS,
          FormatStep.NUMBER,
          FormatStep.SPACED_NUMBER,
          FormatStep.ISO_ZONE ->
          2;
      case FormatStep.NAME -> step.names.longest();
      case FormatStep.YEAR, FormatStep.FRACTION -> step.width;
      case FormatStep.ISO_YEAR -> "+1000000000".length();
      case FormatStep.ISO_FRACTION -> ".000000001".length();
      case FormatStep.OFFSET -> "+18:00:00".length();
      default -> step.text.length();
    };
  }

  private static int writeText(String text, char[] out, int at) {
    for (int i = 0; i < text.length(); i++) {
      out[at + i] = text.charAt(i);
    }
    return at + text.length();
  }

  private static int writeSpaced(int value, int width, char[] out, int at) {
    out[at] = ' ';
    return DateDigits.write(value, 1, out, width == 2 && value < 10 ? at + 1 : at);
  }

  private static int writeYear(int year, int width, char[] out, int at) {
    if (width == 2) {
      if (year < 2000 || year > 2099) {
        throw LossErrors.yearChanges(year, 2000 + Math.floorMod(year, 100), false);
      }
      return DateDigits.writeTwo(year % 100, out, at);
    }
    if (year < 0 || year > 9999) {
      throw LossErrors.yearTooWide(year);
    }
    return DateDigits.writeTwo(year % 100, out, DateDigits.writeTwo(year / 100, out, at));
  }

  private static int writeIsoYear(int year, char[] out, int at) {
    if (year >= 0 && year <= 9999) {
      return writeYear(year, 4, out, at);
    }
    out[at] = year < 0 ? '-' : '+';
    return DateDigits.write(Math.abs(year), 4, out, at + 1);
  }

  private static int writeFraction(int nano, int width, char[] out, int at) {
    return DateDigits.write(nano / DateDigits.powerOfTen(9 - width), width, out, at);
  }

  private static int writeIsoFraction(int nano, int groupWidth, char[] out, int at) {
    if (nano == 0) {
      return at;
    }
    int width = groupWidth;
    while (nano % DateDigits.powerOfTen(9 - width) != 0) {
      width += groupWidth;
    }
    out[at] = '.';
    return writeFraction(nano, width, out, at + 1);
  }

  private void checkZone(ZonedDateTime time) {
    ZoneId zone = time.getZone();
    if (zone instanceof ZoneOffset) {
      return;
    }
    if (!showsZone && target.zone == null) {
      throw LossErrors.zoneLost(zone);
    }
    ZoneRules rules = zone.getRules();
    if (!showsOffset && !rules.isFixedOffset()) {
      LocalDateTime written = time.toLocalDateTime().truncatedTo(precision);
      List<ZoneOffset> valid = rules.getValidOffsets(written);
      if (valid.isEmpty() || !valid.get(0).equals(time.getOffset())) {
        throw LossErrors.offsetLost(written, zone);
      }
    }
  }

  private long date(LocalDate date) {
    long fields = PackedFields.ofDate(date.getMonthValue(), date.getDayOfMonth());
    return showsWeekday
        ? fields | PackedFields.of(PackedFields.WEEKDAY, date.getDayOfWeek().getValue())
        : fields;
  }

  private static long offset(ZoneOffset offset) {
    return PackedFields.ofOffset(offset.getTotalSeconds());
  }

  private static boolean hasField(FormatStep[] steps, int field) {
    for (FormatStep step : steps) {
      if (step.field == field) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasOperation(FormatStep[] steps, int operation) {
    for (FormatStep step : steps) {
      if (step.operation == operation) {
        return true;
      }
    }
    return false;
  }
}
