package templatia.acceptance.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static templatia.acceptance.contract.Checks.says;
import static templatia.api.TemplateOption.LOOSE_SPACES;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import templatia.api.Template;
import templatia.api.TemplateOption;
import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.UnexpectedInput;
import templatia.api.Templated;

/** Public logs, read into typed records. Skipped where the data does not lie beside the project. */
class RealLogsTest {
  private static final Path DATA = Path.of("..", "..", "..", "shared", "data");

  @Templated(
      value =
          "{ip} {ident} {user} [{time:dd/MMM/yyyy:HH:mm:ss Z}] {request|quoted:raw} {status}"
              + " {bytes|none:-} {referer|quoted:raw} {agent|quoted:raw}",
      options = TemplateOption.STRICT)
  record Hit(
      InetAddress ip,
      String ident,
      String user,
      OffsetDateTime time,
      String request,
      int status,
      Optional<Long> bytes,
      String referer,
      String agent) {}

  enum Level {
    NOTICE,
    INFO,
    WARN,
    ERROR,
    FATAL
  }

  @Templated("[{time:EEE MMM dd HH:mm:ss yyyy}] [{level:lower}] {content}")
  record Apache(LocalDateTime time, Level level, String content) {}

  @Templated("{time:yyMMdd HHmmss} {pid} {level} {component}: {content}")
  record Hdfs(LocalDateTime time, int pid, Level level, String component, String content) {}

  @Templated("{time:yyyy-MM-dd HH:mm:ss,SSS} {level} [{process}] {component}: {content}")
  record Hadoop(
      LocalDateTime time, Level level, String process, String component, String content) {}

  @Templated(
      value = "{day:MMM d} {time:HH:mm:ss} {host} {component}[[{pid}]]?: {content}",
      options = LOOSE_SPACES)
  record Linux(
      MonthDay day,
      LocalTime time,
      String host,
      String component,
      OptionalInt pid,
      String content) {}

  @Test
  void accessLogRendersBackByteForByte() throws IOException {
    Template<Hit> hits = Template.of(Hit.class);
    List<String> lines = new ArrayList<>(Files.readAllLines(data("access-log/access.log")));
    lines.remove(8899 - 1);
    long bytes = 0;
    int withoutSize = 0;
    for (String line : lines) {
      Hit hit = hits.parse(line);
      assertEquals(line, hits.render(hit));
      bytes += hit.bytes().orElse(0L);
      withoutSize += hit.bytes().isEmpty() ? 1 : 0;
    }
    assertEquals(9_999, lines.size());
    assertEquals(2_747_282_505L, bytes);
    assertEquals(669, withoutSize);
  }

  @Test
  void accessLogLineThatIsCutShortLacksItsClosingQuote() throws IOException {
    List<TemplateParseException> errors = new ArrayList<>();
    try (Stream<Hit> hits =
        Template.of(Hit.class)
            .reader()
            .onBadLine(errors::add)
            .lines(data("access-log/access.log"))) {
      assertEquals(9_999, hits.count());
    }
    assertEquals(1, errors.size());
    UnexpectedInput error = assertInstanceOf(UnexpectedInput.class, errors.get(0));
    assertEquals(8899, error.line());
    assertEquals("\"", error.expectedNextLiteral());
    says(error, "access.log", "8899", "closing quote", "{agent}");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noDamagedAccessLogLineIsAccepted(boolean quotesAreLiterals) throws IOException {
    String pattern = Template.of(Hit.class).pattern();
    Template<Hit> hits =
        Template.of(
            Hit.class,
            quotesAreLiterals
                ? pattern.replaceAll("\\{(\\w+)\\|quoted:raw}", "\"{$1}\"")
                : pattern);
    List<String> lines = Files.readAllLines(data("access-log/access.log"));
    Random random = new Random(1);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      String next = lines.get((i + 1) % lines.size());
      // A cut inside the address can leave another valid address, which no reader could tell.
      String cut = line.substring(0, random.nextInt(line.indexOf(' ') + 1, line.length()));
      assertEquals(i != 8899 - 1, hits.tryParse(line).isPresent(), line);
      for (String damaged : List.of(line + " \"0.003\"", cut + next, line + next)) {
        assertEquals(Optional.empty(), hits.tryParse(damaged), damaged);
      }
    }
  }

  @Test
  void apache() throws IOException {
    agrees(
        "Apache",
        Apache.class,
        log -> new Apache(log.time(), log.level(), log.content().strip()),
        row ->
            new Apache(
                time(row.get(1), "EEE MMM dd HH:mm:ss yyyy"), level(row.get(2)), row.get(3)));
  }

  @Test
  void hdfs() throws IOException {
    agrees(
        "HDFS",
        Hdfs.class,
        log -> new Hdfs(log.time(), log.pid(), log.level(), log.component(), log.content().strip()),
        row ->
            new Hdfs(
                time(row.get(1) + " " + row.get(2), "yyMMdd HHmmss"),
                Integer.parseInt(row.get(3)),
                level(row.get(4)),
                row.get(5),
                row.get(6)));
  }

  @Test
  void hadoop() throws IOException {
    agrees(
        "Hadoop",
        Hadoop.class,
        log ->
            new Hadoop(
                log.time(), log.level(), log.process(), log.component(), log.content().strip()),
        row ->
            new Hadoop(
                time(row.get(1) + " " + row.get(2), "yyyy-MM-dd HH:mm:ss,SSS"),
                level(row.get(3)),
                row.get(4),
                row.get(5),
                row.get(6)));
  }

  @Test
  void linux() throws IOException {
    DateTimeFormatter days = DateTimeFormatter.ofPattern("MMM d", Locale.ENGLISH);
    agrees(
        "Linux",
        Linux.class,
        log -> log,
        row ->
            new Linux(
                MonthDay.parse(row.get(1) + " " + row.get(2), days),
                LocalTime.parse(row.get(3)),
                row.get(4),
                row.get(5),
                row.get(6).isEmpty()
                    ? OptionalInt.empty()
                    : OptionalInt.of(Integer.parseInt(row.get(6))),
                row.get(7)));
  }

  /** Compares each line with the data set's own split of it, whose outer blanks are trimmed. */
  private static <T> void agrees(
      String name, Class<T> type, Function<T, T> trimmed, Function<List<String>, T> fromRow)
      throws IOException {
    Template<T> template = Template.of(type);
    List<String> rows = Files.readAllLines(data("loghub/" + name + "_2k.log_structured.csv"));
    List<T> values;
    try (Stream<T> lines = template.lines(data("loghub/" + name + "_2k.log"))) {
      values = lines.toList();
    }
    assertEquals(2_000, values.size());
    for (int line = 1; line <= values.size(); line++) {
      T value = values.get(line - 1);
      assertEquals(fromRow.apply(fields(rows.get(line))), trimmed.apply(value), "line " + line);
      assertEquals(value, template.parse(template.render(value)), "line " + line);
    }
  }

  /** Splits a CSV row without the library, so that the expected values owe nothing to it. */
  private static List<String> fields(String row) {
    List<String> fields = new ArrayList<>();
    StringBuilder field = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < row.length(); i++) {
      char c = row.charAt(i);
      if (c == '"') {
        quoted = !quoted;
        if (quoted && i > 0 && row.charAt(i - 1) == '"') {
          field.append(c);
        }
      } else if (c == ',' && !quoted) {
        fields.add(field.toString());
        field.setLength(0);
      } else {
        field.append(c);
      }
    }
    fields.add(field.toString());
    return fields;
  }

  private static LocalDateTime time(String text, String format) {
    return LocalDateTime.parse(text, DateTimeFormatter.ofPattern(format, Locale.ENGLISH));
  }

  private static Level level(String text) {
    return Level.valueOf(text.toUpperCase(Locale.ROOT));
  }

  private static Path data(String name) {
    Path file = DATA.resolve(name);
    assumeTrue(Files.exists(file), file + " is absent");
    return file;
  }
}
