package templatia.engine.syntax;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.syntax.Element.Branch;
import templatia.engine.syntax.Element.Conditional;
import templatia.engine.syntax.Element.Literal;
import templatia.engine.syntax.Element.Section;

/** Splits a pattern into the lines that may come in any order. */
public final class PatternLines {
  /**
   * A line without its line break.
   *
   * @param section the section that it is the whole of, or a line of; else null
   */
  public record PatternLine(List<Element> elements, Section section) {
    /** Returns the line much as typed. */
    public String source() {
      StringBuilder source = new StringBuilder();
      for (Element element : elements) {
        source.append(element instanceof Literal text ? text.text() : element.span().source());
      }
      return source.toString();
    }

    public boolean looksLikeComment() {
      return elements.get(0) instanceof Literal text && text.text().stripLeading().startsWith("#");
    }

    /** Tells whether all of it is in sections, or in conditionals without an {@code else}. */
    public boolean mayBeBlank() {
      for (Element element : elements) {
        boolean vanishes =
            element instanceof Conditional conditional
                ? conditional.branches().get(conditional.branches().size() - 1).test() != null
                : element instanceof Section;
        if (!vanishes) {
          return false;
        }
      }
      return true;
    }
  }

  private final List<PatternLine> rows = new ArrayList<>();
  private List<Element> line = new ArrayList<>();

  private PatternLines() {}

  /** Returns the lines, without those that are blank or a mere comment. */
  public static List<PatternLine> split(List<Element> elements) {
    PatternLines splitter = new PatternLines();
    splitter.add(Elements.flatten(elements), null);
    return splitter.rows;
  }

  private void add(List<Element> elements, Section around) {
    for (int i = 0; i < elements.size(); i++) {
      Element element = elements.get(i);
      if (element instanceof Literal literal) {
        addText(literal, around);
        continue;
      }
      boolean endsLine = i + 1 == elements.size() || trim(elements.get(i + 1), true) != null;
      Element whole = line.isEmpty() ? trim(element, false) : null;
      whole = whole == null && endsLine ? trim(element, true) : whole;
      if (whole == null) {
        line.add(element);
        continue;
      }
      endLine(around);
      if (whole instanceof Section section && !section.repeated()) {
        add(section.body(), section);
      } else if (whole instanceof Section section) {
        rows.add(new PatternLine(section.body(), section));
      } else {
        rows.add(new PatternLine(List.of(whole), around));
      }
    }
    endLine(around);
  }

  private void addText(Literal literal, Section around) {
    int start = 0;
    while (start <= literal.text().length()) {
      int lineBreak = literal.text().indexOf('\n', start);
      int end = lineBreak < 0 ? literal.text().length() : lineBreak;
      if (start < end) {
        line.add(new Literal(literal.span(), literal.text().substring(start, end)));
      }
      if (lineBreak >= 0) {
        endLine(around);
      }
      start = end + 1;
    }
  }

  private void endLine(Section around) {
    PatternLine row = new PatternLine(line, around);
    line = new ArrayList<>();
    boolean isFiller =
        row.elements().isEmpty()
            || (row.elements().size() == 1
                && row.elements().get(0) instanceof Literal text
                && (text.text().isBlank() || row.looksLikeComment()));
    if (!isFiller) {
      rows.add(row);
    }
  }

  /**
   * Returns the element without the line break that it begins or ends with; null if it has none.
   */
  private static Element trim(Element element, boolean atStart) {
    if (element instanceof Literal literal) {
      String text = literal.text();
      if (!(atStart ? text.startsWith("\n") : text.endsWith("\n"))) {
        return null;
      }
      int start = atStart ? 1 : 0;
      return new Literal(literal.span(), text.substring(start, start + text.length() - 1));
    }
    if (element instanceof Section section) {
      List<Element> body = trim(section.body(), atStart);
      return body == null || body.isEmpty()
          ? null
          : new Section(section.span(), section.repeated(), body);
    }
    if (!(element instanceof Conditional conditional)) {
      return null;
    }
    List<Branch> branches = new ArrayList<>();
    for (Branch branch : conditional.branches()) {
      List<Element> body = trim(branch.body(), atStart);
      if (body == null) {
        return null;
      }
      branches.add(new Branch(branch.test(), body));
    }
    return new Conditional(conditional.span(), branches);
  }

  private static List<Element> trim(List<Element> elements, boolean atStart) {
    List<Element> flat = new ArrayList<>(Elements.flatten(elements));
    int edge = atStart ? 0 : flat.size() - 1;
    if (flat.isEmpty() || !(flat.get(edge) instanceof Literal literal)) {
      return null;
    }
    Element trimmed = trim(literal, atStart);
    if (trimmed == null) {
      return null;
    }
    flat.set(edge, trimmed);
    return Elements.flatten(flat);
  }
}
