package templatia.benchmarks.jobs;

import static templatia.benchmarks.jobs.Contender.DISSECT;
import static templatia.benchmarks.jobs.Contender.MUG;
import static templatia.benchmarks.jobs.Contender.REGEX;
import static templatia.benchmarks.jobs.Contender.TEMPLATIA;

import com.google.mu.util.StringFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.opensearch.dissect.DissectParser;
import templatia.api.Template;

/** Twenty patterns over four records, used in turn, so that no call site sees just one. */
final class ManyTemplates {
  record Pair(String a, String b) {}

  record Counted(String a, int n) {}

  record Triple(String a, int n, String b) {}

  record Span(String a, String b, int n, long m) {}

  private static final List<String> PATTERNS =
      List.of(
          "{a}={b}",
          "users/{a}/posts/{b}",
          "mailto:{a}@{b}",
          "<{a}> said {b}",
          "s3://{a}/{b}.json",
          "{a}:{n}",
          "ticket {a}-{n}",
          "{a} x{n}",
          "/shop/{a}?page={n}",
          "{a}_{n}.log",
          "redis://{a}:{n}/{b}",
          "{a}({n}): {b}",
          "{a}|{n}|{b}",
          "at {a} line {n} in {b}",
          "{a}-v{n}.{b}",
          "{a}.{b} {n} {m}",
          "copy {a} to {b} from {n} to {m}",
          "{a},{b},{n},{m}",
          "topic={a} group={b} part={n} offset={m}",
          "[{a}/{b}] {n} of {m}");

  private static final List<Class<?>> TYPES =
      List.of(Pair.class, Counted.class, Triple.class, Span.class);

  /** One pattern, in every contender's language. */
  record Format(
      int kind, Template<?> template, Pattern regex, StringFormat mug, DissectParser dissect) {}

  record Line(Format format, String text) {}

  private ManyTemplates() {}

  static Work<Line> parsing() {
    List<Format> formats = new ArrayList<>();
    for (String pattern : PATTERNS) {
      formats.add(format(formats.size() * TYPES.size() / PATTERNS.size(), pattern));
    }
    return new Work<>(Samples.of(some -> line(formats.get(some.number(0, 19)), some)))
        .with(TEMPLATIA, line -> line.format().template().parse(line.text()))
        .with(REGEX, ManyTemplates::byRegex)
        .with(MUG, ManyTemplates::byMug)
        .with(DISSECT, ManyTemplates::byDissect);
  }

  private static Format format(int kind, String pattern) {
    String regex =
        Pattern.quote(pattern)
            .replaceAll("\\{[ab]}", Matcher.quoteReplacement("\\E([a-z]*)\\Q"))
            .replaceAll("\\{[nm]}", Matcher.quoteReplacement("\\E(\\d+)\\Q"));
    return new Format(
        kind,
        Template.of(TYPES.get(kind), pattern),
        Pattern.compile(regex),
        new StringFormat(pattern),
        new DissectParser(pattern.replace("{", "%{"), ""));
  }

  private static Line line(Format format, Samples some) {
    String text = format.template().pattern();
    text = text.replace("{a}", some.word()).replace("{n}", Integer.toString(some.number(0, 9999)));
    text =
        text.replace("{b}", some.word()).replace("{m}", Integer.toString(some.number(0, 999_999)));
    return new Line(format, text);
  }

  private static Object byRegex(Line line) {
    Matcher m = Hand.match(line.format().regex(), line.text());
    return switch (line.format().kind()) {
      case 0 -> new Pair(m.group(1), m.group(2));
      case 1 -> new Counted(m.group(1), Integer.parseInt(m.group(2)));
      case 2 -> new Triple(m.group(1), Integer.parseInt(m.group(2)), m.group(3));
      default -> span(m.group(1), m.group(2), m.group(3), m.group(4));
    };
  }

  private static Object byMug(Line line) {
    StringFormat mug = line.format().mug();
    return switch (line.format().kind()) {
      case 0 -> mug.parseOrThrow(line.text(), Pair::new);
      case 1 -> mug.parseOrThrow(line.text(), (a, n) -> new Counted(a, Integer.parseInt(n)));
      case 2 -> mug.parseOrThrow(line.text(), (a, n, b) -> new Triple(a, Integer.parseInt(n), b));
      default -> mug.parseOrThrow(line.text(), ManyTemplates::span);
    };
  }

  private static Object byDissect(Line line) {
    Map<String, String> m = line.format().dissect().parse(line.text());
    return switch (line.format().kind()) {
      case 0 -> new Pair(m.get("a"), m.get("b"));
      case 1 -> new Counted(m.get("a"), Integer.parseInt(m.get("n")));
      case 2 -> new Triple(m.get("a"), Integer.parseInt(m.get("n")), m.get("b"));
      default -> span(m.get("a"), m.get("b"), m.get("n"), m.get("m"));
    };
  }

  private static Span span(String a, String b, String n, String m) {
    return new Span(a, b, Integer.parseInt(n), Long.parseLong(m));
  }
}
