package templatia.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;
import templatia.benchmarks.jobs.Job;
import templatia.benchmarks.jobs.Work;

/**
 * One job in one JVM. Each JMH iteration is the next contender's turn, so that a slow spell of the
 * machine hits them all.
 */
@State(Scope.Thread)
public class Race {
  @Param public Job job;

  private final List<Consumer<Blackhole>> passes = new ArrayList<>();
  private Work<?> work;
  private Consumer<Blackhole> current;
  private int turn;

  @Setup(Level.Trial)
  public void prepare() throws IOException, ReflectiveOperationException {
    work = job.prepare();
    for (Function<?, ?> way : work.ways.values()) {
      passes.add(Pass.of(work.inputs.toArray(), way));
    }
  }

  /** At the end, every template is on its fast path. */
  @TearDown(Level.Trial)
  public void check() {
    work.checkAgreement();
  }

  @Setup(Level.Iteration)
  public void nextTurn() {
    current = passes.get(turn++ % passes.size());
  }

  @Benchmark
  public void pass(Blackhole sink) {
    current.accept(sink);
  }
}
