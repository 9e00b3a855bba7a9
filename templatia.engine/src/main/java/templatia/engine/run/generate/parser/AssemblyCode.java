package templatia.engine.run.generate.parser;

import static templatia.engine.run.generate.bytecode.Expr.Constant.NULL;
import static templatia.engine.run.generate.bytecode.Expr.Constant.TRUE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import templatia.engine.model.ComponentAccess;
import templatia.engine.model.OptionalKind;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.plan.scope.Part;
import templatia.engine.run.generate.analysis.CannotGenerate;
import templatia.engine.run.generate.bytecode.Expr;
import templatia.engine.run.generate.bytecode.Expr.Local;
import templatia.engine.run.generate.bytecode.Label;
import templatia.engine.run.generate.bytecode.MethodBody;
import templatia.engine.run.generate.support.ResultSupport;

/**
 * Writes the code that keeps what is read and makes values of it, as {@code ValueAssembler} does.
 * Where that would object, this code throws or is unsure.
 */
final class AssemblyCode {
  private final MethodBody code;
  private final Label unsure;

  /** The parts that more than one step can read. They need a variable that all of those set. */
  private final Set<Part> shared = new HashSet<>();

  /** What each part is, if it was read. Text is cut out only when its owner is made. */
  private final Map<Part, Expr> contents = new HashMap<>();

  /** What has been read so far of each part that is shown in pieces. */
  private final Map<Part, List<Expr>> pieces = new HashMap<>();

  AssemblyCode(MethodBody code, Plan plan, Label unsure) {
    this.code = code;
    this.unsure = unsure;
    Set<Part> read = new HashSet<>();
    for (Step step : plan.steps()) {
      boolean reads =
          step instanceof ValueStep
              || step instanceof Step.Close
              || step instanceof Step.Absent
              || step instanceof Step.Call;
      if (reads && step.part != null && !read.add(step.part)) {
        shared.add(step.part);
      }
    }
  }

  /** Tells whether {@link #store} evaluates a part's content, and not just its owner's close. */
  boolean needsAtOnce(Part part) {
    return shared.contains(part);
  }

  /** Gives a part its content, with null for none. */
  void store(Part part, Expr content, ParserState path) {
    if (part.pieced == null) {
      storeWhole(part, content, path);
      return;
    }
    CannotGenerate.when(part.pieced.fixedCount == 0, "a piece that may be left out");
    List<Expr> read = pieces.computeIfAbsent(part, unused -> new ArrayList<>());
    read.add(code.let(Object.class, content.boxed()));
    if (read.size() == part.pieced.fixedCount) {
      Expr readings = code.let(Expr.call(ResultSupport.class, "newList"));
      for (Expr piece : pieces.remove(part)) {
        code.run(Expr.call(ResultSupport.class, "add", readings, piece));
      }
      storeWhole(part, Expr.of(part.pieced).call("combineOrThrow", readings), path);
    }
  }

  private void storeWhole(Part part, Expr content, ParserState path) {
    Expr seen = path.seen.put(part, TRUE);
    if (seen != null) {
      CannotGenerate.when(!seen.equals(TRUE), "a name that may have been read before");
      Expr same = Expr.call(Objects.class, "deepEquals", contents.get(part), content.boxed());
      code.jumpUnless(same, unsure);
    } else if (shared.contains(part)) {
      Expr variable = contents.computeIfAbsent(part, unused -> code.local(Object.class));
      code.set((Local) variable, content.boxed());
    } else {
      contents.put(part, content);
    }
  }

  /** Moves a part's content, if it was read, to a variable that its steps do not overwrite. */
  void setAside(Part part, Expr seen) {
    Label unread = new Label();
    code.jumpUnless(seen, unread);
    contents.put(part, code.let(contents.get(part)));
    code.mark(unread);
  }

  /** Gives a collection the elements of a line that repeats. */
  void storeElements(Part collection, Expr elements) {
    contents.put(collection, collected(collection, elements));
  }

  /** Returns a collection or a map of some {@code ElementChunks}. */
  static Expr collected(Part collection, Expr elements) {
    Expr container = Expr.of(collection.container);
    return collection.container.isMap()
        ? Expr.call(ResultSupport.class, "toMap", container, elements.call("toList"))
        : container.call("collect", elements.call("toList"));
  }

  /** Tells whether some part has been read only in part. */
  boolean awaitsPieces() {
    return !pieces.isEmpty();
  }

  /** Returns the element that a round of a loop has read, as its collection holds it. */
  Expr takeElement(Part element, ParserState path) {
    CannotGenerate.when(!TRUE.equals(path.seen.get(element)), "a round without an element");
    Expr content = make(element, path);
    path.seen.remove(element);
    return wrapped(element, content).boxed();
  }

  /** Returns a part's content; null if nothing of it can have been read. */
  Expr make(Part part, ParserState path) {
    CannotGenerate.when(!part.conditions.isEmpty(), "a condition");
    CannotGenerate.when(part.absentOnlyWithParent, "a path through an Optional");
    CannotGenerate.when(part.link == Part.Relation.COMPUTED, "a computed value");
    if (path.seen.containsKey(part)) {
      CannotGenerate.when(
          part.children.stream()
              .anyMatch(child -> child.link != Part.Relation.ELEMENT || !child.children.isEmpty()),
          "a value that is read whole and in parts");
      return contents.get(part);
    }
    if (part.children.isEmpty() && part.components == null) {
      return null;
    }
    CannotGenerate.when(!certainlyExists(part, path), "a path that may have no text");
    List<Expr> children = new ArrayList<>();
    for (Part child : part.children) {
      children.add(wrapped(child, orWithoutText(child, path)));
    }
    return code.let(Object.class, create(part, children));
  }

  private boolean certainlyExists(Part part, ParserState path) {
    if (part.isOptional()) {
      return false;
    }
    boolean exists = part.parent == null || part.holdsDefaults();
    for (Part child : part.children) {
      if (TRUE.equals(path.seen.get(child))) {
        exists |= !part.isUntyped() || contents.get(child).type() != Object.class;
      } else if (!child.children.isEmpty() && !child.holdsDefaults()) {
        exists |= certainlyExists(child, path);
      }
    }
    return exists;
  }

  private Expr orWithoutText(Part part, ParserState path) {
    Expr content = make(part, path);
    Expr seen = path.seen.getOrDefault(part, TRUE);
    if (content != null && seen.equals(TRUE)) {
      return content;
    }
    Object sample = part.withoutText();
    Expr otherwise = sample == null ? NULL : Expr.of(part).call("withoutText");
    if (content == null) {
      return otherwise;
    }
    boolean unboxed = content.type() == int.class && sample instanceof Integer;
    Local either = code.local(unboxed ? int.class : Object.class);
    Label absent = new Label();
    Label done = new Label();
    code.jumpUnless(seen, absent);
    code.set(either, unboxed ? content : content.boxed());
    code.jump(done);
    code.mark(absent);
    code.set(either, unboxed ? Expr.of(((Integer) sample).intValue()) : otherwise);
    code.mark(done);
    return either;
  }

  private static Expr wrapped(Part part, Expr content) {
    if (part.wrapper == OptionalKind.NONE) {
      return content;
    }
    return part.wrapper == OptionalKind.OPTIONAL
        ? Expr.call(Optional.class, "ofNullable", content.boxed())
        : Expr.of(OptionalKind.class, part.wrapper).call("wrap", content.boxed());
  }

  private Expr create(Part part, List<Expr> children) {
    if (part.components == null && part.entryTypes == null) {
      return untypedMap(part, children);
    }
    Expr[] arguments = new Expr[part.components == null ? 2 : part.components.length];
    Arrays.fill(arguments, NULL);
    for (int i = 0; i < children.size(); i++) {
      arguments[part.children.get(i).position] = children.get(i);
    }
    if (part.components == null) {
      return Expr.call(ResultSupport.class, "entry", arguments[0].boxed(), arguments[1].boxed());
    }
    ComponentAccess members = part.members;
    if (members.constructorTakesComponents()) {
      return Expr.invoke(members.constructor(), Object.class, List.of(arguments));
    }
    Expr instance = code.let(Expr.invoke(members.constructor(), Object.class, List.of()));
    for (int i = 0; i < arguments.length; i++) {
      code.run(Expr.invoke(members.setter(i), void.class, List.of(instance, arguments[i])));
    }
    return instance;
  }

  private Expr untypedMap(Part part, List<Expr> children) {
    CannotGenerate.when(part.type != null, "the keys of a typed map");
    Expr map = code.let(Expr.call(ResultSupport.class, "newUntypedMap", Expr.of(children.size())));
    for (int i = 0; i < children.size(); i++) {
      Part child = part.children.get(i);
      CannotGenerate.when(child.link != Part.Relation.KEY || child.isOptional(), "a wrapped key");
      Expr key = Expr.of(child.name);
      code.run(Expr.call(ResultSupport.class, "putIfPresent", map, key, children.get(i).boxed()));
    }
    return Expr.call(ResultSupport.class, "seal", map);
  }
}
