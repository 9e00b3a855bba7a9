package templatia.engine.run.generate.support;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The words that a value may be, from the longest to the shortest. */
@SuppressWarnings("ArrayRecordComponent") // It is never changed, handed out or compared.
public record WordTable(String[] words, boolean anyCase) {

  public static WordTable of(List<String> words, boolean anyCase) {
    List<String> sorted = new ArrayList<>(words);
    sorted.sort(Comparator.comparingInt(String::length).reversed());
    return new WordTable(sorted.toArray(new String[0]), anyCase);
  }

  /** Returns the end of the longest word that is at a start and ends by a bound, or -1. */
  public int longest(String text, int start, int bound) {
    for (String word : words) {
      if (word.length() <= bound - start && isAt(word, text, start)) {
        return start + word.length();
      }
    }
    return -1;
  }

  private boolean isAt(String word, String text, int start) {
    return anyCase
        ? text.regionMatches(true, start, word, 0, word.length())
        : text.startsWith(word, start);
  }

  /** Tells whether a range is one of the words. */
  public boolean has(String text, int start, int end) {
    return longest(text, start, end) == end;
  }

  /** Tells whether a word would go on beyond a range. */
  public boolean mayExceed(int start, int end) {
    return words[0].length() > end - start;
  }
}
