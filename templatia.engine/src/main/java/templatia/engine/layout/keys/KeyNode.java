package templatia.engine.layout.keys;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import templatia.engine.model.CollectionFactory;
import templatia.engine.model.ComponentAccess;
import templatia.engine.model.OptionalKind;

/** A value that has a key, in the tree of its {@link KeyTable}. The binder fills it in. */
public abstract sealed class KeyNode {
  /** The component's name, or the key in an untyped map. */
  public String name = "";

  /** The path from the template's value, for messages. */
  public String path = "";

  /** Its own part of the key, as the layout writes it. */
  public String key = "";

  /** The whole key within its table. */
  public String fullKey = "";

  /** Whether its key is given, and so is spelled in no other way. */
  public boolean hasGivenKey;

  /** Its place among its parent's components. */
  public int position;

  public OptionalKind wrapper = OptionalKind.NONE;

  /** Gets it from an untyped map; else null. */
  Function<Object, Object> getter;

  /** A value with a text. */
  public static final class KeyLeaf extends KeyNode {
    public int slot;

    /** Null under javac, if the value is not valid. */
    public LeafCodec codec;
  }

  /** A record, a class or an untyped map, whose parts have keys under its own. */
  public static final class KeyGroup extends KeyNode {
    public final List<KeyNode> children = new ArrayList<>();

    public String typeName;

    /** Null for an untyped map, and under javac. */
    public ComponentAccess access;

    /** The arguments of its constructor, as far as they have no key. */
    public Object[] leftOut;

    /** Whether its one component is written under the group's own key. */
    public boolean isJustItsValue;

    /** Returns a child, still wrapped, of this group's content. */
    public Object get(Object content, KeyNode child) {
      return access != null ? access.get(content, child.position) : child.getter.apply(content);
    }

    /**
     * Makes the content from that of each child, with null for none. What a constructor throws
     * passes through.
     */
    public Object create(Object[] contents) {
      if (access == null) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < contents.length; i++) {
          if (contents[i] != null) {
            map.put(children.get(i).name, contents[i]);
          }
        }
        return Collections.unmodifiableMap(map);
      }
      Object[] arguments = leftOut.clone();
      for (int i = 0; i < contents.length; i++) {
        KeyNode child = children.get(i);
        arguments[child.position] = child.wrapper.wrap(contents[i]);
      }
      return access.create(arguments);
    }
  }

  /** A map, which takes every key under its own. */
  public static final class KeyMap extends KeyNode {
    public int slot;
    public CollectionFactory container;
    public LeafCodec keys;

    /** The keys of one of its values. Its root is a leaf if that is a single text. */
    public KeyTable element;

    /** The whole map as one text under its own key; null if its values have keys of their own. */
    public KeyLeaf whole;
  }
}
