package templatia.engine.layout.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import templatia.api.TemplateParseException;
import templatia.engine.text.CommonEnds;
import templatia.engine.text.LineBreaks;
import templatia.engine.text.Wording;
import templatia.engine.value.coding.HexDigits;

/** The format of {@link java.util.Properties#load(java.io.Reader)}. */
final class PropertiesSyntax extends EntrySyntax {
  private static final String LETTERS = "tnrf";
  private static final String CONTROLS = "\t\n\r\f";

  /** By character, whether it ends a key or begins an escape. */
  private static final boolean[] STOPS_KEY = new boolean[128];

  static {
    for (char c = 0; c < STOPS_KEY.length; c++) {
      STOPS_KEY[c] = isSeparator(c) || isBlank(c) || c == '\\';
    }
  }

  private final boolean hasTrailingComments;

  PropertiesSyntax(boolean hasTrailingComments) {
    this.hasTrailingComments = hasTrailingComments;
  }

  @Override
  public boolean lastWins() {
    return true;
  }

  @Override
  public List<KeyedEntry> read(String text) {
    List<KeyedEntry> entries = new ArrayList<>();
    LineEndFinder lineEnds = new LineEndFinder(text);
    int backslash = -1;
    int start = 0;
    while (start < text.length()) {
      int end = lineEnds.from(start);
      int first = skipBlanks(text, afterMark(text, start), end);
      int next = LineBreaks.startOfNextLine(text, end);
      if (first < end
          && text.charAt(first) != '#'
          && text.charAt(first) != '!'
          && !isMereContinuation(text, first, end)) {
        backslash = backslash >= first ? backslash : lineEnds.indexOrEnd('\\', first);
        KeyedEntry entry = new KeyedEntry();
        entry.start = start;
        entry.end = next;
        if (backslash < end && endsInOddBackslashes(text, first, end)) {
          readContinued(entry, text, first, end);
        } else if (backslash < end) {
          split(entry, text, first, end);
          entry.key = unescape(text, entry.keyStart, entry.keyEnd, text, null);
          entry.value = unescape(text, entry.valueStart, entry.valueEnd, text, null);
        } else {
          split(entry, text, first, end);
          entry.key = text.substring(entry.keyStart, entry.keyEnd);
          entry.value = text.substring(entry.valueStart, entry.valueEnd);
        }
        entries.add(entry);
        next = entry.end;
      }
      start = next;
    }
    return entries;
  }

  /** A line of only a backslash adds nothing, unless it ends the text: then it is an empty key. */
  private static boolean isMereContinuation(String text, int first, int end) {
    return first + 1 == end && text.charAt(first) == '\\' && end + 1 < text.length();
  }

  private void split(KeyedEntry entry, String line, int from, int to) {
    int end = hasTrailingComments ? beforeComment(line, from, to) : to;
    entry.keyStart = from;
    entry.keyEnd = keyEnd(line, from, end);
    int at = skipBlanks(line, entry.keyEnd, end);
    entry.valueStart =
        at < end && isSeparator(line.charAt(at)) ? skipBlanks(line, at + 1, end) : at;
    entry.valueEnd = end;
  }

  private static int keyEnd(String line, int from, int to) {
    int at = plainEnd(line, from, to);
    while (at < to && line.charAt(at) == '\\') {
      at = plainEnd(line, at + 2, to);
    }
    return at;
  }

  private static int plainEnd(String line, int from, int to) {
    for (int at = from; at < to; at++) {
      char c = line.charAt(at);
      if (c < STOPS_KEY.length && STOPS_KEY[c]) {
        return at;
      }
    }
    return to;
  }

  private static int beforeComment(String line, int from, int to) {
    int contentEnd = from;
    for (int at = from; at < to; at += line.charAt(at) == '\\' ? 2 : 1) {
      if (line.charAt(at) == '#' && contentEnd < at) {
        return contentEnd;
      }
      contentEnd = isBlank(line.charAt(at)) ? contentEnd : at + (line.charAt(at) == '\\' ? 2 : 1);
    }
    return to;
  }

  /** Joins the lines that end in a backslash, and takes the escapes off. */
  private void readContinued(KeyedEntry entry, String text, int first, int firstEnd) {
    StringBuilder joined = new StringBuilder();
    // From an index in the joined text to what must be added for the one in the file.
    TreeMap<Integer, Integer> shifts = new TreeMap<>();
    int from = first;
    int end = firstEnd;
    while (true) {
      boolean continues = endsInOddBackslashes(text, from, end);
      shifts.put(joined.length(), from - joined.length());
      joined.append(text, from, continues ? end - 1 : end);
      entry.end = LineBreaks.startOfNextLine(text, end);
      if (!continues || entry.end == text.length()) {
        entry.isOpenEnded = continues;
        break;
      }
      end = LineBreaks.endOfLine(text, entry.end);
      from = skipBlanks(text, entry.end, end);
    }
    String line = joined.toString();
    split(entry, line, 0, line.length());
    entry.key = unescape(line, 0, entry.keyEnd, text, shifts);
    entry.value = unescape(line, entry.valueStart, entry.valueEnd, text, shifts);
    entry.keyStart = first;
    entry.keyEnd += shifts.floorEntry(Math.max(0, entry.keyEnd - 1)).getValue();
    entry.valueStart += shifts.floorEntry(entry.valueStart).getValue();
    entry.valueEnd += shifts.floorEntry(entry.valueEnd).getValue();
  }

  private static boolean endsInOddBackslashes(String text, int from, int end) {
    int at = end;
    while (at > from && text.charAt(at - 1) == '\\') {
      at--;
    }
    return (end - at) % 2 == 1;
  }

  /** The shifts are null if the line is the text itself. */
  private static String unescape(
      String line, int from, int to, String text, NavigableMap<Integer, Integer> shifts) {
    StringBuilder out = new StringBuilder(to - from);
    int at = from;
    while (at < to) {
      char c = line.charAt(at++);
      if (c != '\\') {
        out.append(c);
      } else if (line.charAt(at) != 'u') {
        int known = LETTERS.indexOf(line.charAt(at));
        out.append(known < 0 ? line.charAt(at) : CONTROLS.charAt(known));
        at++;
      } else if (HexDigits.read(line, at + 1, to, 4) >= 0) {
        out.append((char) HexDigits.read(line, at + 1, to, 4));
        at += 5;
      } else {
        int place = at - 1 + (shifts == null ? 0 : shifts.floorEntry(at - 1).getValue());
        throw expected(
            "",
            "\\u needs four hexadecimal digits. For a backslash, as in a Windows path, write \\\\.",
            text,
            place,
            place + 2);
      }
    }
    return out.toString();
  }

  private static int skipBlanks(String text, int from, int to) {
    int at = from;
    while (at < to && isBlank(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t' || c == '\f';
  }

  private static boolean isSeparator(char c) {
    return c == '=' || c == ':';
  }

  @Override
  public String writeKey(String key, int lastPlainCharacter) {
    return escape(key, " =:#!", " =:#!", lastPlainCharacter);
  }

  @Override
  public String writeValue(String value, char quote, int lastPlainCharacter) {
    String always = hasTrailingComments ? "#" : "";
    return escape(value, " =:" + always, always, lastPlainCharacter);
  }

  @Override
  public String keepingBreaks(
      String oldText, String oldValue, String value, int lastPlainCharacter) {
    int head = CommonEnds.head(oldValue, value);
    int tail = CommonEnds.tail(oldValue, value, head);
    int from = indexAfter(oldText, head);
    int to = indexAfter(oldText, oldValue.length() - tail);
    String middle = value.substring(head, value.length() - tail);
    // After the first character, a blank needs no escape.
    String written =
        head == 0
            ? writeValue(middle, (char) 0, lastPlainCharacter)
            : writeValue("x" + middle, (char) 0, lastPlainCharacter).substring(1);
    String edited = oldText.substring(0, from) + written + (tail == 0 ? "" : oldText.substring(to));
    try {
      List<KeyedEntry> back = read("k=" + edited);
      return back.size() == 1 && back.get(0).value.equals(value) ? edited : null;
    } catch (TemplateParseException escapeWasCutByABreak) {
      return null;
    }
  }

  /** Returns the index in a value's text after so many of its characters. */
  private static int indexAfter(String text, int characters) {
    int at = 0;
    int seen = 0;
    while (seen < characters && at < text.length()) {
      boolean isEscape = text.charAt(at) == '\\' && at + 1 < text.length();
      if (isEscape && LineBreaks.isBreak(text.charAt(at + 1))) {
        at = skipBlanks(text, LineBreaks.startOfNextLine(text, at + 1), text.length());
      } else {
        at += !isEscape ? 1 : text.charAt(at + 1) == 'u' ? 6 : 2;
        seen++;
      }
    }
    return Math.min(at, text.length());
  }

  private static String escape(String text, String atStart, String further, int lastPlain) {
    StringBuilder out = new StringBuilder(text.length());
    int at = 0;
    while (at < text.length()) {
      int c = text.codePointAt(at);
      if (CONTROLS.indexOf(c) >= 0) {
        out.append('\\').append(LETTERS.charAt(CONTROLS.indexOf(c)));
      } else if (c == '\\' || (at == 0 ? atStart : further).indexOf(c) >= 0) {
        out.append('\\').append((char) c);
      } else if (c > lastPlain || (c != ' ' && Wording.isInvisible(c))) {
        for (char unit : Character.toChars(c)) {
          HexDigits.append(unit, 4, out.append("\\u"));
        }
      } else {
        out.appendCodePoint(c);
      }
      at += Character.charCount(c);
    }
    return out.toString();
  }
}
