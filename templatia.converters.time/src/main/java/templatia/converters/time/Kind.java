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
import java.time.ZoneOffset;
import java.time.ZonedDateTime;

/** The types that take format letters, and the parts that each can show. */
enum Kind {
  INSTANT(Instant.class, Kind.ALL, "yyyy-MM-dd HH:mm:ssXXX"),
  OFFSET_DATE_TIME(OffsetDateTime.class, Kind.ALL, "yyyy-MM-dd HH:mm:ssXXX"),
  ZONED_DATE_TIME(ZonedDateTime.class, Kind.ALL, "yyyy-MM-dd HH:mm:ssXXX VV"),
  LOCAL_DATE_TIME(LocalDateTime.class, Kind.DATE | Kind.TIME, "yyyy-MM-dd HH:mm:ss"),
  LOCAL_DATE(LocalDate.class, Kind.DATE, "yyyy-MM-dd"),
  LOCAL_TIME(LocalTime.class, Kind.TIME, "HH:mm:ss"),
  OFFSET_TIME(OffsetTime.class, Kind.TIME | Kind.OFFSET, "HH:mm:ssXXX"),
  YEAR_ONLY(Year.class, Kind.YEAR, "yyyy"),
  YEAR_MONTH(YearMonth.class, Kind.YEAR | Kind.MONTH, "yyyy-MM"),
  MONTH_DAY(MonthDay.class, Kind.MONTH | Kind.DAY, "MM-dd"),
  MONTH_ONLY(Month.class, Kind.MONTH, "MMM"),
  WEEKDAY_ONLY(DayOfWeek.class, Kind.WEEKDAY, "EEE"),
  OFFSET_ONLY(ZoneOffset.class, Kind.OFFSET, "XXX");

  static final int YEAR = 1;
  static final int MONTH = 2;
  static final int DAY = 4;
  static final int WEEKDAY = 8;
  static final int TIME = 16;
  static final int OFFSET = 32;
  static final int ZONE = 64;
  static final int DATE = YEAR | MONTH | DAY | WEEKDAY;
  static final int ALL = DATE | TIME | OFFSET | ZONE;

  final int parts;
  final String exampleFormat;
  private final Class<?> type;

  Kind(Class<?> type, int parts, String exampleFormat) {
    this.type = type;
    this.parts = parts;
    this.exampleFormat = exampleFormat;
  }

  static Kind of(Class<?> type) {
    for (Kind kind : values()) {
      if (kind.type == type) {
        return kind;
      }
    }
    throw new AssertionError(type);
  }

  boolean has(int wanted) {
    return (parts & wanted) == wanted;
  }

  /** The type's name with its article, for a message. */
  String noun() {
    String name = type.getSimpleName();
    return (name.startsWith("I") || name.startsWith("O") ? "an " : "a ") + name;
  }
}
