package templatia.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import templatia.benchmarks.jobs.Contender;
import templatia.benchmarks.jobs.Job;
import templatia.benchmarks.jobs.Work;
import templatia.benchmarks.start.ColdStart;

/** Runs the jobs and prints each one's row as soon as it is known. */
public final class Main {
  private static final boolean QUICK = Boolean.getBoolean("benchmark.quick");
  private static final String ONLY = System.getProperty("benchmark.only", "");

  private static final int FORKS = QUICK ? 1 : 2;
  private static final int WARM_ROUNDS = 30;
  private static final int ROUNDS = QUICK ? 30 : 50;

  /** So short that some turns go undisturbed on a busy machine. */
  private static final int MILLIS_PER_TURN = 12;

  private static final int STARTS = QUICK ? 5 : 15;
  private static final int UPDATE_ROUNDS = QUICK ? 4 : 9;

  private Main() {}

  public static void main(String[] arguments)
      throws RunnerException, IOException, InterruptedException {
    System.out.printf(
        Locale.ROOT,
        "%s %s, %s, %d cores. Nanoseconds per value.%n%n%s%n",
        System.getProperty("java.vm.name"),
        Runtime.version(),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors(),
        Standing.HEADING);
    for (Job job : Job.values()) {
      if (isChosen(job.name())) {
        System.out.println(race(job).row());
      }
    }
    if (isChosen("START")) {
      System.out.println();
      ColdStart.print(STARTS);
    }
    if (isChosen("GROWTH")) {
      System.out.println();
      Growth.print();
    }
    if (isChosen("UPDATE")) {
      System.out.println();
      UpdateCosts.print(UPDATE_ROUNDS);
    }
    if (isChosen("MEMORY")) {
      System.out.println();
      TableMemory.print();
    }
  }

  private static boolean isChosen(String name) {
    return List.of(ONLY.toUpperCase(Locale.ROOT).split(",", -1)).stream().anyMatch(name::contains);
  }

  private static Standing race(Job job) throws RunnerException {
    Work<?> work = job.prepare();
    work.checkAgreement();
    List<Contender> order = new ArrayList<>(work.ways.keySet());
    Options options =
        new OptionsBuilder()
            .include(Race.class.getName())
            .param("job", job.name())
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .operationsPerInvocation(work.values)
            .forks(FORKS)
            .warmupIterations(WARM_ROUNDS * order.size())
            .warmupTime(TimeValue.milliseconds(MILLIS_PER_TURN))
            .measurementIterations(ROUNDS * order.size())
            .measurementTime(TimeValue.milliseconds(MILLIS_PER_TURN))
            // On a busy machine, compiling in the background would not finish within the turns.
            .jvmArgsAppend("-Xms512m", "-Xmx512m", "-Xbatch")
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    Map<Contender, Double> nanos = new LinkedHashMap<>();
    Map<Contender, Double> bytes = new LinkedHashMap<>();
    for (BenchmarkResult fork : new Runner(options).runSingle().getBenchmarkResults()) {
      int turn = 0;
      for (IterationResult round : fork.getIterationResults()) {
        Contender contender = order.get(turn++ % order.size());
        nanos.merge(contender, round.getPrimaryResult().getScore(), Math::min);
        double allocated = round.getSecondaryResults().get("gc.alloc.rate.norm").getScore();
        bytes.merge(contender, allocated, Math::min);
      }
    }
    return new Standing(job, nanos, bytes);
  }
}
