package templatia.engine.syntax;

import java.util.List;
import templatia.api.Segment;

/** Shows a pattern's top-level elements to callers. */
public final class Segments {
  private record Piece(Kind kind, String source, int start, int end, List<String> names)
      implements Segment {}

  private Segments() {}

  public static List<Segment> of(List<Element> elements) {
    return elements.stream().map(Segments::segment).toList();
  }

  private static Segment segment(Element element) {
    Span span = element.span();
    List<String> names =
        Elements.paths(List.of(element)).stream()
            .map(path -> String.join(".", path))
            .distinct()
            .toList();
    return new Piece(kind(element), span.source(), span.start(), span.end(), names);
  }

  private static Segment.Kind kind(Element element) {
    if (element instanceof Element.Literal) {
      return Segment.Kind.LITERAL;
    }
    if (element instanceof Element.Placeholder) {
      return Segment.Kind.PLACEHOLDER;
    }
    if (element instanceof Element.Section section) {
      return section.repeated() ? Segment.Kind.REPEATED_SECTION : Segment.Kind.OPTIONAL_SECTION;
    }
    if (element instanceof Element.Conditional) {
      return Segment.Kind.CONDITION;
    }
    return element instanceof Element.Include ? Segment.Kind.PARTIAL : Segment.Kind.COMMENT;
  }
}
