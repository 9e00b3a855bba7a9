package templatia.engine.text;

import java.util.Arrays;

/** An immutable set of code points. */
public final class CodePointSet {
  private static final int END = Character.MAX_CODE_POINT + 1;

  public static final CodePointSet NONE = new CodePointSet(new int[0]);
  public static final CodePointSet ALL = new CodePointSet(new int[] {0, END});
  public static final CodePointSet LINE_BREAKS = of("\n\r");
  public static final CodePointSet BLANKS = of(" \t");

  /** What {@link Character#isWhitespace} accepts. */
  public static final CodePointSet WHITESPACE =
      parse("\t-\r\u001c- \u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000");

  /** Ascending; a range begins at each even index, and ends before the next number. */
  private final int[] bounds;

  private final long below64;
  private final long below128;

  private CodePointSet(int[] bounds) {
    this.bounds = bounds;
    this.below64 = bits(bounds, 0);
    this.below128 = bits(bounds, 64);
  }

  private static long bits(int[] bounds, int offset) {
    long bits = 0;
    for (int i = 0; i < bounds.length; i += 2) {
      int from = Math.max(bounds[i] - offset, 0);
      int to = Math.min(bounds[i + 1] - offset, 64);
      if (from < to) {
        bits |= (-1L >>> (64 - (to - from))) << from;
      }
    }
    return bits;
  }

  public static CodePointSet of(int codePoint) {
    return new CodePointSet(new int[] {codePoint, codePoint + 1});
  }

  /** Returns the set of the text's characters. */
  public static CodePointSet of(String characters) {
    CodePointSet set = NONE;
    for (int i = 0; i < characters.length(); i = characters.offsetByCodePoints(i, 1)) {
      set = set.with(characters.codePointAt(i));
    }
    return set;
  }

  /**
   * Reads a set such as {@code a-z0-9-}, in which a hyphen that comes first or last is itself.
   *
   * @throws IllegalArgumentException if a range runs backwards
   */
  public static CodePointSet parse(String ranges) {
    CodePointSet set = NONE;
    int index = 0;
    while (index < ranges.length()) {
      int low = ranges.codePointAt(index);
      int high = low;
      index += Character.charCount(low);
      if (index + 1 < ranges.length() && ranges.charAt(index) == '-') {
        high = ranges.codePointAt(index + 1);
        index += 1 + Character.charCount(high);
      }
      if (high < low) {
        throw new IllegalArgumentException(
            "the range "
                + Wording.visible(low)
                + "-"
                + Wording.visible(high)
                + " runs backwards; put a plain hyphen last");
      }
      set = set.union(new CodePointSet(new int[] {low, high + 1}));
    }
    return set;
  }

  public boolean contains(int codePoint) {
    if (codePoint < 128) {
      return (((codePoint < 64 ? below64 : below128) >>> codePoint) & 1) != 0;
    }
    int found = Arrays.binarySearch(bounds, codePoint);
    return ((found < 0 ? -found - 1 : found + 1) & 1) == 1;
  }

  public boolean isEmpty() {
    return bounds.length == 0;
  }

  public boolean isAll() {
    return bounds.length == 2 && bounds[0] == 0 && bounds[1] == END;
  }

  /** Returns the characters one after another, or null if there are more than so many. */
  public String members(int most) {
    StringBuilder members = new StringBuilder();
    for (int i = 0; i < bounds.length; i += 2) {
      if (members.length() + bounds[i + 1] - bounds[i] > most) {
        return null;
      }
      for (int c = bounds[i]; c < bounds[i + 1]; c++) {
        members.appendCodePoint(c);
      }
    }
    return members.toString();
  }

  /**
   * Returns the index of the first character of the range that is not in this set, else its end.
   */
  public int skip(String text, int start, int end) {
    int index = start;
    while (index < end) {
      int c = text.codePointAt(index);
      if (!contains(c)) {
        return index;
      }
      index += Character.charCount(c);
    }
    return end;
  }

  public CodePointSet with(int codePoint) {
    return contains(codePoint) ? this : union(of(codePoint));
  }

  public CodePointSet union(CodePointSet other) {
    return isEmpty() ? other : other.isEmpty() ? this : combine(other, true);
  }

  public CodePointSet intersect(CodePointSet other) {
    return isAll() ? other : other.isAll() ? this : combine(other, false);
  }

  public CodePointSet minus(CodePointSet other) {
    return intersect(other.complement());
  }

  public CodePointSet complement() {
    int[] flipped = new int[bounds.length + 2];
    System.arraycopy(bounds, 0, flipped, 1, bounds.length);
    flipped[flipped.length - 1] = END;
    int from = flipped[1] == 0 ? 2 : 0;
    int to = flipped[flipped.length - 2] == END ? flipped.length - 2 : flipped.length;
    return new CodePointSet(Arrays.copyOfRange(flipped, from, to));
  }

  /** Adds the other cases of each letter. A large set gets every character that is not ASCII. */
  public CodePointSet inAnyCase() {
    CodePointSet set = this;
    String ascii = intersect(new CodePointSet(new int[] {0, 128})).members(128);
    String members = members(256);
    if (members == null) {
      members = ascii;
      set = union(new CodePointSet(new int[] {128, END}));
    }
    for (int i = 0; i < members.length(); i = members.offsetByCodePoints(i, 1)) {
      int c = members.codePointAt(i);
      int upper = Character.toUpperCase(c);
      set = set.with(upper).with(Character.toLowerCase(upper)).with(Character.toLowerCase(c));
    }
    return set;
  }

  private CodePointSet combine(CodePointSet other, boolean either) {
    int[] merged = new int[bounds.length + other.bounds.length];
    int size = 0;
    int mine = 0;
    int theirs = 0;
    while (mine < bounds.length || theirs < other.bounds.length) {
      int a = mine < bounds.length ? bounds[mine] : Integer.MAX_VALUE;
      int b = theirs < other.bounds.length ? other.bounds[theirs] : Integer.MAX_VALUE;
      mine += a <= b ? 1 : 0;
      theirs += b <= a ? 1 : 0;
      int inside = (either ? mine | theirs : mine & theirs) & 1;
      if (inside != (size & 1)) {
        merged[size++] = Math.min(a, b);
      }
    }
    return new CodePointSet(Arrays.copyOf(merged, size));
  }
}
