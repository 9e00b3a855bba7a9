package templatia.acceptance.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static templatia.acceptance.contract.Checks.badValue;
import static templatia.acceptance.contract.Checks.both;
import static templatia.acceptance.contract.Checks.invalid;
import static templatia.acceptance.contract.Checks.mismatch;
import static templatia.acceptance.contract.Checks.refused;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import templatia.api.Template;
import templatia.api.TemplateOption;
import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.InconsistentValues;

/** Several placeholders that show one date or time together. */
class DatePartsTest {
  private static final LocalDate DAY = LocalDate.of(2031, 3, 9);

  record Partition(LocalDate day, String region) {}

  record Maybe(String name, Optional<LocalDate> day) {}

  record Days(List<LocalDate> days) {}

  record Diary(LocalDate day, List<Integer> notes) {}

  private final Template<Partition> paths =
      Template.of(Partition.class, "year={day:yyyy}/region={region}/month={day:MM}/day={day:dd}");

  private static Template<LocalDate> dates(String pattern, TemplateOption... options) {
    return Template.of(LocalDate.class, pattern, options);
  }

  @Test
  void thePartsGiveTheWhole() {
    both(paths, new Partition(DAY, "eu"), "year=2031/region=eu/month=03/day=09");
    both(dates("{0:dd}{0:MM}{0:yy}"), DAY, "090331");
    both(dates("{0:yyyy}/{0:DDD}"), DAY, "2031/068");
    both(dates("{0:d}. {0:MMMM|locale:de|url} {0:yyyy}"), DAY, "9. M%C3%A4rz 2031");
    both(dates("{0:dd|year:2031}.{0:MMM|upper}"), DAY, "09.MAR");
    both(Template.of(YearMonth.class, "{0:yyyy}/{0:MM}"), YearMonth.of(2031, 3), "2031/03");
  }

  @Test
  void anyDayComesBack() {
    Random random = new Random(14);
    for (int i = 0; i < 300; i++) {
      Partition partition = new Partition(DAY.plusDays(random.nextInt(-700_000, 700_000)), "eu");
      assertEquals(partition, paths.parse(paths.render(partition)));
    }
  }

  @Test
  void aFormatThatWouldDoAloneIsAPartBesideOneThatWouldNot() {
    both(Template.of(LocalTime.class, "{0:HH}h{0:mm}"), LocalTime.of(9, 5), "09h05");
    both(Template.of(LocalTime.class, "{0:hh:mm} {0:a}"), LocalTime.of(21, 5), "09:05 PM");
    Template<LocalDateTime> times = Template.of(LocalDateTime.class, "{0:yyyyMMdd/HH}/{0:mm[:ss]}");
    both(times, DAY.atTime(9, 5, 7), "20310309/09/05:07");
    assertEquals(DAY.atTime(9, 5), times.parse("20310309/09/05"));
    assertEquals("20310309/09/05:07", times.render(DAY.atTime(9, 5, 7, 500)));
  }

  @Test
  void wholeFormatsAloneAreStillARepeatedName() {
    Template<LocalTime> twice = Template.of(LocalTime.class, "{0:HH} {0:HH:mm}");
    both(twice, LocalTime.of(9, 5), "09 09:05");
    mismatch(twice, "10 09:05", "\"09:05\" here, but was \"10\" before");
  }

  @Test
  void oneZoneServesAllParts() {
    Template<Instant> hours =
        Template.of(Instant.class, "{0:yyyy}/{0:MM-dd}/{0:HH|zone:Europe/Paris}");
    both(hours, Instant.parse("2030-12-31T23:00:00Z"), "2031/01-01/00");
    mismatch(hours, "2031/03-30/02", "skip");
    refused(hours, Instant.parse("2031-10-26T01:00:00Z"), "0");
    both(
        Template.of(ZonedDateTime.class, "{0:VV} {0:yyyy-MM-dd} {0:HH:mm}"),
        ZonedDateTime.parse("2031-03-09T10:00+09:00[Asia/Tokyo]"),
        "Asia/Tokyo 2031-03-09 10:00");
    assertEquals(
        Instant.parse("2030-12-31T22:30:00Z"),
        Template.of(Instant.class, "{0:yyyy}/{0:yyyy-MM-dd HH:mmXXX}")
            .parse("2031/2031-01-01 00:30+02:00"));
  }

  @Test
  void whatIsShownTwiceMustAgree() {
    Template<LocalDate> files = dates("{0:yy}/{0:MMM}/{0:yyyy-MM-dd}.log");
    both(files, DAY.withYear(1999), "99/Mar/1999-03-09.log");
    TemplateParseException error = mismatch(files, "31/Apr/2031-03-09.log", "give 2031-03-09");
    assertEquals(3, assertInstanceOf(InconsistentValues.class, error).offset());
    mismatch(dates("{0:yyyy-MM} {0:MM-dd}"), "2031-03 04-09", "shown twice");
    mismatch(dates("{0:EEE} {0:yyyy-MM-dd}"), "Mon 2031-03-09", "is a Sunday");
  }

  @Test
  void aPartMayStandBesideTheWhole() {
    both(dates("{0:yyyy}/{0:M}/{0}"), DAY, "2031/3/2031-03-09");
    assertEquals(DAY, dates("{0:M}/{0}").parse("03/2031-03-09"));
    mismatch(dates("{0:yyyy}/{0}"), "2030/2031-03-09", "\"2030\" here");
    both(Template.of(Instant.class, "{0:yyyy|zone:UTC}/{0:epoch}"), Instant.EPOCH, "1970/0");
  }

  @Test
  void anImpossibleDateIsAPlacedError() {
    assertEquals(
        26, badValue(paths, "year=2031/region=eu/month=13/day=09", "day", "13", "11").offset());
    String text = "year=2031/region=eu/month=02/day=30";
    assertEquals(
        5, badValue(paths, text, "day", text.substring(5), "February 2031 has no day 30").offset());
  }

  @Test
  void aValueThatWouldChangeIsRefused() {
    refused(dates("{0:yy}/{0:MM-dd}"), DAY.withYear(1999), "0", "2099");
  }

  @Test
  void partsThatGiveNoWholeAreInvalid() {
    invalid(() -> dates("{0:yyyy}/{0:MM}"), "\"yyyy\" and \"MM\"", "no LocalDate", "no day");
    invalid(() -> dates("{0:yyyy}"), "cannot take the format \"yyyy\"", "no month");
    invalid(() -> dates("{0:YYYY}/{0:MM}/{0:dd}"), "week-based");
    invalid(() -> dates("{0:YYYY}/{0}"), "week-based");
    invalid(() -> dates("{0:yyyy}/{0:mm}/{0:dd}"), "mm");
    invalid(() -> dates("{0:yyyy-MM}[-{0:dd}]?"), "no day", "whenever the others are");
    invalid(() -> dates("[{0:yyyy-MM}]?;[-{0:dd}]?"), "whenever the others are");
    invalid(() -> dates("{0:yyyy}/{0:MM-dd|zone:UTC}"), "no modifier \"zone\"");
    invalid(() -> dates("{0:y}/{0:M}/{0:d}", TemplateOption.STRICT), "write yy");
    invalid(() -> Template.of(Instant.class, "{0:yyyy}/{0:epoch}"), "zone:UTC");
    invalid(
        () -> Template.of(Instant.class, "{0:yyyyMMdd|zone:UTC}/{0:HH|zone:Asia/Tokyo}"),
        "differ in zone:");
  }

  @Test
  void theWholeMayBeAbsent() {
    Template<Maybe> section = Template.of(Maybe.class, "{name|word}[ {day:yyyy}/{day:MM-dd}]?");
    both(section, new Maybe("a", Optional.of(DAY)), "a 2031/03-09");
    both(section, new Maybe("a", Optional.empty()), "a");
    Template<Maybe> cells = Template.of(Maybe.class, "{day:yyyy},{name},{day:MM-dd}");
    both(cells, new Maybe("a", Optional.of(DAY)), "2031,a,03-09");
    both(cells, new Maybe("a", Optional.empty()), ",a,");
    mismatch(cells, "2031,a,", "no value");
  }

  @Test
  void aPartInASectionIsOnlyChecked() {
    Template<LocalDate> template = dates("{0:yyyy}/{0:MM-dd}[ ({0:EEE})]?");
    both(template, DAY, "2031/03-09 (Sun)");
    assertEquals(DAY, template.parse("2031/03-09"));
    mismatch(template, "2031/03-09 (Mon)", "\"Mon\" here");
    Template<Diary> diary = Template.of(Diary.class, "{day}:[ {day:dd}={notes}]*");
    both(diary, new Diary(DAY, List.of(1, 2)), "2031-03-09: 09=1 09=2");
    mismatch(diary, "2031-03-09: 09=1 10=2", "\"10\" here");
  }

  @Test
  void defaultAndRangeAreOfTheWhole() {
    Template<LocalDate> recent = dates("{0:yyyy|range:2031-03-01:}/{0:MM-dd}");
    both(recent, DAY, "2031/03-09");
    mismatch(recent, "2031/02-28", "outside range");
    refused(recent, DAY.minusMonths(1), "0", "outside range");
    both(
        Template.of(Partition.class, "{region|word}[ {day:yyyy|default:2031-03-09}/{day:MMdd}]?"),
        new Partition(DAY, "eu"),
        "eu");
  }

  @Test
  void elementsAndValuesOfAMapHavePartsToo() {
    both(
        Template.of(Days.class, "[{days:yyyy}/{days:MM-dd};]*"),
        new Days(List.of(DAY, DAY.plusYears(1))),
        "2031/03-09;2032/03-09;");
    both(
        Template.ofMap("{day:yyyy|as:LocalDate}/{service}/{day:MM-dd|as:LocalDate}.log"),
        Map.of("day", DAY, "service", "web"),
        "2031/web/03-09.log");
    assertEquals(
        "03-09/2031",
        Template.ofMap("{day:MM-dd|as:LocalDate}/{day:yyyy|as:LocalDate}")
            .render(Map.of("day", "2031-03-09")));
  }

  @Test
  void optionsAndSearchesApply() {
    assertEquals(
        DAY, dates("{0:dd}-{0:MMM}-{0:yyyy}", TemplateOption.IGNORE_CASE).parse("09-MAR-2031"));
    assertEquals(
        List.of(DAY), dates("{0:yyyy}/{0:MM}/{0:dd}").scan("2031/02/30, 2031/03/09").toList());
    Template<LocalDate> lines =
        dates("y={0:yyyy}\nm={0:MM}\nd={0:dd}", TemplateOption.ANY_LINE_ORDER);
    both(lines, DAY, "y=2031\nm=03\nd=09");
    assertEquals(DAY, lines.parse("d=09\ny=2031\nm=03"));
    mismatch(lines, "d=09\ny=2031");
    mismatch(lines, "d=09\ny=2031\nm=03\nm=04");
  }
}
