package templatia.engine.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static templatia.engine.file.Samples.MARK;
import static templatia.engine.file.Samples.NOTE;
import static templatia.engine.file.Samples.NOTES;
import static templatia.engine.file.Samples.gzip;
import static templatia.engine.file.Samples.joined;
import static templatia.engine.file.Samples.stream;
import static templatia.engine.file.Samples.trickle;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.LimitExceeded;
import templatia.api.TemplateParseException.UnexpectedInput;
import templatia.api.TemplateReader;
import templatia.engine.text.Limits;

/** {@code read} and {@code lines} forgive how a file was saved, or say what is wrong with it. */
class SavedFormsTest {
  private static final List<String> VALUES = List.of("one", "café 😀", "three");

  private final TemplateReader<List<String>> whole = TextFiles.reader(NOTES);
  private final TemplateReader<String> byLine = TextFiles.reader(NOTE);

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "UTF-32BE, true"
  })
  void everySavedFormGivesTheSameValues(Charset charset, boolean marked) throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      for (String ending : List.of("", "\n", "\n\n \t\n", "\n".repeat(9))) {
        String text = (marked ? MARK : "") + NOTES.render(VALUES) + ending;
        byte[] bytes = text.replace("\n", lineEnd).getBytes(charset);
        assertHolds(VALUES, bytes);
        assertHolds(VALUES, gzip(bytes));
      }
    }
  }

  @Test
  void filesThatWereJoinedKeepAllTheirLines() throws IOException {
    byte[] first = (MARK + "> a\r\n").getBytes(UTF_8);
    byte[] second = (MARK + "> b\n").getBytes(UTF_8);
    assertHolds(List.of("a", "b"), joined(first, second));
    assertHolds(List.of("a", "b"), joined(gzip(first), gzip(new byte[0]), gzip(second)));
  }

  @Test
  void aReplacementCharacterThatTheFileHoldsIsText() throws IOException {
    assertHolds(List.of("\uFFFD"), "> \uFFFD".getBytes(UTF_8));
  }

  @Test
  void aTemplateThatNeedsItsOwnLineEndGetsIt() throws IOException {
    for (String lineEnd : List.of("\n", "\r\n")) {
      Template<String> closed =
          Samples.template(
              word -> word + lineEnd,
              text -> {
                if (!text.matches("[a-z]+" + lineEnd)) {
                  throw new TemplateParseException("expected a word and a line end.");
                }
                return text.strip();
              });
      for (String text : List.of("on", "on\n", "on\r\n", "on\r", "on\n\n")) {
        assertEquals("on", TextFiles.reader(closed).read(stream(text)));
        assertEquals(List.of("on"), TextFiles.reader(closed).lines(stream(text)).toList());
      }
    }
  }

  @Test
  void aMismatchKeepsItsKindAndGainsTheFilesName() throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      Path file = file("> a\n> b\nc\n".replace("\n", lineEnd).getBytes(UTF_8));
      String message = file + ", line 3, column 1: expected a note.\n  | c\n  | ^";
      assertBothFail(UnexpectedInput.class, message, file);
    }
  }

  @Test
  void bytesThatAreNotUtf8NameTheLineAndTheRemedy() throws IOException {
    Path file = file("> a\r\n> café\r\n".getBytes(ISO_8859_1));
    assertBothFail(
        TemplateParseException.class,
        file
            + ", line 2, column 6: the byte 0xE9 is not valid UTF-8. Name the file's charset with"
            + " reader().charset(..), or save it as UTF-8.\n  | > caf\n  |      ^",
        file);
    assertEquals(List.of("a", "café"), whole.charset(ISO_8859_1).read(file));
    assertEquals(List.of("a", "café"), lines(byLine.charset(ISO_8859_1), file));
  }

  @Test
  void halfACharacterAtTheEndIsAnError() throws IOException {
    Path file = file(joined((MARK + "> a\n> b").getBytes(UTF_16LE), new byte[] {'c'}));
    assertBothFail(
        TemplateParseException.class,
        file
            + ", line 2, column 4: the bytes here are not valid UTF-16LE, which the byte-order mark"
            + " announces and charset(..) cannot override. Save the file again in one charset.\n"
            + "  | > b\n  |    ^",
        file);
  }

  @Test
  void gzipThatIsCutShortAnywhereIsAnError() throws IOException {
    byte[] packed = gzip(NOTES.render(VALUES).getBytes(UTF_8));
    for (int length = 2; length < packed.length; length++) {
      Path file = file(Arrays.copyOf(packed, length));
      assertBothFail(
          EOFException.class,
          file + ": the gzip data is cut short. The file is truncated, or is still being written.",
          file);
    }
  }

  @Test
  void damagedGzipIsAnError() throws IOException {
    byte[] packed = gzip("> a\n".getBytes(UTF_8));
    Path file = file(joined(packed, "> b\n".getBytes(UTF_8)));
    String damaged = file + ": the gzip data is damaged: ";
    assertBothFail(ZipException.class, damaged + "other data follows it.", file);
    packed[packed.length - 8] ^= 1;
    assertBothFail(ZipException.class, damaged + "its checksum is wrong.", file(packed));
  }

  @Test
  void aDirectoryIsNoFile() {
    assertBothFail(
        FileSystemException.class, directory + ": is a directory, not a file", directory);
  }

  @Test
  void aFileTooLongForOneValuePointsToLines() throws IOException {
    Path file = file(gzip("x".repeat(Limits.FILE_LENGTH + 1).getBytes(UTF_8)));
    assertEquals(
        "the text is longer than 16777216 characters, the limit for one value. Use lines(..) for a"
            + " file of many records.",
        assertThrows(LimitExceeded.class, () -> whole.read(file)).problem());
  }

  private void assertHolds(List<String> values, byte[] bytes) throws IOException {
    Path file = file(bytes);
    assertEquals(values, whole.read(file));
    assertEquals(values, whole.read(trickle(bytes)));
    assertEquals(values, lines(byLine, file));
    assertEquals(values, byLine.lines(trickle(bytes)).toList());
  }

  private void assertBothFail(Class<? extends Exception> kind, String message, Path file) {
    assertEquals(message, assertThrows(kind, () -> whole.read(file)).getMessage());
    assertEquals(message, assertThrows(kind, () -> lines(byLine, file)).getMessage());
  }

  private static List<String> lines(TemplateReader<String> reader, Path file) throws IOException {
    try (Stream<String> lines = reader.lines(file)) {
      return lines.toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private Path file(byte[] bytes) throws IOException {
    return Files.write(directory.resolve("notes.txt"), bytes);
  }
}
