package templatia.benchmarks.jobs;

import static templatia.benchmarks.jobs.Contender.TEMPLATIA;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import templatia.api.Template;
import templatia.api.TemplateOption;

/** Files under {@code PROPERTIES}. The peer loads bytes, which is its fastest way. */
final class PropertiesFiles {
  enum Level {
    DEBUG,
    INFO
  }

  record Server(String host, int port, boolean secure, int threads, Duration timeout) {}

  record Database(String url, String user, int maxPoolSize, long idleMillis, double load) {}

  record Log(Level level, String file, String pattern, int keepDays) {}

  record App(String name, String greeting, Server server, Database db, Log log) {}

  record Stock(Map<String, Integer> stock) {}

  private static final int KEYS = 1_000;

  private static final String APP =
      """
      # The shop. Restart it after a change.
      name=shop
      greeting=Gr\\u00fc\\u00df Gott

      # Where it listens
      server.host=shop.example.com
      server.port=8443
      server.secure=true
      server.threads=64
      server.timeout=PT30S

      # The pool grows up to its size, and shrinks when it is idle.
      db.url=jdbc:postgresql://db1.example.com:5432/shop
      db.user=shop
      db.max-pool-size=20
      db.idle-millis=600000
      db.load=0.75

      # Logging
      log.level=INFO
      log.file=/var/log/shop/shop.log
      log.pattern=%d %-5level [%thread] %logger: %msg%n
      log.keep-days=14
      """;

  private PropertiesFiles() {}

  static Work<Path> settings() {
    return new Work<>(List.of(Samples.file(APP.lines().toList())))
        .with(TEMPLATIA, Work.reading(Template.of(App.class, TemplateOption.PROPERTIES)::read))
        .with("`Properties`", Work.reading(file -> appOf(load(file))));
  }

  static Work<Path> manyKeys() {
    List<String> lines =
        Samples.of(KEYS, some -> "stock." + some.words(2, 2, "-") + "=" + some.number(0, 99_999));
    return new Work<>(List.of(Samples.file(lines)), KEYS)
        .with(TEMPLATIA, Work.reading(Template.of(Stock.class, TemplateOption.PROPERTIES)::read))
        .with("`Properties`", Work.reading(file -> stockOf(load(file))));
  }

  private static Properties load(Path file) throws IOException {
    Properties found = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      found.load(in);
    }
    return found;
  }

  private static App appOf(Properties found) {
    return new App(
        found.getProperty("name"),
        found.getProperty("greeting"),
        new Server(
            found.getProperty("server.host"),
            Integer.parseInt(found.getProperty("server.port")),
            Boolean.parseBoolean(found.getProperty("server.secure")),
            Integer.parseInt(found.getProperty("server.threads")),
            Duration.parse(found.getProperty("server.timeout"))),
        new Database(
            found.getProperty("db.url"),
            found.getProperty("db.user"),
            Integer.parseInt(found.getProperty("db.max-pool-size")),
            Long.parseLong(found.getProperty("db.idle-millis")),
            Double.parseDouble(found.getProperty("db.load"))),
        new Log(
            Level.valueOf(found.getProperty("log.level")),
            found.getProperty("log.file"),
            found.getProperty("log.pattern"),
            Integer.parseInt(found.getProperty("log.keep-days"))));
  }

  private static Stock stockOf(Properties found) {
    Map<String, Integer> stock = new HashMap<>();
    found.forEach(
        (key, value) -> {
          if (((String) key).startsWith("stock.")) {
            stock.put(((String) key).substring("stock.".length()), Integer.valueOf((String) value));
          }
        });
    return new Stock(stock);
  }
}
