package templatia.benchmarks.jobs;

import static templatia.benchmarks.jobs.Contender.BY_HAND;
import static templatia.benchmarks.jobs.Contender.MUG;
import static templatia.benchmarks.jobs.Contender.REGEX;
import static templatia.benchmarks.jobs.Contender.TEMPLATIA;

import com.google.mu.util.Substring;
import java.util.ArrayList;
import java.util.List;
import templatia.api.Template;

/** A long list. The regex is that of {@code String.split}, which has a short cut for a comma. */
final class Numbers {
  record Series(List<Integer> values) {}

  private static final int LENGTH = 1000;
  private static final int LISTS = 16;
  private static final Substring.RepeatingPattern COMMAS = Substring.first(',').repeatedly();

  private Numbers() {}

  static Work<String> parsing() {
    Template<Series> template = Template.of(Series.class, "{values}");
    return new Work<>(Samples.of(LISTS, Numbers::text))
        .with(TEMPLATIA, template::parse)
        .with(BY_HAND, Numbers::byHand)
        .with(REGEX, Numbers::bySplit)
        .with(MUG, Numbers::byMug);
  }

  private static String text(Samples some) {
    List<String> numbers = new ArrayList<>();
    for (int i = 0; i < LENGTH; i++) {
      numbers.add(Integer.toString(some.number(0, 99_999)));
    }
    return String.join(",", numbers);
  }

  private static Series byHand(String text) {
    List<Integer> values = new ArrayList<>();
    int start = 0;
    for (int comma = text.indexOf(','); comma >= 0; comma = text.indexOf(',', start)) {
      values.add(Hand.number(text, start, comma));
      start = comma + 1;
    }
    values.add(Hand.number(text, start, text.length()));
    return new Series(values);
  }

  private static Series bySplit(String text) {
    String[] parts = text.split(",", -1);
    List<Integer> values = new ArrayList<>(parts.length);
    for (String part : parts) {
      values.add(Integer.valueOf(part));
    }
    return new Series(values);
  }

  private static Series byMug(String text) {
    return new Series(COMMAS.split(text).map(part -> Integer.valueOf(part.toString())).toList());
  }
}
