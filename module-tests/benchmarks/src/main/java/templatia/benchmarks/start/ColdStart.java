package templatia.benchmarks.start;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;

/** Starts a program and an empty one in turn, with the same options, and compares the medians. */
public final class ColdStart {
  private static final String CORE = "templatia-(api|engine).*\\.jar";
  private static final String ALL = "templatia-(api|engine|converters).*\\.jar";

  private ColdStart() {}

  public static void print(int starts) throws IOException, InterruptedException {
    System.out.println("| First template and parse | Empty program, ms | Added, ms |");
    System.out.println("| --- | ---: | ---: |");
    row("Connection string; API and engine", onClassPath(CORE), Programs.Url.class, starts);
    row("The same with the time and net jars", onClassPath(ALL), Programs.Url.class, starts);
    row(
        "The same with a class-data archive",
        withArchive(Programs.Url.class),
        Programs.Url.class,
        starts);
    row("The same on the module path", onModulePath(), Programs.Url.class, starts);
    row("With `@Templated`; API and engine", onClassPath(CORE), Programs.Annotated.class, starts);
    row("An address and a date; class path", onClassPath(ALL), Programs.Visit.class, starts);
    row(
        "The same with a class-data archive",
        withArchive(Programs.Visit.class),
        Programs.Visit.class,
        starts);
  }

  /** Makes an archive of a program's classes, for which all of them must be in jars. */
  private static List<String> withArchive(Class<?> program)
      throws IOException, InterruptedException {
    Path target = Path.of(entries("classes")).getParent();
    String jar = target.resolve("programs.jar").toString();
    ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(
            System.out,
            System.err,
            "-cf",
            jar,
            "-C",
            entries("classes"),
            "templatia/benchmarks/start");
    String classPath = entries(ALL) + File.pathSeparator + jar;
    Path archive = target.resolve("programs.jsa");
    millis(
        List.of("-XX:ArchiveClassesAtExit=" + archive, "-Xlog:disable", "-cp", classPath), program);
    return List.of("-XX:SharedArchiveFile=" + archive, "-cp", classPath);
  }

  private static List<String> onClassPath(String jars) {
    return List.of("-cp", entries(jars) + File.pathSeparator + entries("classes"));
  }

  private static List<String> onModulePath() {
    return List.of("-p", entries(ALL), "--add-modules", "templatia.api", "-cp", entries("classes"));
  }

  /** Returns the entries of this program's class path whose file names match. */
  private static String entries(String names) {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> Path.of(entry).getFileName().toString().matches(names))
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static void row(String title, List<String> options, Class<?> program, int starts)
      throws IOException, InterruptedException {
    double[] empty = new double[starts];
    double[] full = new double[starts];
    for (int i = 0; i < starts; i++) {
      empty[i] = millis(options, Programs.Empty.class);
      full[i] = millis(options, program);
    }
    double added = median(full) - median(empty);
    System.out.printf(Locale.ROOT, "| %s | %.0f | %.0f |%n", title, median(empty), added);
  }

  private static double millis(List<String> options, Class<?> program)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(options);
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add(program.getName());
    long start = System.nanoTime();
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new IllegalStateException("This failed: " + String.join(" ", command));
    }
    return (System.nanoTime() - start) / 1e6;
  }

  private static double median(double[] times) {
    Arrays.sort(times);
    return times[times.length / 2];
  }
}
