package templatia.engine.file.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static templatia.engine.file.Samples.NOTE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import templatia.engine.file.TextFiles;

/** Replacing a file gives nobody access through a POSIX ACL, or through the loss of one. */
class AccessControlListTest {
  @TempDir Path directory;
  private Path file;

  @BeforeEach
  void makeTheOldFile() throws Exception {
    file = Files.writeString(directory.resolve("notes.txt"), "> old\n");
    Process probe;
    try {
      probe = new ProcessBuilder("setfacl", "-m", "u:4242:r", file.toString()).start();
    } catch (IOException missing) {
      probe = abort("setfacl is not installed");
    }
    assumeTrue(probe.waitFor() == 0, "the file system has no ACLs");
    run("setfacl", "-b", file.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"u:4242:rw,g::-,o::-", "u:4242:-,g::r,o::r", "g:4242:r,g::rw,m::r,o::-"})
  void aFilesOwnListIsKept(String entries) throws Exception {
    run("setfacl", "-m", entries, file.toString());
    assertListIsKept();
    run("setfacl", "-d", "-m", "u:4343:rwx", directory.toString());
    assertListIsKept();
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-r-----", "rw-rw----", "rw-rw-r--"})
  void theFoldersDefaultIsNotGained(String mode) throws Exception {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
    run("setfacl", "-d", "-m", "u:4343:rwx", directory.toString());
    assertListIsKept();
  }

  @Test
  void anInheritedEntryGivesNoMoreThanEverybodyHad() throws Exception {
    run("setfacl", "-d", "-m", "u:4343:rwx", directory.toString());
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    TextFiles.write(NOTE, file, "new");
    assertTrue(listOf(file).contains("mask::---\nother::---"), listOf(file));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r--r--"));
    TextFiles.write(NOTE, file, "newer");
    assertTrue(listOf(file).contains("mask::r--\nother::r--"), listOf(file));
  }

  @Test
  void aNewFileGetsTheFoldersDefault() throws Exception {
    run("setfacl", "-d", "-m", "u:4343:r", directory.toString());
    Path fresh = directory.resolve("fresh.txt");
    TextFiles.write(NOTE, fresh, "new");
    assertEquals(listOf(Files.createFile(directory.resolve("usual.txt"))), listOf(fresh));
    assertFalse(listOf(file).contains("4343"));
  }

  private void assertListIsKept() throws Exception {
    String before = listOf(file);
    AtomicFile.replace(
        file,
        out -> {
          for (Path each : files()) {
            assertEquals(before, listOf(each), "while it is written");
          }
          out.write('x');
        });
    assertEquals("x", Files.readString(file));
    assertEquals(before, listOf(file));
    assertEquals(List.of(file), files());
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.toList();
    }
  }

  private static String listOf(Path path) throws IOException {
    return run("getfacl", "--omit-header", "--absolute-names", "--numeric", path.toString());
  }

  private static String run(String... command) throws IOException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.onExit().join().exitValue(), output);
    return output;
  }
}
