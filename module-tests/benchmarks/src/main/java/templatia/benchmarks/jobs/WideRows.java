package templatia.benchmarks.jobs;

import static templatia.benchmarks.jobs.Contender.TEMPLATIA;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import templatia.api.Template;

/** A row of many columns, read into a map by a pattern that is known only at run time. */
final class WideRows {
  private static final int WIDTH = 80;
  private static final List<String> NAMES =
      IntStream.range(0, WIDTH).mapToObj(column -> "c" + column).toList();

  private WideRows() {}

  static Work<String> parsing() {
    Template<Map<String, ?>> template = Template.ofMap("{" + String.join("},{", NAMES) + "}");
    return new Work<>(Samples.of(128, some -> some.words(WIDTH, WIDTH, ",")))
        .with(TEMPLATIA, template::parse)
        .with("`split`", WideRows::bySplit);
  }

  private static Map<String, String> bySplit(String row) {
    String[] cells = row.split(",", WIDTH);
    Map<String, String> values = new LinkedHashMap<>(2 * WIDTH);
    for (int column = 0; column < WIDTH; column++) {
      values.put(NAMES.get(column), cells[column]);
    }
    return values;
  }
}
