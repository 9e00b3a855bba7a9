package templatia.engine.run.match.attempt;

import templatia.engine.plan.ends.TextPosition;

/** Where one attempt stands. */
public class AttemptState extends TextPosition {
  public Capture captures;
  public RuleInvocation invocation;

  /** How many literals and values have matched. It ranks failures. */
  public int progress;

  /** How many steps lead here. */
  public int depth;

  /** A key that a map has twice. It is an error in this reading, not a reason to seek another. */
  public Objection repeatedKey;

  public final void copy(AttemptState other) {
    moveTo(other);
    captures = other.captures;
    invocation = other.invocation;
    progress = other.progress;
    depth = other.depth;
    repeatedKey = other.repeatedKey;
  }
}
