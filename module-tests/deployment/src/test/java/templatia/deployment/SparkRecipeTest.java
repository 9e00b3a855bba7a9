package templatia.deployment;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The recipe cannot be compiled without Spark, so it must be the code of the opt-in job. */
class SparkRecipeTest {
  private static final Path JOB =
      Manual.PROJECT.resolve("module-tests/spark/src/main/java/templatia/spark");

  @Test
  void theManualShowsTheCodeOfTheJob() throws IOException {
    String source =
        Files.readString(JOB.resolve("Summation.java"))
            + Files.readString(JOB.resolve("Totals.java"));
    for (String block : Manual.blocks("spark.md", "java spark")) {
      assertTrue(unindented(source).contains(unindented(block)), block);
    }
  }

  private static String unindented(String code) {
    List<String> lines = code.lines().map(String::strip).toList();
    return String.join("\n", lines);
  }
}
