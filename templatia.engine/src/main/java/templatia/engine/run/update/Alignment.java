package templatia.engine.run.update;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Lines up the elements of an old and a new list, as a diff does, in {@code n log n} steps. Each
 * new element may have the text of an old one, and may stand in the place of one.
 */
public final class Alignment {
  /** So many elements are looked through for the one that a changed element came from. */
  private static final int MOST_COMPARED = 64;

  /** For each new element, the old one whose text it has or is updated from; else -1. */
  public final int[] origin;

  /** For each new element, the old one whose place it takes; else -1. These ascend. */
  public final int[] place;

  private final List<?> old;
  private final List<?> now;
  private final boolean[] isTaken;

  public Alignment(List<?> old, List<?> now) {
    this.old = old;
    this.now = now;
    this.origin = new int[now.size()];
    this.place = new int[now.size()];
    this.isTaken = new boolean[old.size()];
    Arrays.fill(origin, -1);
    Arrays.fill(place, -1);
  }

  /** Pairs the elements that are the very same objects. */
  public Alignment byIdentity() {
    pair(element -> element, true);
    return this;
  }

  /** Pairs, of those that are left, the elements whose keys are equal. */
  public Alignment by(Function<Object, ?> key) {
    pair(key, false);
    return this;
  }

  /** Pairs, of those that are left, the records that have one key but stand in other places. */
  public Alignment byKeyColumn(Function<Object, Map<Object, String>> cells) {
    int[] come = IntStream.range(0, now.size()).filter(i -> origin[i] < 0).toArray();
    int[] gone = IntStream.range(0, old.size()).filter(i -> !isTaken[i]).toArray();
    boolean isOneInPlace = come.length == 1 && gone.length == 1 && come[0] == gone[0];
    if (come.length == 0 || gone.length == 0 || isOneInPlace) {
      return this;
    }
    KeyColumn keys = new KeyColumn(old, now, cells);
    boolean[] wasTaken = isTaken.clone();
    for (int i : come) {
      int match = keys.originOf(i);
      // Where the keys were numbered anew, the record in the same place is as alike.
      boolean hasRival = match != i && i < old.size() && !wasTaken[i] && old.size() == now.size();
      if (match >= 0
          && !isTaken[match]
          && !(hasRival && keys.shared(i, i) >= keys.shared(match, i))) {
        take(match, i);
      }
    }
    return this;
  }

  private void pair(Function<Object, ?> key, boolean byIdentity) {
    int first = 0;
    while (first < old.size() && first < now.size() && pairs(first, first, key, byIdentity)) {
      first++;
    }
    int last = 1;
    while (last <= old.size() - first
        && last <= now.size() - first
        && pairs(old.size() - last, now.size() - last, key, byIdentity)) {
      last++;
    }
    if (first > old.size() - last || first > now.size() - last) {
      return;
    }
    Map<Object, Integer> firstOf = byIdentity ? new IdentityHashMap<>() : new HashMap<>();
    int[] nextAlike = new int[old.size()];
    for (int i = old.size() - last; i >= first; i--) {
      if (!isTaken[i]) {
        nextAlike[i] = Objects.requireNonNullElse(firstOf.put(key.apply(old.get(i)), i), -1);
      }
    }
    for (int i = first; i <= now.size() - last && !firstOf.isEmpty(); i++) {
      Object own = origin[i] < 0 ? key.apply(now.get(i)) : null;
      int match = origin[i] < 0 ? firstOf.getOrDefault(own, -1) : -1;
      if (match >= 0) {
        take(match, i);
        firstOf.put(own, nextAlike[match]);
      }
    }
  }

  private boolean pairs(int before, int after, Function<Object, ?> key, boolean byIdentity) {
    if (origin[after] >= 0 || isTaken[before]) {
      return origin[after] == before;
    }
    Object one = key.apply(old.get(before));
    Object other = key.apply(now.get(after));
    @SuppressWarnings("ReferenceEquality") // Of two equal records, the caller kept this very one.
    boolean isSame = byIdentity ? one == other : Objects.deepEquals(one, other);
    if (isSame) {
      take(before, after);
    }
    return isSame;
  }

  private void take(int before, int after) {
    origin[after] = before;
    isTaken[before] = true;
  }

  /**
   * Keeps the most elements in their places. Between those, each of the others takes a place that
   * has become free.
   *
   * @param text gives an element's text, so that a changed one can be told from a new one; null if
   *     none is ever updated from another
   */
  public Alignment settle(Function<Object, String> text) {
    int previousNew = -1;
    int previousOld = -1;
    for (int anchor : longestInOrder()) {
      fillGap(previousOld + 1, origin[anchor], previousNew + 1, anchor, text);
      place[anchor] = origin[anchor];
      previousNew = anchor;
      previousOld = origin[anchor];
    }
    fillGap(previousOld + 1, old.size(), previousNew + 1, now.size(), text);
    return this;
  }

  private int[] longestInOrder() {
    int[] tails = new int[now.size()];
    int[] before = new int[now.size()];
    int length = 0;
    for (int i = 0; i < now.size(); i++) {
      if (origin[i] >= 0) {
        int low = length > 0 && origin[tails[length - 1]] < origin[i] ? length : 0;
        for (int high = length; low < high; ) {
          int middle = (low + high) >>> 1;
          if (origin[tails[middle]] < origin[i]) {
            low = middle + 1;
          } else {
            high = middle;
          }
        }
        before[i] = low == 0 ? -1 : tails[low - 1];
        tails[low] = i;
        length = Math.max(length, low + 1);
      }
    }
    // Where as many have not moved at all, as after a swap, those stay among their comments.
    int[] atRest = IntStream.range(0, now.size()).filter(i -> origin[i] == i).toArray();
    if (atRest.length == length) {
      return atRest;
    }
    int[] anchors = new int[length];
    for (int i = length - 1; i >= 0; i--) {
      anchors[i] = i == length - 1 ? tails[i] : before[anchors[i + 1]];
    }
    return anchors;
  }

  private void fillGap(
      int oldFrom, int oldTo, int newFrom, int newTo, Function<Object, String> text) {
    if (oldFrom == oldTo || newFrom == newTo) {
      return;
    }
    if (text != null) {
      int[] gone = IntStream.range(oldFrom, oldTo).filter(i -> !isTaken[i]).toArray();
      int[] come = IntStream.range(newFrom, newTo).filter(i -> origin[i] < 0).toArray();
      pairReplaced(gone, come, text);
    }
    int free = oldFrom;
    for (int i = newFrom; i < newTo && free < oldTo; i++) {
      boolean isFromHere = origin[i] >= free && origin[i] < oldTo;
      if (isFromHere || (origin[i] >= 0 && oldTo - oldFrom == newTo - newFrom)) {
        place[i] = isFromHere ? origin[i] : free;
        free = place[i] + 1;
      }
    }
  }

  /** Pairs them in order. Where there are more on one side, the likest of those is meant. */
  private void pairReplaced(int[] gone, int[] come, Function<Object, String> text) {
    boolean fewerCome = come.length <= gone.length;
    int[] few = fewerCome ? come : gone;
    int[] many = fewerCome ? gone : come;
    int next = 0;
    for (int i = 0; i < few.length; i++) {
      int surplus = Math.min(MOST_COMPARED, many.length - next - (few.length - i));
      Set<String> words =
          surplus == 0 ? Set.of() : wordsOf(text.apply((fewerCome ? now : old).get(few[i])));
      int best = next;
      int mostShared = -1;
      for (int j = next; surplus > 0 && j <= next + surplus; j++) {
        Set<String> shared = wordsOf(text.apply((fewerCome ? old : now).get(many[j])));
        shared.retainAll(words);
        best = shared.size() > mostShared ? j : best;
        mostShared = Math.max(mostShared, shared.size());
      }
      take(fewerCome ? many[best] : few[i], fewerCome ? few[i] : many[best]);
      next = best + 1;
    }
  }

  private static Set<String> wordsOf(String text) {
    Set<String> words = new HashSet<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || !Character.isLetterOrDigit(text.charAt(i))) {
        words.add(text.substring(start, i));
        start = i + 1;
      }
    }
    return words;
  }

  /**
   * Returns the elements of a set or a map: first those whose keys the old list has, in its order.
   */
  public static List<Object> inOldOrder(List<?> old, List<?> now, Function<Object, ?> key) {
    Map<Object, Object> byKey = new LinkedHashMap<>();
    now.forEach(element -> byKey.put(key.apply(element), element));
    List<Object> ordered = new ArrayList<>();
    Set<Object> kept = new HashSet<>();
    for (Object element : old) {
      Object own = key.apply(element);
      if (byKey.containsKey(own)) {
        ordered.add(byKey.get(own));
        kept.add(own);
      }
    }
    byKey.keySet().removeAll(kept);
    ordered.addAll(byKey.values());
    return ordered;
  }
}
