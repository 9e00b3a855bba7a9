package templatia.engine.file.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static templatia.engine.file.Samples.NOTE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import templatia.engine.file.TextFiles;

class AtomicFileTest {
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"x.log.gz", "X.GZ"})
  void aNameThatEndsInGzGetsGzip(String name) throws IOException {
    Path file = directory.resolve(name);
    TextFiles.write(NOTE, file, "café");
    assertEquals("> café\n", unpacked(file));
    assertEquals("café", TextFiles.reader(NOTE).read(file));
    TextFiles.writeLines(NOTE, file, List.of("a", "b"));
    assertEquals("> a\n> b\n", unpacked(file));
    TextFiles.writeLines(NOTE, file, List.of());
    assertEquals("", unpacked(file));
  }

  @Test
  void aLinkToSuchANameGetsGzipToo() throws IOException {
    assumeUnix();
    Path link = Files.createSymbolicLink(directory.resolve("current"), Path.of("x.gz"));
    TextFiles.write(NOTE, link, "a");
    assertEquals("> a\n", unpacked(directory.resolve("x.gz")));
  }

  @Test
  void plainTextUnderSuchANameIsStillRead() throws IOException {
    assertEquals(
        "a", TextFiles.reader(NOTE).read(Files.writeString(directory.resolve("x.gz"), "> a\n")));
  }

  @Test
  void aCallerMayChooseGzipWhateverTheName() throws IOException {
    AtomicFile.replace(directory.resolve("x"), true, out -> out.write('a'), () -> {});
    assertEquals("a", unpacked(directory.resolve("x")));
    AtomicFile.replace(directory.resolve("x.gz"), false, out -> out.write('a'), () -> {});
    assertEquals("a", Files.readString(directory.resolve("x.gz")));
  }

  @Test
  void theNewFileHasNeitherTheOldTimeNorASetUserIdBit() throws IOException {
    assumeUnix();
    Path file = Files.createFile(directory.resolve("x"));
    Files.setAttribute(file, "unix:mode", 04755);
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    TextFiles.writeLines(NOTE, file, List.of());
    assertEquals(0755, (int) Files.getAttribute(file, "unix:mode") & 07777);
    assertTrue(Files.getLastModifiedTime(file).toMillis() > 0);
  }

  @Test
  void aFileInsideAZipIsReplaced() throws IOException {
    Map<String, String> settings = Map.of("create", "true", "enablePosixFileAttributes", "true");
    try (FileSystem zip = FileSystems.newFileSystem(directory.resolve("x.zip"), settings)) {
      Path file = Files.writeString(zip.getPath("/notes.txt"), "> the old text\n");
      TextFiles.write(NOTE, file, "new");
      assertEquals("> new\n", Files.readString(file));
    }
  }

  @Test
  void aFailedMoveNamesTheTarget() throws IOException {
    Path file = directory.resolve("x");
    FileSystemException error =
        assertThrows(
            FileSystemException.class,
            () -> AtomicFile.replace(file, out -> Files.createDirectories(file.resolve("inner"))));
    assertEquals(file.toString(), error.getFile());
    assertFalse(error.getMessage().contains(".templatia"), error.getMessage());
    try (Stream<Path> files = Files.list(directory)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  void aFullDiskNamesTheTarget() {
    Path file = directory.resolve("x.gz");
    AtomicFile.FileContent full =
        out -> {
          throw new IOException("No space left on device");
        };
    assertEquals(
        file + ": No space left on device",
        assertThrows(IOException.class, () -> AtomicFile.replace(file, full)).getMessage());
  }

  private static String unpacked(Path file) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private void assumeUnix() {
    assumeTrue(directory.getFileSystem().supportedFileAttributeViews().contains("unix"));
  }
}
