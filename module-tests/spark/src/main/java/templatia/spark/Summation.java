package templatia.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import templatia.api.Template;

/** The two ways to the totals of a log. */
final class Summation {
  private Summation() {}

  static Totals onSpark(JavaRDD<String> log) {
    Template<Hit> hits = Template.of(Hit.class);
    return log.filter(line -> !line.isBlank())
        .map(line -> hits.tryParse(line).map(Totals::of).orElse(Totals.BAD_LINE))
        .fold(Totals.NONE, Totals::plus);
  }

  static Totals byLines(Path log) throws IOException {
    AtomicLong badLines = new AtomicLong();
    try (Stream<Hit> hits =
        Template.of(Hit.class).reader().onBadLine(error -> badLines.incrementAndGet()).lines(log)) {
      Totals good = hits.map(Totals::of).reduce(Totals.NONE, Totals::plus);
      return good.plus(new Totals(0, 0, badLines.get()));
    }
  }
}
