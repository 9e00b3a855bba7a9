package templatia.acceptance.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static templatia.api.TemplateOption.LOOSE_SPACES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.TemplateReader;

class LogFileTest {
  record Event(int id, String message) {}

  record Timed(String message, int millis) {}

  record Sourced(int id, Optional<String> source, String message) {}

  record Noted(int id, Optional<String> message) {}

  record Brief(int id, String message) {
    Brief {
      if (message.length() > 10) {
        throw new IllegalArgumentException("too long");
      }
    }
  }

  private static final String TRACE =
      "\njava.io.IOException: \"x\"  \n\tat a.B(B.java:7)\n\n ... 3";

  private final List<TemplateParseException> errors = new ArrayList<>();

  @TempDir Path folder;

  private <T> List<T> joined(Template<T> template, String log) throws IOException {
    Path file = Files.writeString(folder.resolve("app.log"), log.replace("\n", "\r\n"));
    TemplateReader<T> reader = template.reader().joinContinuationLines().onBadLine(errors::add);
    try (Stream<T> values = reader.lines(file)) {
      return values.toList();
    }
  }

  private List<Integer> badLines() {
    return errors.stream().map(TemplateParseException::line).sorted().toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#{id} {message}",
        "#{id} {message}\n",
        "#{id} {message}\r\n",
        "#{id} \"{message}\"",
        "#{id} {message|quoted}",
        "#{id},{message|csv}",
        "#{id} {message|url}",
        "#{id} {message:<12}|"
      })
  void aStackTraceIsAddedToTheLastValue(String pattern) throws IOException {
    Template<Event> exact = Template.of(Event.class, pattern);
    String log =
        ("banner\n" + exact.render(new Event(1, "it, failed")).strip() + TRACE + "\n\n")
            + exact.render(new Event(2, "done"));
    List<Event> expected = List.of(new Event(1, "it, failed" + TRACE), new Event(2, "done"));

    assertEquals(expected, joined(exact, log));
    assertEquals(expected, joined(Template.of(Event.class, pattern, LOOSE_SPACES), log));
    assertEquals(List.of(1, 1), badLines());
  }

  @Test
  void looseSpacesTrimTheFirstLineAlone() throws IOException {
    Template<Event> events = Template.of(Event.class, "#{id} {message}", LOOSE_SPACES);

    assertEquals(
        List.of(new Event(1, "failed\n\tat x "), new Event(2, "\n  at y")),
        joined(events, "  #1   failed  \n\tat x \n#2\n  at y\n"));
  }

  @Test
  void aLiteralInTheStackTraceDoesNotSplitTheRecord() throws IOException {
    assertEquals(
        List.of(new Sourced(1, Optional.empty(), "failed" + TRACE)),
        joined(Template.of(Sourced.class, "#{id} [{source}: ]?{message}"), "#1 failed" + TRACE));
    assertEquals(
        List.of(Map.of("id", 1, "source", "db", "message", "failed" + TRACE)),
        joined(Template.ofMap("#{id|as:int} {source|greedy}: {message}"), "#1 db: failed" + TRACE));
  }

  @Test
  void anAbsentLastValueGetsTheLinesAlone() throws IOException {
    assertEquals(
        List.of(new Noted(1, Optional.of(TRACE))),
        joined(Template.of(Noted.class, "#{id} {message|none:-}"), "#1 -" + TRACE));
  }

  @Test
  void afterATypedLastValueTheLinesAreBadAndTheRecordIsKept() throws IOException {
    Template<Timed> timed = Template.of(Timed.class, "> {message} {millis}");

    assertEquals(
        List.of(new Timed("failed", 2), new Timed("done", 3)),
        joined(timed, "> failed 2\nIOException\n\n\tat line 7\n> done 3"));
    assertEquals(List.of(2, 4), badLines());
    assertTrue(errors.get(1).problem().contains("continue line 1"), errors.get(1)::problem);
  }

  @Test
  void limitsAndConstructorsJudgeTheJoinedValue() throws IOException {
    String log = "#1 failed\n\tat a.B(B.java:7)";

    assertEquals(
        List.of(new Event(1, "failed")),
        joined(Template.of(Event.class, "#{id} {message|word}"), log));
    assertEquals(
        List.of(new Brief(1, "failed")), joined(Template.of(Brief.class, "#{id} {message}"), log));
    assertEquals(List.of(2, 2), badLines());
  }

  @Test
  void aBadLineThrowsWithItsPlaceWhenItIsReached() throws IOException {
    Path file = Files.writeString(folder.resolve("app.log"), "#1 a\n\n#2x b\n#3 c\n");
    List<Event> before = new ArrayList<>();

    try (Stream<Event> events = Template.of(Event.class, "#{id} {message}").lines(file)) {
      var error =
          assertThrows(TemplateParseException.ParseToType.class, () -> events.forEach(before::add));
      assertTrue(error.getMessage().startsWith(file.toString()), error::getMessage);
      assertEquals(List.of(3, 2, "2x"), List.of(error.line(), error.column(), error.value()));
    }
    assertEquals(List.of(new Event(1, "a")), before);
  }

  @Test
  void aPatternOfSeveralLinesIsSentToRead() throws IOException {
    assertEquals(List.of(), joined(Template.of(Event.class), "id = 1\nmessage = a\n"));
    assertTrue(errors.get(0).problem().contains("use read(..)"), errors.get(0)::problem);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aParallelStreamHasTheSameValuesAndBadLines(boolean joins) throws IOException {
    StringBuilder log = new StringBuilder();
    List<Event> expected = new ArrayList<>();
    List<Integer> expectedBadLines = new ArrayList<>();
    for (int id = 1; id <= 5_000; id++) {
      String trace = id % 7 == 0 ? "\n\tat x" : "";
      log.append("#" + id + " é" + trace + "\n");
      expected.add(new Event(id, joins ? "é" + trace : "é"));
      if (!joins && !trace.isEmpty()) {
        expectedBadLines.add(id + id / 7);
      }
    }
    TemplateReader<Event> reader =
        Template.of(Event.class, "#{id} {message}").reader().onBadLine(errors::add);
    Path file = Files.writeString(folder.resolve("app.log"), log);

    try (Stream<Event> events = (joins ? reader.joinContinuationLines() : reader).lines(file)) {
      assertEquals(expected, events.parallel().toList());
    }
    assertEquals(expectedBadLines, badLines());
  }
}
