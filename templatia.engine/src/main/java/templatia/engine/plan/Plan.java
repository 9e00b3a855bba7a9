package templatia.engine.plan;

import java.util.List;
import templatia.engine.syntax.Element;

/**
 * A bound and checked template.
 *
 * @param pattern as given, or the default template
 * @param elements the pattern's top-level elements
 * @param steps every step, by its index; the first one is the entry
 * @param start what a text can begin with
 * @param hasRows whether some lines may come in any order
 * @param hasComments whether its files may have comments
 * @param isDefault whether the pattern is the default template
 */
public record Plan(
    String typeName,
    String pattern,
    List<Element> elements,
    List<Step> steps,
    Lookahead start,
    boolean renderOnly,
    boolean hasRows,
    boolean hasComments,
    boolean isDefault) {

  public Step entry() {
    return steps.get(0);
  }
}
