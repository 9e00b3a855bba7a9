package templatia.acceptance.release.corpus;

import static templatia.acceptance.release.corpus.Values.map;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import templatia.acceptance.release.corpus.Types.Times;

/** Dates and times, in formats whose text is the same on every JDK. */
final class DateCases {
  /** Winter and summer, and the days on which US and ISO weeks differ. */
  static final List<LocalDateTime> TIMES =
      Stream.of(
              "2021-01-03T00:00",
              "2021-07-14T21:30:05.5",
              "2021-09-09T09:05:00.000000005",
              "2020-12-31T23:59:59.123456",
              "0031-03-09T12:00")
          .map(LocalDateTime::parse)
          .toList();

  private DateCases() {}

  static void addTo(CorpusWriter corpus) {
    add(
        corpus,
        LocalDateTime::toLocalDate,
        "",
        ":yyyyMMdd",
        ":dd/MM/yy",
        ":d.M.uuuu",
        ":EEE, d MMM yyyy",
        ":EEEE d MMMM yyyy",
        ":yyyy-DDD",
        ":yyyy-MM-dd G",
        ":MMM d|year:2021",
        ":MMM ppd yyyy",
        ":yyyy 'Q'Q MM dd",
        ":dd-MMM-yyyy|upper",
        "|range:2021-01-01:",
        "|default:2021-01-03",
        ":>12",
        ":[yyyy/MM/dd][yyyy-MM-dd]",
        ":[yyyyMMdd][ dd.MM.yyyy]",
        ":[dd MMM yyyy][ dd MMMM yyyy]",
        ":YYYY-'W'ww-e",
        ":YYYY-'W'ww-e|locale:en",
        ":YYYY-'W'ww-e|locale:de",
        ":YYYY-'W'ww-e|locale:en-GB",
        ":YYYY-ww-EEE",
        ":M/d/y",
        ":y-M-d",
        ":M/d/u");
    add(
        corpus,
        LocalDateTime::toLocalTime,
        "",
        ":HH:mm",
        ":HHmmss",
        ":H:mm:ss.SSS",
        ":HH:mm:ss,SSS",
        ":h:mm a",
        ":hh:mm a|lower",
        ":KK:mm a",
        ":kk:mm",
        ":HH:mm[:ss]",
        ":HH:mm[:ss[.SSS]]",
        ":A",
        ":N",
        ":HH:mm:ss[.SSSSSS][.SSS]",
        ":HH:mm:ss[.SSS][.SSSSSS]",
        ":HH:mm:ss[.SSS][,SSS]",
        ":[HH:mm:ss][HH:mm]",
        ":HH:mm:ss.n",
        ":HH:mm:ss.nnnnnnnnn",
        ":HH:mm:ss.SSSSSSSSS");
    add(
        corpus,
        time -> time,
        "",
        ":yyyy-MM-dd HH:mm",
        ":yyyy-MM-dd'T'HH:mm:ss'Z'",
        ":MMM d HH:mm:ss|year:2021",
        ":yyyy-MM-dd[ HH:mm]",
        ":yyyy-MM-dd[ HH:mm]['T'HH:mm]",
        ":yyyy-MM-dd['T'][ ]HH:mm",
        ":yyyyMMddHHmmssSSS",
        ":epoch|zone:UTC");
    add(
        corpus,
        time -> time.toInstant(ZoneOffset.UTC),
        "",
        ":epoch",
        ":epochMillis",
        ":rfc1123",
        "|zone:Europe/Paris",
        ":yyyy-MM-dd HH:mm:ssXXX",
        ":d MMM HH:mm|year:2021|zone:Europe/Paris",
        ":yyyy-MM-dd'T'HH:mm:ss'Z'|zone:UTC",
        ":yyyy-MM-dd'T'HH:mm:ss'Z'|zone:Europe/Paris",
        ":yyyy-MM-dd HH:mm 'UTC'|zone:Asia/Tokyo");
    add(
        corpus,
        time -> time.atOffset(ZoneOffset.ofHoursMinutes(-3, -30)),
        "",
        ":rfc1123",
        ":epoch|zone:UTC",
        ":dd/MMM/yyyy:HH:mm:ss Z",
        ":yyyy-MM-dd HH:mmX",
        ":yyyy-MM-dd HH:mm xxx",
        ":yyyy-MM-dd HH:mm O",
        ":yyyy-MM-dd HH:mm ZZZZ",
        ":yyyy-MM-dd HH:mm[XXX][XX]",
        ":yyyy-MM-dd HH:mm|zone:UTC");
    add(
        corpus,
        time -> time.atZone(ZoneId.of("Europe/Paris")),
        "",
        ":rfc1123|zone:Europe/Paris",
        ":yyyy-MM-dd HH:mm VV",
        ":yyyy-MM-dd HH:mmXXX'['VV']'",
        ":yyyy-MM-dd HH:mm|zone:Europe/Paris");
    add(corpus, time -> time.toLocalTime().atOffset(ZoneOffset.UTC), "", ":HH:mmXXX");
    add(corpus, Year::from, "", ":yy", ":y");
    add(corpus, YearMonth::from, "", ":MM/yy", ":MMM yyyy");
    add(corpus, MonthDay::from, "", ":d MMMM");
    add(corpus, Month::from, "", ":MMM", ":MM");
    add(corpus, DayOfWeek::from, "", ":EEE", ":EEEE", ":e");
    for (String spec : List.of("", ":short")) {
      corpus.addComponent(
          Times.class,
          spec,
          Stream.of("PT0S", "PT1H30M", "-PT0.5S", "P2DT0.001002003S")
              .map(Duration::parse)
              .toList());
    }
    corpus.addComponent(Times.class, "", List.of(Period.ZERO, Period.of(1, -2, 3)));
    corpus.addComponent(
        Times.class, "", List.of(ZoneOffset.UTC, ZoneOffset.ofHoursMinutesSeconds(5, 45, 1)));
    corpus.addComponent(
        Times.class,
        "",
        Stream.of("Europe/Paris", "UTC", "+02:00", "Etc/GMT+5").map(ZoneId::of).toList());
    corpus.addComponent(Times.class, "", List.of(Instant.MIN, Instant.MAX, Instant.EPOCH));
    corpus.addComponent(Times.class, "", List.of(LocalDate.MIN, LocalDate.MAX));
    followers(corpus);
  }

  /** A comma, a blank or a letter after a time must not be read as a part of it. */
  private static void followers(CorpusWriter corpus) {
    for (String pattern :
        List.of(
            "{t|as:LocalTime},{n}",
            "{t|as:LocalTime},{n|as:int}",
            "{t|as:LocalTime}[,{n}]?",
            "{t|as:LocalTime|csv},{n|csv}",
            "{t:HH:mm:ss[.SSS][.SS]|as:LocalTime}.{n}")) {
      corpus.add(
          Map.class,
          pattern,
          Stream.of("25", "25,7", "25.7", "")
              .map(n -> map("t", LocalTime.of(10, 15, 30), "n", n))
              .toList());
    }
    corpus.add(
        Map.class,
        "{t|as:LocalDateTime},{n},{s}",
        List.of(map("t", LocalDateTime.of(2031, 3, 9, 10, 15, 30), "n", "25", "s", "7,x")));
    corpus.add(
        Map.class,
        "{t|as:LocalTime|sep:,}",
        List.of(map("t", List.of(LocalTime.of(10, 15, 30), LocalTime.of(11, 0)))));
    corpus.add(
        Map.class, "{t:d MMM|as:MonthDay}t{s}", List.of(map("t", MonthDay.of(9, 1), "s", "tx")));
  }

  private static void add(CorpusWriter corpus, Function<LocalDateTime, ?> part, String... specs) {
    for (String spec : specs) {
      corpus.addComponent(Times.class, spec, TIMES.stream().map(part).toList());
    }
  }
}
