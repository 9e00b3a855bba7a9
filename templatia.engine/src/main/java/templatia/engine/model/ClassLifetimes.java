package templatia.engine.model;

/** Tells which classes may refer to which without pinning a class loader. */
public final class ClassLifetimes {
  private ClassLifetimes() {}

  /** Tells whether the second class's loader is sure to live as long as the first's. */
  public static boolean keepsAlive(Class<?> holder, Class<?> held) {
    ClassLoader loader = held.getClassLoader();
    return descends(holder.getClassLoader(), loader)
        || descends(ClassLoader.getSystemClassLoader(), loader)
        || descends(holder.getModule().getLayer(), held.getModule().getLayer());
  }

  @SuppressWarnings("ReferenceEquality") // Class loaders have identity alone.
  public static boolean descends(ClassLoader loader, ClassLoader ancestor) {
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
