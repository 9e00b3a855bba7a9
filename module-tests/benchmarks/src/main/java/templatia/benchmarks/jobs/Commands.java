package templatia.benchmarks.jobs;

import static templatia.benchmarks.jobs.Contender.MUG;
import static templatia.benchmarks.jobs.Contender.REGEX;
import static templatia.benchmarks.jobs.Contender.TEMPLATIA;

import com.google.mu.util.StringFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import templatia.api.Template;
import templatia.api.Templated;

/** A sealed type of five variants. Dissect takes no part, as it throws for each that fails. */
final class Commands {
  sealed interface Command {}

  @Templated("GET {key}")
  record Get(String key) implements Command {}

  @Templated("SET {key} {value}")
  record Put(String key, String value) implements Command {}

  @Templated("INCRBY {key} {amount}")
  record Add(String key, long amount) implements Command {}

  @Templated("EXPIRE {key} {seconds}")
  record Expire(String key, int seconds) implements Command {}

  @Templated("GETRANGE {key} {from} {to}")
  record Range(String key, int from, int to) implements Command {}

  private static final Pattern ANY =
      Pattern.compile(
          "GET (.*)|SET (\\S*) (.*)|INCRBY (\\S*) (\\d+)|EXPIRE (\\S*) (\\d+)"
              + "|GETRANGE (\\S*) (\\d+) (\\d+)");

  private static final StringFormat GET = new StringFormat("GET {key}");
  private static final StringFormat PUT = new StringFormat("SET {key} {value}");
  private static final StringFormat ADD = new StringFormat("INCRBY {key} {amount}");
  private static final StringFormat EXPIRE = new StringFormat("EXPIRE {key} {seconds}");
  private static final StringFormat RANGE = new StringFormat("GETRANGE {key} {from} {to}");

  private Commands() {}

  static Work<String> parsing() {
    Template<Command> template = Template.of(Command.class);
    return new Work<>(Samples.of(Commands::line))
        .with(TEMPLATIA, template::parse)
        .with(REGEX, Commands::byRegex)
        .with(MUG, Commands::byMug);
  }

  private static String line(Samples some) {
    String key = some.words(1, 3, ":");
    return some.oneOf(
        "GET " + key,
        "SET " + key + " " + some.words(1, 3, " "),
        "INCRBY " + key + " " + some.number(1, 5000),
        "EXPIRE " + key + " " + some.number(60, 86_400),
        "GETRANGE " + key + " " + some.number(0, 99) + " " + some.number(100, 999));
  }

  private static Command byRegex(String line) {
    Matcher m = Hand.match(ANY, line);
    if (m.start(1) >= 0) {
      return new Get(m.group(1));
    }
    if (m.start(2) >= 0) {
      return new Put(m.group(2), m.group(3));
    }
    if (m.start(4) >= 0) {
      return new Add(m.group(4), Long.parseLong(m.group(5)));
    }
    return m.start(6) >= 0
        ? new Expire(m.group(6), Integer.parseInt(m.group(7)))
        : new Range(m.group(8), Integer.parseInt(m.group(9)), Integer.parseInt(m.group(10)));
  }

  private static Command byMug(String line) {
    return GET.<Command>parse(line, key -> new Get(key))
        .or(() -> PUT.parse(line, (key, value) -> new Put(key, value)))
        .or(() -> ADD.parse(line, (key, amount) -> new Add(key, Long.parseLong(amount))))
        .or(() -> EXPIRE.parse(line, (key, seconds) -> new Expire(key, Integer.parseInt(seconds))))
        .or(
            () ->
                RANGE.parse(
                    line,
                    (key, from, to) ->
                        new Range(key, Integer.parseInt(from), Integer.parseInt(to))))
        .orElseThrow();
  }
}
