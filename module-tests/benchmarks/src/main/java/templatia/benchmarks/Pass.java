package templatia.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.function.Consumer;
import java.util.function.Function;
import org.openjdk.jmh.infra.Blackhole;

/** One contender's loop over a job's inputs. */
final class Pass implements Consumer<Blackhole> {
  private final Object[] inputs;
  private final Function<Object, ?> way;

  Pass(Object[] inputs, Function<Object, ?> way) {
    this.inputs = inputs;
    this.way = way;
  }

  /**
   * Makes a pass of a class of its own, so that the JIT compiler sees one contender in the loop.
   */
  @SuppressWarnings("unchecked") // The copy implements what this class does.
  static Consumer<Blackhole> of(Object[] inputs, Function<?, ?> way)
      throws IOException, ReflectiveOperationException {
    try (InputStream file = Pass.class.getResourceAsStream("Pass.class")) {
      Class<?> copy =
          MethodHandles.lookup().defineHiddenClass(file.readAllBytes(), true).lookupClass();
      return (Consumer<Blackhole>)
          copy.getDeclaredConstructor(Object[].class, Function.class).newInstance(inputs, way);
    }
  }

  @Override
  public void accept(Blackhole sink) {
    for (Object input : inputs) {
      sink.consume(way.apply(input));
    }
  }
}
