package templatia.acceptance.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static templatia.acceptance.contract.Checks.says;
import static templatia.api.TemplateOption.ANY_LINE_ORDER;
import static templatia.api.TemplateOption.IGNORE_CASE;
import static templatia.api.TemplateOption.RENDER_ONLY;
import static templatia.api.TemplateOption.STRICT;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import templatia.api.InvalidTemplateException;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.TemplateRenderException;
import templatia.api.Templated;

/** Dates that others wrote, where the template's options and the rest of the pattern matter. */
class OthersDatesTest {
  private static final LocalDate DAY = LocalDate.of(2031, 3, 14);
  private static final LocalTime TIME = LocalTime.of(10, 15, 30);
  private static final LocalTime FINE_TIME = LocalTime.of(10, 15, 30, 250_000_000);

  record Day(LocalDate day) {}

  record Timed(LocalTime time, String rest) {}

  record Zoned(ZonedDateTime at) {}

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          dd-MMM-yyyy h:mm a; 14-MAR-2031 9:30 am
          dd-MMM-yyyy K:mm a; 14-mar-2031 9:30 Am
          EEEE d MMMM yyyy 'at' HH'h'mm; FRIDAY 14 march 2031 AT 09H30
          yyyy-DDD'T'HH:mm[X]; 2031-073t09:30z
          d MMMM yyyy HH:mm|locale:de; 14 M\u00c4RZ 2031 09:30
          ddMMMyyyyHHmm; 14MAR20310930
          """)
  void ignoreCaseReachesNamesAndLiterals(String format, String text) {
    record Stamp(LocalDateTime at) {}
    String pattern = "<{at:" + format + "}>";
    Template<Stamp> template = Template.of(Stamp.class, pattern, IGNORE_CASE);
    assertEquals(new Stamp(DAY.atTime(9, 30)), template.parse("<" + text + ">"));
    assertThrows(
        TemplateParseException.class,
        () -> Template.of(Stamp.class, pattern).parse("<" + text + ">"));
  }

  @Test
  void ignoreCaseReachesZonesAndEnums() {
    record Stamp(Instant at, Month month) {}
    Template<Stamp> template =
        Template.of(Stamp.class, "{at:d MMM yyyy HH:mmX};{month:MMM|locale:en-GB}", IGNORE_CASE);
    Stamp stamp = new Stamp(Instant.parse("2031-03-14T09:30:00Z"), Month.SEPTEMBER);
    assertEquals(stamp, template.parse("14 MAR 2031 09:30z;SEP"));
    assertEquals(
        stamp,
        Template.of(Stamp.class, "{at:d MMM yyyy HH:mm z};{month}", IGNORE_CASE)
            .parse("14 mar 2031 02:30 pdt;september"));
  }

  @Test
  void anErrorNamesTheFaultAndNotTheCase() {
    says(
        assertThrows(
            TemplateParseException.class,
            () -> Template.of(Day.class, "{day:dd-MMM-yyyy}", IGNORE_CASE).parse("30-FEB-2031")),
        "February 2031 has no day 30");
  }

  @Test
  void aNestedTypeKeepsItsOwnOptions() {
    @SuppressWarnings("templatia")
    @Templated("{day:M/d/y MMM}")
    record Own(LocalDate day) {}
    record Outer(Own own) {}
    Template<Outer> template = Template.of(Outer.class, "{own}", IGNORE_CASE, STRICT);
    assertEquals(new Outer(new Own(DAY)), template.parse("3/14/2031 Mar"));
    assertThrows(TemplateParseException.class, () -> template.parse("3/14/2031 MAR"));
  }

  @Test
  void aDecimalCommaIsReadUnlessACommaCanFollow() {
    record Times(List<LocalTime> times) {}
    assertEquals(
        new Timed(FINE_TIME, "up"),
        Template.of(Timed.class, "{time} {rest}").parse("10:15:30,25 up"));
    assertEquals(
        new Timed(FINE_TIME, "up"),
        Template.of(Timed.class, "at {time}\nis {rest}", ANY_LINE_ORDER)
            .parse("is up\nat 10:15:30,25"));

    Template<Timed> columns = Template.of(Timed.class, "{time},{rest}");
    assertEquals("10:15:30,25,up", columns.render(new Timed(TIME, "25,up")));
    assertEquals(new Timed(TIME, "25,up"), columns.parse("10:15:30,25,up"));
    assertEquals(
        new Timed(TIME, "25,up"),
        Template.of(Timed.class, "{time|csv},{rest}").parse("10:15:30,25,up"));
    assertEquals(
        new Timed(FINE_TIME, "up"),
        Template.of(Timed.class, "{time|csv},{rest}").parse("\"10:15:30,25\",up"));
    assertEquals(
        new Times(List.of(TIME, LocalTime.NOON)),
        Template.of(Times.class, "{times}").parse("10:15:30,12:00:00"));
  }

  @Test
  void otherSpellingsNeverMakeTouchingPlaceholdersInvalid() {
    assertEquals(
        new Timed(LocalTime.of(9, 30), "map"),
        Template.of(Timed.class, "{time:h:mm a}{rest|chars:a-z}", IGNORE_CASE).parse("9:30 AMmap"));
    record Named(Month month, String rest) {}
    assertEquals(
        new Named(Month.JANUARY, ".x"),
        Template.of(Named.class, "{month:MMM|locale:en-GB}{rest}").parse("Jan.x"));
    record Tagged(String tag, Instant at) {}
    assertEquals(
        new Tagged("sun", Instant.EPOCH),
        Template.of(Tagged.class, "{tag|chars:a-z}{at:rfc1123}")
            .parse("sunThu, 01 Jan 1970 00:00:00 GMT"));
  }

  @Test
  void aZonedDateTimeKeepsTheGuessThatItWritesUnlessStrict() {
    String pattern = "{at:yyyy-MM-dd HH:mm z}";
    Zoned chicago = new Zoned(ZonedDateTime.parse("2031-01-14T10:00-06:00[America/Chicago]"));
    Template<Zoned> usual = Template.of(Zoned.class, pattern);
    assertEquals("2031-01-14 10:00 CST", usual.render(chicago));
    assertEquals(chicago, usual.parse("2031-01-14 10:00 CST"));

    Template<Zoned> strict = Template.of(Zoned.class, pattern, STRICT);
    says(
        assertThrows(TemplateParseException.class, () -> strict.parse("2031-01-14 10:00 CST")),
        "zone:America/Chicago");
    says(
        assertThrows(TemplateRenderException.class, () -> strict.render(chicago)),
        "zone:America/Chicago");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          YYYY-'W'ww-e HH|zone:UTC; 2031-W11-6 10; 2031-03-14T10:00:00Z; isoWeek
          YYYY-ww-EEE HH|zone:UTC|locale:fr; 2031-11-ven. 10; 2031-03-14T10:00:00Z; locale:en-GB
          yyyy-MM-dd HH:mm:ss.nX; 2031-03-14 10:00:00.5Z; 2031-03-14T10:00:00.000000005Z; write SSS
          yyyy-MM-dd'T'HH'Z'|zone:Asia/Tokyo; 2031-03-14T10Z; 2031-03-14T01:00:00Z; write XXX
          yyyy-MM-dd HH 'GMT'|zone:+01:00; 2031-03-14 10 GMT; 2031-03-14T09:00:00Z; write XXX
          M/d/y HHX; 3/14/31 10Z; 0031-03-14T10:00:00Z; write yy for
          """)
  void aSlipKeepsItsMeaningButIsInvalidUnderStrict(
      String format, String text, Instant meaning, String remedy) {
    record Stamp(Instant at) {}
    String pattern = "{at:" + format + "}";
    assertEquals(new Stamp(meaning), Template.of(Stamp.class, pattern).parse(text));
    assertEquals(text, Template.of(Stamp.class, pattern).render(new Stamp(meaning)));
    says(
        assertThrows(
            InvalidTemplateException.class, () -> Template.of(Stamp.class, pattern, STRICT)),
        remedy);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          YYYY-'W'ww-e HHX|locale:de-DE; 2031-W11-5 10Z
          isoWeek; 2031-W11-5T10:00:00Z
          yyyy-MM-dd HH:mm:ss.nnnnnnnnnX; 2031-03-14 10:00:00.000000000Z
          yyyy-MM-dd'T'HH'Z'|zone:UTC; 2031-03-14T10Z
          yyyy-MM-dd HH 'GMT'xxx|zone:+01:00; 2031-03-14 11 GMT+01:00
          M/d/y G HHX; 3/14/2031 AD 10Z
          """)
  void theRightFormatsAreValidUnderStrict(String format, String text) {
    record Stamp(Instant at) {}
    assertEquals(
        new Stamp(Instant.parse("2031-03-14T10:00:00Z")),
        Template.of(Stamp.class, "{at:" + format + "}", STRICT).parse(text));
  }

  @Test
  void aSlipOnAnUntypedValueIsRefusedWhenItsClassIsKnown() {
    Map<String, Object> values = Map.of("day", DAY);
    assertEquals("2031-11", Template.ofMap("{day:YYYY-ww}", RENDER_ONLY).render(values));
    says(
        assertThrows(
            TemplateRenderException.class,
            () -> Template.ofMap("{day:YYYY-ww}", RENDER_ONLY, STRICT).render(values)),
        "isoWeek");
  }

  @ParameterizedTest
  @CsvSource({
    "dd.MM.yyyy, 01.02.2031, 01.02.2031, 14.03.2031",
    "dd.MM.yyyy, 2031-02-01, 01.02.2031, 14.03.2031",
    "d MMMM, 29 February, 29 February, 14 March",
    "EEE d MMM, Mon 1 Dec, Mon 1 Dec, Fri 14 Mar",
    "EEEE, Sunday, Sunday, Friday"
  })
  void aOneWayFormatTakesADefault(String format, String fallback, String absent, String present) {
    String settings = format + "|default:" + fallback;
    assertEquals(
        present,
        Template.of(Day.class, "{day:" + settings + "}", RENDER_ONLY).render(new Day(DAY)));
    for (String type : List.of("|as:LocalDate", "")) {
      Template<Map<String, ?>> template =
          Template.ofMap("{day:" + settings + type + "}", RENDER_ONLY);
      assertEquals(present, template.render(Map.of("day", DAY)));
      assertEquals(type.isEmpty() ? fallback : absent, template.render(Map.of()));
    }
  }

  @Test
  void aOneWayDefaultIsStillChecked() {
    record Due(Optional<LocalDate> day) {}
    says(
        assertThrows(
            InvalidTemplateException.class,
            () -> Template.of(Due.class, "{day:d MMMM|default:30 February}", RENDER_ONLY)),
        "expected text such as 23 November");
  }

  @Test
  void aOneWayFormatWritesTheFirstAlternative() {
    assertEquals(
        "2031/03/14",
        Template.of(Day.class, "{day:[yyyy/MM/dd][yyyy-MM-dd]}", RENDER_ONLY).render(new Day(DAY)));
  }

  @Test
  void aSummerTimeThatWasKeptAllYearIsNotAddedTwice() {
    assertEquals(
        Instant.parse("1970-07-26T11:00:00Z"),
        Template.of(Instant.class, "{0:yyyy-MM-dd HH:mm z|zone:Europe/London}")
            .parse("1970-07-26 12:00 BST"));
  }

  @Test
  void aZonesFullNameIsNoAlternativeToItsAbbreviation() {
    Checks.both(
        Template.of(ZonedDateTime.class, "{0:yyyy-MM-dd HH:mm[ z][ zzzz]}"),
        ZonedDateTime.parse("2031-03-14T10:15+05:30[Asia/Kolkata]"),
        "2031-03-14 10:15 IST India Standard Time");
  }

  @Test
  void aRangeHoldsItsBoundsAtAnyOffset() {
    Template<OffsetDateTime> times =
        Template.of(OffsetDateTime.class, "{0|range:'2031-01-01T00:00Z':'2031-01-02T00:00Z'}");
    for (String bound : List.of("2031-01-02T01:00+01:00", "2030-12-31T23:00-01:00")) {
      assertEquals(OffsetDateTime.parse(bound), times.parse(bound));
    }
    Checks.mismatch(times, "2031-01-02T01:01+01:00", "outside");
  }

  @Test
  void aFieldThatTheTypeLacksMustStillBeValid() {
    Template<Year> years = Template.of(Year.class, "{0:yyyy[-MM]}");
    assertEquals(Year.of(2031), years.parse("2031-12"));
    Checks.mismatch(years, "2031-99", "MonthOfYear");
  }

  @Test
  void aFormatHasALimitOfPieces() {
    Checks.invalid(
        () -> Template.of(LocalDate.class, "{0:yyyy-MM-dd" + "['x']".repeat(3000) + "}"),
        "limit of 500");
  }
}
