package templatia.engine.plan;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.syntax.Span;

/** A choice. The matcher tries the ways in order; the renderer picks one by the value. */
public final class Fork extends Op {
  /** What is chosen. */
  public enum Kind {
    /** The first way is an optional section's body, and the second leaves it out. */
    SECTION,
    /** Likewise for a repeated section over {@link #part}. */
    REPETITION,
    /** {@link #otherWay} ends a collection, and the other one takes a further element. */
    LOOP,
    /** {@link #otherWay} is that of a {@link #part} that is absent or empty. */
    MAYBE,
    /** A way for each of {@link #variants}. */
    VARIANT,
    /** A way for each of {@link #conditions}, and a last one for none. */
    CONDITION,
    /** A way for each line, under {@code ANY_LINE_ORDER}. */
    ROWS
  }

  public final Kind kind;
  public final Span span;
  public final List<Op> ways = new ArrayList<>(2);

  /** What each way can begin with. */
  public Lookahead[] starts;

  /** See {@link Kind}. It is 0 where the shortest reading comes first. */
  public int otherWay = 1;

  /** For {@code MAYBE}: whether null takes the other way. If not, an empty collection does. */
  public boolean forNull;

  /** The values that a section or a conditional holds, at any depth. */
  public final List<Part> parts = new ArrayList<>(0);

  public final List<Class<?>> variants = new ArrayList<>(0);
  public final List<Condition> conditions = new ArrayList<>(0);

  public Fork(Kind kind, Part part, Span span) {
    super(part);
    this.kind = kind;
    this.span = span;
  }
}
