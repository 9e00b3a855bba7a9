package templatia.example;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.TemplateRenderException;
import templatia.api.Templated;

/** What the app shows without arguments. */
final class Tour {
  @Templated("postgresql://{host}[:{port|default:5432}]?/{database}")
  record DbUrl(String host, int port, String database) {}

  @Templated(
      "{ip} {ident} {user} [{time:dd/MMM/yyyy:HH:mm:ss Z}] \"{request}\" {status} {bytes|none:-}")
  record Hit(
      InetAddress ip,
      String ident,
      String user,
      OffsetDateTime time,
      String request,
      int status,
      Optional<Long> bytes) {}

  private static final String LOG =
      """
      192.0.2.17 - - [03/Mar/2026:09:15:02 +0100] "GET /index.html HTTP/1.1" 200 5120
      2001:db8::9 - - [03/Mar/2026:09:15:07 +0100] "GET /logo.png HTTP/1.1" 304 -
      198.51.100.4 - admin [03/Mar/2026:09:16:41 +0100] "POST /orders HTTP/1.1" 201 87
      """;

  private final Template<DbUrl> urls = Template.of(DbUrl.class);
  private final Template<Hit> hits = Template.of(Hit.class);
  private final PrintWriter out;

  Tour(PrintWriter out) {
    this.out = out;
  }

  void run() throws IOException {
    connectionString();
    accessLog();
    parseError();
    refusedRender();
    out.println("To try a pattern on a file of your own, run the app with --help.");
  }

  private void connectionString() {
    String text = "postgresql://db1:6000/shop";
    DbUrl url = new DbUrl("db1", 5432, "shop");
    section(
        "A connection string: " + urls.pattern(),
        "parse  " + text + " -> " + urls.parse(text),
        "render " + url + " -> " + urls.render(url));
  }

  private void accessLog() throws IOException {
    Path file = Files.createTempFile("access", ".log");
    try {
      Files.writeString(file, LOG);
      List<Hit> all;
      try (Stream<Hit> lines = hits.lines(file)) {
        all = lines.toList();
      }
      long bytes = all.stream().mapToLong(hit -> hit.bytes().orElse(0L)).sum();
      hits.writeLines(file, all.stream().filter(hit -> hit.bytes().isPresent()).toList());
      section(
          "An access log: " + hits.pattern(),
          LOG,
          "Read " + all.size() + " hits of " + bytes + " bytes in all.",
          "Wrote those with a size back:",
          Files.readString(file));
    } finally {
      Files.delete(file);
    }
  }

  private void parseError() {
    String text = "postgresql://db1:60x0/shop";
    String outcome;
    try {
      outcome = urls.parse(text).toString();
    } catch (TemplateParseException error) {
      outcome = error.getMessage();
    }
    section("Text that does not match: " + text, outcome);
  }

  private void refusedRender() {
    DbUrl url = new DbUrl("db1/x", 5432, "shop");
    String outcome;
    try {
      outcome = urls.render(url);
    } catch (TemplateRenderException refusal) {
      outcome = refusal.getMessage();
    }
    section("A value that would not read back: " + url, outcome);
  }

  private void section(String title, String... paragraphs) {
    out.println(title);
    Stream.of(paragraphs).flatMap(String::lines).forEach(line -> out.println("  " + line));
    out.println();
  }
}
