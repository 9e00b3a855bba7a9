package templatia.engine.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.verify;
import static templatia.engine.file.Samples.NOTE;
import static templatia.engine.file.Samples.gzip;
import static templatia.engine.file.Samples.stream;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Spliterator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.LimitExceeded;
import templatia.api.TemplateReader;
import templatia.engine.text.Limits;

class LinesTest {
  private final List<TemplateParseException> errors = new ArrayList<>();
  private final TemplateReader<String> reader = TextFiles.reader(NOTE).onBadLine(errors::add);

  @TempDir Path directory;

  @Test
  void blankLinesAreSkippedButCounted() throws IOException {
    assertEquals(List.of("a", "b"), reader.lines(stream("\n> a\n \t\nbad\n\n> b\nbad")).toList());
    assertEquals(List.of(4, 7), badLines());
    assertEquals(List.of(), reader.lines(stream("")).toList());
  }

  @Test
  void anErrorWithoutAPlaceGetsItsLine() throws IOException {
    Template<String> refusing =
        Samples.template(
            text -> text,
            text -> {
              throw new TemplateParseException("no such user.");
            });
    Stream<String> lines = TextFiles.reader(refusing).lines(stream("\nann\n"));
    assertEquals(
        "Line 2, column 1: no such user.\n  | ann\n  | ^^^",
        assertThrows(TemplateParseException.class, lines::toList).getMessage());
  }

  @Test
  void aLineIsGivenBeforeTheNextIsAskedFor() throws IOException {
    InputStream notYetWritten =
        new ByteArrayInputStream(new byte[0]) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            throw new AssertionError("read ahead");
          }
        };
    InputStream live = new SequenceInputStream(stream("> a\n"), notYetWritten);
    assertEquals("a", reader.lines(live).findFirst().orElseThrow());
  }

  @Test
  void linesClosesItsStreamAndReadDoesNot() throws IOException {
    InputStream in = spy(stream("> a"));
    assertEquals("a", reader.read(in));
    verify(in, never()).close();
    reader.lines(in).close();
    verify(in).close();
  }

  @Test
  void readingGoesOnAfterBadBytesAndAfterALineThatIsTooLong() throws IOException {
    String longest = "x".repeat(Limits.LINE_LENGTH - 2);
    String text = "> ?\n> " + longest + "\n> " + longest + "x\n" + longest.repeat(4) + "\r\n> b\nc";
    byte[] bytes = text.getBytes(UTF_8);
    bytes[2] = (byte) 0xFF;
    assertEquals(
        List.of(longest.length(), 1),
        reader.lines(new ByteArrayInputStream(bytes)).map(String::length).toList());
    assertEquals(List.of(1, 3, 4, 6), badLines());
    assertEquals(
        "the line is longer than the limit of 4194304 characters.",
        assertInstanceOf(LimitExceeded.class, errors.get(2)).problem());
  }

  @Test
  void aStackTraceJoinsTheRecordBeforeIt() throws IOException {
    String log = "banner\r\n> failed\r\n\tat Main\r\n\r\nCaused by\r\n\r\n> done\r\n";
    assertEquals(
        List.of("failed\n\tat Main\n\nCaused by", "done"),
        reader.joinContinuationLines().lines(stream(log)).toList());
    assertEquals(List.of(1), badLines());
  }

  @Test
  void aJoinedRecordHasALimitToo() throws IOException {
    String log = "> a\n" + ("x".repeat(1 << 20) + "\n").repeat(4) + "> b";
    assertEquals(List.of("b"), reader.joinContinuationLines().lines(stream(log)).toList());
    assertEquals(List.of(1), badLines());
    assertEquals(
        "the record with its continuation lines is longer than the limit of 4194304 characters.",
        errors.get(0).problem());
  }

  @ParameterizedTest
  @CsvSource({"x, false", "'x\n', true"})
  void aLimitIsReportedWithoutReadingOnToTheEnd(String piece, boolean joins) throws IOException {
    InputStream in = stream("> a" + ("x".repeat(1023) + piece).repeat(16 << 10));
    TemplateReader<String> throwing = NOTE.reader();
    Stream<String> lines = (joins ? throwing.joinContinuationLines() : throwing).lines(in);

    assertThrows(LimitExceeded.class, lines::toList);
    assertTrue(in.available() > 4 << 20);
  }

  @ParameterizedTest(name = "joined {0}, gzip {1}")
  @CsvSource({"false, false", "false, true", "true, false", "true, true"})
  void howeverAFileIsSplitEachLineIsReadOnce(boolean joins, boolean packed) throws IOException {
    TemplateReader<String> chosen = joins ? reader.joinContinuationLines() : reader;
    for (int seed = 0; seed < 5; seed++) {
      byte[] bytes = randomLog(new Random(seed));
      Path file = Files.write(directory.resolve("log"), packed ? gzip(bytes) : bytes);
      List<String> expected = chosen.lines(new ByteArrayInputStream(bytes)).toList();
      List<Integer> expectedBadLines = badLines();
      errors.clear();

      List<String> values = new ArrayList<>();
      try (Stream<String> lines = chosen.lines(file)) {
        assertTrue(drain(lines.spliterator(), values) > 4);
      }
      assertEquals(expected, values);
      assertEquals(expectedBadLines, badLines());
      errors.clear();

      try (Stream<String> lines = chosen.lines(file)) {
        assertEquals(expected, lines.parallel().toList());
      }
      assertEquals(expectedBadLines, badLines().stream().sorted().toList());
      errors.clear();
    }
  }

  /** Splits as far as it can, and returns the number of parts. */
  private static int drain(Spliterator<String> rest, List<String> values) {
    int parts = 1;
    for (Spliterator<String> first = rest.trySplit(); first != null; first = rest.trySplit()) {
      parts += drain(first, values);
    }
    rest.forEachRemaining(values::add);
    return parts;
  }

  /** Has every kind of line and line end, and runs of loose lines that are longer than a part. */
  private static byte[] randomLog(Random random) {
    StringBuilder log = new StringBuilder(random.nextBoolean() ? Samples.MARK : "");
    for (int i = 0; i < 3000; i++) {
      int kind = i % 1500 < 600 ? random.nextInt(2) : random.nextInt(5);
      log.append(kind == 0 ? "" : kind == 1 ? "\tat a place far down the stack" : "> entry é " + i);
      log.append(random.nextInt(300) == 0 ? "?" : "");
      log.append(List.of("\n", "\r\n", "\r").get(random.nextInt(3)));
    }
    byte[] bytes = log.toString().getBytes(UTF_8);
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = bytes[i] == '?' ? (byte) 0xFF : bytes[i];
    }
    return bytes;
  }

  private List<Integer> badLines() {
    return errors.stream().map(TemplateParseException::line).toList();
  }
}
