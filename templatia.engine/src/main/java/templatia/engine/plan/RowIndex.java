package templatia.engine.plan;

import java.util.Arrays;
import java.util.List;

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
      for (String word : firstWords(starts[way])) {
        add(word, way);
      }
    }
  }

  /**
   * Returns what a way's line begins with after its blanks. A literal counts up to its first blank,
   * or as far as it is ASCII.
   */
  private static List<String> firstWords(Lookahead start) {
    Step only = start.leaders.size() == 1 ? start.leaders.get(0) : null;
    if (only instanceof Step.Filler filler && filler.known == null) {
      return List.of("#", "\n");
    }
    String literal =
        only instanceof LiteralStep text && !start.admitsAnything() ? text.literal : "";
    int end = 0;
    while (end < literal.length() && literal.charAt(end) > ' ' && literal.charAt(end) < ASCII) {
      end++;
    }
    return List.of(literal.substring(0, end));
  }

  private void add(String firstWord, int way) {
    WordStart word = root;
    for (int i = 0; i < firstWord.length(); i++) {
      char c = small(firstWord.charAt(i));
      if (word.with(c) == null) {
        WordStart longer = new WordStart();
        longer.last = c;
        longer.sibling = word.firstLonger;
        word.firstLonger = longer;
      }
      word = word.with(c);
    }
    word.ways = Arrays.copyOf(word.ways, word.ways.length + 1);
    word.ways[word.ways.length - 1] = way;
  }

  /**
   * Returns the first way, from one on, that the line at a position may take; else the number of
   * ways.
   */
  public int next(String text, int position, int from) {
    int first = wayCount;
    WordStart word = root;
    for (int at = LiteralStep.skipBlanks(text, position); word != null; at++) {
      first = word.ways.length == 0 ? first : Math.min(first, firstOf(word.ways, from));
      char c = at < text.length() ? text.charAt(at) : '\n';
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
