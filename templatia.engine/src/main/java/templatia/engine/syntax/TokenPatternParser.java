package templatia.engine.syntax;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.syntax.Element.Literal;
import templatia.engine.syntax.Element.ModifierCall;
import templatia.engine.syntax.Element.Placeholder;
import templatia.engine.text.Wording;

/** Reads a pattern whose placeholders are exact words. */
final class TokenPatternParser {
  private TokenPatternParser() {}

  /** A word counts unless it is part of a longer run of letters and digits, other words aside. */
  static List<Element> split(Span whole, Dialect dialect, Problems problems) {
    String text = whole.pattern();
    List<Element> elements = new ArrayList<>();
    int plainStart = 0;
    int index = 0;
    while (index < text.length()) {
      List<String> words = isInsideRun(text, index) ? List.of() : wordsAt(text, index, dialect);
      if (words.isEmpty()) {
        index++;
        continue;
      }
      addPlain(whole.at(plainStart, index), elements);
      for (String word : words) {
        addPlaceholder(whole.at(index, index + word.length()), dialect, elements, problems);
        index += word.length();
      }
      plainStart = index;
    }
    addPlain(whole.at(plainStart, index), elements);
    return elements;
  }

  /** Returns the words that follow each other from here to the end of a run, as in YYYYMMDD. */
  private static List<String> wordsAt(String text, int start, Dialect dialect) {
    List<String> words = new ArrayList<>();
    int index = start;
    do {
      String longest = "";
      for (String word : dialect.tokens().keySet()) {
        if (word.length() > longest.length() && text.startsWith(word, index)) {
          longest = word;
        }
      }
      if (longest.isEmpty()) {
        return List.of();
      }
      words.add(longest);
      index += longest.length();
    } while (isInsideRun(text, index));
    return words;
  }

  private static boolean isInsideRun(String text, int index) {
    return index > 0
        && index < text.length()
        && Character.isLetterOrDigit(text.codePointBefore(index))
        && Character.isLetterOrDigit(text.codePointAt(index));
  }

  private static void addPlain(Span span, List<Element> elements) {
    if (span.start() < span.end()) {
      elements.add(new Literal(span, span.source()));
    }
  }

  private static void addPlaceholder(
      Span word, Dialect dialect, List<Element> elements, Problems problems) {
    String braced = "{" + dialect.tokens().get(word.source()) + "}";
    Span own = new Span("the token " + Wording.quote(word.source()), braced, 0, braced.length());
    try {
      Placeholder read = new TagReader(own, Dialect.STANDARD, 0).placeholder();
      if (read.span().end() < braced.length()) {
        throw new TagReader.Malformed(
            own, "A token stands for one placeholder, without its braces.");
      }
      List<ModifierCall> modifiers = read.modifiers();
      elements.add(new Placeholder(word, read.path(), read.nullable(), read.format(), modifiers));
    } catch (TagReader.Malformed mistake) {
      problems.add(mistake.place, mistake.getMessage());
    }
  }
}
