package templatia.engine.fast;

import static templatia.engine.fast.code.Expr.Constant.NULL;

import java.lang.invoke.MethodHandle;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import templatia.engine.fast.code.Code;
import templatia.engine.fast.code.Code.Is;
import templatia.engine.fast.code.Expr;
import templatia.engine.fast.code.Expr.Local;
import templatia.engine.fast.code.Label;
import templatia.engine.model.Wrapper;
import templatia.engine.plan.Part;
import templatia.engine.plan.Scope;

/** The open scopes of the value that is being written. Writes the code that gets their parts. */
final class Cursors {
  /**
   * An open scope.
   *
   * @param start the length of the text when it was opened; null if no step asks for that
   * @param rest for a collection, the iterator; else null
   */
  record Cursor(Scope scope, Expr content, Expr start, Expr rest, Local element) {}

  private final Code code;
  private final Doubts doubts;
  private final Label handOver;
  private final Deque<Cursor> open = new ArrayDeque<>();

  Cursors(Code code, Doubts doubts, Label handOver) {
    this.code = code;
    this.doubts = doubts;
    this.handOver = handOver;
  }

  Cursors copy() {
    Cursors copy = new Cursors(code, doubts, handOver);
    copy.open.addAll(open);
    return copy;
  }

  void push(Cursor cursor) {
    open.push(cursor);
  }

  Cursor innermost() {
    return open.element();
  }

  Cursor pop() {
    return open.pop();
  }

  /** Returns a variable with a part's content, and hands over if there is none. */
  Expr required(Part part) {
    Expr content = contentOf(part).boxed();
    code.jumpIf(content, Is.EQUAL, NULL, handOver);
    return content;
  }

  /** Returns a variable with a part's content, or null. It hands over if a parent is missing. */
  Expr contentOf(Part part) {
    if (part.link == Part.Link.ROOT) {
      Unsupported.when(
          part.isOptional() && part.scope.kind != Scope.Kind.ROUND, "an Optional at the top");
    }
    Expr held = held(part);
    if (held.type().isPrimitive()) {
      return held;
    }
    Local content = code.let(Object.class, held);
    if (part.isOptional() && part.link != Part.Link.ROOT) {
      code.jumpIf(content, Is.EQUAL, NULL, handOver);
    }
    if (part.isOptional() || part.type == null || part.type.runtimeClass() == Object.class) {
      code.set(content, Expr.call(Wrapper.class, "unwrap", content));
    }
    if (part.fallback != null && part.type == null) {
      Label found = new Label();
      code.jumpIf(content, Is.UNEQUAL, NULL, found);
      code.set(content, Expr.of(part.fallback).call("get"));
      code.mark(found);
    }
    if (part.parent != null && (part.parent.parent != null || part.parent.isOptional())) {
      doubts.raiseUnless(content, Is.UNEQUAL, NULL);
    }
    return content;
  }

  /** Returns a part as its parent holds it. */
  private Expr held(Part part) {
    if (part.link == Part.Link.ROOT || part.link == Part.Link.ELEMENT) {
      for (Cursor cursor : open) {
        if (cursor.scope == part.scope) {
          return part.link == Part.Link.ROOT ? cursor.content : cursor.element;
        }
      }
      throw new Unsupported("a part of a scope that is not open");
    }
    boolean inRoot = part.parent.link == Part.Link.ROOT && part.link == Part.Link.COMPONENT;
    Expr parent = inRoot && !part.parent.isOptional() ? held(part.parent) : required(part.parent);
    if (part.link != Part.Link.COMPONENT) {
      return Expr.of(part).call("of", parent);
    }
    MethodHandle getter = part.parent.members.getter(part.position);
    Class<?> type = getter.type().returnType();
    return type == int.class || type == long.class
        ? code.let(Expr.invoke(getter, type, List.of(parent)))
        : Expr.invoke(getter, Object.class, List.of(parent));
  }
}
