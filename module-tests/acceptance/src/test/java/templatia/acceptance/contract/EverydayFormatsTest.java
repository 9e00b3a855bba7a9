package templatia.acceptance.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static templatia.acceptance.contract.Checks.badValue;
import static templatia.acceptance.contract.Checks.both;
import static templatia.acceptance.contract.Checks.mismatch;
import static templatia.acceptance.contract.Checks.refused;
import static templatia.api.TemplateOption.LOOSE_SPACES;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import templatia.api.Template;
import templatia.api.Templated;

/** Formats that users meet, each of which combines several features. */
class EverydayFormatsTest {
  @Test
  void semanticVersion() {
    @Templated("[{'v'}]?{major}.{minor}.{patch}[-{pre|sep:.}]?[+{build}]?")
    record Version(int major, int minor, int patch, List<String> pre, Optional<String> build) {}
    Template<Version> template = Template.of(Version.class);
    both(template, new Version(1, 2, 3, List.of(), Optional.empty()), "1.2.3");
    both(
        template,
        new Version(1, 2, 3, List.of("rc-x", "1"), Optional.of("b-7")),
        "1.2.3-rc-x.1+b-7");
    both(template, new Version(1, 2, 3, List.of(), Optional.of("b-7")), "1.2.3+b-7");
    assertEquals(2, template.parse("v1.2.3").minor());
    badValue(template, "1.2.x", "patch", "x");
  }

  @Test
  void containerImage() {
    @Templated(
        "[{registry|greedy}/]?{name}[:{tag|default:latest}]?[@sha256:{digest|chars:0-9a-f|length:4}]?")
    record Image(Optional<String> registry, String name, String tag, Optional<String> digest) {}
    Template<Image> template = Template.of(Image.class);
    both(template, new Image(Optional.empty(), "db", "latest", Optional.empty()), "db");
    both(
        template,
        new Image(Optional.of("r.example:5000/team"), "db", "16", Optional.empty()),
        "r.example:5000/team/db:16");
    both(
        template,
        new Image(Optional.empty(), "db", "16", Optional.of("ab12")),
        "db:16@sha256:ab12");
  }

  @Test
  void httpRequest() {
    enum Method {
      GET,
      POST
    }
    @Templated(
        "{method} {path|word}[?{query|sep:&|url}]? HTTP/1.1\r\n[{headers.key}: {headers.value}\r\n]*\r\n{body|multiline}")
    record Request(
        Method method,
        String path,
        Map<String, String> query,
        Map<String, String> headers,
        String body) {}
    Template<Request> template = Template.of(Request.class);
    both(
        template,
        new Request(
            Method.POST, "/a", Map.of("q", "x y"), Map.of("Host", "a:80"), "k: v\r\n\r\nend"),
        "POST /a?q=x%20y HTTP/1.1\r\nHost: a:80\r\n\r\nk: v\r\n\r\nend");
    refused(
        template,
        new Request(Method.GET, "/", Map.of(), Map.of("A", "1\r\nB: 2"), ""),
        "headers.value");
  }

  @Test
  void iniFile() {
    record Section(String name, Map<String, String> entries) {}
    record Ini(List<Section> sections) {}
    Template<Ini> template =
        Template.of(
            Ini.class,
            "[[{sections.name}]\n[{sections.entries.key}={sections.entries.value}\n]*]*");
    both(
        template,
        new Ini(
            List.of(
                new Section("a", Map.of("k", "[v]")),
                new Section("b", Map.of()),
                new Section("c", Map.of("x", "")))),
        "[a]\nk=[v]\n[b]\n[c]\nx=\n");
  }

  @Test
  void csvTableWithAHeader() {
    @Templated("{name|csv},{day},{score:.1f|none:NA}")
    record Row(String name, Optional<LocalDate> day, OptionalDouble score) {}
    record Table(List<Row> rows) {}
    both(
        Template.of(Table.class, "name,day,score\n[{rows}\n]*"),
        new Table(
            List.of(
                new Row("a,\nb", Optional.empty(), OptionalDouble.of(1.5)),
                new Row("", Optional.of(LocalDate.of(2031, 3, 9)), OptionalDouble.empty()))),
        "name,day,score\n\"a,\nb\",,1.5\n,2031-03-09,NA\n");
  }

  @Test
  void metricWithLabels() {
    @Templated("{name|word}[{{{labels}}}]? {value}[ {time:epochMillis}]?")
    record Metric(String name, List<Label> labels, double value, Optional<Instant> time) {}
    Template<Metric> template = Template.of(Metric.class);
    both(template, new Metric("up", List.of(), 1, Optional.empty()), "up 1.0");
    both(
        template,
        new Metric(
            "hits",
            List.of(new Label("path", "/a,} b"), new Label("code", "200")),
            2.5,
            Optional.of(Instant.ofEpochMilli(7))),
        "hits{path=\"/a,} b\",code=\"200\"} 2.5 7");
  }

  @Templated("{key}={value|quoted}")
  record Label(String key, String value) {}

  @Test
  void stackFrame() {
    @Templated("\tat {type|greedy}.{method}({file}[:{line}]?)")
    record Frame(String type, String method, String file, OptionalInt line) {}
    Template<Frame> template = Template.of(Frame.class);
    both(
        template,
        new Frame("a.b.C", "run", "C.java", OptionalInt.of(7)),
        "\tat a.b.C.run(C.java:7)");
    both(
        template,
        new Frame("a.C", "<init>", "Native Method", OptionalInt.empty()),
        "\tat a.C.<init>(Native Method)");
  }

  @Test
  void alignedColumnsOfACommandsOutput() {
    record Disk(String device, long size, double used, Path mount) {}
    Template<Disk> template =
        Template.of(Disk.class, "{device:<8} {size:>9,} {used:>4.0%} {mount}", LOOSE_SPACES);
    Disk disk = new Disk("sda1", 20_480, 0.25, Path.of("my disk"));
    both(template, disk, "sda1        20,480  25% my disk");
    assertEquals(disk, template.parse("sda1 20,480\t25%   my disk "));
  }

  @Test
  void nameWithAnOptionalMiddlePart() {
    record Artifact(String group, String id, Optional<String> type, String version) {}
    Template<Artifact> template = Template.of(Artifact.class, "{group}:{id}[:{type}]?:{version}");
    both(template, new Artifact("g", "a", Optional.empty(), "1.0"), "g:a:1.0");
    both(template, new Artifact("g", "a", Optional.of("jar"), "1.0"), "g:a:jar:1.0");
  }

  @Test
  void severalOptionalUnits() {
    record Span(int h, int m, int s) {}
    Template<Span> template =
        Template.of(Span.class, "T[{h|default:0}h]?[{m|default:0}m]?[{s|default:0}s]?");
    both(template, new Span(1, 0, 30), "T1h30s");
    both(template, new Span(0, 0, 0), "T");
    mismatch(template, "T30s1h");
  }

  @Test
  void packedCoordinates() {
    record Position(double lat, double lon) {}
    both(
        Template.of(Position.class, "{lat:+08.4f}{lon:+09.4f}/"),
        new Position(48.8577, -2.295),
        "+48.8577-002.2950/");
  }
}
