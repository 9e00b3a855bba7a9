package templatia.benchmarks.jobs;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A job's inputs, and what each contender does with one. */
public final class Work<T> {
  public final List<T> inputs;
  public final Map<Contender, Function<T, ?>> ways = new EnumMap<>(Contender.class);

  /** How many values one pass over the inputs makes. */
  public final int values;

  Work(List<T> inputs) {
    this(inputs, inputs.size());
  }

  Work(List<T> inputs, int values) {
    this.inputs = inputs;
    this.values = values;
  }

  Work<T> with(Contender contender, Function<T, ?> way) {
    ways.put(contender, way);
    return this;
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
                  contender.title + " makes " + found + " of " + input + ", not " + expected);
            }
          });
    }
  }
}
