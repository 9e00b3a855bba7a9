package templatia.engine.fast;

import static templatia.engine.fast.code.Expr.Constant.NULL;
import static templatia.engine.fast.code.Expr.Constant.TRUE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import templatia.engine.fast.code.Code;
import templatia.engine.fast.code.Expr;
import templatia.engine.fast.code.Expr.Local;
import templatia.engine.fast.code.Label;
import templatia.engine.fast.support.Contents;
import templatia.engine.model.Members;
import templatia.engine.model.Wrapper;
import templatia.engine.plan.Op;
import templatia.engine.plan.Part;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Value;

/**
 * Writes the code that keeps what is read and makes values of it, as {@code Assembler} does. Where
 * that would object, this code throws or is unsure.
 */
final class ValueMaker {
  private final Code code;
  private final Label unsure;

  /** The parts that more than one step can read. They need a variable that all of those set. */
  private final Set<Part> shared = new HashSet<>();

  /** What each part is, if it was read. Text is cut out only when its owner is made. */
  private final Map<Part, Expr> contents = new HashMap<>();

  ValueMaker(Code code, Plan plan, Label unsure) {
    this.code = code;
    this.unsure = unsure;
    Set<Part> read = new HashSet<>();
    for (Op op : plan.ops()) {
      boolean reads = op instanceof Value || op instanceof Op.Close || op instanceof Op.Absent;
      if (reads && op.part != null && !read.add(op.part)) {
        shared.add(op.part);
      }
    }
  }

  /** Tells whether {@link #store} evaluates a part's content, and not just its owner's close. */
  boolean needsAtOnce(Part part) {
    return shared.contains(part);
  }

  /** Gives a part its content, with null for none. */
  void store(Part part, Expr content, Path path) {
    Expr seen = path.seen.put(part, TRUE);
    if (seen != null) {
      Unsupported.when(!seen.equals(TRUE), "a name that may have been read before");
      Expr same = Expr.call(Objects.class, "deepEquals", contents.get(part), content.boxed());
      code.jumpUnless(same, unsure);
    } else if (shared.contains(part)) {
      Expr variable = contents.computeIfAbsent(part, unused -> code.local(Object.class));
      code.set((Local) variable, content.boxed());
    } else {
      contents.put(part, content);
    }
  }

  /** Returns the element that a round of a loop has read, as its collection holds it. */
  Expr takeElement(Part element, Path path) {
    Unsupported.when(!TRUE.equals(path.seen.get(element)), "a round without an element");
    Expr content = make(element, path);
    path.seen.remove(element);
    return wrapped(element, content).boxed();
  }

  /** Returns a part's content; null if nothing of it can have been read. */
  Expr make(Part part, Path path) {
    Unsupported.when(!part.conditions.isEmpty(), "a condition");
    Unsupported.when(part.absentOnlyWithParent, "a path through an Optional");
    Unsupported.when(part.link == Part.Link.COMPUTED, "a computed value");
    if (path.seen.containsKey(part)) {
      Unsupported.when(!part.children.isEmpty(), "a value that is read whole and in parts");
      return contents.get(part);
    }
    if (part.children.isEmpty() && part.components == null) {
      return null;
    }
    Unsupported.when(!certainlyExists(part, path), "a path that may have no text");
    List<Expr> children = new ArrayList<>();
    for (Part child : part.children) {
      children.add(wrapped(child, orWithoutText(child, path)));
    }
    return code.let(Object.class, create(part, children));
  }

  private boolean certainlyExists(Part part, Path path) {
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

  private Expr orWithoutText(Part part, Path path) {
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
    if (part.wrapper == Wrapper.NONE) {
      return content;
    }
    return part.wrapper == Wrapper.OPTIONAL
        ? Expr.call(Optional.class, "ofNullable", content.boxed())
        : Expr.of(Wrapper.class, part.wrapper).call("wrap", content.boxed());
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
      return Expr.call(Contents.class, "entry", arguments[0].boxed(), arguments[1].boxed());
    }
    Members members = part.members;
    if (members.type().isRecord()) {
      return Expr.invoke(members.constructor(), Object.class, List.of(arguments));
    }
    Expr instance = code.let(Expr.invoke(members.constructor(), Object.class, List.of()));
    for (int i = 0; i < arguments.length; i++) {
      code.run(Expr.invoke(members.setter(i), void.class, List.of(instance, arguments[i])));
    }
    return instance;
  }

  private Expr untypedMap(Part part, List<Expr> children) {
    Unsupported.when(part.type != null, "the keys of a typed map");
    Expr map = code.let(Expr.call(Contents.class, "newUntypedMap"));
    for (int i = 0; i < children.size(); i++) {
      Part child = part.children.get(i);
      Unsupported.when(child.link != Part.Link.KEY || child.isOptional(), "a wrapped key");
      Expr key = Expr.of(child.name);
      code.run(Expr.call(Contents.class, "putIfPresent", map, key, children.get(i).boxed()));
    }
    return Expr.call(Contents.class, "seal", map);
  }
}
