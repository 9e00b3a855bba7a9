package templatia.engine.run.render;

import java.util.Iterator;
import templatia.engine.model.OptionalKind;
import templatia.engine.plan.scope.Part;
import templatia.engine.plan.scope.Scope;

/** An open scope of the value that is being written. */
public final class OpenValue {
  final Scope scope;
  public final Object content;
  final OpenValue outer;

  /** The length of the text when the scope was opened. */
  final int start;

  /** For a collection: what is left of it, and the element that is being written. */
  Iterator<?> rest;

  public Object element;

  public OpenValue(Scope scope, Object content, int start, OpenValue outer) {
    this.scope = scope;
    this.content = content;
    this.start = start;
    this.outer = outer;
  }

  /** Returns a part as its parent holds it; null if it has no parent. */
  Object wrapped(Part part) {
    if (part.link == Part.Relation.ROOT || part.link == Part.Relation.ELEMENT) {
      OpenValue owner = this;
      while (owner.scope != part.scope) {
        owner = owner.outer;
      }
      return part.link == Part.Relation.ROOT ? part.wrapper.wrap(owner.content) : owner.element;
    }
    Object parent = contentOf(part.parent);
    return parent == null ? null : part.of(parent);
  }

  /** Returns a part's content, or null. A key that a map lacks has its default. */
  public Object contentOf(Part part) {
    Object found = OptionalKind.unwrap(wrapped(part));
    return found == null && part.fallback != null && part.type == null
        ? part.fallback.get()
        : found;
  }
}
