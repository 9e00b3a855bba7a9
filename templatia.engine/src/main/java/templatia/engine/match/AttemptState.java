package templatia.engine.match;

import templatia.engine.plan.TextPosition;

/** Where one attempt stands. */
class AttemptState extends TextPosition {
  Capture captures;
  RuleInvocation invocation;

  /** How many literals and values have matched. It ranks failures. */
  int progress;

  /** How many steps lead here. */
  int depth;

  /** A key that a map has twice. It is an error in this reading, not a reason to seek another. */
  Objection repeatedKey;

  final void copy(AttemptState other) {
    moveTo(other);
    captures = other.captures;
    invocation = other.invocation;
    progress = other.progress;
    depth = other.depth;
    repeatedKey = other.repeatedKey;
  }
}
