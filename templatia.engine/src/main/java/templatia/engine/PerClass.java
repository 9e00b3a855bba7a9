package templatia.engine;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A value for each class, which pins no class loader. The value is kept by whichever of the class
 * and the engine goes first.
 */
abstract class PerClass<V> extends ClassValue<V> {
  private final Map<Class<?>, V> ofLongerLived = new ConcurrentHashMap<>();

  abstract V compute(Class<?> type);

  @Override
  protected final V computeValue(Class<?> type) {
    return compute(type);
  }

  final V of(Class<?> type) {
    if (!outlivesEngine(type.getClassLoader())) {
      return get(type);
    }
    V value = ofLongerLived.get(type);
    if (value == null) {
      ofLongerLived.putIfAbsent(type, compute(type));
    }
    return value != null ? value : ofLongerLived.get(type);
  }

  /** Tells whether a loader is an ancestor of the engine's. */
  @SuppressWarnings("ReferenceEquality") // Class loaders have identity alone.
  static boolean outlivesEngine(ClassLoader loader) {
    ClassLoader own = PerClass.class.getClassLoader();
    ClassLoader ancestor = own;
    while (ancestor != null && ancestor != loader) {
      ancestor = ancestor.getParent();
    }
    return loader != own && ancestor == loader;
  }
}
