package templatia.engine.plan;

import java.util.Arrays;

/**
 * Finds, by how a line begins, the few of a pattern's lines that it may be. So the time for a line
 * does not grow with their number. Like a {@link Lookahead}, it only rules out.
 */
public final class RowIndex {
  private static final int ASCII = 128;

  /** A node in the trie of the lines' first words, which are in small letters. */
  private static final class WordStart {
    char last;
    WordStart firstLonger;
    WordStart sibling;

    /** The ways whose words end here, ascending. */
    int[] ways = {};

    WordStart with(char c) {
      WordStart longer = firstLonger;
      while (longer != null && longer.last != c) {
        longer = longer.sibling;
      }
      return longer;
    }
  }

  private final WordStart root = new WordStart();
  private final int wayCount;

  public RowIndex(Lookahead[] starts) {
    this.wayCount = starts.length;
    for (int way = 0; way < wayCount; way++) {
      Lookahead start = starts[way];
      boolean hasOneLeader = !start.admitsAnything() && start.leaders.size() == 1;
      WordStart word =
          hasOneLeader && start.leaders.get(0) instanceof LiteralStep text
              ? add(text.literal)
              : root;
      word.ways = Arrays.copyOf(word.ways, word.ways.length + 1);
      word.ways[word.ways.length - 1] = way;
    }
  }

  /** Adds a literal up to its first character that is blank or not ASCII. */
  private WordStart add(String literal) {
    WordStart word = root;
    for (int i = 0;
        i < literal.length() && literal.charAt(i) > ' ' && literal.charAt(i) < ASCII;
        i++) {
      char c = small(literal.charAt(i));
      if (word.with(c) == null) {
        WordStart longer = new WordStart();
        longer.last = c;
        longer.sibling = word.firstLonger;
        word.firstLonger = longer;
      }
      word = word.with(c);
    }
    return word;
  }

  /**
   * Returns the first way, from one on, that the line at a position may take; else the number of
   * ways.
   */
  public int next(String text, int position, int from) {
    int first = wayCount;
    WordStart word = root;
    for (int at = LiteralStep.skipBlanks(text, position); word != null; at++) {
      first = Math.min(first, firstOf(word.ways, from));
      char c = at < text.length() ? text.charAt(at) : ' ';
      if (c >= ASCII && word.firstLonger != null) {
        // In any case, the Kelvin sign is a k.
        return from;
      }
      word = word.with(small(c));
    }
    return first;
  }

  private int firstOf(int[] ways, int from) {
    int found = Arrays.binarySearch(ways, from);
    int index = found < 0 ? -found - 1 : found;
    return index < ways.length ? ways[index] : wayCount;
  }

  private static char small(char c) {
    return c >= 'A' && c <= 'Z' ? (char) (c + ('a' - 'A')) : c;
  }
}
