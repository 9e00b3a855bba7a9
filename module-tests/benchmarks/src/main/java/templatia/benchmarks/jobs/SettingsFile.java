package templatia.benchmarks.jobs;

import static templatia.benchmarks.jobs.Contender.TEMPLATIA;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Properties;
import templatia.api.Template;
import templatia.api.TemplateReader;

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

  /** From memory, since opening a file would take longer than either contender. */
  static Work<byte[]> reading() {
    TemplateReader<Server> reader = Template.of(Server.class).reader();
    byte[] file = (String.join("\n", LINES) + "\n").getBytes(StandardCharsets.UTF_8);
    return new Work<>(List.of(file))
        .with(TEMPLATIA, Work.reading(bytes -> reader.read(new ByteArrayInputStream(bytes))))
        .with("`Properties`", Work.reading(SettingsFile::byProperties));
  }

  private static Server byProperties(byte[] file) throws IOException {
    Properties found = new Properties();
    found.load(new ByteArrayInputStream(file));
    return new Server(
        found.getProperty("name"),
        found.getProperty("host"),
        Integer.parseInt(found.getProperty("port")),
        Long.parseLong(found.getProperty("timeout")),
        Boolean.parseBoolean(found.getProperty("secure")),
        Double.parseDouble(found.getProperty("load")));
  }
}
