package templatia.engine.layout.entry;

import java.util.List;
import templatia.api.TemplateOption;
import templatia.api.TemplateParseException.UnexpectedInput;
import templatia.api.TemplateRenderException;
import templatia.engine.text.Excerpt;
import templatia.engine.text.KeySpelling;
import templatia.engine.text.LineBreaks;
import templatia.engine.text.Secrecy;
import templatia.engine.text.Wording;

/**
 * How one layout spells its entries, in both directions. Where a key or a value has no spelling, an
 * {@code IllegalArgumentException} says why.
 */
public abstract class EntrySyntax {
  /** The last character that may be written as it is in ASCII. */
  public static final int ASCII = 0x7E;

  /** What a further line of a value is written after, where that must be indented. */
  public static final String INDENT = "    ";

  /** Returns the syntax of a layout other than {@code CSV}. */
  public static EntrySyntax of(TemplateOption layout, boolean hasComments) {
    if (layout == TemplateOption.PROPERTIES) {
      return new PropertiesSyntax(hasComments);
    }
    if (layout == TemplateOption.DOTENV) {
      return new DotenvSyntax();
    }
    return layout == TemplateOption.INI ? new IniSyntax() : new LogfmtSyntax(hasComments);
  }

  /** Returns the entries in order, or throws a {@link TemplateParseException}. */
  public abstract List<KeyedEntry> read(String text);

  public abstract String writeKey(String key, int lastPlainCharacter);

  /**
   * Returns a value's text, in which a line break is a line feed.
   *
   * @param quote the one to keep if it can hold the value, or 0
   */
  public abstract String writeValue(String value, char quote, int lastPlainCharacter);

  /**
   * Returns another value's text with the line breaks of an old text kept; null where that cannot
   * be done.
   */
  public String keepingBreaks(
      String oldText, String oldValue, String value, int lastPlainCharacter) {
    return null;
  }

  /** Returns what stands between a key and its value. */
  public String separator() {
    return "=";
  }

  /**
   * Returns what to write between a key and a new value, where the text has this between a key and
   * its value.
   */
  public String separatorLike(String found) {
    return found;
  }

  /** Tells whether a new key may follow its neighbours in case and in what parts its words. */
  public boolean hasKeyStyles() {
    return true;
  }

  /** Returns what stands between the key of a record and those of its components. */
  public char joiner() {
    return '.';
  }

  /** Returns the usual spelling of a component's key. */
  public String spell(String key, boolean isGiven) {
    return key;
  }

  /** Tells whether a key may be given again with another value, which then counts. */
  public boolean lastWins() {
    return false;
  }

  /** Tells whether there are sections, and collections of a repeated key. */
  public boolean hasSections() {
    return false;
  }

  /** Tells whether {@code #} begins a comment. */
  public boolean hasComments() {
    return true;
  }

  public boolean isOneLine() {
    return false;
  }

  public final String join(String prefix, String key) {
    return prefix.isEmpty() ? key : prefix + joiner() + key;
  }

  /** Returns a section's header, or refuses a name that would not be read as one. */
  public static String header(String section) {
    if (section.contains("]")
        || LineBreaks.hasBreak(section)
        || KeySpelling.hasOuterSpace(section)) {
      throw new TemplateRenderException(
          "Cannot render the section "
              + Wording.quote(section)
              + ": its name cannot hold ] or a line break, or have blanks around it.",
          Secrecy.isOn() ? "" : section,
          null);
    }
    return "[" + section + "]";
  }

  /** Returns where a line's text begins: after a byte-order mark and blanks. */
  static int contentStart(String text, int lineStart, int lineEnd) {
    return skipSpaces(text, afterMark(text, lineStart), lineEnd);
  }

  static int afterMark(String text, int lineStart) {
    return lineStart < text.length() && text.charAt(lineStart) == LineBreaks.BYTE_ORDER_MARK
        ? lineStart + 1
        : lineStart;
  }

  static int skipSpaces(String text, int from, int to) {
    return KeySpelling.skipSpaces(text, from, to);
  }

  /** Returns the first of some marks that follows a blank, else the end. */
  static int commentStart(String text, int from, int to, String marks) {
    int at = from;
    while (at < to
        && (marks.indexOf(text.charAt(at)) < 0 || !KeySpelling.isSpace(text.charAt(at - 1)))) {
      at++;
    }
    return at;
  }

  /** Gives an entry the plain value in a range. An empty one leaves a blank before its comment. */
  static void setPlainValue(KeyedEntry entry, String text, int from, int to, boolean endsLine) {
    int start = skipSpaces(text, from, to);
    entry.valueStart =
        start < to ? start : Math.min(from + 1, endsLine ? to : Math.max(from, to - 1));
    entry.valueEnd = start < to ? KeySpelling.trimSpaces(text, start, to) : entry.valueStart;
    entry.value = text.substring(entry.valueStart, entry.valueEnd);
  }

  /** Returns the error for text that is not what the layout needs there. */
  public static UnexpectedInput expected(
      String literal, String problem, String text, int start, int end) {
    return new UnexpectedInput(
        problem, Excerpt.placeInFile(text, start, end), literal, text.substring(start));
  }
}
