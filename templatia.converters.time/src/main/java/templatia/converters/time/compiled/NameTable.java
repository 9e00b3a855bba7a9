package templatia.converters.time.compiled;

import java.util.HashSet;
import java.util.List;

/** The names of months, weekdays or halves of the day, numbered from 1. */
final class NameTable {
  final List<String> words;

  /**
   * Where all names have three characters, a hash table in which no two collide; else null. An
   * entry has the name's characters above a byte with its number.
   */
  private final long[] table;

  private final long multiplier;

  /** All names, one after another. */
  private final char[] joined;

  NameTable(List<String> words) {
    this.words = List.copyOf(words);
    this.joined = String.join("", words).toCharArray();
    long[] found = null;
    long candidate = 0;
    // About one multiplier in three separates twelve names.
    for (int attempt = 0; attempt < 64 && found == null; attempt++) {
      candidate = candidate * 6364136223846793005L + 1442695040888963407L;
      found = table(words, candidate);
    }
    this.table = found;
    this.multiplier = candidate;
  }

  boolean areDistinct() {
    return new HashSet<>(words).size() == words.size();
  }

  boolean allHaveThreeCharacters() {
    return table != null;
  }

  String get(int number) {
    return words.get(number - 1);
  }

  /** Writes a name, where {@link #allHaveThreeCharacters}. */
  void writeThree(int number, char[] out, int at) {
    out[at] = joined[3 * number - 3];
    out[at + 1] = joined[3 * number - 2];
    out[at + 2] = joined[3 * number - 1];
  }

  int longest() {
    int longest = 0;
    for (String word : words) {
      longest = Math.max(longest, word.length());
    }
    return longest;
  }

  int length(int number) {
    return table != null ? 3 : get(number).length();
  }

  /** Returns the number of the longest name at an index, or 0. */
  int find(String text, int at, int limit) {
    if (table == null) {
      return findLongest(text, at, limit);
    }
    if (limit - at < 3) {
      return 0;
    }
    long key = key(text, at);
    long entry = table[slot(key, multiplier)];
    return entry >>> 8 == key ? (int) entry & 0xff : 0;
  }

  private int findLongest(String text, int at, int limit) {
    int found = 0;
    int longest = 0;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (word.length() > longest && word.length() <= limit - at && text.startsWith(word, at)) {
        found = i + 1;
        longest = word.length();
      }
    }
    return found;
  }

  private static long[] table(List<String> words, long multiplier) {
    long[] table = new long[64];
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).length() != 3) {
        return null;
      }
      long key = key(words.get(i), 0);
      if (table[slot(key, multiplier)] != 0) {
        return null;
      }
      table[slot(key, multiplier)] = key << 8 | (i + 1);
    }
    return table;
  }

  private static int slot(long key, long multiplier) {
    return (int) ((key * multiplier) >>> 58);
  }

  private static long key(String text, int at) {
    return (long) text.charAt(at) << 32 | (long) text.charAt(at + 1) << 16 | text.charAt(at + 2);
  }
}
