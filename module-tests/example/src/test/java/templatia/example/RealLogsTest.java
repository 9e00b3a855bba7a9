package templatia.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import templatia.api.Template;
import templatia.api.TemplateOption;
import templatia.api.TemplateParseException;
import templatia.api.Templated;

/** Public logs give the same values through the app as through typed records. */
class RealLogsTest {
  private static final Path DATA = Path.of("../../../shared/data");

  enum Level {
    INFO,
    WARN,
    ERROR,
    FATAL
  }

  @Templated(
      "{ip} {ident} {user} [{time:dd/MMM/yyyy:HH:mm:ss Z}] \"{request}\" {status} {bytes|none:-}"
          + " \"{referer}\" \"{agent}\"")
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

  @Templated("[{time:EEE MMM dd HH:mm:ss yyyy}] [{level}] {content}")
  record Apache(LocalDateTime time, String level, String content) {}

  @Templated("{time:yyMMdd HHmmss} {pid} {level} {component}: {content}")
  record Hdfs(LocalDateTime time, int pid, Level level, String component, String content) {}

  @Templated("{time:yyyy-MM-dd HH:mm:ss,SSS} {level} [{process}] {component}: {content}")
  record Hadoop(
      LocalDateTime time, Level level, String process, String component, String content) {}

  @Templated(
      value = "{time:MMM d HH:mm:ss|year:2005} {host} {component}[[{pid}]]?: {content}",
      options = TemplateOption.LOOSE_SPACES)
  record Linux(
      LocalDateTime time, String host, String component, Optional<Integer> pid, String content) {}

  @Test
  void accessLog() throws Exception {
    Path log = data("access-log/access.log");
    Run run =
        Run.of(
            "{ip|as:InetAddress} {ident} {user} [{time:dd/MMM/yyyy:HH:mm:ss Z|as:OffsetDateTime}]"
                + " \"{request}\" {status|as:int} {bytes|as:long|none:-} \"{referer}\" \"{agent}\"",
            log);
    assertSameValues(Hit.class, log, 9_999, run);
    assertTrue(run.err().startsWith(log + ", line 8899, "), run.err());
    assertTrue(run.err().endsWith("1 of 10000 lines did not match.\n"), run.err());
  }

  @Test
  void apache() throws Exception {
    Path log = data("loghub/Apache_2k.log");
    String pattern = "[{time:EEE MMM dd HH:mm:ss yyyy|as:LocalDateTime}] [{level}] {content}";
    assertSameValues(Apache.class, log, 2_000, Run.of(pattern, log));
  }

  @Test
  void hdfs() throws Exception {
    Path log = data("loghub/HDFS_2k.log");
    String pattern =
        "{time:yyMMdd HHmmss|as:LocalDateTime} {pid|as:int} {level} {component}: {content}";
    assertSameValues(Hdfs.class, log, 2_000, Run.of(pattern, log));
  }

  @Test
  void hadoop() throws Exception {
    Path log = data("loghub/Hadoop_2k.log");
    String pattern =
        "{time:yyyy-MM-dd HH:mm:ss,SSS|as:LocalDateTime} {level} [{process}] {component}: {content}";
    assertSameValues(Hadoop.class, log, 2_000, Run.of(pattern, log));
  }

  @Test
  void linux() throws Exception {
    Path log = data("loghub/Linux_2k.log");
    String pattern =
        "{time:MMM d HH:mm:ss|year:2005|as:LocalDateTime} {host} {component}[[{pid|as:int}]]?:"
            + " {content}";
    assertSameValues(Linux.class, log, 2_000, Run.of("--option", "LOOSE_SPACES", pattern, log));
  }

  private static Path data(String name) {
    Path file = DATA.resolve(name);
    assumeTrue(Files.exists(file), file + " is absent");
    return file;
  }

  private static void assertSameValues(Class<? extends Record> type, Path log, int count, Run run)
      throws IOException, ReflectiveOperationException {
    List<TemplateParseException> bad = new ArrayList<>();
    List<? extends Record> records;
    try (Stream<? extends Record> all = Template.of(type).reader().onBadLine(bad::add).lines(log)) {
      records = all.toList();
    }
    List<String> lines = run.out().lines().toList();
    assertEquals(count, records.size());
    assertEquals(count, lines.size(), run.err());
    assertEquals(bad.isEmpty() ? 0 : 1, run.exitCode());
    for (int i = 0; i < count; i++) {
      assertEquals(members(records.get(i)), FlatJson.read(lines.get(i)));
    }
  }

  private static Map<String, Object> members(Record typed) throws ReflectiveOperationException {
    Map<String, Object> members = new LinkedHashMap<>();
    for (RecordComponent component : typed.getClass().getRecordComponents()) {
      Object value = component.getAccessor().invoke(typed);
      Optional<?> content = value instanceof Optional<?> optional ? optional : Optional.of(value);
      content.ifPresent(present -> members.put(component.getName(), inJson(present)));
    }
    return members;
  }

  private static Object inJson(Object value) {
    if (value instanceof Number number) {
      return number.longValue();
    }
    if (value instanceof InetAddress address) {
      return address.getHostAddress();
    }
    if (value instanceof OffsetDateTime time) {
      return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
    }
    if (value instanceof LocalDateTime time) {
      return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
    }
    return value.toString();
  }
}
