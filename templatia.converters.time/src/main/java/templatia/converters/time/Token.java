package templatia.converters.time;

import java.util.ArrayList;
import java.util.List;

/**
 * A piece of a format: a run of one letter, a bracket of an optional section, or literal text.
 *
 * @param letter the letter or bracket, or {@link #LITERAL}
 * @param text the run, or the literal text without its quotes
 * @param optional whether it stands between brackets
 */
record Token(char letter, String text, boolean optional) {
  static final char LITERAL = '\'';

  int count() {
    return text.length();
  }

  boolean isAnyOf(String letters) {
    return letters.indexOf(letter) >= 0;
  }

  /** Tells whether it shows a word of the locale, other than a zone's name. */
  boolean isName() {
    return isAnyOf("GEaB") || (isAnyOf("MLQqec") && count() > 2);
  }

  /** Returns the first token of one of the letters, or null. */
  static Token find(List<Token> tokens, String letters) {
    for (Token token : tokens) {
      if (token.isAnyOf(letters)) {
        return token;
      }
    }
    return null;
  }

  /** Tells whether the token is a {@code d} after a space, which may be padded with one more. */
  static boolean isDayAfterSpace(List<Token> tokens, int index) {
    Token token = tokens.get(index);
    if (index == 0 || token.letter != 'd' || token.count() != 1) {
      return false;
    }
    Token before = tokens.get(index - 1);
    return before.letter == LITERAL && before.text.endsWith(" ");
  }

  static List<Token> split(String format) {
    List<Token> tokens = new ArrayList<>();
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
        tokens.add(new Token(c, format.substring(at, end), depth > 0));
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

  private static void flush(StringBuilder literal, int depth, List<Token> tokens) {
    if (literal.length() > 0) {
      tokens.add(new Token(LITERAL, literal.toString(), depth > 0));
      literal.setLength(0);
    }
  }

  static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }
}
