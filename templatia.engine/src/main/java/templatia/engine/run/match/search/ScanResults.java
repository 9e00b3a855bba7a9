package templatia.engine.run.match.search;

import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;

/** The values of a search, found as they are asked for. */
public final class ScanResults extends Spliterators.AbstractSpliterator<Object> {
  private final PlanMatcher matcher;

  /** Negative once the search has ended. */
  private int from;

  public ScanResults(PlanMatcher matcher) {
    super(Long.MAX_VALUE, Spliterator.ORDERED);
    this.matcher = matcher;
  }

  @Override
  public boolean tryAdvance(Consumer<? super Object> action) {
    from = from >= 0 && matcher.find(from) ? matcher.end() : -1;
    if (from >= 0) {
      action.accept(matcher.result());
    }
    return from >= 0;
  }
}
