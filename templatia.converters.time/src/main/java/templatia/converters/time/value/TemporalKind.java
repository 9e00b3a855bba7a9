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
import java.time.ZoneOffset;
import java.time.ZonedDateTime;

/** The types that take format letters, and the parts that each can show. */
public enum TemporalKind {
  INSTANT(Instant.class, TemporalKind.ALL, "yyyy-MM-dd HH:mm:ssXXX"),
  OFFSET_DATE_TIME(OffsetDateTime.class, TemporalKind.ALL, "yyyy-MM-dd HH:mm:ssXXX"),
  ZONED_DATE_TIME(ZonedDateTime.class, TemporalKind.ALL, "yyyy-MM-dd HH:mm:ssXXX VV"),
  LOCAL_DATE_TIME(
      LocalDateTime.class, TemporalKind.DATE | TemporalKind.TIME, "yyyy-MM-dd HH:mm:ss"),
  LOCAL_DATE(LocalDate.class, TemporalKind.DATE, "yyyy-MM-dd"),
  LOCAL_TIME(LocalTime.class, TemporalKind.TIME, "HH:mm:ss"),
  OFFSET_TIME(OffsetTime.class, TemporalKind.TIME | TemporalKind.OFFSET, "HH:mm:ssXXX"),
  YEAR_ONLY(Year.class, TemporalKind.YEAR, "yyyy"),
  YEAR_MONTH(YearMonth.class, TemporalKind.YEAR | TemporalKind.MONTH, "yyyy-MM"),
  MONTH_DAY(MonthDay.class, TemporalKind.MONTH | TemporalKind.DAY, "MM-dd"),
  MONTH_ONLY(Month.class, TemporalKind.MONTH, "MMM"),
  WEEKDAY_ONLY(DayOfWeek.class, TemporalKind.WEEKDAY, "EEE"),
  OFFSET_ONLY(ZoneOffset.class, TemporalKind.OFFSET, "XXX");

  public static final int YEAR = 1;
  public static final int MONTH = 2;
  public static final int DAY = 4;
  public static final int WEEKDAY = 8;
  public static final int TIME = 16;
  public static final int OFFSET = 32;
  public static final int ZONE = 64;
  public static final int DATE = YEAR | MONTH | DAY | WEEKDAY;
  static final int ALL = DATE | TIME | OFFSET | ZONE;

  final int parts;
  public final String exampleFormat;
  private final Class<?> type;

  TemporalKind(Class<?> type, int parts, String exampleFormat) {
    this.type = type;
    this.parts = parts;
    this.exampleFormat = exampleFormat;
  }

  public static TemporalKind of(Class<?> type) {
    for (TemporalKind kind : values()) {
      if (kind.type == type) {
        return kind;
      }
    }
    throw new AssertionError(type);
  }

  public boolean has(int wanted) {
    return (parts & wanted) == wanted;
  }

  /** The type's name with its article, for a message. */
  public String noun() {
    String name = type.getSimpleName();
    return (name.startsWith("I") || name.startsWith("O") ? "an " : "a ") + name;
  }
}
