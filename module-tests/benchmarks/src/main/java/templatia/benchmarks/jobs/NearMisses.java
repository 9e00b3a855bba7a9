package templatia.benchmarks.jobs;

import static templatia.benchmarks.jobs.Contender.TEMPLATIA;

import com.google.re2j.Pattern;
import templatia.api.Template;

/**
 * Texts that begin and end as they should, and whose last number is none. Every way to cut them has
 * to be ruled out, which {@code java.util.regex} would not finish.
 */
final class NearMisses {
  record Remark(String a, String b, String c, String d, String e, int n) {}

  private static final int WORDS = 1430;

  private NearMisses() {}

  static Work<String> parsing() {
    Template<Remark> template = Template.of(Remark.class, "{a} {b} {c} {d} {e} {n}!");
    Pattern linear = Pattern.compile("(.*?) (.*?) (.*?) (.*?) (.*?) (\\d+)!");
    return new Work<>(Samples.of(4, some -> some.words(WORDS, WORDS, " ") + " 1x2!"))
        .with(TEMPLATIA, text -> template.tryParse(text).isPresent())
        .with("RE2/J", linear::matches);
  }
}
