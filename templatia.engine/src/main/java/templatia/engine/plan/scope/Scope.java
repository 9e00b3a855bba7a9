package templatia.engine.plan.scope;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.model.TypeModel;

/** A value that is made from what is read between an open and a close step. */
public final class Scope {
  /** What the value is. */
  public enum ScopeKind {
    /** The template's value, or a record or class with its own pattern. */
    TYPE,
    /** A collection written as {@code a,b,c}. */
    LIST,
    /** An entry of such a map. */
    ENTRY,
    /** The collection of a repeated section. */
    REPETITION,
    /** One round of a repeated section, which must take some text. */
    ROUND,
    /** The value of a rule. */
    RULE
  }

  public final ScopeKind kind;

  /** Every part, by its slot. */
  public final List<Part> parts = new ArrayList<>();

  public final Part root;

  /** Whether only a parse can tell that a text reads back: a component is left out, say. */
  public boolean needsReadBack;

  public Scope(ScopeKind kind, String path, TypeModel type) {
    this.kind = kind;
    this.root = new Part(this, null, Part.Relation.ROOT, "", path, type);
  }
}
