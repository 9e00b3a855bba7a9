package templatia.engine.layout.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import templatia.api.TemplateParseException;
import templatia.engine.text.CodePointSet;
import templatia.engine.text.KeySpelling;
import templatia.engine.text.LineBreaks;
import templatia.engine.text.Wording;

/** Lines of {@code KEY=value}. What is written means the same to a POSIX shell. */
final class DotenvSyntax extends EntrySyntax {
  private static final String QUOTES = "'\"`";
  private static final String ESCAPES = "nrt\"\\$`";
  private static final String MEANINGS = "\n\r\t\"\\$`";
  private static final CodePointSet NAME = CodePointSet.parse("A-Za-z0-9_");
  private static final CodePointSet HARMLESS = CodePointSet.parse("A-Za-z0-9_.,/:@%+=-");

  @Override
  public boolean lastWins() {
    return true;
  }

  @Override
  public char joiner() {
    return '_';
  }

  /** A shell would run a value that comes after {@code KEY=} and a blank. */
  @Override
  public String separatorLike(String found) {
    return found.startsWith("=") ? "=" : found;
  }

  @Override
  public boolean hasKeyStyles() {
    return false;
  }

  @Override
  public String spell(String key, boolean isGiven) {
    return isGiven && isName(key) ? key : KeySpelling.splitWords(key, '_').toUpperCase(Locale.ROOT);
  }

  @Override
  public List<KeyedEntry> read(String text) {
    List<KeyedEntry> entries = new ArrayList<>();
    LineEndFinder lineEnds = new LineEndFinder(text);
    int start = 0;
    while (start < text.length()) {
      int end = lineEnds.from(start);
      int first = contentStart(text, start, end);
      KeyedEntry entry = first == end || text.charAt(first) == '#' ? null : entry(text, first, end);
      int next =
          LineBreaks.startOfNextLine(text, entry == null ? end : lineEnds.from(entry.valueEnd));
      if (entry != null) {
        entry.start = start;
        entry.end = next;
        entries.add(entry);
      }
      start = next;
    }
    return entries;
  }

  /** Returns null for a line that only exports a name. */
  private static KeyedEntry entry(String text, int first, int end) {
    int afterExport = text.startsWith("export", first) ? skipSpaces(text, first + 6, end) : first;
    boolean exports =
        afterExport > first + 6 && afterExport < end && text.charAt(afterExport) != '=';
    KeyedEntry entry = new KeyedEntry();
    entry.keyStart = exports ? afterExport : first;
    entry.keyEnd = entry.keyStart;
    while (entry.keyEnd < end
        && text.charAt(entry.keyEnd) != '='
        && !KeySpelling.isSpace(text.charAt(entry.keyEnd))) {
      entry.keyEnd++;
    }
    entry.key = text.substring(entry.keyStart, entry.keyEnd);
    int equals = skipSpaces(text, entry.keyEnd, end);
    if (exports && (equals == end || text.charAt(equals) == '#')) {
      return null;
    }
    if (equals == end || text.charAt(equals) != '=' || entry.key.isEmpty()) {
      String hint =
          text.charAt(first) == '[' || entry.key.endsWith(":")
              ? " For such a file, use the option INI."
              : " Begin a comment with #, and put a value of several lines in quotes.";
      throw expected("=", "Expected a line such as KEY=value." + hint, text, first, end);
    }
    int value = skipSpaces(text, equals + 1, end);
    if (value < end && QUOTES.indexOf(text.charAt(value)) >= 0) {
      readQuoted(entry, text, value);
    } else {
      int comment = commentStart(text, equals + 1, end, "#");
      boolean isTightAndEmpty = equals == entry.keyEnd && value >= comment;
      setPlainValue(
          entry, text, equals + 1, isTightAndEmpty ? equals + 1 : comment, comment == end);
    }
    return entry;
  }

  /** Quotations that touch are one value, as in a shell's {@code 'it'\''s'}. */
  private static void readQuoted(KeyedEntry entry, String text, int opening) {
    StringBuilder value = new StringBuilder();
    int at = opening;
    while (at < text.length()
        && (QUOTES.indexOf(text.charAt(at)) >= 0 || text.startsWith("\\'", at))) {
      if (text.charAt(at) == '\\') {
        value.append('\'');
        at += 2;
      } else {
        at = readQuotation(text, at, value, entry.key);
      }
    }
    int end = LineBreaks.endOfLine(text, at);
    int rest = skipSpaces(text, at, end);
    if (rest < end && (text.charAt(rest) != '#' || rest == at)) {
      boolean spansLines = LineBreaks.endOfLine(text, opening) < at;
      throw spansLines
          ? unclosed(text, opening, entry.key)
          : expected(
              "",
              "Text follows the closing quote of "
                  + Wording.quote(entry.key)
                  + ". Put the whole value in quotes; in double ones, write \\\" for a quote.",
              text,
              rest,
              end);
    }
    entry.quote = text.charAt(opening);
    entry.valueStart = opening;
    entry.valueEnd = at;
    // Where lines end in a return alone, those inside the value do too.
    boolean returnEndsLines =
        value.indexOf("\r") >= 0
            && LineBreaks.finalBreak(text.substring(end, LineBreaks.startOfNextLine(text, end)))
                .equals("\r");
    entry.value = returnEndsLines ? value.toString().replace('\r', '\n') : value.toString();
  }

  private static int readQuotation(String text, int opening, StringBuilder value, String key) {
    char quote = text.charAt(opening);
    int at = opening + 1;
    while (at < text.length() && text.charAt(at) != quote) {
      char c = text.charAt(at++);
      boolean escapes = c == '\\' && quote == '"' && at < text.length();
      if (escapes && ESCAPES.indexOf(text.charAt(at)) >= 0) {
        value.append(MEANINGS.charAt(ESCAPES.indexOf(text.charAt(at++))));
      } else if (escapes && LineBreaks.isBreak(text.charAt(at))) {
        at = LineBreaks.startOfNextLine(text, at);
      } else if (c != '\r' || !text.startsWith("\n", at)) {
        value.append(c);
      }
    }
    if (at == text.length()) {
      throw unclosed(text, opening, key);
    }
    return at + 1;
  }

  private static TemplateParseException unclosed(String text, int opening, String key) {
    String quote = text.substring(opening, opening + 1);
    return expected(
        quote,
        "The closing quote of "
            + Wording.quote(key)
            + " is missing. Add "
            + quote
            + " at the value's end.",
        text,
        opening,
        opening + 1);
  }

  private static boolean isName(String key) {
    return !key.isEmpty()
        && !Character.isDigit(key.charAt(0))
        && NAME.skip(key, 0, key.length()) == key.length();
  }

  @Override
  public String writeKey(String key, int lastPlainCharacter) {
    if (!isName(key)) {
      throw new IllegalArgumentException(
          "the key "
              + Wording.quote(key)
              + " is no name for a shell, which takes ASCII letters, digits and _");
    }
    return key;
  }

  @Override
  public String writeValue(String value, char quote, int lastPlainCharacter) {
    if (value.indexOf(0) >= 0) {
      throw new IllegalArgumentException("it holds a NUL, which no shell variable can");
    }
    if (quote == 0 && HARMLESS.skip(value, 0, value.length()) == value.length()) {
      return value;
    }
    // A shell would run backticks, so they are never kept.
    String mark = quote == '"' || value.indexOf('\'') >= 0 ? "\"" : "'";
    String inside =
        mark.equals("'")
            ? value
            : value
                .replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("$", "\\$")
                .replace("`", "\\`");
    // A shell has no escape for a return. Parted from a line feed, it is not taken for a line end.
    return mark + inside.replace("\r\n", "\r" + mark + mark + "\n") + mark;
  }
}
