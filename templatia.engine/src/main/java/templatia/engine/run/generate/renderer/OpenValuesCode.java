package templatia.engine.run.generate.renderer;

import static templatia.engine.run.generate.bytecode.Expr.Constant.NULL;

import java.lang.invoke.MethodHandle;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import templatia.engine.model.OptionalKind;
import templatia.engine.plan.scope.Part;
import templatia.engine.plan.scope.Scope;
import templatia.engine.run.generate.analysis.CannotGenerate;
import templatia.engine.run.generate.bytecode.Expr;
import templatia.engine.run.generate.bytecode.Expr.Local;
import templatia.engine.run.generate.bytecode.Label;
import templatia.engine.run.generate.bytecode.MethodBody;
import templatia.engine.run.generate.bytecode.MethodBody.Comparison;

/** The open scopes of the value that is being written. Writes the code that gets their parts. */
final class OpenValuesCode {
  /**
   * An open scope.
   *
   * @param start the length of the text when it was opened; null if no step asks for that
   * @param rest for a collection, the iterator; else null
   */
  record ScopeVariables(Scope scope, Expr content, Expr start, Expr rest, Local element) {}

  private final MethodBody code;
  private final ReadBackFlags flags;
  private final Label handOver;
  private final Deque<ScopeVariables> open = new ArrayDeque<>();

  OpenValuesCode(MethodBody code, ReadBackFlags flags, Label handOver) {
    this.code = code;
    this.flags = flags;
    this.handOver = handOver;
  }

  OpenValuesCode copy() {
    OpenValuesCode copy = new OpenValuesCode(code, flags, handOver);
    copy.open.addAll(open);
    return copy;
  }

  void push(ScopeVariables cursor) {
    open.push(cursor);
  }

  ScopeVariables innermost() {
    return open.element();
  }

  ScopeVariables pop() {
    return open.pop();
  }

  /** Returns a variable with a part's content, and hands over if there is none. */
  Expr required(Part part) {
    Expr content = contentOf(part).boxed();
    code.jumpIf(content, Comparison.EQUAL, NULL, handOver);
    return content;
  }

  /** Returns a variable with a part's content, or null. It hands over if a parent is missing. */
  Expr contentOf(Part part) {
    if (part.link == Part.Relation.ROOT) {
      CannotGenerate.when(
          part.isOptional() && part.scope.kind != Scope.ScopeKind.ROUND, "an Optional at the top");
    }
    Expr held = held(part);
    if (held.type().isPrimitive()) {
      return held;
    }
    Local content = code.let(Object.class, held);
    if (part.isOptional() && part.link != Part.Relation.ROOT) {
      code.jumpIf(content, Comparison.EQUAL, NULL, handOver);
    }
    if (part.isOptional() || part.type == null || part.type.runtimeClass() == Object.class) {
      code.set(content, Expr.call(OptionalKind.class, "unwrap", content));
    }
    if (part.fallback != null && part.type == null) {
      Label found = new Label();
      code.jumpIf(content, Comparison.UNEQUAL, NULL, found);
      code.set(content, Expr.of(part.fallback).call("get"));
      code.mark(found);
    }
    if (part.parent != null && (part.parent.parent != null || part.parent.isOptional())) {
      flags.raiseUnless(content, Comparison.UNEQUAL, NULL);
    }
    return content;
  }

  /** Returns a part as its parent holds it. */
  private Expr held(Part part) {
    if (part.link == Part.Relation.ROOT || part.link == Part.Relation.ELEMENT) {
      for (ScopeVariables cursor : open) {
        if (cursor.scope == part.scope) {
          return part.link == Part.Relation.ROOT ? cursor.content : cursor.element;
        }
      }
      throw new CannotGenerate("a part of a scope that is not open");
    }
    boolean inRoot = part.parent.link == Part.Relation.ROOT && part.link == Part.Relation.COMPONENT;
    Expr parent = inRoot && !part.parent.isOptional() ? held(part.parent) : required(part.parent);
    if (part.link != Part.Relation.COMPONENT) {
      return Expr.of(part).call("of", parent);
    }
    MethodHandle getter = part.parent.members.getter(part.position);
    Class<?> type = getter.type().returnType();
    return type == int.class || type == long.class
        ? code.let(Expr.invoke(getter, type, List.of(parent)))
        : Expr.invoke(getter, Object.class, List.of(parent));
  }
}
