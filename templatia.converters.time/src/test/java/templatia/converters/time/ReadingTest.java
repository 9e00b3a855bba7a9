package templatia.converters.time;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static templatia.converters.time.Converters.assertBothWays;
import static templatia.converters.time.Converters.assertReads;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import templatia.api.TypeConverter;

/** What text means, and why other text is rejected. */
class ReadingTest {
  /** Columns: type, settings, text, value, and what is written if that differs from the text. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          Instant; ""; 2031-01-02T03:04:05.120Z; 2031-01-02T03:04:05.12Z;
          Instant; ""; 2031-01-02t03:04z; 2031-01-02T03:04:00Z; 2031-01-02T03:04:00Z
          Instant; ""; 2031-01-02T03:04:05+02; 2031-01-02T01:04:05Z; 2031-01-02T01:04:05Z
          Instant; |zone:Europe/Paris; 2031-07-02T03:04:05; 2031-07-02T01:04:05Z; 2031-07-02T03:04:05+02:00
          Instant; yyyy-MM-dd HH:mm|zone:+02:00; 2031-07-02 03:04; 2031-07-02T01:04:00Z;
          Instant; yyyy-MM-dd'T'HH:mm:ss'Z'|zone:UTC; 2031-07-02T03:04:05Z; 2031-07-02T03:04:05Z;
          Instant; yyyy-MM-dd HH:mm|zone:Europe/Paris; 2031-10-26 02:30; 2031-10-26T00:30:00Z;
          Instant; rfc1123; Sun, 06 Nov 1994 08:49:37 GMT; 1994-11-06T08:49:37Z;
          Instant; rfc1123; 6 Nov 1994 08:49 +0100; 1994-11-06T07:49:00Z; Sun, 06 Nov 1994 07:49:00 GMT
          Instant; EEE MMM dd HH:mm:ss zzz yyyy; Sun Nov 06 08:49:37 UTC 1994; 1994-11-06T08:49:37Z;
          Instant; yyyy-MM-dd HH:mm z|zone:America/New_York; 2031-11-02 01:30 EST; 2031-11-02T06:30:00Z;
          Instant; yyyy-MM-dd HH:mm z|zone:America/New_York; 2031-11-02 01:30 EDT; 2031-11-02T05:30:00Z;
          Instant; epoch; -1; 1969-12-31T23:59:59Z;
          LocalDateTime; epochMillis|zone:Asia/Tokyo; 1500; 1970-01-01T09:00:01.5;
          OffsetDateTime; epoch|zone:Asia/Tokyo; 0; 1970-01-01T09:00+09:00;
          ZonedDateTime; epoch|zone:UTC; 0; 1970-01-01T00:00Z[UTC];
          ZonedDateTime; ""; 2031-10-26T02:30:00+01:00[Europe/Paris]; 2031-10-26T02:30+01:00[Europe/Paris];
          ZonedDateTime; ""; 2031-10-26T02:30:00+05:30:15; 2031-10-26T02:30+05:30:15;
          ZonedDateTime; yyyy-MM-dd HH:mm|zone:Asia/Tokyo; 2031-01-02 03:04; 2031-01-02T03:04+09:00[Asia/Tokyo];
          OffsetTime; HHmmx; 1424+0030; 14:24+00:30;
          OffsetTime; HH:mm|zone:UTC; 14:24; 14:24Z;
          LocalDateTime; MMM d HH:mm:ss|year:2005; Jul  1 09:00:55; 2005-07-01T09:00:55; Jul 1 09:00:55
          LocalDateTime; MMM ppd HH:mm:ss|year:2005; Jul  1 09:00:55; 2005-07-01T09:00:55;
          LocalDateTime; MMM d kk:mm|year:2005; Jul  1 09:00; 2005-07-01T09:00; Jul 1 09:00
          LocalDate; d MMMM|locale:de|year:2032; 29 Februar; 2032-02-29;
          LocalDate; MMMM d, yyyy; March 1, 2031; 2031-03-01;
          LocalDate; yyyy-MM-dd[ HH:mm]; 2031-03-01 10:00; 2031-03-01; 2031-03-01
          LocalDate; ""; -0001-01-01; -0001-01-01;
          LocalTime; h:mm a; 12:05 AM; 00:05;
          Year; ""; 0005; 0005;
          YearMonth; ""; 2031-02; 2031-02;
          MonthDay; ""; --02-29; --02-29;
          Period; ""; -P1Y2W3D; P-1Y-17D; P-1Y-17D
          Duration; ""; p2dt0,5s; PT48H0.5S; PT48H0.5S
          Duration; short; 1h30m; PT1H30M;
          Duration; short; 0s; PT0S;
          Duration; short; -1d2s3ms4us5ns; -P1DT2.003004005S;
          Duration; short; 1.5h; PT1H30M; 1h30m
          Duration; short; 90m2.5\u00b5s; PT1H30M0.0000025S; 1h30m2us500ns
          """)
  void meanings(String typeName, String settings, String text, String iso, String written)
      throws Exception {
    check(Converters.of(Converters.type(typeName), settings), text, iso, written);
  }

  private static <T> void check(TypeConverter<T> converter, String text, String iso, String written)
      throws Exception {
    Class<T> type = converter.type();
    T value = type.cast(type.getMethod("parse", CharSequence.class).invoke(null, iso));
    assertReads(converter, text, value);
    assertBothWays(converter, value, written == null ? text : written);
  }

  @Test
  void theEndsOfEachRange() {
    assertBothWays(Converters.of(Instant.class), Instant.MIN, Instant.MIN.toString());
    assertBothWays(Converters.of(Instant.class), Instant.MAX, Instant.MAX.toString());
    assertBothWays(Converters.of(LocalDate.class), LocalDate.MIN, LocalDate.MIN.toString());
    assertBothWays(Converters.of(LocalDate.class), LocalDate.MAX, LocalDate.MAX.toString());
    Duration least = Duration.ofSeconds(Long.MIN_VALUE);
    assertBothWays(Converters.of(Duration.class), least, least.toString());
    assertBothWays(Converters.of(Duration.class, "short"), least, "-106751991167300d15h30m8s");
    assertBothWays(
        Converters.of(Instant.class, "epochMillis"),
        Instant.ofEpochMilli(Long.MIN_VALUE),
        Long.toString(Long.MIN_VALUE));
  }

  @Test
  void monthsAndWeekdaysAreSpelledLikeOtherEnums() {
    assertBothWays(Converters.of(Month.class), Month.APRIL, "APRIL");
    assertBothWays(Converters.of(DayOfWeek.class, "lower"), DayOfWeek.FRIDAY, "friday");
  }

  @Test
  void zonesInEachSpellingOfTheJdk() {
    for (String id :
        "Z +1 -02 +0230 -02:30 +023015 +02:30:15 UT GMT+1 UTC-02:30 GMT0".split(" ", -1)) {
      assertReads(Converters.of(ZoneId.class), id, ZoneId.of(id));
    }
    assertBothWays(Converters.of(ZoneOffset.class), ZoneOffset.UTC, "Z");
    assertBothWays(Converters.of(ZoneOffset.class), ZoneOffset.MIN, "-18:00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          LocalDate# ``# 2031-02-30# February 2031 has no day 30
          LocalDate# MMM d|year:2005# Feb 29# February 2005 has no day 29
          LocalDate# ``# 2031-13-01# expected the month as two digits from 01 to 12 at character 6, as in 2031-11-23
          LocalDate# ``# 2031/01/01# expected "-" at character 5, as in 2031-11-23
          LocalDate# ``# ``# expected the year as four digits at the end, as in 2031-11-23
          LocalDate# yyyyMMdd# 203101011# expected the end at character 9, as in 20311123
          LocalDate# d MMM yyyy# 1 Okt 2031# expected a month from Jan to Dec at character 3, as in 23 Nov 2031
          LocalDate# EEE yyyy-MM-dd# Mon 2031-11-23# 2031-11-23 is a Sunday, not a Monday
          LocalDate# yyyy-DDD# 2031/001# it leaves the format at character 5; expected text such as 2031-327
          LocalDate# yyyy-DDD# 2031-366# Invalid date 'DayOfYear 366' as '2031' is not a leap year
          LocalDate# yyyy-MM[-dd]# 2031-01# the text leaves out part of the date
          LocalDateTime# yyyy-MM-dd[ HH]# 2031-01-01# the text has no time of day
          Instant# yyyy-MM-dd HH[X]# 2031-01-01 10# the text has no offset, and no zone: supplies one
          LocalTime# ``# 24:00# expected the hour as two digits from 00 to 23 at character 1, as in 17:45:56
          LocalTime# ``# 10:00:00.1234567890# expected a point and one to nine digits at character 9, as in 17:45:56
          LocalTime# h a# 0 AM# expected the hour from 1 to 12 at character 1, as in 5 PM
          MonthDay# ``# --04-31# April has no day 31
          OffsetTime# HHZ# 10+1900# expected an offset from -1800 to +1800 at character 3, as in 17+0100
          Instant# ``# +1000000001-01-01T00:00:00Z# the year is outside the range of an Instant
          Instant# yyyy-MM-dd HH:mm|zone:Europe/Paris# 2031-03-30 02:30# the clocks in Europe/Paris skip 2031-03-30T02:30
          ZonedDateTime# ``# 2031-01-01T00:00+05:00[Europe/Paris]# the offset in Europe/Paris at 2031-01-01T00:00 is +01:00, not +05:00
          Instant# yyyy-MM-dd HH:mm z VV# 2031-07-01 10:00 EST America/New_York# the offset in America/New_York at 2031-07-01T10:00 is -04:00, not -05:00
          Instant# epoch# 1.5# expected whole seconds since 1970, such as 1953222356
          Instant# epoch# 99999999999999999# it is too far from 1970
          Instant# epochMillis# 9223372036854775808# it is too far from 1970
          Duration# ``# P1M# expected an ISO 8601 duration such as PT1H30M or P2DT0.5S
          Duration# ``# PT9223372036854775807H# it is outside the range of a Duration
          Duration# short# 30m1h# expected a duration such as 1h30m, with the units d, h, m, s, ms, us and ns in that order
          Duration# short# 0.5ns# it is finer than a nanosecond
          Period# ``# P# expected an ISO 8601 period such as P1Y2M3D or P2W
          Period# ``# P2147483648D# it is outside the range of a Period
          ZoneId# ``# Mars/Olympus# expected a zone such as Europe/Paris, UTC or +02:00
          ZoneOffset# ``# +18:01# expected Z or an offset from -18:00 to +18:00
          """)
  void rejections(String typeName, String settings, String text, String reason) throws Exception {
    assertEquals(
        reason, Converters.rejection(Converters.of(Converters.type(typeName), settings), text));
  }
}
