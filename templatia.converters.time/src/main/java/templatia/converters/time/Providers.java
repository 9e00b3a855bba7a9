package templatia.converters.time;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;

/** What ServiceLoader finds: a class for each type, as cheap to create as a class can be. */
public final class Providers {
  private Providers() {}

  /** Provides {@link Instant}. */
  public static final class ForInstant extends LazyConverter<Instant> {
    public ForInstant() {
      super(Instant.class);
    }
  }

  /** Provides {@link LocalDate}. */
  public static final class ForLocalDate extends LazyConverter<LocalDate> {
    public ForLocalDate() {
      super(LocalDate.class);
    }
  }

  /** Provides {@link LocalTime}. */
  public static final class ForLocalTime extends LazyConverter<LocalTime> {
    public ForLocalTime() {
      super(LocalTime.class);
    }
  }

  /** Provides {@link LocalDateTime}. */
  public static final class ForLocalDateTime extends LazyConverter<LocalDateTime> {
    public ForLocalDateTime() {
      super(LocalDateTime.class);
    }
  }

  /** Provides {@link OffsetTime}. */
  public static final class ForOffsetTime extends LazyConverter<OffsetTime> {
    public ForOffsetTime() {
      super(OffsetTime.class);
    }
  }

  /** Provides {@link OffsetDateTime}. */
  public static final class ForOffsetDateTime extends LazyConverter<OffsetDateTime> {
    public ForOffsetDateTime() {
      super(OffsetDateTime.class);
    }
  }

  /** Provides {@link ZonedDateTime}. */
  public static final class ForZonedDateTime extends LazyConverter<ZonedDateTime> {
    public ForZonedDateTime() {
      super(ZonedDateTime.class);
    }
  }

  /** Provides {@link Year}. */
  public static final class ForYear extends LazyConverter<Year> {
    public ForYear() {
      super(Year.class);
    }
  }

  /** Provides {@link YearMonth}. */
  public static final class ForYearMonth extends LazyConverter<YearMonth> {
    public ForYearMonth() {
      super(YearMonth.class);
    }
  }

  /** Provides {@link MonthDay}. */
  public static final class ForMonthDay extends LazyConverter<MonthDay> {
    public ForMonthDay() {
      super(MonthDay.class);
    }
  }

  /** Provides {@link Month}. */
  public static final class ForMonth extends LazyConverter<Month> {
    public ForMonth() {
      super(Month.class);
    }
  }

  /** Provides {@link DayOfWeek}. */
  public static final class ForDayOfWeek extends LazyConverter<DayOfWeek> {
    public ForDayOfWeek() {
      super(DayOfWeek.class);
    }
  }

  /** Provides {@link Duration}. */
  public static final class ForDuration extends LazyConverter<Duration> {
    public ForDuration() {
      super(Duration.class);
    }
  }

  /** Provides {@link Period}. */
  public static final class ForPeriod extends LazyConverter<Period> {
    public ForPeriod() {
      super(Period.class);
    }
  }

  /** Provides {@link ZoneId}. */
  public static final class ForZoneId extends LazyConverter<ZoneId> {
    public ForZoneId() {
      super(ZoneId.class);
    }
  }

  /** Provides {@link ZoneOffset}. */
  public static final class ForZoneOffset extends LazyConverter<ZoneOffset> {
    public ForZoneOffset() {
      super(ZoneOffset.class);
    }
  }
}
