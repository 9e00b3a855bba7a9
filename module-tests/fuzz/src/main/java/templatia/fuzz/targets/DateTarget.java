package templatia.fuzz.targets;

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

/** The types of {@code java.time} and their formats. */
final class DateTarget extends ValueTarget<DateTarget.Dates> {
  record Dates(
      Instant i,
      LocalDate d,
      LocalTime t,
      LocalDateTime dt,
      OffsetTime ot,
      OffsetDateTime o,
      ZonedDateTime z,
      Year y,
      YearMonth ym,
      MonthDay md,
      Month m,
      DayOfWeek w,
      Duration du,
      Period p,
      ZoneId zi,
      ZoneOffset zo,
      String rest) {}

  DateTarget() {
    super(
        Dates.class,
        """
        i = 2031-03-09T23:59:60Z
        i:epoch = -1
        i:epochMillis = 1930816800000
        i:rfc1123 = Sun, 09 Mar 2031 10:00:00 PST
        i:d MMM HH:mm|year:2031|zone:Europe/Paris = 26 Oct 02:30
        i:yyyy-MM-dd HH:mm z = 2031-07-01 10:00 CEST
        d = +12031-03-09
        d:yyyyMMdd = 20310309
        d:isoWeek = 2031-W10-7
        d:YYYY-'W'ww-e|locale:de-DE = 2031-W10-7
        d:[yyyy/MM/dd][yyyy-MM-dd] = 2031-03-09
        d:EEE d-MMM-yy|locale:en-GB = Tue 9-Sep-31
        d:MMM ppd y G = Mar  9 2031 AD
        t = 10:15:30,25
        t:h:mm a|locale:en-US = 9:30\u202fPM
        t:HH:mm:ss[.SSSSSS][.SSS] = 10:15:30.250
        dt = 2031-03-09T10:15:30.123456789
        dt:MMM d HH:mm:ss|year:2031 = Jul  3 04:08:03
        ot = 10:15+05:45
        o = 2031-03-09T10:15:30-03:30
        o:dd/MMM/yyyy:HH:mm:ss Z = 17/May/2031:10:05:03 +0200
        z = 2031-03-09T10:15+01:00[Europe/Paris]
        z:yyyy-MM-dd HH:mm z|zone:Asia/Kolkata = 2031-03-09 10:15 IST
        z:yyyy-MM-dd HH:mm z = 2031-07-09 10:15 MST
        z:yyyy-DDD HH VV = 2031-068 10 America/Denver
        y = 2031
        ym = 2031-03
        md = --02-29
        m:MMMM|locale:fr = mars
        w = SUNDAY
        du = -PT1H30M0.5S
        du:short = 1d2h30m5s7ms
        p = P1Y-2M3W
        zi = Europe/Paris
        zo = +05:45
        """);
  }

  @Override
  boolean mayLose(String placeholder) {
    return placeholder.contains(":") || placeholder.contains("|");
  }
}
