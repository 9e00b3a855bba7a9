package templatia.converters.time.value;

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
import java.time.temporal.TemporalAccessor;
import java.util.List;
import templatia.converters.time.text.EnglishNames;
import templatia.converters.time.text.ZoneIds;

/** A type with the zone and year that its placeholder supplies. Builds values from fields. */
public final class TargetType<T> {
  public static final int NO_YEAR = Integer.MIN_VALUE;

  /** An Instant has one more year at each end than a LocalDate. */
  public static final int MAX_YEAR = 999_999_999;

  /** The calendar repeats after 400 years, which brings those two years within reach. */
  public static final long SECONDS_IN_400_YEARS = 146_097L * 86_400;

  public final Class<T> type;
  public final TemporalKind kind;

  /** From {@code zone:}, or null. */
  public final ZoneId zone;

  /** From {@code year:}, or {@link #NO_YEAR}. */
  public final int year;

  /** The offset of {@link #zone} if it never changes, else null. */
  private final ZoneOffset fixedOffset;

  public TargetType(Class<T> type, ZoneId zone, int year) {
    this.type = type;
    this.kind = TemporalKind.of(type);
    this.zone = zone;
    this.year = year;
    this.fixedOffset = zone != null && zone.normalized() instanceof ZoneOffset fixed ? fixed : null;
    if (kind == TemporalKind.OFFSET_TIME && zone != null && fixedOffset == null) {
      throw new IllegalArgumentException(
          "the offset of "
              + zone
              + " depends on a date, which an OffsetTime lacks; give an offset, as in zone:+02:00");
    }
  }

  /**
   * Builds a value from fields that are each within their range. Fields that contradict each other
   * give null, or under {@code explain} an exception with the reason.
   */
  @SuppressWarnings("unchecked") // Each kind builds its own type.
  public T build(int year, long fields, int nano, ZoneId textZone, boolean explain) {
    return (T)
        (kind.has(TemporalKind.DATE)
            ? dated(year, fields, nano, textZone, explain)
            : partial(year, fields, nano, explain));
  }

  private Object dated(int year, long fields, int nano, ZoneId textZone, boolean explain) {
    if (Math.abs(year) > MAX_YEAR) {
      return outermost(year, fields, nano, explain);
    }
    int month = PackedFields.get(fields, PackedFields.MONTH);
    int day = PackedFields.get(fields, PackedFields.DAY);
    if (day > 28 && day > Month.of(month).length(isLeap(year))) {
      return explain ? fail(EnglishNames.month(month) + " " + year + " has no day " + day) : null;
    }
    LocalDate date = LocalDate.of(year, month, day);
    int weekday = PackedFields.get(fields, PackedFields.WEEKDAY);
    if (weekday != 0 && weekday != date.getDayOfWeek().getValue()) {
      return explain ? fail(wrongWeekday(date, weekday)) : null;
    }
    if (kind == TemporalKind.LOCAL_DATE) {
      return date;
    }
    LocalDateTime local = LocalDateTime.of(date, time(fields, nano));
    if (kind == TemporalKind.LOCAL_DATE_TIME) {
      return local;
    }
    ZoneOffset offset =
        PackedFields.hasOffset(fields) ? ZoneIds.offset(PackedFields.offset(fields)) : null;
    if (offset == null || textZone != null) {
      offset = offsetInZone(local, offset, textZone, explain);
      if (offset == null) {
        return null;
      }
    }
    if (kind == TemporalKind.OFFSET_DATE_TIME) {
      return OffsetDateTime.of(local, offset);
    }
    return kind == TemporalKind.INSTANT
        ? local.toInstant(offset)
        : zoned(local, offset, textZone, explain);
  }

  /** Finds or checks the offset. A time that the clocks show twice is the earlier one. */
  private ZoneOffset offsetInZone(
      LocalDateTime local, ZoneOffset given, ZoneId textZone, boolean explain) {
    if (textZone == null && fixedOffset != null) {
      return fixedOffset;
    }
    ZoneId region = textZone != null ? textZone : zone;
    List<ZoneOffset> valid = region.getRules().getValidOffsets(local);
    if (!valid.isEmpty() && (given == null || valid.contains(given))) {
      return given != null ? given : valid.get(0);
    }
    if (explain) {
      fail(
          valid.isEmpty()
              ? "the clocks in " + region + " skip " + local
              : "the offset in "
                  + region
                  + " at "
                  + local
                  + " is "
                  + valid.get(0)
                  + ", not "
                  + given);
    }
    return null;
  }

  private Object zoned(LocalDateTime local, ZoneOffset offset, ZoneId textZone, boolean explain) {
    if (textZone != null || zone == null) {
      return ZonedDateTime.ofLocal(local, textZone != null ? textZone : offset, offset);
    }
    if (Math.abs(local.getYear()) == MAX_YEAR) {
      // Moving into the zone could leave the range of years.
      return explain ? fail(yearOutOfRange()) : null;
    }
    return ZonedDateTime.ofInstant(local, offset, zone);
  }

  private Object outermost(int year, long fields, int nano, boolean explain) {
    if (kind == TemporalKind.INSTANT && zone == null && Math.abs(year) == MAX_YEAR + 1) {
      int sign = Integer.signum(year);
      if (dated(year - sign * 400, fields, nano, null, false) instanceof Instant near) {
        long second = near.getEpochSecond() + sign * SECONDS_IN_400_YEARS;
        if (second >= Instant.MIN.getEpochSecond() && second <= Instant.MAX.getEpochSecond()) {
          return Instant.ofEpochSecond(second, nano);
        }
      }
    }
    return explain ? fail(yearOutOfRange()) : null;
  }

  private Object partial(int year, long fields, int nano, boolean explain) {
    if (kind.has(TemporalKind.YEAR) && Math.abs(year) > MAX_YEAR) {
      return explain ? fail(yearOutOfRange()) : null;
    }
    int month = PackedFields.get(fields, PackedFields.MONTH);
    int day = PackedFields.get(fields, PackedFields.DAY);
    ZoneOffset offset =
        PackedFields.hasOffset(fields) ? ZoneIds.offset(PackedFields.offset(fields)) : fixedOffset;
    return switch (kind) {
      case LOCAL_TIME -> time(fields, nano);
      case OFFSET_TIME -> OffsetTime.of(time(fields, nano), offset);
      case YEAR_ONLY -> Year.of(year);
      case YEAR_MONTH -> YearMonth.of(year, month);
      case MONTH_DAY -> {
        if (day > Month.of(month).maxLength()) {
          yield explain ? fail(EnglishNames.month(month) + " has no day " + day) : null;
        }
        yield MonthDay.of(month, day);
      }
      case MONTH_ONLY -> Month.of(month);
      case WEEKDAY_ONLY -> DayOfWeek.of(PackedFields.get(fields, PackedFields.WEEKDAY));
      default -> offset;
    };
  }

  /** Returns the value as it is written: moved to the zone of {@code zone:}, if there is one. */
  public TemporalAccessor inZone(T value) {
    if (zone == null) {
      return (TemporalAccessor) value;
    }
    if (value instanceof OffsetTime time) {
      return time.withOffsetSameInstant(fixedOffset);
    }
    ZonedDateTime moved = ZoneIds.atZone(Instant.from((TemporalAccessor) value), zone);
    if (moved == null) {
      throw new IllegalArgumentException(yearOutOfRange() + " in a zone; remove zone:");
    }
    return moved;
  }

  /** Returns a value whose fields all differ, to show and to try a format with. */
  public T example() {
    long fields = PackedFields.ofDate(11, 23) | PackedFields.ofTime(LocalTime.of(17, 45, 56));
    if (kind == TemporalKind.WEEKDAY_ONLY) {
      fields |= PackedFields.of(PackedFields.WEEKDAY, 7);
    }
    return build(
        year == NO_YEAR ? 2031 : year, fields | PackedFields.ofOffset(3600), 0, null, true);
  }

  private String yearOutOfRange() {
    return "the year is outside the range of " + kind.noun();
  }

  private static String wrongWeekday(LocalDate date, int weekday) {
    return date
        + " is a "
        + EnglishNames.weekday(date.getDayOfWeek().getValue())
        + ", not a "
        + EnglishNames.weekday(weekday);
  }

  private static LocalTime time(long fields, int nano) {
    return LocalTime.of(
        PackedFields.hourOfDay(fields),
        PackedFields.get(fields, PackedFields.MINUTE),
        PackedFields.get(fields, PackedFields.SECOND),
        nano);
  }

  // Year.isLeap would initialise Year, which builds a DateTimeFormatter.
  private static boolean isLeap(int year) {
    return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
  }

  private static Object fail(String reason) {
    throw new IllegalArgumentException(reason);
  }
}
