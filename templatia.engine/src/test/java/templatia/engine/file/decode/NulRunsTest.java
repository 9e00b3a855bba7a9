package templatia.engine.file.decode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SPARSE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static templatia.engine.file.Samples.MARK;
import static templatia.engine.file.Samples.TEXT;
import static templatia.engine.file.Samples.gzip;
import static templatia.engine.file.Samples.joined;
import static templatia.engine.file.Samples.stream;
import static templatia.engine.file.Samples.trickle;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.LimitExceeded;
import templatia.api.TemplateReader;
import templatia.api.TemplateRenderException;
import templatia.engine.file.TextFiles;
import templatia.engine.text.Limits;

class NulRunsTest {
  private final TemplateReader<String> reader = TextFiles.reader(TEXT);

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aRunAtTheStartIsSkipped(Charset charset) throws IOException {
    for (int run : new int[] {8, 9, 10, 11, 255, 4096, 70_001}) {
      for (String text : List.of("one\ntwo\n", "один\nдва\n")) {
        byte[] bytes = ("\0".repeat(run) + text).getBytes(charset);
        for (byte[] stored : List.of(bytes, gzip(bytes))) {
          assertEquals(text.lines().toList(), lines(reader, file(stored)));
          assertEquals(text.lines().toList(), lines(reader.charset(charset), file(stored)));
          assertEquals(text.strip(), reader.read(trickle(stored)));
        }
      }
    }
  }

  @Test
  void theStoredFormIsKnown() throws IOException {
    byte[] stored = gzip(joined(new byte[1000], (MARK + "a").getBytes(UTF_8)));
    try (TextInput input = TextInput.open(trickle(stored), null, ExpectedControls.USUAL, "")) {
      assertEquals(new StoredForm(true, 1000, new Encoding(UTF_8, 3, null)), input.form());
      assertEquals("a", input.readAll(1 << 20, false));
    }
  }

  @Test
  void aFileMayBeginWithARunBeyondEveryLimit() throws IOException {
    Path file = directory.resolve("sparse.log");
    try (FileChannel channel = FileChannel.open(file, CREATE_NEW, WRITE, SPARSE)) {
      channel.write(ByteBuffer.wrap("a\nb\n".getBytes(UTF_8)), 4L * Limits.FILE_LENGTH);
    }
    assertEquals(List.of("a", "b"), lines(reader, file));
    assertEquals("a\nb", reader.read(file));
  }

  @Test
  void anEndlessRunMeetsTheLimits() {
    InputStream zeros =
        new BlockInput() {
          @Override
          public int read(byte[] into, int offset, int length) {
            Arrays.fill(into, offset, offset + length, (byte) 0);
            return length;
          }
        };
    assertThrows(LimitExceeded.class, () -> reader.read(zeros));
    assertThrows(LimitExceeded.class, () -> reader.lines(zeros).toList());
  }

  @Test
  void aLaterRunIsABadLineAtItsPlace() throws IOException {
    String sound = "line\n".repeat(3000);
    String text =
        ("\0".repeat(5000) + sound + "\0".repeat(512) + "boot\n")
            + (sound + "cut" + "\0".repeat(512) + "boot\n")
            + (sound + "\0".repeat(1000));
    Path file = file(text.getBytes(UTF_8));
    List<String> places = new ArrayList<>();
    assertEquals(
        Collections.nCopies(9000, "line"),
        lines(reader.onBadLine(e -> places.add(e.line() + ":" + e.column())), file));
    assertEquals(List.of("3001:1", "6002:4", "9003:1"), places.stream().sorted().toList());
    TemplateParseException error =
        assertThrows(TemplateParseException.class, () -> reader.read(file));
    assertEquals(3001, error.line());
    assertEquals(
        "a run of NUL characters stands where text was lost, as after a crash. Remove it, or pass"
            + " over such lines with reader().onBadLine(..).",
        error.problem());
  }

  @Test
  void aFileOfNothingElseIsNotTakenForAnEmptyOne() {
    assertThrows(TemplateParseException.class, () -> reader.read(stream("\0".repeat(512))));
  }

  @Test
  void shorterRunsAreText() throws IOException {
    List<String> values =
        List.of("\0".repeat(7) + "a", "b" + "\0".repeat(511), "\0".repeat(511) + "c");
    Path file = directory.resolve("values.txt");
    TextFiles.writeLines(TEXT, file, values);
    assertEquals(values, lines(reader, file));
    assertEquals(String.join("\n", values), reader.read(file));
  }

  @Test
  void aShortRunBeforeASingleLineIsText() throws IOException {
    String value = "\0".repeat(511) + "a";
    Path file = directory.resolve("value.txt");
    TextFiles.write(TEXT, file, value);
    assertEquals(value, reader.read(file));
    assertEquals(List.of(value), lines(reader, file));
    assertThrows(
        TemplateRenderException.class, () -> TextFiles.writeLines(TEXT, file, List.of(value, "b")));
  }

  @Test
  void aPatternThatPadsWithNulKeepsItsRuns() throws IOException {
    Template<Map<String, ?>> padded = Template.ofMap("{a:\0>600};");
    Path file = directory.resolve("padded.txt");
    List<Map<String, ?>> values = List.of(Map.of("a", "x"), Map.of("a", "y"));
    padded.writeLines(file, values);
    assertEquals(values, lines(padded.reader(), file));
  }

  @Test
  void aRunIsNotWritten() {
    Path file = directory.resolve("refused.txt");
    for (String value : List.of("\0".repeat(512) + "a", "a" + "\0".repeat(512))) {
      for (TemplateRenderException refusal :
          List.of(
              assertThrows(TemplateRenderException.class, () -> TextFiles.write(TEXT, file, value)),
              assertThrows(
                  TemplateRenderException.class,
                  () -> TextFiles.writeLines(TEXT, file, List.of("fine", value))))) {
        assertTrue(refusal.getMessage().contains("a run of NUL characters"), refusal.getMessage());
      }
    }
  }

  private static <T> List<T> lines(TemplateReader<T> reader, Path file) throws IOException {
    try (Stream<T> lines = reader.lines(file)) {
      return lines.parallel().toList();
    }
  }

  private Path file(byte[] bytes) throws IOException {
    return Files.write(directory.resolve("app.log"), bytes);
  }
}
