package templatia.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import templatia.api.Template;
import templatia.api.TemplateOption;

/** Writes and reads ten million rows in a JVM of its own, whose heap holds a small part of them. */
public final class TableMemory {
  private static final int ROWS = 10_000_000;
  private static final int EARLY = ROWS / 10;
  private static final String HEAP = "-Xmx32m";

  record Article(int id, String name, BigDecimal price) {}

  private TableMemory() {}

  static void print() throws IOException, InterruptedException {
    Process run =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                HEAP,
                "-classpath",
                System.getProperty("java.class.path"),
                TableMemory.class.getName())
            .inheritIO()
            .start();
    if (run.waitFor() != 0) {
      throw new IllegalStateException("The rows did not go through " + HEAP);
    }
  }

  public static void main(String[] arguments) throws IOException {
    Template<Article> template = Template.of(Article.class, TemplateOption.CSV);
    Path file = Files.createTempFile("benchmark", ".csv");
    System.out.print("| " + HEAP + " | In use at row 1,000,000 | At row 10,000,000 |\n");
    System.out.print("| --- | ---: | ---: |\n| `writeLines` |");
    try {
      Stream<Article> made = IntStream.rangeClosed(1, ROWS).mapToObj(id -> noted(article(id)));
      template.writeLines(file, made::iterator);
      for (boolean isParallel : new boolean[] {false, true}) {
        System.out.print(isParallel ? "\n| `lines`, parallel |" : "\n| `lines` |");
        try (Stream<Article> rows = template.lines(file)) {
          long right =
              (isParallel ? rows.parallel() : rows)
                  .filter(row -> noted(row).equals(article(row.id)))
                  .count();
          if (right != ROWS) {
            throw new IllegalStateException(right + " rows were read as they were written");
          }
        }
      }
      System.out.printf(Locale.ROOT, "%n%nThe file had %,d MB.%n", Files.size(file) / 1_000_000);
    } finally {
      Files.delete(file);
    }
  }

  private static Article article(int id) {
    return new Article(id, id % 10 == 0 ? "Bolt,\n5\"" : "Nut", BigDecimal.valueOf(id, 2));
  }

  private static Article noted(Article row) {
    if (row.id == EARLY || row.id == ROWS) {
      ManagementFactory.getMemoryMXBean().gc();
      long used = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
      System.out.printf(Locale.ROOT, " %.1f MB |", used / 1e6);
    }
    return row;
  }
}
