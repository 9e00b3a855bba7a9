package templatia.engine.run.match.search;

import java.util.Map;
import java.util.TreeMap;

/** A set of positions, in which a search steps over any stretch at once. */
final class PositionSet {
  /** Positions in a row, linked to the stretches beside them. No two overlap or touch. */
  private static final class Island {
    /** One of its positions, under which it is indexed however it grows. */
    final int anchor;

    int first;
    int last;
    Island before;
    Island after;

    Island(int first, int last) {
      this.anchor = first;
      this.first = first;
      this.last = last;
    }
  }

  private final TreeMap<Integer, Island> byAnchor = new TreeMap<>();

  /** Stands before all positions, so that each has a stretch at or before it. */
  private final Island head = new Island(-2, -2);

  /** The one found last. Searches mostly go on nearby, and then need no index. */
  private Island recent = head;

  /** Returns the first position outside the set, going from one in steps of 1 or -1. */
  int firstOutside(int position, int step) {
    Island around = atOrBefore(position);
    if (around.last < position) {
      return position;
    }
    return step > 0 ? around.last + 1 : around.first - 1;
  }

  /** Returns how far one can go from a position outside the set, at most to the last one. */
  int lastOutside(int position, int last, int step) {
    Island before = atOrBefore(position);
    if (step > 0) {
      return before.after == null ? last : Math.min(last, before.after.first - 1);
    }
    return Math.max(last, before.last + 1);
  }

  /** Adds the positions from one to another, which are all outside the set. */
  void add(int one, int other) {
    int first = Math.min(one, other);
    int last = Math.max(one, other);
    Island before = atOrBefore(first);
    Island after = before.after;
    boolean touchesBefore = before.last == first - 1;
    boolean touchesAfter = after != null && after.first == last + 1;
    if (touchesBefore && touchesAfter) {
      before.last = after.last;
      link(before, after.after);
      byAnchor.remove(after.anchor);
    } else if (touchesBefore) {
      before.last = last;
    } else if (touchesAfter) {
      after.first = first;
    } else {
      recent = new Island(first, last);
      link(before, recent);
      link(recent, after);
      byAnchor.put(recent.anchor, recent);
    }
  }

  private static void link(Island before, Island after) {
    before.after = after;
    if (after != null) {
      after.before = before;
    }
  }

  /** Returns the last stretch that begins at or before a position. */
  private Island atOrBefore(int position) {
    Island found = oneCloser(recent, position);
    if (oneCloser(found, position) != found) {
      Map.Entry<Integer, Island> indexed = byAnchor.floorEntry(position);
      found = oneCloser(indexed == null ? head : indexed.getValue(), position);
    }
    recent = found;
    return found;
  }

  private static Island oneCloser(Island from, int position) {
    if (position < from.first) {
      return from.before;
    }
    return from.after != null && from.after.first <= position ? from.after : from;
  }
}
