package templatia.engine.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What does not count when keys are compared: case, blanks, {@code _}, {@code -} and {@code .}. */
public final class KeySpelling {
  private KeySpelling() {}

  public static boolean isSeparator(char c) {
    return c == '_' || c == '-' || c == '.' || isSpace(c);
  }

  /** Tells whether a character is a blank of any kind, or a line break. */
  public static boolean isSpace(char c) {
    return c <= ' ' ? c == ' ' || (c >= '\t' && c <= '\r') : c >= 0xA0 && Character.isSpaceChar(c);
  }

  /** Returns the first index of a range that is no {@linkplain #isSpace space}, else its end. */
  public static int skipSpaces(String text, int from, int to) {
    int at = from;
    while (at < to && isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** Returns the end of a range without the spaces there. */
  public static int trimSpaces(String text, int from, int to) {
    int at = to;
    while (at > from && isSpace(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  public static boolean hasOuterSpace(String text) {
    return !text.isEmpty() && (isSpace(text.charAt(0)) || isSpace(text.charAt(text.length() - 1)));
  }

  /**
   * Puts a separator between the words of a name such as {@code maxHTTPSize}, and keeps their case.
   */
  public static String splitWords(String name, char separator) {
    StringBuilder words = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      char before = i == 0 ? separator : name.charAt(i - 1);
      boolean endsAcronym =
          Character.isUpperCase(before)
              && i + 1 < name.length()
              && Character.isLowerCase(name.charAt(i + 1));
      if (Character.isUpperCase(c)
          && (Character.isLowerCase(before) || Character.isDigit(before) || endsAcronym)) {
        words.append(separator);
      }
      words.append(isSeparator(c) ? separator : c);
    }
    return words.toString();
  }

  /** Returns what two keys have in common if they are the same key. */
  public static String loose(String key) {
    char[] loose = new char[key.length()];
    int length = 0;
    for (int i = 0; i < loose.length; i++) {
      if (!isSeparator(key.charAt(i))) {
        loose[length++] = fold(key.charAt(i));
      }
    }
    return new String(loose, 0, length);
  }

  public static String lastPart(String key) {
    return key.substring(key.lastIndexOf('.') + 1);
  }

  /** Returns the known key that is a slip away, or that lacks only a section; else null. */
  public static String nearest(String key, List<String> known) {
    Map<String, String> byLoose = new LinkedHashMap<>();
    String inOtherSection = null;
    for (String candidate : known) {
      byLoose.putIfAbsent(loose(candidate), candidate);
      boolean isNamesake = loose(lastPart(candidate)).equals(loose(lastPart(key)));
      inOtherSection = inOtherSection == null && isNamesake ? candidate : inOtherSection;
    }
    String near = Wording.nearest(loose(key), byLoose.keySet());
    return near != null ? byLoose.get(near) : inOtherSection;
  }

  /** Returns where a key goes on after a {@link #loose} prefix, or -1 if it has another. */
  public static int afterPrefix(String key, String prefix) {
    int index = 0;
    for (int matched = 0; matched < prefix.length(); index++) {
      if (index == key.length()
          || (!isSeparator(key.charAt(index))
              && fold(key.charAt(index)) != prefix.charAt(matched++))) {
        return -1;
      }
    }
    return index;
  }

  private static char fold(char c) {
    return c >= 'a' && c <= 'z' ? c : Character.toLowerCase(Character.toUpperCase(c));
  }
}
