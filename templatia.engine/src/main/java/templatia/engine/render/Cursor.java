package templatia.engine.render;

import java.util.Iterator;
import templatia.engine.model.Wrapper;
import templatia.engine.plan.Part;
import templatia.engine.plan.Scope;

/** An open scope of the value that is being written. */
final class Cursor {
  final Scope scope;
  final Object content;
  final Cursor outer;

  /** The length of the text when the scope was opened. */
  final int start;

  /** For a collection: what is left of it, and the element that is being written. */
  Iterator<?> rest;

  Object element;

  Cursor(Scope scope, Object content, int start, Cursor outer) {
    this.scope = scope;
    this.content = content;
    this.start = start;
    this.outer = outer;
  }

  /** Returns a part as its parent holds it; null if it has no parent. */
  Object wrapped(Part part) {
    if (part.link == Part.Link.ROOT || part.link == Part.Link.ELEMENT) {
      Cursor owner = this;
      while (owner.scope != part.scope) {
        owner = owner.outer;
      }
      return part.link == Part.Link.ROOT ? part.wrapper.wrap(owner.content) : owner.element;
    }
    Object parent = contentOf(part.parent);
    return parent == null ? null : part.of(parent);
  }

  /** Returns a part's content, or null. A key that a map lacks has its default. */
  Object contentOf(Part part) {
    Object found = Wrapper.unwrap(wrapped(part));
    return found == null && part.fallback != null && part.type == null
        ? part.fallback.get()
        : found;
  }
}
