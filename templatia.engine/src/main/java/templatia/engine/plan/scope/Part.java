package templatia.engine.plan.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import templatia.engine.model.CollectionFactory;
import templatia.engine.model.ComponentAccess;
import templatia.engine.model.OptionalKind;
import templatia.engine.model.TypeModel;
import templatia.engine.value.field.DefaultValue;
import templatia.engine.value.field.PiecedValue;

/**
 * A value that a pattern names, in the tree of its scope. The engine handles the content of an
 * {@code Optional}, with null for none, and wraps it when it makes the parent.
 */
public final class Part {
  /** How a part belongs to its parent. */
  public enum Relation {
    ROOT,
    /** A record's component or a class's field, at {@link #position}. */
    COMPONENT,
    /** What a map has under {@link #name}. */
    KEY,
    /** The key, at {@link #position} 0, or the value of a map's entry. */
    ENTRY,
    /** Each element of a collection in turn. */
    ELEMENT,
    /** Worked out from the parent by {@link #getter}. */
    COMPUTED
  }

  public final Scope scope;
  public final Part parent;
  public final Relation link;
  public final String name;

  /** The path from the template's value, for messages. */
  public final String path;

  /** Null for an untyped value or a map's entry. */
  public final TypeModel type;

  public final OptionalKind wrapper;

  /** The type without its wrapper. */
  public final TypeModel content;

  public final int slot;
  public final List<Part> children = new ArrayList<>(0);
  public final List<BranchCondition> conditions = new ArrayList<>(0);

  /** The values, with null for none, that conditions can tell apart. */
  public final List<Object> domain = new ArrayList<>(0);

  public int position;

  /** Null unless the content is a collection or a map. */
  public CollectionFactory container;

  /** For a map's entry: the types of key and value, null where untyped. Else null. */
  public TypeModel[] entryTypes;

  /** For a record or class whose components are named. */
  public ComponentAccess members;

  /** For such a one, a part for each component by position, named in the pattern or not. */
  public Part[] components;

  /** For a key or a computed value: gets it from the parent. */
  public Function<Object, Object> getter;

  /** What {@code default:} gives, or null. */
  public DefaultValue fallback;

  /** Null unless its placeholders each show a piece of it. */
  public PiecedValue pieced;

  /** Whether the pattern leaves this component out. */
  public boolean leftOut;

  /** What such a component gets, or null. */
  public Object leftOutValue;

  /** How many placeholders and sections read it. */
  public int uses;

  /** Whether it can be absent only together with an {@code Optional} that it is in. */
  public boolean absentOnlyWithParent;

  public Part(Scope scope, Part parent, Relation link, String name, String path, TypeModel type) {
    this.scope = scope;
    this.parent = parent;
    this.link = link;
    this.name = name;
    this.path = path;
    this.type = type;
    this.wrapper = OptionalKind.of(type);
    this.content = wrapper.content(type);
    this.container = CollectionFactory.of(content);
    this.slot = scope.parts.size();
    scope.parts.add(this);
  }

  /** Adds a child. */
  public Part add(Relation childLink, String childName, TypeModel childType) {
    String childPath =
        childLink == Relation.ELEMENT ? path : path.isEmpty() ? childName : path + "." + childName;
    Part child = new Part(scope, this, childLink, childName, childPath, childType);
    children.add(child);
    return child;
  }

  /** Returns the component that it is, or null. */
  public TypeModel.Component component() {
    return link == Relation.COMPONENT ? parent.content.components().get(position) : null;
  }

  public boolean isUntyped() {
    return type == null && entryTypes == null;
  }

  public boolean isOptional() {
    return wrapper != OptionalKind.NONE;
  }

  public boolean isPrimitive() {
    return type != null && type.kind() == TypeModel.Declaration.PRIMITIVE;
  }

  /** Tells whether a descendant has a default, so that this value exists even without text. */
  public boolean holdsDefaults() {
    for (Part child : children) {
      if (child.fallback != null || (!child.isOptional() && child.holdsDefaults())) {
        return true;
      }
    }
    return false;
  }

  /** Returns this part, still wrapped, of its parent's content. It is no root and no element. */
  public Object of(Object owner) {
    if (link == Relation.COMPONENT) {
      return parent.members.get(owner, position);
    }
    if (link == Relation.ENTRY) {
      Map.Entry<?, ?> entry = (Map.Entry<?, ?>) owner;
      return position == 0 ? entry.getKey() : entry.getValue();
    }
    return getter.apply(owner);
  }

  /** Returns the content after a parse that found no text for it. */
  public Object withoutText() {
    if (leftOut && leftOutValue != null) {
      return leftOutValue;
    }
    if (fallback != null) {
      return fallback.get();
    }
    return container == null || type == null || isOptional() ? null : container.empty();
  }
}
