package templatia.engine.syntax;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.syntax.Element.Branch;
import templatia.engine.syntax.Element.Comment;
import templatia.engine.syntax.Element.Conditional;
import templatia.engine.syntax.Element.Include;
import templatia.engine.syntax.Element.Literal;
import templatia.engine.syntax.Element.Placeholder;
import templatia.engine.syntax.Element.Section;

/** Walks over lists of elements. */
public final class Elements {
  private Elements() {}

  /** Returns the list with its partials in place, no comments, and no two literals in a row. */
  public static List<Element> flatten(List<Element> elements) {
    List<Element> flat = new ArrayList<>(elements.size());
    for (Element element : elements) {
      if (element instanceof Include include) {
        flat.addAll(flatten(include.body()));
      } else if (!(element instanceof Comment)
          && !(element instanceof Literal literal && literal.text().isEmpty())) {
        flat.add(element);
      }
    }
    return ElementSequence.joinLiterals(flat);
  }

  /** Returns the paths of the placeholders and conditions at any depth, in order. */
  public static List<List<String>> paths(List<Element> elements) {
    List<List<String>> paths = new ArrayList<>();
    for (Element element : elements) {
      if (element instanceof Placeholder placeholder && !placeholder.discards()) {
        paths.add(placeholder.path());
      } else if (element instanceof Conditional conditional) {
        for (Branch branch : conditional.branches()) {
          if (branch.test() != null) {
            paths.add(branch.test().path());
          }
          paths.addAll(paths(branch.body()));
        }
      } else {
        paths.addAll(paths(inside(element)));
      }
    }
    return paths;
  }

  /** Tells whether a literal at any depth holds a line break. */
  public static boolean hasLineBreak(List<Element> elements) {
    for (Element element : elements) {
      if (element instanceof Literal literal
          ? literal.text().indexOf('\n') >= 0 || literal.text().indexOf('\r') >= 0
          : hasLineBreak(inside(element))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the first element that lies inside more than so many others, or null. */
  static Span firstNestedBeyond(List<Element> elements, int levels) {
    for (Element element : elements) {
      Span found = levels < 0 ? element.span() : firstNestedBeyond(inside(element), levels - 1);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static List<Element> inside(Element element) {
    if (element instanceof Section section) {
      return section.body();
    }
    if (element instanceof Include include) {
      return include.body();
    }
    if (element instanceof Conditional conditional) {
      List<Element> all = new ArrayList<>();
      for (Branch branch : conditional.branches()) {
        all.addAll(branch.body());
      }
      return all;
    }
    return List.of();
  }
}
