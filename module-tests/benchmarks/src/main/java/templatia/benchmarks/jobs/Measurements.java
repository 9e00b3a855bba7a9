package templatia.benchmarks.jobs;

import static templatia.benchmarks.jobs.Contender.TEMPLATIA;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import templatia.api.Template;

/** A line of a metrics log. */
final class Measurements {
  record Measurement(Instant time, String name, double value, Map<String, String> tags) {}

  private Measurements() {}

  static Work<Measurement> rendering() {
    Template<Measurement> template = Template.of(Measurement.class, "{time} {name} {value} {tags}");
    return new Work<>(Samples.of(Measurements::measurement))
        .with(TEMPLATIA, template::render)
        .with("`StringBuilder`", Measurements::byStringBuilder);
  }

  private static Measurement measurement(Samples some) {
    Map<String, String> tags = new LinkedHashMap<>();
    tags.put("host", some.host());
    tags.put("zone", some.word());
    tags.put("service", some.word());
    return new Measurement(
        Instant.ofEpochSecond(some.number(1_900_000_000, 1_950_000_000))
            .plusMillis(some.number(0, 999)),
        some.words(2, 3, "."),
        some.number(1, 999_999) / 1000.0,
        tags);
  }

  private static String byStringBuilder(Measurement each) {
    StringBuilder line = new StringBuilder(128);
    line.append(each.time()).append(' ').append(each.name()).append(' ').append(each.value());
    char separator = ' ';
    for (Map.Entry<String, String> tag : each.tags().entrySet()) {
      line.append(separator).append(tag.getKey()).append('=').append(tag.getValue());
      separator = ',';
    }
    return line.toString();
  }
}
