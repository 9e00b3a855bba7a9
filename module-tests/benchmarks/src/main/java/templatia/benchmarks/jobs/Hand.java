package templatia.benchmarks.jobs;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the hand-written parsers share. Bad text throws. */
final class Hand {
  private static final List<String> MONTHS =
      List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");

  private Hand() {}

  static int number(String text, int start, int end) {
    if (start >= end || end - start > 9) {
      throw new NumberFormatException(text);
    }
    int value = 0;
    for (int at = start; at < end; at++) {
      int digit = text.charAt(at) - '0';
      if (digit < 0 || digit > 9) {
        throw new NumberFormatException(text);
      }
      value = value * 10 + digit;
    }
    return value;
  }

  static int month(String text, int at) {
    char second = text.charAt(at + 1);
    char third = text.charAt(at + 2);
    int month =
        switch (text.charAt(at)) {
          case 'J' -> second == 'a' ? 1 : third == 'n' ? 6 : 7;
          case 'F' -> 2;
          case 'M' -> third == 'r' ? 3 : 5;
          case 'A' -> second == 'p' ? 4 : 8;
          case 'S' -> 9;
          case 'O' -> 10;
          case 'N' -> 11;
          default -> 12;
        };
    if (!text.startsWith(MONTHS.get(month - 1), at)) {
      throw new IllegalArgumentException(text);
    }
    return month;
  }

  static Matcher match(Pattern regex, String text) {
    Matcher found = regex.matcher(text);
    if (!found.matches()) {
      throw new IllegalArgumentException(text);
    }
    return found;
  }
}
