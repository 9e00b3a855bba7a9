package templatia.benchmarks.jobs;

import static templatia.benchmarks.jobs.Contender.DISSECT;
import static templatia.benchmarks.jobs.Contender.MUG;
import static templatia.benchmarks.jobs.Contender.REGEX;
import static templatia.benchmarks.jobs.Contender.TEMPLATIA;

import com.google.mu.util.StringFormat;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.opensearch.dissect.DissectParser;
import templatia.api.Template;

/** Eight lines of the form {@code name = value}: the default template. */
final class Settings {
  enum Level {
    DEBUG,
    INFO,
    WARN
  }

  record Config(
      String name,
      String host,
      int port,
      String user,
      long timeout,
      int retries,
      boolean secure,
      Level level) {}

  private Settings() {}

  static Work<String> parsing() {
    Template<Config> template = Template.of(Config.class);
    Pattern regex =
        Pattern.compile(
            "name = (.*)\nhost = (.*)\nport = (\\d+)\nuser = (.*)\ntimeout = (\\d+)\n"
                + "retries = (\\d+)\nsecure = (true|false)\nlevel = (\\w+)");
    StringFormat mug =
        new StringFormat(
            "name = {name}\nhost = {host}\nport = {port}\nuser = {user}\ntimeout = {timeout}\n"
                + "retries = {retries}\nsecure = {secure}\nlevel = {level}");
    DissectParser dissect = new DissectParser(template.pattern().replace("{", "%{"), "");
    return new Work<>(Samples.of(some -> template.render(config(some))))
        .with(TEMPLATIA, template::parse)
        .with(REGEX, text -> parse(regex, text))
        .with(MUG, text -> mug.parseOrThrow(text, Settings::convert))
        .with(DISSECT, text -> parse(dissect, text));
  }

  private static Config config(Samples some) {
    return new Config(
        some.words(1, 3, " "),
        some.host(),
        some.number(1024, 9999),
        some.word(),
        some.number(1000, 60_000),
        some.number(0, 9),
        some.number(0, 1) == 0,
        Level.values()[some.number(0, 2)]);
  }

  private static Config parse(Pattern regex, String text) {
    Matcher m = Hand.match(regex, text);
    return convert(
        m.group(1),
        m.group(2),
        m.group(3),
        m.group(4),
        m.group(5),
        m.group(6),
        m.group(7),
        m.group(8));
  }

  private static Config parse(DissectParser dissect, String text) {
    Map<String, String> m = dissect.parse(text);
    return convert(
        m.get("name"),
        m.get("host"),
        m.get("port"),
        m.get("user"),
        m.get("timeout"),
        m.get("retries"),
        m.get("secure"),
        m.get("level"));
  }

  private static Config convert(
      String name,
      String host,
      String port,
      String user,
      String timeout,
      String retries,
      String secure,
      String level) {
    return new Config(
        name,
        host,
        Integer.parseInt(port),
        user,
        Long.parseLong(timeout),
        Integer.parseInt(retries),
        Boolean.parseBoolean(secure),
        Level.valueOf(level));
  }
}
