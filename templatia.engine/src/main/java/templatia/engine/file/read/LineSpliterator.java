package templatia.engine.file.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Spliterator;
import java.util.function.Consumer;

/** The values of some of a file's lines, in order. Subclasses differ in how they split. */
abstract class LineSpliterator<T> implements Spliterator<T> {
  /** Returns the next value, or null at the end. */
  abstract T nextValue() throws IOException;

  /** Returns a first part, which this one then leaves out, or null. */
  abstract Spliterator<T> split() throws IOException;

  @Override
  public final boolean tryAdvance(Consumer<? super T> action) {
    T value;
    try {
      value = nextValue();
    } catch (IOException e) {
      throw unchecked(e);
    }
    if (value == null) {
      return false;
    }
    action.accept(value);
    return true;
  }

  @Override
  public final Spliterator<T> trySplit() {
    try {
      return split();
    } catch (IOException e) {
      throw unchecked(e);
    }
  }

  @Override
  public final int characteristics() {
    return ORDERED | NONNULL;
  }

  private static UncheckedIOException unchecked(IOException e) {
    return new UncheckedIOException(e.getMessage() == null ? e.toString() : e.getMessage(), e);
  }
}
