package templatia.engine.model;

import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Keeps what was worked out for each class that a template has met, and lets that class's loader
 * go.
 */
public final class PerClass<V> {
  private final Function<Class<?>, V> finder;
  private final Map<Class<?>, V> lasting = new ConcurrentHashMap<>(4);

  /** For classes that may be unloaded before the engine, which a cached template must allow. */
  private final Map<Class<?>, WeakReference<V>> passing =
      Collections.synchronizedMap(new WeakHashMap<>(2));

  /** The finder may give null, which is not kept. */
  public PerClass(Function<Class<?>, V> finder) {
    this.finder = finder;
  }

  public V of(Class<?> type) {
    V found = lasting.get(type);
    if (found != null) {
      return found;
    }
    if (ClassLifetimes.keepsAlive(PerClass.class, type)) {
      return lasting.computeIfAbsent(type, finder);
    }
    WeakReference<V> known = passing.get(type);
    found = known == null ? null : known.get();
    if (found == null) {
      found = finder.apply(type);
      passing.put(type, new WeakReference<>(found));
    }
    return found;
  }
}
