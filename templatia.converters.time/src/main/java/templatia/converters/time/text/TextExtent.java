package templatia.converters.time.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import templatia.api.Shape;

/** The characters and lengths that a piece of a format can have. Pieces add up to a Shape. */
public final class TextExtent {
  public static final String DIGITS = "0123456789";
  public static final TextExtent EMPTY = run("", "", 0, 0);

  // Sets of code points, never changed once built. Null stands for any character.
  private final BitSet first;
  private final BitSet all;

  private final int min;
  private final int max;

  /** Every text of the piece, where it is no more than a choice of words. */
  private final List<String> words;

  private TextExtent(BitSet first, BitSet all, int min, int max, List<String> words) {
    this.first = first;
    this.all = all;
    this.min = min;
    this.max = max;
    this.words = words;
  }

  public static TextExtent run(String first, String all, int min, int max) {
    return new TextExtent(setOf(first), setOf(all), min, max, List.of());
  }

  public static TextExtent digits(int min, int max) {
    return run(DIGITS, DIGITS, min, max);
  }

  public static TextExtent anyText(int min, int max) {
    return new TextExtent(null, null, min, max, List.of());
  }

  public static TextExtent oneOf(List<String> words) {
    BitSet first = new BitSet();
    int min = Integer.MAX_VALUE;
    int max = 0;
    for (String word : words) {
      int length = word.codePointCount(0, word.length());
      first.set(word.codePointAt(0));
      min = Math.min(min, length);
      max = Math.max(max, length);
    }
    return new TextExtent(first, setOf(String.join("", words)), min, max, words);
  }

  public TextExtent then(TextExtent next) {
    if (max == 0) {
      return next;
    }
    BitSet start = min == 0 ? union(first, next.first) : first;
    return new TextExtent(start, union(all, next.all), min + next.min, max + next.max, List.of());
  }

  /** Returns an extent that covers the text of both. */
  public TextExtent or(TextExtent other) {
    List<String> both = new ArrayList<>(words);
    for (String word : other.words) {
      if (!both.contains(word)) {
        both.add(word);
      }
    }
    return new TextExtent(
        union(first, other.first),
        union(all, other.all),
        Math.min(min, other.min),
        Math.max(max, other.max),
        words.isEmpty() || other.words.isEmpty() ? List.of() : both);
  }

  /** Returns an extent with more characters after the first. */
  public TextExtent alsoHolding(String characters) {
    return new TextExtent(first, union(all, setOf(characters)), min, max, List.of());
  }

  public TextExtent inAnyCase() {
    return new TextExtent(inAnyCase(first), inAnyCase(all), min, max, List.of());
  }

  private static BitSet inAnyCase(BitSet set) {
    if (set == null) {
      return null;
    }
    BitSet cases = (BitSet) set.clone();
    for (int c = set.nextSetBit(0); c >= 0; c = set.nextSetBit(c + 1)) {
      cases.set(Character.toUpperCase(c));
      cases.set(Character.toLowerCase(c));
    }
    if (cases.get('I')) {
      // Turkish pairs these with I and i.
      cases.or(setOf("i\u0130\u0131"));
    }
    return cases;
  }

  public TextExtent optional() {
    return new TextExtent(first, all, 0, max, List.of());
  }

  public TextExtent paddedTo(int width) {
    BitSet space = setOf(" ");
    return new TextExtent(union(first, space), union(all, space), width, width, List.of());
  }

  public boolean isFixed() {
    return min == max;
  }

  public boolean mayStartWith(String characters) {
    return first == null || first.intersects(setOf(characters));
  }

  public boolean covers(String text, int start, int end) {
    int length = 0;
    for (int at = start; at < end; length++) {
      int c = text.codePointAt(at);
      BitSet allowed = at == start ? first : all;
      if (length == max || (allowed != null && !allowed.get(c))) {
        return false;
      }
      at += Character.charCount(c);
    }
    return length >= min;
  }

  public Shape shape() {
    if (!words.isEmpty()) {
      return Shape.oneOf(words.toArray(new String[0]));
    }
    Shape run = (all == null ? Shape.fixed(min) : Shape.chars(spell(all))).length(min, max);
    return first == null ? run : run.startingWith(spell(first));
  }

  /** Spells a set as Shape takes it: in ranges, with a hyphen last. */
  private static String spell(BitSet characters) {
    BitSet set = (BitSet) characters.clone();
    set.clear('-');
    StringBuilder out = new StringBuilder();
    for (int low = set.nextSetBit(0); low >= 0; ) {
      int high = set.nextClearBit(low) - 1;
      out.appendCodePoint(low);
      if (high > low) {
        out.append(high > low + 1 ? "-" : "").appendCodePoint(high);
      }
      low = set.nextSetBit(high + 1);
    }
    return out.append(characters.get('-') ? "-" : "").toString();
  }

  private static BitSet setOf(String characters) {
    BitSet set = new BitSet();
    for (int at = 0; at < characters.length(); at = characters.offsetByCodePoints(at, 1)) {
      set.set(characters.codePointAt(at));
    }
    return set;
  }

  private static BitSet union(BitSet one, BitSet other) {
    if (one == null || other == null) {
      return null;
    }
    BitSet both = (BitSet) one.clone();
    both.or(other);
    return both;
  }
}
