package templatia.engine.run.match.attempt;

import templatia.engine.plan.Step;
import templatia.engine.plan.scope.Scope;

/**
 * What one step read, and through its links all that was read before. Chains are shared and never
 * relinked, so backtracking just goes back to an older one.
 */
public final class Capture {
  public final Step step;
  public final int start;
  public final int end;

  /** The one before it in its scope; null for the opening. */
  public final Capture previous;

  /** The newest one of the enclosing scope. */
  public final Capture outer;

  public final Capture opening;

  /** A value, {@code ABSENT}, a {@link DeferredValue}, or null for text that is not yet cut out. */
  public Object value;

  /** Opens a scope. */
  public Capture(Step.Open open, int position, Capture outer) {
    this(open, position, position, null, null, outer, null);
  }

  private Capture(
      Step step,
      int start,
      int end,
      Object value,
      Capture previous,
      Capture outer,
      Capture opening) {
    this.step = step;
    this.start = start;
    this.end = end;
    this.value = value;
    this.previous = previous;
    this.outer = outer;
    this.opening = opening == null ? this : opening;
  }

  public Step.Open open() {
    return (Step.Open) opening.step;
  }

  /** Adds to the scope of the step's part, which a repeated section may have open further out. */
  public Capture add(Step reader, int from, int to, Object read) {
    if (reader.part == null || reader.part.scope == open().scope) {
      return new Capture(reader, from, to, read, this, outer, opening);
    }
    return new Capture(
        step, start, end, value, previous, outer.add(reader, from, to, read), opening);
  }

  /** Returns the newest capture of the innermost open instance of a scope. */
  public Capture of(Scope scope) {
    Capture capture = this;
    while (capture.open().scope != scope) {
      capture = capture.outer;
    }
    return capture;
  }
}
