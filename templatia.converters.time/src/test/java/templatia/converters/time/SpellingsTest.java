package templatia.converters.time;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static templatia.converters.time.Converters.assertBothWays;
import static templatia.converters.time.Converters.assertReads;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import templatia.api.TypeConverter;

/** Text that a format reads, but that other people, programs or JDKs wrote. */
class SpellingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          LocalTime; ""; 10:15:30,25; 10:15:30.25
          LocalDateTime; ""; 2031-03-14T10:15:30,123456789; 2031-03-14T10:15:30.123456789
          ZonedDateTime; ""; 2031-03-14T10:15:30,5+01:00[Europe/Paris]; 2031-03-14T10:15:30.5+01:00[Europe/Paris]
          Instant; ""; 2016-12-31T23:59:60Z; 2016-12-31T23:59:59Z
          Instant; ""; 2016-12-31T23:59:60,5Z; 2016-12-31T23:59:59.5Z
          Instant; ""; 1990-12-31T15:59:60-08:00; 1990-12-31T23:59:59Z
          Instant; ""; 2031-12-31T24:00:00Z; 2032-01-01T00:00:00Z
          Instant; ""; 2031-12-31T24:00+01:00; 2031-12-31T23:00:00Z
          Instant; |zone:Europe/Paris; 2031-03-30T24:00:00.000; 2031-03-30T22:00:00Z
          Instant; rfc1123; Fri, 14 Mar 2031 10:00:00 PST; 2031-03-14T18:00:00Z
          Instant; rfc1123; fri, 14 mar 2031 10:00:00 gmt; 2031-03-14T10:00:00Z
          Instant; rfc1123; FRI, 14 MAR 2031 10:00:00 UT; 2031-03-14T10:00:00Z
          Instant; rfc1123; 4 Mar 2031 10:00 z; 2031-03-04T10:00:00Z
          OffsetDateTime; rfc1123; 14 Mar 2031 10:00 cdt; 2031-03-14T10:00-05:00
          LocalDate; d MMM yyyy|locale:en-GB; 1 Sep 2031; 2031-09-01
          LocalDate; d MMM yyyy|locale:en-GB; 1 Sept 2031; 2031-09-01
          LocalDate; d MMM y|locale:en-GB; 1 Sep 2031; 2031-09-01
          LocalDate; d MMM. yyyy|locale:en-GB; 1 Sep. 2031; 2031-09-01
          LocalDate; EEE d MMM yyyy|locale:en-CA; Mon. 1 Sep. 2031; 2031-09-01
          LocalDate; EEE d MMM yyyy|locale:en-CA; Mon 1 Sept 2031; 2031-09-01
          LocalDate; d MMM yyyy|locale:nl; 1 mrt. 2031; 2031-03-01
          LocalDate; d MMM yyyy|locale:nl; 1 mrt 2031; 2031-03-01
          LocalDate; d.M.y G|locale:ru; 1.3.2031 \u043d.\u044d.; 2031-03-01
          LocalTime; h:mm a; 9:30\u202fPM; 21:30
          LocalTime; K:mm a; 9:30\u00a0PM; 21:30
          LocalTime; h:mm\u202fa; 9:30 PM; 21:30
          LocalTime; h:mm a|locale:es; 9:30 p. m.; 21:30
          LocalTime; h:mm a|locale:es; 9:30\u202fp.\u202fm.; 21:30
          LocalTime; HH:mm:ss[.SSSSSS][.SSS]; 10:15:30.123; 10:15:30.123
          LocalTime; HH:mm:ss[.SSS][.SSSSSS]; 10:15:30.123456; 10:15:30.123456
          LocalTime; HH:mm:ss[.SSSSSS][.SSS]; 10:15:30.123000.123; 10:15:30.123
          LocalDate; [yyyy/MM/dd][yyyy-MM-dd]; 2031-03-14; 2031-03-14
          LocalDate; [yyyy/MM/dd][yyyy-MM-dd]; 2031/03/142031-03-14; 2031-03-14
          LocalDate; [dd/MM/yyyy][MM/dd/yyyy]; 03/14/2031; 2031-03-14
          Instant; yyyy-MM-dd HH z; 2031-07-14 10 PDT; 2031-07-14T17:00:00Z
          Instant; yyyy-MM-dd HH z; 2031-07-14 10 CEST; 2031-07-14T08:00:00Z
          Instant; yyyy-MM-dd HH z; 2031-01-14 10 CEST; 2031-01-14T08:00:00Z
          Instant; yyyy-MM-dd HH z; 2031-01-14 10 AEST; 2031-01-14T00:00:00Z
          Instant; yyyy-MM-dd HH z; 2031-07-14 10 MST; 2031-07-14T17:00:00Z
          Instant; yyyy-MM-dd HH v; 2031-07-14 10 MST; 2031-07-14T17:00:00Z
          Instant; yyyy-MM-dd HH z; 2031-07-14 10 ACST; 2031-07-14T00:30:00Z
          Instant; yyyy-MM-dd HH z; 2031-07-14 10 IDT; 2031-07-14T07:00:00Z
          Instant; yyyy-MM-dd HH z; 2031-07-14 10 BRT; 2031-07-14T13:00:00Z
          Instant; yyyy-MM-dd HH z; 2012-07-14 10 MSK; 2012-07-14T06:00:00Z
          Instant; yyyy-MM-dd HH z; 2031-03-09 02 PST; 2031-03-09T10:00:00Z
          Instant; yyyy-MM-dd HH z; 2031-07-14 10 Europe/Paris; 2031-07-14T08:00:00Z
          Instant; yyyy-MM-dd HH z|locale:de; 2031-07-14 10 MEZ; 2031-07-14T09:00:00Z
          Instant; yyyy-MM-dd HH zzzz; 2031-07-14 10 Mountain Standard Time; 2031-07-14T17:00:00Z
          Instant; yyyy-MM-dd HH zzzz; 2031-07-14 10 Pacific Time; 2031-07-14T17:00:00Z
          Instant; yyyy-MM-dd HH z|zone:Asia/Kolkata; 2031-07-14 10 IST; 2031-07-14T04:30:00Z
          Instant; yyyy-MM-dd HH z|zone:+05:30; 2031-07-14 10 IST; 2031-07-14T04:30:00Z
          Instant; yyyy-MM-dd HH z|zone:Europe/Dublin; 2031-07-14 10 IST; 2031-07-14T09:00:00Z
          Instant; yyyy-MM-dd HH z|zone:Europe/London; 2031-07-14 10 BST; 2031-07-14T09:00:00Z
          Instant; yyyy-MM-dd HH z|zone:Asia/Shanghai; 2031-07-14 10 CST; 2031-07-14T02:00:00Z
          Instant; yyyy-MM-dd HH z|zone:Asia/Shanghai; 2031-01-14 10 PST; 2031-01-14T18:00:00Z
          Instant; yyyy-MM-dd HH z|zone:America/Chicago; 2031-07-14 10 CST; 2031-07-14T16:00:00Z
          Instant; yyyy-MM-dd HH z|zone:America/New_York; 2031-07-14 10 CDT; 2031-07-14T15:00:00Z
          Instant; yyyy-MM-dd HH XXX z; 2031-07-14 10 +08:00 CST; 2031-07-14T02:00:00Z
          Instant; yyyy-MM-dd HH z (zzzz); 2031-07-14 10 IST (India Standard Time); 2031-07-14T04:30:00Z
          ZonedDateTime; yyyy-MM-dd HH z; 2031-07-14 10 MST; 2031-07-14T10:00-07:00
          LocalDateTime; yyyy-MM-dd HH[ z]; 2031-07-14 10 IST; 2031-07-14T10:00
          """)
  void meanings(String typeName, String settings, String text, String iso) throws Exception {
    check(Converters.of(Converters.type(typeName), settings), text, iso, false);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          LocalTime; HH:mm:ss[.SSSSSS][.SSS]; 10:15:30.123456; 10:15:30.123456
          LocalTime; HH:mm[:ss.SSS][:ss]; 10:15:30.123; 10:15:30.123
          LocalTime; [HH:mm[:ss]][h:mm[:ss] a]; 22:15:30; 22:15:30
          LocalDate; [yyyy/MM/dd][yyyy-MM-dd][yyyyDDD]; 2031/03/14; 2031-03-14
          LocalDate; [yyyy-MM-dd HH:mm][yyyy-MM-dd]; 2031-03-14; 2031-03-14
          LocalDate; [EEE ][d ][MMM ]yyyy; Fri 14 Mar 2031; 2031-03-14
          LocalDate; d MMM[,][ ]yyyy; 14 Mar, 2031; 2031-03-14
          OffsetTime; HH:mm[XXX][XX]; 10:15+01:00; 10:15+01:00
          LocalDate; isoWeek; 2031-W11-5; 2031-03-14
          LocalDate; isoWeek; +10000-W01-1; +10000-01-03
          LocalDate; isoWeek; -0001-W52-7; 0000-01-02
          LocalDateTime; isoWeek; 2020-W53-5T10:15:30; 2021-01-01T10:15:30
          Instant; isoWeek|zone:Asia/Tokyo; 2031-W01-1T01:00:00+09:00; 2030-12-29T16:00:00Z
          """)
  void whatIsWritten(String typeName, String settings, String text, String iso) throws Exception {
    check(Converters.of(Converters.type(typeName), settings), text, iso, true);
  }

  private static <T> void check(TypeConverter<T> converter, String text, String iso, boolean writes)
      throws Exception {
    Class<T> type = converter.type();
    T value = type.cast(type.getMethod("parse", CharSequence.class).invoke(null, iso));
    assertReads(converter, text, value);
    if (writes) {
      assertBothWays(converter, value, text);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          Instant# yyyy-MM-dd HH z# 2031-07-14 10 IST# IST may be +05:30 in Asia/Kolkata or +02:00 in Asia/Jerusalem or +01:00 in Europe/Dublin; say which, as in |zone:Asia/Kolkata
          ZonedDateTime# yyyy-MM-dd HH z# 2031-07-14 10 IST# |zone:Asia/Kolkata
          Instant# yyyy-MM-dd HH z# 2031-07-14 10 BST# |zone:Europe/London
          OffsetDateTime# yyyy-MM-dd HH z# 2031-01-14 10 CST# |zone:America/Chicago
          Instant# yyyy-MM-dd HH z|zone:America/New_York# 2031-01-14 10 CST# |zone:America/Chicago
          Instant# yyyy-MM-dd HH z|zone:UTC# 2031-01-14 10 IST# |zone:Asia/Kolkata
          Instant# yyyy-MM-dd HH XXX z# 2031-07-14 10 +01:00 PDT# PDT is -07:00, not +01:00
          Instant# yyyy-MM-dd HH z# 2031-07-14 10 QQQ# it leaves the format at character 15
          Instant# ``# 2031-01-01T10:15:60Z# expected the second as two digits from 00 to 59
          Instant# ``# 2031-01-01T24:00:01Z# expected the hour as two digits from 00 to 23
          Instant# ``# 2031-01-01T24:00:00.1Z# expected the hour as two digits from 00 to 23
          LocalDateTime# ``# 2031-01-01T24:00:00# expected the hour as two digits from 00 to 23
          LocalTime# ``# 10:15,5# expected the end at character 6
          Instant# rfc1123# 14 Mar 2031 10:00 A# expected GMT or an offset
          Instant# rfc1123# sat, 14 mar 2031 10:00 pst# is a Friday, not a Saturday
          LocalDate# d MMM yyyy|locale:en-GB# 31 Sep 2031# September 2031 has no day 31
          LocalDate# d MMM yyyy|locale:en-GB# 1 Sep 31# expected the year as four digits
          LocalTime# HH:mm:ss[.SSSSSS][.SSS]# 10:15:30.123000.456# a field is shown twice, with two values
          LocalDate# isoWeek# 2031-W53-1# 2031 has no week 53
          LocalDate# isoWeek# 2031-W11-8# expected an ISO 8601 week date such as 2031-W47-7
          LocalDate# isoWeek# 2031-03-14# expected an ISO 8601 week date
          LocalDateTime# isoWeek# 2031-W11-5T25:00# expected the hour as two digits from 00 to 23 at character 12
          """)
  void rejections(String typeName, String settings, String text, String reason) throws Exception {
    String message = Converters.rejection(Converters.of(Converters.type(typeName), settings), text);
    assertTrue(message.contains(reason), message);
  }

  @Test
  void weekDatesAreThoseOfTheJdk() {
    TypeConverter<LocalDate> converter = Converters.of(LocalDate.class, "isoWeek");
    for (int year = 2000; year < 2028; year++) {
      for (int day = -10; day < 10; day++) {
        LocalDate date = LocalDate.of(year, 1, 1).plusDays(day);
        assertBothWays(converter, date, DateTimeFormatter.ISO_WEEK_DATE.format(date));
      }
    }
  }

  @Test
  void everyZoneReadsItsOwnNames() {
    TreeSet<String> ids = new TreeSet<>(ZoneId.getAvailableZoneIds());
    // JDK 25 calls its summer time of +02:00 GMT, which is rightly refused.
    ids.remove("Antarctica/Troll");
    for (String id : ids) {
      TypeConverter<Instant> converter = Converters.of(Instant.class, "yyyyMMddHHmm z|zone:" + id);
      for (int month : List.of(1, 7)) {
        Instant instant = ZonedDateTime.of(2031, month, 14, 10, 0, 0, 0, ZoneId.of(id)).toInstant();
        assertEquals(instant, converter.parse(converter.render(instant)), id);
      }
    }
  }
}
