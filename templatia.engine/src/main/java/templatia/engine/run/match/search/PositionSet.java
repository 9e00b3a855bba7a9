package templatia.engine.run.match.search;

import java.util.Map;
import java.util.TreeMap;

/** A set of positions, in which a search steps over any stretch at once. */
final class PositionSet {
  /** First to last position. No two overlap or touch. */
  private final TreeMap<Integer, Integer> stretches = new TreeMap<>();

  /** Returns the first position outside the set, going from one in steps of 1 or -1. */
  int firstOutside(int position, int step) {
    Map.Entry<Integer, Integer> around = stretches.floorEntry(position);
    if (around == null || around.getValue() < position) {
      return position;
    }
    return step > 0 ? around.getValue() + 1 : around.getKey() - 1;
  }

  /** Returns how far one can go from a position outside the set, at most to the last one. */
  int lastOutside(int position, int last, int step) {
    if (step > 0) {
      Integer next = stretches.higherKey(position);
      return next == null ? last : Math.min(last, next - 1);
    }
    Map.Entry<Integer, Integer> before = stretches.lowerEntry(position);
    return before == null ? last : Math.max(last, before.getValue() + 1);
  }

  /** Adds the positions from one to another, which are all outside the set. */
  void add(int one, int other) {
    int first = Math.min(one, other);
    int last = Math.max(one, other);
    Integer joinedLast = stretches.remove(last + 1);
    Map.Entry<Integer, Integer> before = stretches.lowerEntry(first);
    stretches.put(
        before != null && before.getValue() == first - 1 ? before.getKey() : first,
        joinedLast != null ? joinedLast : last);
  }
}
