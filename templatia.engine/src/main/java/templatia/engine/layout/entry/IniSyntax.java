package templatia.engine.layout.entry;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.layout.entry.KeyedEntry.TextRange;
import templatia.engine.text.KeySpelling;
import templatia.engine.text.LineBreaks;
import templatia.engine.text.Wording;

/**
 * Sections of {@code key = value}, in which a backslash is text and indented lines continue a
 * value.
 */
final class IniSyntax extends EntrySyntax {
  private static final String COMMENTS = "#;";
  private static final String GOES_ON = " \\";

  @Override
  public String separator() {
    return " = ";
  }

  @Override
  public boolean hasSections() {
    return true;
  }

  @Override
  public List<KeyedEntry> read(String text) {
    return new IniReader(text).entries();
  }

  /** The state of one reading. */
  private static final class IniReader {
    private final String text;
    private final List<KeyedEntry> entries = new ArrayList<>();
    private String section = "";

    /** The entry that an indented line may continue, or null. */
    private KeyedEntry open;

    private int openIndent;
    private StringBuilder continued;

    // What has come since its last line.
    private int blankLines;
    private final List<TextRange> comments = new ArrayList<>();

    IniReader(String text) {
      this.text = text;
    }

    List<KeyedEntry> entries() {
      LineEndFinder lineEnds = new LineEndFinder(text);
      for (int start = 0;
          start < text.length();
          start = LineBreaks.startOfNextLine(text, lineEnds.from(start))) {
        line(start, lineEnds.from(start));
      }
      closeValue();
      return entries;
    }

    private void line(int start, int end) {
      int first = contentStart(text, start, end);
      int indent = first - afterMark(text, start);
      if (first == end) {
        blankLines++;
      } else if (COMMENTS.indexOf(text.charAt(first)) >= 0) {
        comments.add(new TextRange(start, end));
      } else if (open != null && indent > openIndent && !beginsEntry(first, end)) {
        continueValue(first, end);
      } else {
        closeValue();
        KeyedEntry entry = text.charAt(first) == '[' ? header(first, end) : entry(first, end);
        entry.section = section;
        entry.start = start;
        entry.end = LineBreaks.startOfNextLine(text, end);
        entries.add(entry);
        open = entry.value == null ? null : entry;
        openIndent = indent;
      }
    }

    /**
     * Under a complete value of one line, a header or a plain {@code key = value} is what it seems.
     */
    private boolean beginsEntry(int first, int end) {
      // A shell's command goes on after a blank and a backslash, or with an option.
      boolean goesOn =
          (open.quote == 0 && open.value.endsWith(GOES_ON)) || text.charAt(first) == '-';
      if (continued != null || open.valueStart == open.valueEnd || goesOn) {
        return false;
      }
      if (text.charAt(first) == '[') {
        return text.charAt(
                KeySpelling.trimSpaces(text, first, commentStart(text, first + 1, end, COMMENTS))
                    - 1)
            == ']';
      }
      int at = first;
      while (at < end
          && (Character.isLetterOrDigit(text.charAt(at))
              || KeySpelling.isSeparator(text.charAt(at))
              || "[]".indexOf(text.charAt(at)) >= 0)) {
        at++;
      }
      boolean colonIsUsual = text.charAt(skipSpaces(text, open.keyEnd, open.valueEnd)) == ':';
      return at > first
          && at < end
          && (text.charAt(at) == '='
              ? !text.startsWith("==", at)
              : text.charAt(at) == ':' && colonIsUsual && !text.startsWith("://", at));
    }

    private void continueValue(int first, int end) {
      if (continued == null) {
        continued = new StringBuilder(open.value);
        open.lines = new ArrayList<>(List.of(new TextRange(open.valueStart, open.valueEnd)));
        open.innerComments = new ArrayList<>();
      }
      int lastEnd = LineBreaks.endOfLine(text, open.valueEnd);
      if (skipSpaces(text, open.valueEnd, lastEnd) < lastEnd) {
        open.innerComments.add(new TextRange(skipSpaces(text, open.valueEnd, lastEnd), lastEnd));
      }
      open.innerComments.addAll(comments);
      open.valueEnd = KeySpelling.trimSpaces(text, first, commentStart(text, first, end, COMMENTS));
      open.end = LineBreaks.startOfNextLine(text, end);
      open.lines.add(new TextRange(first, open.valueEnd));
      continued.append("\n".repeat(blankLines + 1)).append(text, first, open.valueEnd);
      blankLines = 0;
      comments.clear();
    }

    private void closeValue() {
      if (continued != null) {
        open.value = continued.toString();
        continued = null;
      }
      blankLines = 0;
      comments.clear();
    }

    private KeyedEntry header(int first, int end) {
      int close = first;
      while (close < end && text.charAt(close) != ']') {
        close++;
      }
      int rest = skipSpaces(text, Math.min(close + 1, end), end);
      if (close == end || (rest < end && COMMENTS.indexOf(text.charAt(rest)) < 0)) {
        throw expected(
            "]",
            "A section's header is its name in brackets, alone on its line.",
            text,
            close == end ? first : rest,
            end);
      }
      KeyedEntry header = new KeyedEntry();
      header.keyStart = skipSpaces(text, first + 1, close);
      header.keyEnd = KeySpelling.trimSpaces(text, header.keyStart, close);
      section = text.substring(header.keyStart, header.keyEnd);
      return header;
    }

    private KeyedEntry entry(int first, int end) {
      int comment = commentStart(text, first + 1, end, COMMENTS);
      int separator = first;
      while (separator < comment
          && text.charAt(separator) != '='
          && text.charAt(separator) != ':') {
        separator++;
      }
      if (separator == first) {
        throw expected(
            "",
            "This line has no key. To continue a value, indent it deeper than that value's key.",
            text,
            first,
            end);
      }
      KeyedEntry entry = new KeyedEntry();
      entry.keyStart = first;
      entry.keyEnd = KeySpelling.trimSpaces(text, first, separator);
      entry.key = text.substring(first, entry.keyEnd);
      if (separator == comment) {
        entry.valueStart = entry.keyEnd;
        entry.valueEnd = entry.keyEnd;
      } else if (!readQuoted(entry, skipSpaces(text, separator + 1, end), end)) {
        setPlainValue(entry, text, separator + 1, comment, comment == end);
      }
      return entry;
    }

    private boolean readQuoted(KeyedEntry entry, int opening, int end) {
      if (opening == end || !isQuote(text.charAt(opening))) {
        return false;
      }
      int closing = opening + 1;
      while (closing < end && text.charAt(closing) != text.charAt(opening)) {
        closing++;
      }
      int rest = skipSpaces(text, Math.min(closing + 1, end), end);
      if (closing == end || (rest < end && COMMENTS.indexOf(text.charAt(rest)) < 0)) {
        return false;
      }
      entry.quote = text.charAt(opening);
      entry.valueStart = opening;
      entry.valueEnd = closing + 1;
      entry.value = text.substring(opening + 1, closing);
      return true;
    }
  }

  private static boolean isQuote(char c) {
    return c == '"' || c == '\'';
  }

  @Override
  public String writeKey(String key, int lastPlainCharacter) {
    boolean isPlain =
        !key.isEmpty()
            && "[#;\uFEFF".indexOf(key.charAt(0)) < 0
            && !key.contains("=")
            && !key.contains(":")
            && isBare(key);
    if (!isPlain) {
      throw new IllegalArgumentException(
          "the key " + Wording.quote(key) + " would not be read as one in an INI file");
    }
    return key;
  }

  private static boolean isBare(String text) {
    return !KeySpelling.hasOuterSpace(text)
        && !LineBreaks.hasBreak(text)
        && commentStart(" " + text, 1, text.length() + 1, COMMENTS) > text.length();
  }

  @Override
  public String writeValue(String value, char quote, int lastPlainCharacter) {
    String[] lines = value.split("\n", -1);
    // Quotes would complete the value, and the next line might be read as a key.
    boolean staysOpen = lines.length > 1 && (lines[0].isEmpty() || lines[0].endsWith(GOES_ON));
    StringBuilder text = new StringBuilder(firstLine(lines[0], staysOpen ? 0 : quote));
    for (int i = 1; i < lines.length; i++) {
      if (!isBare(lines[i]) || (lines[i].isEmpty() && i == lines.length - 1)) {
        throw new IllegalArgumentException(
            "in an INI file, a value's further lines cannot be quoted, so they cannot have outer blanks, hold a comment or be empty at the end");
      }
      text.append('\n').append(lines[i].isEmpty() ? "" : INDENT).append(lines[i]);
    }
    return text.toString();
  }

  /**
   * Commons Configuration cuts a line at a separator before a quote, even if it is not the first.
   */
  private static boolean hasQuoteLikeAValue(String line) {
    boolean mayOpen = true;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (mayOpen && isQuote(c)) {
        return true;
      }
      mayOpen = c == '=' || c == ':' || (mayOpen && KeySpelling.isSpace(c));
    }
    return false;
  }

  private static String firstLine(String line, char quote) {
    if (line.indexOf('\r') >= 0) {
      throw new IllegalArgumentException("it holds a carriage return, which an INI file cannot");
    }
    boolean mayBeBare =
        isBare(line)
            && (line.isEmpty() || !isQuote(line.charAt(0)) || line.indexOf(line.charAt(0), 1) < 0);
    // PHP and Git take these for a comment even inside a word.
    boolean wantsQuotes =
        quote != 0
            || !mayBeBare
            || line.contains(";")
            || line.contains("#")
            || hasQuoteLikeAValue(line);
    for (char mark : new char[] {quote == 0 ? '"' : quote, '"', '\''}) {
      if (wantsQuotes && line.indexOf(mark) < 0) {
        return mark + line + mark;
      }
    }
    if (!isBare(line) || (!mayBeBare && line.indexOf(line.charAt(0), 1) == line.length() - 1)) {
      throw new IllegalArgumentException(
          "it needs quotes but holds both kinds, and an INI file has no escapes");
    }
    return line;
  }
}
