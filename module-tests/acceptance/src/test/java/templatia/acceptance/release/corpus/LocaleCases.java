package templatia.acceptance.release.corpus;

import static templatia.acceptance.release.corpus.CorpusWriter.PARTIAL;
import static templatia.acceptance.release.corpus.Values.map;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import templatia.acceptance.release.corpus.Types.Mixed;
import templatia.acceptance.release.corpus.Types.Numbers;
import templatia.acceptance.release.corpus.Types.Times;

/** Text that comes from the JDK's locale data: separators, and the names of months and zones. */
final class LocaleCases {
  private static final List<String> LOCALES =
      List.of(
          "en-US", "en-GB", "en-AU", "en-IN", "de-DE", "de-CH", "fr-FR", "es-ES", "sv-SE", "tr-TR",
          "ru-RU", "ja-JP", "ar-EG");
  private static final List<String> ZONES =
      List.of(
          "UTC",
          "GMT",
          "+02:00",
          "America/Los_Angeles",
          "America/New_York",
          "America/Chicago",
          "America/Denver",
          "America/Phoenix",
          "America/Havana",
          "America/Halifax",
          "Europe/London",
          "Europe/Dublin",
          "Europe/Paris",
          "Europe/Moscow",
          "Asia/Kolkata",
          "Asia/Jerusalem",
          "Asia/Shanghai",
          "Asia/Manila",
          "Asia/Tokyo",
          "Asia/Dhaka",
          "Australia/Sydney",
          "Australia/Brisbane",
          "Pacific/Bougainville",
          "Africa/Abidjan");

  private LocaleCases() {}

  static void addTo(CorpusWriter corpus) {
    List<LocalDateTime> times = DateCases.TIMES.subList(0, 3);
    for (String locale : LOCALES) {
      corpus.addComponent(Numbers.class, ":,.2f|locale:" + locale, List.of(12500.0, -4.5));
      corpus.addComponent(Numbers.class, ":,", List.of(-1234567), "locale " + locale);
      corpus.addComponent(
          Numbers.class, ":.1%|locale:" + locale, List.of(new BigDecimal("-0.125")));
      for (String format : List.of("d MMM yyyy HH:mm", "EEE d MMMM yyyy h:mm a")) {
        corpus.addComponent(Times.class, ":" + format + "|locale:" + locale, times);
      }
    }
    // A blank after a number must not be read as a group separator.
    for (String pattern :
        List.of("{n:,} {s}", "{n:,}[ {s}]?", "{n:,} {m:,}", "{ln:,|sep:' '}", "{n:,} {d:,.2f}")) {
      corpus.add(
          Mixed.class,
          pattern,
          List.of(
              Values.record(
                  Mixed.class,
                  map("n", 12, "m", 500, "d", 500.0, "s", "500 x", "ln", List.of(12, 500, 1000)))),
          PARTIAL,
          "locale fr-FR");
    }
    corpus.addComponent(Times.class, ":d-MMM-yyyy h:mm a", times, "IGNORE_CASE");
  }

  static void addZonesTo(CorpusWriter corpus) {
    List<LocalDateTime> times = DateCases.TIMES.subList(0, 2);
    List<ZonedDateTime> everywhere = new ArrayList<>();
    for (String zone : ZONES) {
      List<ZonedDateTime> zoned = times.stream().map(time -> time.atZone(ZoneId.of(zone))).toList();
      everywhere.addAll(zoned);
      String spec = ":yyyy-MM-dd HH:mm z|zone:'" + zone + "'";
      corpus.addComponent(Times.class, spec, zoned);
      corpus.addComponent(Times.class, spec, zoned.stream().map(ZonedDateTime::toInstant).toList());
    }
    for (String format : List.of("z", "zzzz", "XXX z", "z VV", "v")) {
      corpus.addComponent(Times.class, ":yyyy-MM-dd HH:mm " + format, everywhere);
    }
    corpus.addComponent(Times.class, ":EEE MMM dd HH:mm:ss zzz yyyy", List.of(Instant.EPOCH));
  }
}
