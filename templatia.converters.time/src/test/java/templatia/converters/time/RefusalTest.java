package templatia.converters.time;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Instant;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import templatia.api.TypeConverter;

/** A value is written only if it reads back, apart from the losses that the format asks for. */
class RefusalTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          LocalDate# yyMMdd# 1999-12-31# the year 1999 would read back as 2099; write the year as yyyy
          LocalDate# yyDDD# 1999-12-31# the year 1999 would read back as 2099; write the year as yyyy
          LocalDate# MMM d|year:2005# 2006-01-01# the year 2006 would read back as 2005; put yyyy in the format in place of year:
          LocalDate# DDD|year:2005# 2006-01-01# the year 2006 would read back as 2005; put yyyy in the format in place of year:
          LocalDate# yyyyMMdd# +10000-01-01# the year 10000 does not fit in four digits; write the year as u, or use ISO 8601
          LocalDate# yyyyDDD# -0001-01-01# the year -1 does not fit in four digits; write the year as u, or use ISO 8601
          LocalDate# dMMMyyyy|locale:vi# 2027-01-07# 7thg 12027 would not read back; use a format that shows the whole value, such as yyyy-MM-dd
          OffsetTime# HH:mmZ# 10:00+01:00:30# the format has no room for the seconds of the offset +01:00:30; write the offset as XXXXX
          OffsetTime# kk:mmZ# 10:00+01:00:30# 10:00+0100 would read back as 10:00+01:00; use a format that shows the whole value, such as HH:mm:ssXXXXX
          ZonedDateTime# rfc1123# 2031-01-01T00:00+01:00[Europe/Paris]# the zone Europe/Paris would not read back; add VV to the format, add |zone:Europe/Paris, or use an OffsetDateTime
          ZonedDateTime# yyyyDDD HHX# 2031-01-01T00:00+01:00[Europe/Paris]# the zone Europe/Paris would not read back; add VV to the format, add |zone:Europe/Paris, or use an OffsetDateTime
          Instant# yyyy-MM-dd HH:mm|zone:Europe/Paris# 2031-10-26T01:30:00Z# the clocks in Europe/Paris change around 2031-10-26T02:30, so it would not read back as the same instant; add XXX to the format
          ZonedDateTime# yyyy-MM-dd HH:mm VV# 2031-10-26T02:30+01:00[Europe/Paris]# the clocks in Europe/Paris change around 2031-10-26T02:30, so it would not read back as the same instant; add XXX to the format
          Instant# yyyy-MM-dd HH|zone:Australia/Lord_Howe# 2031-10-04T15:45:00Z# the clocks in Australia/Lord_Howe change around 2031-10-05T02:00, so it would not read back as the same instant; add XXX to the format
          Instant# |zone:UTC# +1000000000-01-01T00:00:00Z# the year is outside the range of an Instant in a zone; remove zone:
          Instant# epochMillis# +1000000000-01-01T00:00:00Z# it is too far from 1970 to count in milliseconds; use epoch
          LocalDateTime# epoch|zone:Europe/Paris# 2031-03-30T02:30# the clocks in Europe/Paris skip 2031-03-30T02:30; use a zone that has it, such as zone:UTC
          """)
  void refusals(String typeName, String settings, String iso, String reason) throws Exception {
    assertEquals(reason, refusal(Converters.of(Converters.type(typeName), settings), iso));
  }

  private static <T> String refusal(TypeConverter<T> converter, String iso) throws Exception {
    Class<T> type = converter.type();
    return Converters.refusal(
        converter, type.cast(type.getMethod("parse", CharSequence.class).invoke(null, iso)));
  }

  @Test
  void precisionIsDroppedAndNeverRounded() {
    assertEquals("23:59", Converters.of(LocalTime.class, "HH:mm").render(LocalTime.MAX));
    assertEquals("-1", Converters.of(Instant.class, "epoch").render(Instant.ofEpochMilli(-1)));
  }

  @Test
  void underZoneTheInstantIsKeptAndTheOffsetIsNot() {
    OffsetDateTime time = OffsetDateTime.parse("2031-01-01T00:30+02:00");
    assertEquals(
        "2030-12-31 22:30",
        Converters.of(OffsetDateTime.class, "yyyy-MM-dd HH:mm|zone:UTC").render(time));
  }
}
