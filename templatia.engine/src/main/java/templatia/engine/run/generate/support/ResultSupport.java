package templatia.engine.run.generate.support;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import templatia.engine.model.CollectionFactory;
import templatia.engine.value.field.AbsentText;

/** Makes the values that a parse returns. An exception hands over to the general matcher. */
public final class ResultSupport {
  private ResultSupport() {}

  /** Returns what a field has read, with null for no value. */
  @SuppressWarnings("ReferenceEquality") // The marker has identity alone.
  public static Object orNull(Object read) {
    return read == AbsentText.ABSENT ? null : read;
  }

  public static Object entry(Object key, Object value) {
    return new AbstractMap.SimpleImmutableEntry<>(key, value);
  }

  public static Object toMap(CollectionFactory container, List<Object> entries) {
    Map<Object, Object> map = container.newMap();
    for (Object element : entries) {
      Map.Entry<?, ?> entry = (Map.Entry<?, ?>) element;
      map.put(entry.getKey(), entry.getValue());
    }
    if (map.size() < entries.size()) {
      throw new IllegalArgumentException("a key is repeated");
    }
    return container.seal(map);
  }

  public static Map<Object, Object> newUntypedMap(int keys) {
    return new LinkedHashMap<>(keys + keys / 3 + 1);
  }

  public static void putIfPresent(Map<Object, Object> map, String key, Object value) {
    if (value != null) {
      map.put(key, value);
    }
  }

  public static Object seal(Map<Object, Object> untyped) {
    return Collections.unmodifiableMap(untyped);
  }
}
