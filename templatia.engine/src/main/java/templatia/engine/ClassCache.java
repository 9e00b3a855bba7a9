package templatia.engine;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import templatia.engine.model.ClassLifetimes;

/**
 * A value for each class, which pins no class loader. A value refers to both its class and the
 * engine, so it is kept by whichever of the two goes first. Where neither is known to, it is kept
 * only while it is in use.
 */
abstract class ClassCache<V> extends ClassValue<Object> {
  private final Map<Class<?>, V> ofLongerLived = new ConcurrentHashMap<>();

  abstract V compute(Class<?> type);

  /** Returns the value, or a weak reference to it if the class must not keep it. */
  @Override
  protected final Object computeValue(Class<?> type) {
    if (ClassLifetimes.keepsAlive(type, ClassCache.class)) {
      return compute(type);
    }
    if (!ClassLifetimes.keepsAlive(ClassCache.class, type)) {
      return new WeakReference<>(compute(type));
    }
    ofLongerLived.putIfAbsent(type, compute(type));
    return new WeakReference<>(ofLongerLived.get(type));
  }

  @SuppressWarnings("unchecked") // See computeValue; no value is itself a reference.
  final V of(Class<?> type) {
    while (true) {
      Object kept = get(type);
      Object value = kept instanceof WeakReference<?> weak ? weak.get() : kept;
      if (value != null) {
        return (V) value;
      }
      remove(type);
    }
  }
}
