package templatia.engine.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static templatia.engine.file.Samples.MARK;
import static templatia.engine.file.Samples.NOTE;
import static templatia.engine.file.Samples.TEXT;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import templatia.api.Template;
import templatia.api.TemplateRenderException;

class WritingTest {
  private static final String USE_A_CODING =
      " Change the value, or give its placeholder a coding such as |quoted.";

  @TempDir Path directory;
  private Path file;

  @BeforeEach
  void makeTheOldFile() throws IOException {
    file = Files.writeString(directory.resolve("notes.txt"), "> old\n");
  }

  @Test
  void aFileIsUtf8AndEndsInANewline() throws IOException {
    TextFiles.write(NOTE, file, "café\n😀");
    assertEquals("> café\n😀\n", Files.readString(file));
    TextFiles.writeLines(NOTE, file, List.of("a", "é"));
    assertEquals("> a\n> é\n", Files.readString(file));
    TextFiles.writeLines(NOTE, file, List.of());
    assertEquals("", Files.readString(file));
    assertEquals(List.of(file), files());
  }

  @Test
  void aFileCanBeRewrittenFromItsOwnLines() throws IOException {
    try (Stream<String> lines = TextFiles.reader(NOTE).lines(file)) {
      TextFiles.writeLines(NOTE, file, lazily(lines.map(note -> note + "er")));
    }
    assertEquals("> older\n", Files.readString(file));
  }

  @Test
  void permissionsAreKept() throws IOException {
    assumePosix();
    for (String mode : List.of("rw-------", "rwxrw-r--")) {
      Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
      TextFiles.write(NOTE, file, "new");
      assertEquals(mode, PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }
  }

  @Test
  void aNewFileGetsTheUsualPermissions() throws IOException {
    assumePosix();
    Path fresh = directory.resolve("fresh.txt");
    TextFiles.write(NOTE, fresh, "new");
    assertEquals(Files.getPosixFilePermissions(file), Files.getPosixFilePermissions(fresh));
  }

  @Test
  void aSymbolicLinkIsKeptWhetherOrNotItsTargetExists() throws IOException {
    assumePosix();
    Path link = Files.createSymbolicLink(directory.resolve("link"), file.getFileName());
    for (String note : List.of("replaced", "created")) {
      TextFiles.write(NOTE, link, note);
      assertTrue(Files.isSymbolicLink(link));
      assertEquals("> " + note + "\n", Files.readString(file));
      Files.delete(file);
    }
  }

  @Test
  void writeRefusesWhatReadWouldNotGiveBack() throws IOException {
    String differs = "read would give back another value. ";
    assertWriteRefuses(
        differs + "The text holds a carriage return, which read takes for a line end.", "a\rb");
    assertWriteRefuses(
        differs + "The text ends in a line break or a blank line, which read drops.", "a\n");
    assertWriteRefuses(
        differs + "A line begins with a byte-order mark (U+FEFF), which read drops.", MARK + "a");
  }

  @Test
  void writeLinesRefusesWhatLinesWouldNotGiveBack() throws IOException {
    assertLineRefused("its line is blank, so lines would skip it." + USE_A_CODING, TEXT, " ");
    assertLineRefused(
        "its text \"> a\\nb\" holds a line break, so lines would read it as several. Use a pattern"
            + " of one line, with a coding such as |quoted for text that may hold one.",
        NOTE,
        "a\nb");
    assertLineRefused(
        "its text holds the lone surrogate \\uD83D, which UTF-8 cannot store. Remove it, or keep"
            + " its pair whole.",
        NOTE,
        "😀".substring(0, 1));
    assertLineRefused("a note is never empty.", NOTE, "");
  }

  @Test
  void aHandWrittenTemplateThatCannotReadItsOwnTextIsRefused() throws IOException {
    Template<Integer> faulty = Samples.template(number -> "#" + number, Integer::valueOf);
    String reason =
        " would fail (For input string: \"#7\"). Make the template's parse undo its render, which"
            + " gave \"#7\".";
    assertRefused("the value", "read" + reason, () -> TextFiles.write(faulty, file, 7));
    assertRefused(
        "value 1", "lines" + reason, () -> TextFiles.writeLines(faulty, file, List.of(7)));
  }

  @Test
  void aTemplateThatOnlyRendersIsWrittenAsItIs() throws IOException {
    Template<String> oneWay =
        Samples.template(
            text -> text,
            text -> {
              throw new UnsupportedOperationException();
            });
    TextFiles.write(oneWay, file, "a\rb");
    assertEquals("a\rb", Files.readString(file));
    TextFiles.writeLines(oneWay, file, List.of("a\nb", ""));
    assertEquals("a\nb\n\n", Files.readString(file));
  }

  @Test
  void whateverIsWrittenComesBack() throws IOException {
    Random random = new Random(7);
    List<String> pieces = List.of("a", "a", "é", " ", "\n", "\r", "\0", "\0a\0a", MARK);
    int written = 0;
    for (int round = 0; round < 200; round++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(5), 0, pieces.size()).forEach(i -> text.append(pieces.get(i)));
      String value = text.toString();
      if (isWritten(() -> TextFiles.write(TEXT, file, value))) {
        assertEquals(value, TextFiles.reader(TEXT).read(file));
        written++;
      }
      if (isWritten(() -> TextFiles.writeLines(TEXT, file, List.of(value, value)))) {
        try (Stream<String> lines = TextFiles.reader(TEXT).lines(file)) {
          assertEquals(List.of(value, value), lines.toList());
        }
        written++;
      }
    }
    assertTrue(written > 100, written + " written");
  }

  @Test
  void aFailureAfterManyLinesLeavesTheOldFile() throws IOException {
    Stream<String> values = Stream.iterate(20_000, n -> n - 1).map(n -> "note " + 1 / n);
    assertThrows(ArithmeticException.class, () -> TextFiles.writeLines(NOTE, file, lazily(values)));
    assertUntouched();
  }

  @Test
  void aPlaceThatCannotHoldAFileIsNamed() throws IOException {
    Path lost = directory.resolve("missing").resolve("notes.txt");
    assertEquals(
        lost + ": the directory " + lost.getParent() + " does not exist",
        assertThrows(NoSuchFileException.class, () -> TextFiles.write(NOTE, lost, "a"))
            .getMessage());
    assertEquals(
        directory + ": is a directory, not a file",
        assertThrows(FileSystemException.class, () -> TextFiles.write(NOTE, directory, "a"))
            .getMessage());
    assertUntouched();
  }

  @SuppressWarnings("StreamToIterable") // writeLines must go through its values only once.
  private static Iterable<String> lazily(Stream<String> values) {
    return values::iterator;
  }

  private interface Write {
    void run() throws IOException;
  }

  private static boolean isWritten(Write write) throws IOException {
    try {
      write.run();
      return true;
    } catch (TemplateRenderException refused) {
      return false;
    }
  }

  private void assertWriteRefuses(String reason, String value) throws IOException {
    assertRefused("the value", reason + USE_A_CODING, () -> TextFiles.write(TEXT, file, value));
  }

  private void assertLineRefused(String reason, Template<String> template, String value)
      throws IOException {
    assertRefused(
        "value 2", reason, () -> TextFiles.writeLines(template, file, List.of("fine", value)));
  }

  private void assertRefused(String which, String reason, Executable write) throws IOException {
    assertEquals(
        "Cannot write " + which + " to " + file + ": " + reason,
        assertThrows(TemplateRenderException.class, write).getMessage());
    assertUntouched();
  }

  private void assertUntouched() throws IOException {
    assertEquals("> old\n", Files.readString(file));
    assertEquals(List.of(file), files());
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.toList();
    }
  }

  private void assumePosix() {
    assumeTrue(directory.getFileSystem().supportedFileAttributeViews().contains("posix"));
  }
}
