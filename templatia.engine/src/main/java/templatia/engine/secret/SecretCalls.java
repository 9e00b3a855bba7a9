package templatia.engine.secret;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import templatia.engine.text.Secrecy;

/** Runs the engine under {@link Secrecy}, and the caller's own code outside it. */
public final class SecretCalls {
  /** Work that may throw. */
  public interface Guarded<R, X extends Exception> {
    R run() throws X;
  }

  private record HidingSpliterator<T>(Spliterator<T> plain) implements Spliterator<T> {
    @Override
    public boolean tryAdvance(Consumer<? super T> action) {
      List<T> next = new ArrayList<>(1);
      boolean hasNext = hiding(() -> plain.tryAdvance(next::add));
      next.forEach(action);
      return hasNext;
    }

    @Override
    public Spliterator<T> trySplit() {
      Spliterator<T> first = hiding(plain::trySplit);
      return first == null ? null : new HidingSpliterator<>(first);
    }

    @Override
    public long estimateSize() {
      return plain.estimateSize();
    }

    @Override
    public int characteristics() {
      return plain.characteristics();
    }
  }

  private record ShowingIterator<T>(Iterator<? extends T> own) implements Iterator<T> {
    @Override
    public boolean hasNext() {
      return showing(own::hasNext);
    }

    @Override
    public T next() {
      return showing(own::next);
    }
  }

  private SecretCalls() {}

  public static <R, X extends Exception> R hiding(Guarded<R, X> engine) throws X {
    boolean before = Secrecy.set(true);
    try {
      return engine.run();
    } catch (RuntimeException error) {
      throw Secrecy.stripped(error);
    } finally {
      Secrecy.set(before);
    }
  }

  public static <R, X extends Exception> R showing(Guarded<R, X> own) throws X {
    boolean before = Secrecy.set(false);
    try {
      return own.run();
    } finally {
      Secrecy.set(before);
    }
  }

  /** A stream reads later, and perhaps on other threads. */
  public static <T> Stream<T> hidingEach(Stream<T> plain) {
    return StreamSupport.stream(new HidingSpliterator<>(plain.spliterator()), false)
        .onClose(plain::close);
  }

  public static <T> Iterable<T> showingEach(Iterable<? extends T> own) {
    Objects.requireNonNull(own, "values");
    return () -> new ShowingIterator<>(showing(own::iterator));
  }
}
