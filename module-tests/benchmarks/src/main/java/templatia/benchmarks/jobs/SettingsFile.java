package templatia.benchmarks.jobs;

import static templatia.benchmarks.jobs.Contender.TEMPLATIA;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import templatia.api.Template;

/** A small file as a person types it: with a comment, in another order and with uneven blanks. */
final class SettingsFile {
  record Server(String name, String host, int port, long timeout, boolean secure, double load) {}

  private static final List<String> LINES =
      List.of(
          "# The shop's database",
          "name = shop",
          "port=5432",
          "host = db1.example.com",
          "",
          "secure = true",
          "timeout  = 30000",
          "load = 0.75");

  private SettingsFile() {}

  static Work<Path> reading() {
    return new Work<>(List.of(Samples.file(LINES)))
        .with(TEMPLATIA, Work.reading(Template.of(Server.class)::read))
        .with("`Properties`", Work.reading(SettingsFile::byProperties));
  }

  private static Server byProperties(Path file) throws IOException {
    Properties found = new Properties();
    try (Reader in = Files.newBufferedReader(file)) {
      found.load(in);
    }
    return new Server(
        found.getProperty("name"),
        found.getProperty("host"),
        Integer.parseInt(found.getProperty("port")),
        Long.parseLong(found.getProperty("timeout")),
        Boolean.parseBoolean(found.getProperty("secure")),
        Double.parseDouble(found.getProperty("load")));
  }
}
