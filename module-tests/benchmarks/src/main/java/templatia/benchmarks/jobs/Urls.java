package templatia.benchmarks.jobs;

import static templatia.benchmarks.jobs.Contender.BY_HAND;
import static templatia.benchmarks.jobs.Contender.DISSECT;
import static templatia.benchmarks.jobs.Contender.MUG;
import static templatia.benchmarks.jobs.Contender.REGEX;
import static templatia.benchmarks.jobs.Contender.TEMPLATIA;

import com.google.mu.util.StringFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.opensearch.dissect.DissectParser;
import templatia.api.Template;

/** A connection string: so short that any overhead shows. */
final class Urls {
  record Url(String host, int port, String db) {}

  private static final String PREFIX = "postgresql://";
  private static final String PATTERN = PREFIX + "{host}:{port}/{db}";
  private static final String EXPRESSION = PREFIX + "([^:]*):(\\d+)/(.*)";
  private static final String DISSECTION = PREFIX + "%{host}:%{port}/%{db}";

  private Urls() {}

  private static List<Url> values() {
    return Samples.of(some -> new Url(some.host(), some.number(1024, 9999), some.word()));
  }

  private static List<String> texts() {
    return values().stream().map(Urls::concatenate).toList();
  }

  static Work<String> parsing() {
    Template<Url> template = Template.of(Url.class, PATTERN);
    Pattern regex = Pattern.compile(EXPRESSION);
    StringFormat mug = new StringFormat(PATTERN);
    DissectParser dissect = new DissectParser(DISSECTION, "");
    return new Work<>(texts())
        .with(TEMPLATIA, template::parse)
        .with(BY_HAND, Urls::byHand)
        .with(REGEX, text -> parse(regex, text))
        .with(MUG, text -> parse(mug, text))
        .with(DISSECT, text -> parse(dissect, text));
  }

  static Work<Url> rendering() {
    Template<Url> template = Template.of(Url.class, PATTERN);
    StringFormat mug = new StringFormat(PATTERN);
    return new Work<>(values())
        .with(TEMPLATIA, template::render)
        .with(BY_HAND, Urls::concatenate)
        .with(MUG, url -> mug.format(url.host(), url.port(), url.db()));
  }

  /** Each contender is given its pattern at each call. Templatia finds it in its cache. */
  static Work<String> naming() {
    return new Work<>(texts())
        .with(TEMPLATIA, text -> Template.of(Url.class, PATTERN).parse(text))
        .with(REGEX, text -> parse(Pattern.compile(EXPRESSION), text))
        .with(MUG, text -> parse(new StringFormat(PATTERN), text));
  }

  /** A builder makes a new template each time. */
  static Work<String> building() {
    return new Work<>(texts())
        .with(TEMPLATIA, text -> Template.builder(Url.class).pattern(PATTERN).build().parse(text))
        .with(REGEX, text -> parse(Pattern.compile(EXPRESSION), text))
        .with(MUG, text -> parse(new StringFormat(PATTERN), text))
        .with(DISSECT, text -> parse(new DissectParser(DISSECTION, ""), text));
  }

  private static String concatenate(Url url) {
    return PREFIX + url.host() + ":" + url.port() + "/" + url.db();
  }

  private static Url byHand(String text) {
    int colon = text.indexOf(':', PREFIX.length());
    int slash = text.indexOf('/', colon + 1);
    if (!text.startsWith(PREFIX) || colon < 0 || slash < 0) {
      throw new IllegalArgumentException(text);
    }
    int port = Hand.number(text, colon + 1, slash);
    return new Url(text.substring(PREFIX.length(), colon), port, text.substring(slash + 1));
  }

  private static Url parse(Pattern regex, String text) {
    Matcher found = Hand.match(regex, text);
    return new Url(found.group(1), Integer.parseInt(found.group(2)), found.group(3));
  }

  private static Url parse(StringFormat mug, String text) {
    return mug.parseOrThrow(text, (host, port, db) -> new Url(host, Integer.parseInt(port), db));
  }

  private static Url parse(DissectParser dissect, String text) {
    Map<String, String> found = dissect.parse(text);
    return new Url(found.get("host"), Integer.parseInt(found.get("port")), found.get("db"));
  }
}
