package templatia.engine.syntax;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.syntax.Element.ConditionTest;
import templatia.engine.syntax.Element.ModifierCall;
import templatia.engine.syntax.Element.Placeholder;
import templatia.engine.text.Limits;
import templatia.engine.text.Wording;

/** A cursor over what stands between one pair of delimiters. */
final class TagReader {
  /** Ends the reading of a tag at its first mistake. */
  static final class Malformed extends Exception {
    private static final long serialVersionUID = 1L;
    final transient Span place;

    Malformed(Span place, String problem) {
      super(problem, null, false, false);
      this.place = place;
    }
  }

  private final Span whole;
  private final String text;
  private final Dialect dialect;
  private final int start;
  private int index;

  /** Whether blanks lay the tag out, as in <code>{ a | b:c }</code>, and so end its arguments. */
  private boolean airy;

  /** Starts after the opening delimiter at {@code start}. */
  TagReader(Span whole, Dialect dialect, int start) {
    this.whole = whole;
    this.text = whole.pattern();
    this.dialect = dialect;
    this.start = start;
    this.index = start + dialect.open().length();
    skipBlanks();
  }

  /** Takes the symbol if it comes next. */
  boolean take(String symbol) {
    boolean found = !atClose() && text.startsWith(symbol, index);
    index += found ? symbol.length() : 0;
    return found;
  }

  /** Takes the word if it comes next and is not the beginning of a longer name or path. */
  boolean takeKeyword(String word) {
    int after = index + word.length();
    if (!text.startsWith(word, index)
        || !(text.startsWith(dialect.close(), after)
            || (after < text.length() && Character.isWhitespace(text.charAt(after))))) {
      return false;
    }
    index = after;
    skipBlanks();
    return true;
  }

  boolean atQuote() {
    return text.startsWith("'", index);
  }

  /** Takes the closing delimiter, and returns the span of the whole tag. */
  Span close() throws Malformed {
    skipBlanks();
    if (!atClose()) {
      throw unexpected("Expected " + Wording.quote(dialect.close()));
    }
    index += dialect.close().length();
    return whole.at(start, index);
  }

  /** Takes everything before the closing delimiter. */
  String rest() throws Malformed {
    int end = text.indexOf(dialect.close(), index);
    if (end < 0) {
      throw unclosed();
    }
    String rest = text.substring(index, end);
    index = end;
    return rest.strip();
  }

  Placeholder placeholder() throws Malformed {
    List<String> path = path();
    skipBlanks();
    boolean nullable = take("?");
    skipBlanks();
    String format = take(":") ? format() : "";
    List<ModifierCall> modifiers = new ArrayList<>();
    while (take("|")) {
      modifiers.add(modifier());
    }
    if (index < text.length() && !atClose()) {
      throw unexpected(
          "Expected " + Wording.quote(dialect.close()),
          "A placeholder is " + dialect.enclose("name?:format|modifier") + ". " + plainRemedy());
    }
    return new Placeholder(close(), path, nullable, format, modifiers);
  }

  ConditionTest test() throws Malformed {
    boolean negated = take("!");
    skipBlanks();
    List<String> path = path();
    skipBlanks();
    boolean unequal = take("!=");
    String compared = null;
    if (unequal || take("=")) {
      if (text.startsWith("=", index)) {
        throw unexpected("A condition compares with one \"=\", so expected a value");
      }
      skipBlanks();
      compared = atQuote() ? quoted() : rest();
    }
    skipBlanks();
    if (!atClose()) {
      throw unexpected(
          "Expected " + Wording.quote(dialect.close()),
          "A condition is x, !x or x=text. To combine two, put one inside the other.");
    }
    return new ConditionTest(close(), path, negated != unequal, compared);
  }

  /** Takes text in single quotes, in which two quotes stand for one. */
  String quoted() throws Malformed {
    int opening = index++;
    StringBuilder content = new StringBuilder();
    while (index < text.length()) {
      char c = text.charAt(index++);
      if (c == '\'') {
        if (!atQuote()) {
          return content.toString();
        }
        index++;
      }
      content.append(c);
    }
    throw new Malformed(
        whole.at(opening, opening + 1),
        "This quote is never closed. Close it; inside quotes, write '' for a quote.");
  }

  private List<String> path() throws Malformed {
    List<String> path = new ArrayList<>(2);
    do {
      path.add(name("Expected a name"));
      if (path.size() > Limits.PATTERN_NESTING) {
        throw new Malformed(
            whole.at(start, index),
            "This path has more names than the limit of " + Limits.PATTERN_NESTING + ".");
      }
    } while (take("."));
    return path;
  }

  private String name(String expectation) throws Malformed {
    int from = index;
    while (index < text.length() && !atClose() && isNamePart(text.codePointAt(index))) {
      index += Character.charCount(text.codePointAt(index));
    }
    if (index == from) {
      throw unexpected(expectation);
    }
    return text.substring(from, index);
  }

  private static boolean isNamePart(int c) {
    return Character.isJavaIdentifierPart(c) && !Character.isISOControl(c);
  }

  private String format() throws Malformed {
    int from = index;
    while (index < text.length() && !atClose() && text.charAt(index) != '|') {
      if (atQuote()) {
        quoted();
      } else {
        index++;
      }
    }
    String format = text.substring(from, index);
    return airy || text.startsWith("| ", index) ? format.stripTrailing() : format;
  }

  private ModifierCall modifier() throws Malformed {
    skipBlanks();
    int from = index;
    String name = name("Expected the name of a modifier");
    List<String> arguments = new ArrayList<>(2);
    while (take(":")) {
      arguments.add(atQuote() ? quoted() : bareArgument());
    }
    Span span = whole.at(from, index);
    skipBlanks();
    if (arguments.isEmpty() && index < text.length() && !atClose() && text.charAt(index) != '|') {
      throw new Malformed(
          whole.at(index, index + 1),
          "A modifier's argument follows a colon, as in default:80, and a further modifier a \"|\".");
    }
    return new ModifierCall(span, name, List.copyOf(arguments));
  }

  private String bareArgument() {
    int from = index;
    while (index < text.length() && !atClose() && "|:".indexOf(text.charAt(index)) < 0) {
      index++;
    }
    String argument = text.substring(from, index);
    return airy || text.startsWith("| ", index) ? argument.stripTrailing() : argument;
  }

  private boolean atClose() {
    return text.startsWith(dialect.close(), index);
  }

  private void skipBlanks() {
    while (index < text.length() && Character.isWhitespace(text.charAt(index)) && !atClose()) {
      index++;
      airy = true;
    }
  }

  private Malformed unexpected(String expectation) {
    return unexpected(expectation, plainRemedy());
  }

  private Malformed unexpected(String expectation, String remedy) {
    if (text.indexOf(dialect.close(), index) < 0) {
      return unclosed();
    }
    String found = Wording.quote(Character.toString(text.codePointAt(index)));
    return new Malformed(
        whole.at(index, index + 1), expectation + ", but found " + found + ". " + remedy);
  }

  private Malformed unclosed() {
    return new Malformed(
        whole.at(start, start + dialect.open().length()),
        "This "
            + Wording.quote(dialect.open())
            + " is never closed. Close it with "
            + Wording.quote(dialect.close())
            + ". "
            + plainRemedy());
  }

  private String plainRemedy() {
    return dialect.usesBraces()
        ? "For a brace as plain text, write {{."
        : "For the delimiter as plain text, write "
            + dialect.enclose("'" + dialect.open() + "'")
            + ".";
  }
}
