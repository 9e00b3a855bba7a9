package templatia.benchmarks.jobs;

import static templatia.benchmarks.jobs.Contender.TEMPLATIA;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import templatia.api.Template;

/** A time with its zone's name, which no format of our own covers. */
final class ZoneNames {
  private static final String FORMAT = "yyyy-MM-dd HH:mm:ss z";

  private ZoneNames() {}

  static Work<Instant> rendering() {
    ZoneId paris = ZoneId.of("Europe/Paris");
    Template<Instant> template =
        Template.of(Instant.class, "{0:" + FORMAT + "|zone:" + paris + "}");
    DateTimeFormatter formatter =
        DateTimeFormatter.ofPattern(FORMAT, Locale.ENGLISH).withZone(paris);
    return new Work<>(
            Samples.of(some -> Instant.ofEpochSecond(some.number(1_900_000_000, 1_950_000_000))))
        .with(TEMPLATIA, template::render)
        .with("`DateTimeFormatter`", formatter::format);
  }
}
