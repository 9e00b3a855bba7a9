package templatia.engine.plan;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.plan.scope.BranchCondition;
import templatia.engine.plan.scope.Part;
import templatia.engine.syntax.Span;

/** A choice. The matcher tries the ways in order; the renderer picks one by the value. */
public final class Fork extends Step {
  /** What is chosen. */
  public enum ForkKind {
    /** The first way is an optional section's body, and the second leaves it out. */
    SECTION,
    /** Likewise for a repeated section over {@link #part}. */
    REPETITION,
    /** A further element, or the end of the collection. */
    LOOP,
    /** The text of {@link #part}, or that of one which is absent or empty. */
    MAYBE,
    /** A way for each of {@link #variants}. */
    VARIANT,
    /** A way for each of {@link #conditions}, and a last one for none. */
    CONDITION,
    /** A way for each line, under {@code ANY_LINE_ORDER}. */
    ROWS
  }

  public final ForkKind kind;
  public final Span span;
  public final List<Step> ways = new ArrayList<>(2);

  /** Where its ways come together again: the steps between the two indexes are its own. */
  public int joinIndex;

  /** What each way can begin with. */
  public Lookahead[] starts;

  /** For the choice between lines; else null. */
  public RowIndex rowIndex;

  /** For a loop or a maybe: the way to a further element, or to the value's own text. */
  public int usualWay;

  /** Likewise, the way when no element is left; -1 if the value is no collection. */
  public int emptyWay = -1;

  /** For a maybe: the way for no value; -1 if that cannot be written. */
  public int nullWay = -1;

  /** The values that a section or a conditional holds, at any depth. */
  public final List<Part> parts = new ArrayList<>(0);

  public final List<Class<?>> variants = new ArrayList<>(0);
  public final List<BranchCondition> conditions = new ArrayList<>(0);

  public Fork(ForkKind kind, Part part, Span span) {
    super(part);
    this.kind = kind;
    this.span = span;
  }
}
