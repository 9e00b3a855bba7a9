package templatia.engine.model;

import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Makes the collections, maps and arrays of one type. An interface gets an unmodifiable instance,
 * but for a queue, which would be of no use so.
 */
public final class CollectionFactory {
  private static final Set<String> COLLECTIONS =
      Set.of(
          "java.lang.Iterable",
          "java.util.Collection",
          "java.util.SequencedCollection",
          "java.util.List",
          "java.util.ArrayList",
          "java.util.LinkedList",
          "java.util.concurrent.CopyOnWriteArrayList",
          "java.util.Queue",
          "java.util.Deque",
          "java.util.ArrayDeque",
          "java.util.Set",
          "java.util.SequencedSet",
          "java.util.HashSet",
          "java.util.LinkedHashSet",
          "java.util.SortedSet",
          "java.util.NavigableSet",
          "java.util.TreeSet",
          "java.util.EnumSet");
  private static final Set<String> MAPS =
      Set.of(
          "java.util.Map",
          "java.util.SequencedMap",
          "java.util.HashMap",
          "java.util.LinkedHashMap",
          "java.util.SortedMap",
          "java.util.NavigableMap",
          "java.util.TreeMap",
          "java.util.EnumMap",
          "java.util.concurrent.ConcurrentMap",
          "java.util.concurrent.ConcurrentHashMap");

  /** The simple name, or {@code []} for an array. */
  private final String name;

  private final Class<?> elementClass;

  private CollectionFactory(String name, Class<?> elementClass) {
    this.name = name;
    this.elementClass = elementClass;
  }

  /** Returns the container that the type is, or null. */
  public static CollectionFactory of(TypeModel type) {
    if (type == null) {
      return null;
    }
    boolean array = type.kind() == TypeModel.Declaration.ARRAY;
    return array || COLLECTIONS.contains(type.className()) || MAPS.contains(type.className())
        ? new CollectionFactory(
            array ? "[]" : type.simpleName(), type.arguments().get(0).runtimeClass())
        : null;
  }

  /** Returns the container of an untyped map's lists. */
  public static CollectionFactory ofList() {
    return new CollectionFactory("List", Object.class);
  }

  /** Returns the container of an untyped map. */
  public static CollectionFactory ofMap() {
    return new CollectionFactory("Map", String.class);
  }

  public boolean isMap() {
    return name.endsWith("Map");
  }

  /** Tells whether elements, or keys, are kept in their natural order. */
  public boolean isSorted() {
    return name.startsWith("Sorted") || name.startsWith("Navigable") || name.startsWith("Tree");
  }

  public Object empty() {
    return isMap() ? seal(newMap()) : collect(new ArrayList<>(0));
  }

  /** Returns a collection or array of the elements. It may keep the list. */
  @SuppressWarnings("JdkObsolete") // It is what the component declares, or may hold null.
  public Object collect(List<Object> elements) {
    return switch (name) {
      case "[]" -> array(elements);
      case "ArrayList" -> elements instanceof ArrayList ? elements : new ArrayList<>(elements);
      case "LinkedList", "Queue", "Deque" -> new LinkedList<>(elements);
      case "ArrayDeque" -> new ArrayDeque<>(elements);
      case "CopyOnWriteArrayList" -> new CopyOnWriteArrayList<>(elements);
      case "Set" -> Collections.unmodifiableSet(new LinkedHashSet<>(elements));
      case "HashSet", "LinkedHashSet", "SequencedSet" -> new LinkedHashSet<>(elements);
      case "SortedSet", "NavigableSet" ->
          Collections.unmodifiableNavigableSet(new TreeSet<>(elements));
      case "TreeSet" -> new TreeSet<>(elements);
      case "EnumSet" -> enumSet(elementClass, elements);
      default -> Collections.unmodifiableList(elements);
    };
  }

  /** Returns a map to fill and then {@link #seal}. */
  public Map<Object, Object> newMap() {
    return newMap(12);
  }

  /** Returns a map with room for so many keys. */
  public Map<Object, Object> newMap(int keys) {
    if (isSorted()) {
      return new TreeMap<>();
    }
    if (name.equals("EnumMap")) {
      return enumMap(elementClass);
    }
    return name.startsWith("Concurrent")
        ? new ConcurrentHashMap<>(keys)
        : new LinkedHashMap<>(keys + (keys + 2) / 3);
  }

  public Object seal(Map<Object, Object> map) {
    if (map instanceof TreeMap<Object, Object> sorted && !name.equals("TreeMap")) {
      return Collections.unmodifiableNavigableMap(sorted);
    }
    return name.equals("Map") ? Collections.unmodifiableMap(map) : map;
  }

  /** Returns the elements of a collection or array, or a map's entries; null for anything else. */
  public static Iterator<?> iterate(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().iterator();
    }
    if (value instanceof Iterable<?> elements) {
      return elements.iterator();
    }
    if (value == null || !value.getClass().isArray()) {
      return null;
    }
    List<Object> elements = new ArrayList<>();
    for (int i = 0; i < Array.getLength(value); i++) {
      elements.add(Array.get(value, i));
    }
    return elements.iterator();
  }

  /** Tells whether the value is a collection, map or array without elements. */
  public static boolean isEmpty(Object value) {
    return value instanceof Collection<?> elements
        ? elements.isEmpty()
        : value instanceof Map<?, ?> map
            ? map.isEmpty()
            : value != null && value.getClass().isArray() && Array.getLength(value) == 0;
  }

  private Object array(List<Object> elements) {
    Object array = Array.newInstance(elementClass, elements.size());
    for (int i = 0; i < elements.size(); i++) {
      Array.set(array, i, elements.get(i));
    }
    return array;
  }

  @SuppressWarnings("unchecked") // The type argument of an EnumSet is an enum.
  private static <E extends Enum<E>> Set<E> enumSet(Class<?> type, List<Object> elements) {
    Set<E> set = EnumSet.noneOf((Class<E>) type);
    for (Object element : elements) {
      set.add((E) element);
    }
    return set;
  }

  @SuppressWarnings("unchecked") // The key type of an EnumMap is an enum, and it checks each key.
  private static <E extends Enum<E>> Map<Object, Object> enumMap(Class<?> type) {
    return (Map<Object, Object>) (Map<?, ?>) new EnumMap<E, Object>((Class<E>) type);
  }
}
