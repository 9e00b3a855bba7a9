package templatia.engine.syntax;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.syntax.Element.Literal;
import templatia.engine.syntax.Element.Section;

/**
 * The elements of a pattern or branch so far. A bracket is text until its pair proves a section.
 */
final class ElementSequence {
  /** An opening bracket: its place among the elements, and how many tags came before it. */
  private record Bracket(int position, int tagsBefore) {}

  private final List<Element> elements = new ArrayList<>();
  private final List<Bracket> open = new ArrayList<>();
  private int tags;

  void addText(Span span, String text) {
    elements.add(new Literal(span, text));
  }

  void addTag(Element element) {
    elements.add(element);
    tags++;
  }

  void openBracket(Span span) {
    open.add(new Bracket(elements.size(), tags));
    addText(span, "[");
  }

  boolean hasOpenBracket() {
    return !open.isEmpty();
  }

  /** Tells whether anything in delimiters has come since the last open bracket. */
  boolean bracketHoldsTag() {
    return open.get(open.size() - 1).tagsBefore() < tags;
  }

  int bracketStart() {
    return elements.get(open.get(open.size() - 1).position()).span().start();
  }

  void closeAsText(Span span) {
    if (hasOpenBracket()) {
      open.remove(open.size() - 1);
    }
    addText(span, "]");
  }

  void closeAsSection(Span whole, boolean repeated) {
    List<Element> tail = elements.subList(open.remove(open.size() - 1).position(), elements.size());
    List<Element> body = joinLiterals(tail.subList(1, tail.size()));
    tail.clear();
    elements.add(new Section(whole, repeated, body));
  }

  List<Element> finish() {
    return joinLiterals(elements);
  }

  /** Makes one literal of each run of them. */
  static List<Element> joinLiterals(List<Element> elements) {
    List<Element> joined = new ArrayList<>(elements.size());
    int index = 0;
    while (index < elements.size()) {
      Element first = elements.get(index++);
      if (first instanceof Literal literal
          && index < elements.size()
          && elements.get(index) instanceof Literal) {
        StringBuilder text = new StringBuilder(literal.text());
        Span span = first.span();
        while (index < elements.size() && elements.get(index) instanceof Literal next) {
          text.append(next.text());
          if (next.span().owner().equals(span.owner()) && next.span().end() > span.end()) {
            span = span.at(span.start(), next.span().end());
          }
          index++;
        }
        first = new Literal(span, text.toString());
      }
      joined.add(first);
    }
    return joined;
  }
}
