package templatia.engine.match;

import templatia.engine.plan.Landmarks;
import templatia.engine.plan.Text;
import templatia.engine.plan.Value;

/** Where one attempt stands. */
class State {
  int position;
  Capture captures;
  Invocation invocation;

  /** How many literals and values have matched. It ranks failures. */
  int progress;

  /** How many steps lead here. */
  int depth;

  /** The start of the value that was read last, unless a literal came after it. */
  int valueStart = Text.NO_VALUE;

  /** The value that was read last. */
  Value lastValue;

  /** The guarded free text that was read last, unless more than a separator came after it. */
  Value freeText;

  /** Where that text starts; in a collection, where its first element does. */
  int freeStart;

  /** How far guarded free text can go, after a section that was left out. */
  int limit = Landmarks.NOWHERE;

  /** A key that a map has twice. It is an error in this reading, not a reason to seek another. */
  Objection repeatedKey;

  final void copy(State other) {
    repeatedKey = other.repeatedKey;
    position = other.position;
    captures = other.captures;
    invocation = other.invocation;
    progress = other.progress;
    depth = other.depth;
    valueStart = other.valueStart;
    lastValue = other.lastValue;
    freeText = other.freeText;
    freeStart = other.freeStart;
    limit = other.limit;
  }

  /** Forgets what came directly before. */
  final void forgetNeighbour() {
    valueStart = Text.NO_VALUE;
    freeText = null;
    limit = Landmarks.NOWHERE;
  }
}
