package templatia.converters.time;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;

/** The names of months, weekdays or halves of the day, numbered from 1. */
final class Names {
  static final List<String> MONTHS =
      List.of(
          "January",
          "February",
          "March",
          "April",
          "May",
          "June",
          "July",
          "August",
          "September",
          "October",
          "November",
          "December");
  static final List<String> WEEKDAYS =
      List.of("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday");

  final List<String> words;

  /** Where all names have three characters, each as one number; else null. */
  private final long[] keys;

  Names(List<String> words) {
    this.words = List.copyOf(words);
    this.keys = keys(words);
  }

  static String month(int month) {
    return MONTHS.get(month - 1);
  }

  static String weekday(int weekday) {
    return WEEKDAYS.get(weekday - 1);
  }

  static Names abbreviated(List<String> words) {
    List<String> abbreviations = new ArrayList<>();
    for (String word : words) {
      abbreviations.add(word.substring(0, 3));
    }
    return new Names(abbreviations);
  }

  /** Returns the names for the letters M, L, E or a. English ones need no locale data. */
  static Names of(Token token, Locale locale) {
    if (token.count() < 5 && (locale.equals(Locale.ENGLISH) || locale.equals(Locale.US))) {
      if (token.letter() == 'a') {
        return new Names(List.of("AM", "PM"));
      }
      List<String> words = token.letter() == 'E' ? WEEKDAYS : MONTHS;
      return token.count() == 4 ? new Names(words) : abbreviated(words);
    }
    return new Names(Formatters.names(token, locale));
  }

  boolean areDistinct() {
    return new HashSet<>(words).size() == words.size();
  }

  String get(int number) {
    return words.get(number - 1);
  }

  int length(int number) {
    return keys != null ? 3 : get(number).length();
  }

  /** Returns the number of the longest name at an index, or 0. */
  int find(String text, int at, int limit) {
    if (keys == null) {
      return findLongest(text, at, limit);
    }
    if (limit - at >= 3) {
      long key = key(text, at);
      for (int i = 0; i < keys.length; i++) {
        if (keys[i] == key) {
          return i + 1;
        }
      }
    }
    return 0;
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

  private static long[] keys(List<String> words) {
    long[] keys = new long[words.size()];
    for (int i = 0; i < keys.length; i++) {
      if (words.get(i).length() != 3) {
        return null;
      }
      keys[i] = key(words.get(i), 0);
    }
    return keys;
  }

  private static long key(String text, int at) {
    return (long) text.charAt(at) << 32 | (long) text.charAt(at + 1) << 16 | text.charAt(at + 2);
  }
}
