package templatia.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import templatia.fuzz.targets.Target;

/**
 * Fuzzes one target after another, each in a JVM of its own with capped memory. A target's folder
 * keeps its log, the inputs that it has learnt from, and any that made it fail.
 */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    String only = System.getProperty("fuzz.only", "").toLowerCase(Locale.ROOT);
    List<Target> chosen = Target.all().stream().filter(t -> t.name().contains(only)).toList();
    if (chosen.isEmpty()) {
      throw new IllegalArgumentException(
          "fuzz.only fits none of " + Target.all().stream().map(Target::name).toList());
    }
    boolean passed = true;
    for (Target target : chosen) {
      passed &= fuzz(target, Path.of(arguments[0], target.name()).toAbsolutePath());
    }
    if (!passed) {
      System.exit(1);
    }
  }

  private static boolean fuzz(Target target, Path folder) throws IOException, InterruptedException {
    Path inputs = Files.createDirectories(folder.resolve("inputs"));
    List<byte[]> seeds = target.seeds();
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(inputs.resolve("seed-" + i), seeds.get(i));
    }
    Path log = folder.resolve("log.txt");
    Process jazzer =
        new ProcessBuilder(command(target, folder, inputs))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    Runtime.getRuntime().addShutdownHook(new Thread(jazzer::destroy));
    boolean passed = jazzer.waitFor() == 0;
    System.out.println(target.name() + (passed ? ": nothing found" : ": FAILED, see " + log));
    Files.readAllLines(log, ISO_8859_1).stream()
        .filter(
            line -> line.matches("(== Java Exception|Done \\d|.*ERROR: |.*Test unit written).*"))
        .forEach(line -> System.out.println("  " + line));
    return passed;
  }

  private static List<String> command(Target target, Path folder, Path inputs) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-ea:templatia...",
        "-Xmx512m",
        "-XX:MaxMetaspaceSize=256m",
        "-XX:+UseSerialGC",
        "-XX:-OmitStackTraceInFastThrow",
        "-Djava.io.tmpdir=" + folder,
        "-D" + Entry.TARGET + "=" + target.name(),
        "-cp",
        System.getProperty("java.class.path"),
        "com.code_intelligence.jazzer.Jazzer",
        "--target_class=" + Entry.class.getName(),
        "--instrumentation_includes=templatia.**",
        "-max_total_time=" + Integer.getInteger("fuzz.seconds", 180),
        "-max_len=1024",
        "-rss_limit_mb=1536",
        "-timeout=60",
        "-print_final_stats=1",
        inputs.toString());
  }
}
