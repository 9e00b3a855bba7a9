package templatia.engine.match;

import templatia.engine.plan.Position;

/** Where one attempt stands. */
class State extends Position {
  Capture captures;
  Invocation invocation;

  /** How many literals and values have matched. It ranks failures. */
  int progress;

  /** How many steps lead here. */
  int depth;

  /** A key that a map has twice. It is an error in this reading, not a reason to seek another. */
  Objection repeatedKey;

  final void copy(State other) {
    moveTo(other);
    captures = other.captures;
    invocation = other.invocation;
    progress = other.progress;
    depth = other.depth;
    repeatedKey = other.repeatedKey;
  }
}
