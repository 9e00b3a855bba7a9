package templatia.acceptance.updates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Updates from several threads and processes, and one that is stopped halfway. */
class TakingTurnsTest {
  @TempDir Path folder;

  private static List<String> command(Path file, int times) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return List.of(
        java,
        "-XX:TieredStopAtLevel=1",
        "-XX:-UsePerfData",
        "-cp",
        System.getProperty("java.class.path"),
        CounterProcess.class.getName(),
        Integer.toString(times),
        file.toString());
  }

  private static Process start(List<String> command) throws IOException {
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  private static String outputOf(Process process) throws IOException {
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  @Test
  void eightThreadsAndTwoProcessesLoseNoUpdate() throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve("n.ini"), "count = 0 ; total\npadding =\n");
    List<Process> others = List.of(start(command(file, 20)), start(command(file, 20)));
    while (CounterProcess.COUNTS.read(file).count() == 0 && others.get(0).isAlive()) {
      Thread.sleep(5);
    }
    CounterProcess.count(List.of(Files.createSymbolicLink(folder.resolve("link"), file)), 8, 10);
    for (Process other : others) {
      assertEquals("", outputOf(other));
      assertEquals(0, other.waitFor());
    }
    assertEquals("count = 240 ; total\npadding =\n", Files.readString(file));
    assertTrue(Files.isSymbolicLink(folder.resolve("link")));
  }

  /** To the system, each process then seems to wait for the other. */
  @Test
  void twoProcessesMayUpdateTwoFilesAtOnce() throws IOException, InterruptedException {
    Path one = Files.writeString(folder.resolve("a.ini"), "count = 0\npadding =\n");
    Path two = Files.copy(one, folder.resolve("b.ini"));
    List<String> both = new ArrayList<>(command(one, 25));
    both.add(two.toString());
    for (Process process : List.of(start(both), start(both))) {
      assertEquals("", outputOf(process));
      assertEquals(0, process.waitFor());
    }
    assertEquals(200, CounterProcess.COUNTS.read(one).count());
    assertEquals(200, CounterProcess.COUNTS.read(two).count());
  }

  @Test
  void aKilledProcessLeavesAWholeFileAndNoLock() throws IOException, InterruptedException {
    String padding = "x".repeat(1 << 20);
    Path file =
        Files.writeString(folder.resolve("n.ini"), "count = 0\npadding = " + padding + "\n");
    Process other = start(command(file, Integer.MAX_VALUE));
    while (CounterProcess.COUNTS.read(file).count() < 5 && other.isAlive()) {
      Thread.sleep(5);
    }
    other.destroyForcibly().waitFor();
    CounterProcess.Count left = CounterProcess.COUNTS.read(file);
    assertEquals(padding, left.padding());
    CounterProcess.count(List.of(file), 1, 1);
    assertEquals(left.count() + 1, CounterProcess.COUNTS.read(file).count());
  }

  /** A limit on the size of files fails a write halfway, as a full disk does. */
  @Test
  void aFullDiskLeavesTheOldFile() throws IOException, InterruptedException {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "There is no /bin/sh.");
    String text = "count = 0\npadding = " + "x".repeat(1 << 20) + "\n";
    Path file = Files.writeString(folder.resolve("n.ini"), text);
    List<String> limited =
        new ArrayList<>(List.of("/bin/sh", "-c", "ulimit -f 100; exec \"$@\"", "sh"));
    limited.addAll(command(file, 1));
    Process other = start(limited);
    assertTrue(outputOf(other).contains("FileSystemException: " + file));
    other.waitFor();
    assertEquals(text, Files.readString(file));
    try (Stream<Path> all = Files.list(folder)) {
      assertEquals(List.of(file), all.toList());
    }
  }
}
