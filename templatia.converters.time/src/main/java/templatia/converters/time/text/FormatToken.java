package templatia.converters.time.text;

import java.util.ArrayList;
import java.util.List;

/**
 * A piece of a format: a run of one letter, a bracket of an optional section, or literal text.
 *
 * @param letter the letter or bracket, or {@link #LITERAL}
 * @param text the run, or the literal text without its quotes
 * @param optional whether it stands between brackets
 */
public record FormatToken(char letter, String text, boolean optional) {
  public static final char LITERAL = '\'';

  /** Formats are followed by recursion. */
  private static final int MOST_TOKENS = 500;

  public int count() {
    return text.length();
  }

  public boolean isAnyOf(String letters) {
    return letters.indexOf(letter) >= 0;
  }

  /** Tells whether it shows a word of the locale, other than a zone's name. */
  public boolean isName() {
    return isAnyOf("GEaB") || (isAnyOf("MLQqec") && count() > 2);
  }

  /** Returns the first token of one of the letters, or null. */
  public static FormatToken find(List<FormatToken> tokens, String letters) {
    for (FormatToken token : tokens) {
      if (token.isAnyOf(letters)) {
        return token;
      }
    }
    return null;
  }

  /** Tells whether the token is a {@code d} after a space, which may be padded with one more. */
  public static boolean isDayAfterSpace(List<FormatToken> tokens, int index) {
    FormatToken token = tokens.get(index);
    if (index == 0 || token.letter != 'd' || token.count() != 1) {
      return false;
    }
    FormatToken before = tokens.get(index - 1);
    return before.letter == LITERAL && before.text.endsWith(" ");
  }

  public static List<FormatToken> split(String format) {
    List<FormatToken> tokens = new ArrayList<>();
    StringBuilder literal = new StringBuilder();
    int depth = 0;
    int at = 0;
    while (at < format.length()) {
      char c = format.charAt(at);
      int end = at + 1;
      if (c == '\'') {
        end = unquote(format, at, literal);
      } else if (isLetter(c) || c == '[' || c == ']') {
        flush(literal, depth, tokens);
        while (isLetter(c) && end < format.length() && format.charAt(end) == c) {
          end++;
        }
        tokens.add(new FormatToken(c, format.substring(at, end), depth > 0));
        depth += c == '[' ? 1 : c == ']' ? -1 : 0;
      } else {
        literal.append(c);
      }
      if (depth < 0) {
        break;
      }
      at = end;
    }
    if (depth != 0) {
      throw new IllegalArgumentException(
          "the format's [ and ] do not pair up; for a literal bracket write '[' or ']'");
    }
    flush(literal, depth, tokens);
    if (tokens.size() > MOST_TOKENS) {
      throw new IllegalArgumentException(
          "the format has more than the limit of "
              + MOST_TOKENS
              + " fields, literals and brackets");
    }
    return tokens;
  }

  /** Appends the quoted text that opens at an index, and returns the index after it. */
  private static int unquote(String format, int open, StringBuilder literal) {
    if (format.startsWith("''", open)) {
      literal.append('\'');
      return open + 2;
    }
    int at = open + 1;
    while (at < format.length()) {
      boolean doubled = format.startsWith("''", at);
      if (format.charAt(at) == '\'' && !doubled) {
        return at + 1;
      }
      literal.append(format.charAt(at));
      at += doubled ? 2 : 1;
    }
    throw new IllegalArgumentException(
        "a quote in the format is never closed; close it, or write '' for a literal quote");
  }

  private static void flush(StringBuilder literal, int depth, List<FormatToken> tokens) {
    if (literal.length() > 0) {
      tokens.add(new FormatToken(LITERAL, literal.toString(), depth > 0));
      literal.setLength(0);
    }
  }

  public static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }
}
