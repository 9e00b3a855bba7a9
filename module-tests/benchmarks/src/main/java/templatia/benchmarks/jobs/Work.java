package templatia.benchmarks.jobs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A job's inputs, and what each contender does with one. */
public final class Work<T> {
  /** What a contender does with a file, or with its bytes. */
  interface FileWay<T> {
    Object apply(T file) throws IOException;
  }

  public final List<T> inputs;
  public final Map<Contender, Function<T, ?>> ways = new LinkedHashMap<>();

  /** How many values one pass over the inputs makes. */
  public final int values;

  Work(List<T> inputs) {
    this(inputs, inputs.size());
  }

  Work(List<T> inputs, int values) {
    this.inputs = inputs;
    this.values = values;
  }

  static <T> Function<T, ?> reading(FileWay<T> way) {
    return file -> {
      try {
        return way.apply(file);
      } catch (IOException unreadable) {
        throw new UncheckedIOException(unreadable);
      }
    };
  }

  Work<T> with(Contender contender, Function<T, ?> way) {
    ways.put(contender, way);
    return this;
  }

  /** Adds a peer that only this job has. */
  Work<T> with(String peer, Function<T, ?> way) {
    return with(new Contender(peer), way);
  }

  /** Throws unless all contenders give equal results for every input. */
  public void checkAgreement() {
    for (T input : inputs) {
      Object expected = ways.get(Contender.TEMPLATIA).apply(input);
      ways.forEach(
          (contender, way) -> {
            Object found = way.apply(input);
            if (!expected.equals(found)) {
              throw new IllegalStateException(
                  contender.title() + " makes " + found + " of " + input + ", not " + expected);
            }
          });
    }
  }
}
