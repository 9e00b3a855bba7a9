package templatia.engine;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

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
    if (keepsAlive(type, ClassCache.class)) {
      return compute(type);
    }
    if (!keepsAlive(ClassCache.class, type)) {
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

  /** Tells whether the second class's loader is sure to live as long as the first's. */
  private static boolean keepsAlive(Class<?> holder, Class<?> held) {
    ClassLoader loader = held.getClassLoader();
    return descends(holder.getClassLoader(), loader)
        || descends(ClassLoader.getSystemClassLoader(), loader)
        || descends(holder.getModule().getLayer(), held.getModule().getLayer());
  }

  @SuppressWarnings("ReferenceEquality") // Class loaders have identity alone.
  static boolean descends(ClassLoader loader, ClassLoader ancestor) {
    return loader == ancestor || (loader != null && descends(loader.getParent(), ancestor));
  }

  private static boolean descends(ModuleLayer layer, ModuleLayer ancestor) {
    if (layer == null) {
      return false;
    }
    for (ModuleLayer parent : layer.parents()) {
      if (descends(parent, ancestor)) {
        return true;
      }
    }
    return layer.equals(ancestor);
  }
}
