package templatia.deployment;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The Gradle on the {@code PATH}, kept off the network and out of the user's home. */
final class Gradle {
  private static final int OLDEST = 9;
  private static final String JVM_OPTIONS = "-Xmx512m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  private final Path program;
  private final Path folder;

  private Gradle(Path program, Path folder) {
    this.program = program;
    this.folder = folder;
  }

  /** Returns a Gradle that works in this folder, or skips the test. */
  static Gradle orSkip(Path folder) throws Exception {
    String name = File.separatorChar == '\\' ? "gradle.bat" : "gradle";
    Optional<Path> program =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .map(entry -> new File(entry, name))
            .filter(file -> file.isFile() && file.canExecute())
            .map(file -> file.toPath().toAbsolutePath())
            .findFirst();
    assumeTrue(program.isPresent(), "Gradle is not on the PATH.");
    Gradle gradle = new Gradle(program.orElseThrow(), folder);
    String about = gradle.run("--version");
    Matcher version = Pattern.compile("(?m)^Gradle (\\d+)").matcher(about);
    assumeTrue(
        version.find() && Integer.parseInt(version.group(1)) >= OLDEST,
        "This is not Gradle " + OLDEST + " or later: " + about);
    return gradle;
  }

  /** Returns what Gradle printed, once every process that it started has ended. */
  String run(String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(program.toString(), "--offline", "--no-daemon"));
    command.addAll(List.of("--console=plain", "-Dorg.gradle.jvmargs=" + JVM_OPTIONS));
    command.addAll(List.of(arguments));
    Path output = folder.resolve("output.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("GRADLE_USER_HOME", folder.resolve("gradle-home").toString());
    builder.environment().put("GRADLE_OPTS", JVM_OPTIONS);
    awaitWithDescendants(builder.start());
    return Files.readString(output, ISO_8859_1);
  }

  /** Even without a daemon, Gradle may build in a second JVM, which outlives it for a moment. */
  private static void awaitWithDescendants(Process gradle) throws Exception {
    Set<ProcessHandle> started = new HashSet<>(Set.of(gradle.toHandle()));
    long deadline = System.nanoTime() + MINUTES.toNanos(10);
    try {
      while (!gradle.waitFor(200, MILLISECONDS)) {
        gradle.descendants().forEach(started::add);
        assertTrue(System.nanoTime() - deadline < 0, "Gradle never ended.");
      }
      for (ProcessHandle process : started) {
        process.onExit().get(1, MINUTES);
      }
    } finally {
      started.forEach(ProcessHandle::destroyForcibly);
    }
  }
}
