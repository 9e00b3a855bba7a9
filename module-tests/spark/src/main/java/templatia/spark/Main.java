package templatia.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.CollectionAccumulator;

/** Sums a log on Spark. It fails unless other processes did that, and agree with {@code lines}. */
public final class Main {
  private static final int PARTITIONS = 4;

  private Main() {}

  /** Takes the path of the log. */
  public static void main(String[] arguments) throws IOException {
    Path log = Path.of(arguments[0]).toAbsolutePath();
    require(
        Files.isRegularFile(log),
        "There is no file " + log + ". Name an access log with -Dspark.log=FILE.");
    Totals expected = Summation.byLines(log);

    Totals found;
    Set<Long> executors;
    try (JavaSparkContext spark = new JavaSparkContext(new SparkConf())) {
      CollectionAccumulator<Long> readers = spark.sc().collectionAccumulator();
      JavaRDD<String> lines = spark.textFile(log.toRealPath().toString(), PARTITIONS);
      found = Summation.onSpark(notingProcesses(lines, readers));
      executors = new TreeSet<>(readers.value());
    }

    long driver = ProcessHandle.current().pid();
    System.out.println("lines: " + expected + " in process " + driver);
    System.out.println("Spark: " + found + " in processes " + executors);
    require(found.equals(expected), "The totals differ.");
    require(
        !executors.isEmpty() && !executors.contains(driver),
        "The log was not parsed by other processes alone.");
  }

  /** No shuffle follows, so the task that notes its process is the one that parses the lines. */
  private static JavaRDD<String> notingProcesses(
      JavaRDD<String> lines, CollectionAccumulator<Long> processes) {
    return lines.mapPartitions(
        partition -> {
          processes.add(ProcessHandle.current().pid());
          return partition;
        });
  }

  private static void require(boolean holds, String failure) {
    if (!holds) {
      System.err.println(failure);
      System.exit(1);
    }
  }
}
