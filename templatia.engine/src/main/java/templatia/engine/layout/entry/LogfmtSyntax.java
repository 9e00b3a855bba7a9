package templatia.engine.layout.entry;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.text.LineBreaks;
import templatia.engine.text.Wording;
import templatia.engine.value.coding.Coding;
import templatia.engine.value.coding.Codings;
import templatia.engine.value.coding.HexDigits;

/** One line of {@code key=value key="quoted value" flag}. The escapes are those of JSON. */
final class LogfmtSyntax extends EntrySyntax {
  private static final String ESCAPES = "\"\\/bfnrt";
  private static final String MEANINGS = "\"\\/\b\f\n\r\t";
  private static final Coding QUOTED = Codings.create("quoted", List.of());

  private final boolean hasComments;

  LogfmtSyntax(boolean hasComments) {
    this.hasComments = hasComments;
  }

  @Override
  public boolean hasComments() {
    return hasComments;
  }

  @Override
  public boolean isOneLine() {
    return true;
  }

  @Override
  public List<KeyedEntry> read(String text) {
    List<KeyedEntry> entries = new ArrayList<>();
    LineEndFinder lineEnds = new LineEndFinder(text);
    for (int start = 0;
        start < text.length();
        start = LineBreaks.startOfNextLine(text, lineEnds.from(start))) {
      int end = lineEnds.from(start);
      int at = contentStart(text, start, end);
      if (!entries.isEmpty() && !isEnd(text, at, end)) {
        throw expected(
            "",
            "A second line follows. Under LOGFMT a value is one line, so use lines(..).",
            text,
            at,
            end);
      }
      while (!isEnd(text, at, end)) {
        KeyedEntry entry = entry(text, at, end);
        entries.add(entry);
        at = skipSpaces(text, entry.end, end);
      }
    }
    requireNoProse(text, entries);
    return entries;
  }

  /** Any word can be a key alone, so a line of a stack trace would pass for a record. */
  private static void requireNoProse(String text, List<KeyedEntry> entries) {
    for (KeyedEntry entry : entries) {
      if (entry.value != null) {
        return;
      }
    }
    for (KeyedEntry entry : entries) {
      if (!entry.key.chars().allMatch(c -> Character.isLetterOrDigit(c) || "_-.".indexOf(c) >= 0)) {
        throw expected(
            "=",
            "The line has no key=value, and " + Wording.quote(entry.key) + " is no flag.",
            text,
            entry.keyStart,
            entry.keyEnd);
      }
    }
  }

  private boolean isEnd(String text, int at, int end) {
    return at == end || (hasComments && text.charAt(at) == '#');
  }

  private static KeyedEntry entry(String text, int start, int end) {
    int at = start;
    while (at < end
        && !isBlank(text.charAt(at))
        && text.charAt(at) != '='
        && text.charAt(at) != '"') {
      at++;
    }
    if (at == start || (at < end && text.charAt(at) == '"')) {
      throw expected(
          "",
          "Expected key=value or a key alone. A value with blanks is in quotes, directly after its =.",
          text,
          at,
          at + 1);
    }
    KeyedEntry entry = new KeyedEntry();
    entry.start = start;
    entry.keyStart = start;
    entry.keyEnd = at;
    entry.key = text.substring(start, at);
    boolean hasValue = at < end && text.charAt(at) == '=';
    entry.valueStart = hasValue ? at + 1 : at;
    at = entry.valueStart;
    if (hasValue && at < end && text.charAt(at) == '"') {
      at = readQuoted(entry, text, end);
    } else if (hasValue) {
      while (at < end && !isBlank(text.charAt(at))) {
        at++;
      }
      entry.value = text.substring(entry.valueStart, at);
    }
    entry.valueEnd = at;
    entry.end = at;
    return entry;
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }

  private static int readQuoted(KeyedEntry entry, String text, int end) {
    int closed = QUOTED.quotedEnd(text, entry.valueStart);
    if (closed < 0 || closed > end) {
      throw expected(
          "\"",
          "The closing quote of " + Wording.quote(entry.key) + " is missing.",
          text,
          entry.valueStart,
          end);
    }
    if (closed < end && !isBlank(text.charAt(closed))) {
      throw expected(
          " ",
          "Text follows the closing quote of "
              + Wording.quote(entry.key)
              + ". A quote inside a value is written \\\".",
          text,
          closed,
          end);
    }
    String inside = text.substring(entry.valueStart + 1, closed - 1);
    entry.quote = '"';
    entry.value = inside.indexOf('\\') < 0 ? inside : unescape(inside);
    return closed;
  }

  private static String unescape(String text) {
    StringBuilder out = new StringBuilder(text.length());
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c == '\\' && ESCAPES.indexOf(text.charAt(at)) >= 0) {
        out.append(MEANINGS.charAt(ESCAPES.indexOf(text.charAt(at++))));
      } else if (c == '\\'
          && text.charAt(at) == 'u'
          && HexDigits.read(text, at + 1, text.length(), 4) >= 0) {
        out.append((char) HexDigits.read(text, at + 1, text.length(), 4));
        at += 5;
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  private static boolean isPlain(String text) {
    int at = 0;
    while (at < text.length()) {
      int c = text.codePointAt(at);
      if (c <= ' ' || c == '=' || c == '"' || (c > ASCII && Wording.isInvisible(c))) {
        return false;
      }
      at += Character.charCount(c);
    }
    return true;
  }

  @Override
  public String writeKey(String key, int lastPlainCharacter) {
    if (key.isEmpty() || !isPlain(key) || (hasComments && key.startsWith("#"))) {
      throw new IllegalArgumentException(
          "the key " + Wording.quote(key) + " would not be read as one in logfmt");
    }
    return key;
  }

  @Override
  public String writeValue(String value, char quote, int lastPlainCharacter) {
    return quote == 0 && isPlain(value) ? value : QUOTED.encode(value, null);
  }
}
