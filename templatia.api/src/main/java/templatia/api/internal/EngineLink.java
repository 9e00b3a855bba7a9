package templatia.api.internal;

import java.util.Iterator;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import templatia.api.TemplateException;

/** Finds the engine, and passes on to it the access that applications grant this module. */
public final class EngineLink {
  private static final String NO_ENGINE =
      """
      Templatia's engine was not found. Likely causes:
        1. templatia-engine.jar is not on the module path or class path. Add the dependency \
      templatia:templatia-engine.
        2. A jlink image leaves providers out. Link with --add-modules templatia.engine.
        3. A fat jar lost META-INF/services. Merge the service files (in Maven Shade, with \
      ServicesResourceTransformer).
        4. Another class loader holds the engine. Put it beside templatia-api.jar: the context \
      class loader is not asked.""";

  private static final String ENGINE_ON_CLASS_PATH =
      "Templatia's API is on the module path, but its engine is on the class path. Move"
          + " templatia-engine.jar to the module path.";

  private static volatile Engine engine;

  private EngineLink() {}

  /** Returns the engine, or says how to add it. */
  public static Engine engine() {
    Engine found = engine;
    return found != null ? found : find();
  }

  private static synchronized Engine find() {
    if (engine == null) {
      try {
        Iterator<Engine> engines =
            ServiceLoader.load(Engine.class, Engine.class.getClassLoader()).iterator();
        if (!engines.hasNext()) {
          throw new TemplateException(NO_ENGINE);
        }
        engine = engines.next();
      } catch (ServiceConfigurationError e) {
        throw new TemplateException(NO_ENGINE, e);
      } catch (IllegalAccessError e) {
        throw new TemplateException(ENGINE_ON_CLASS_PATH, e);
      }
    }
    return engine;
  }

  /** Opens the type's package to the engine, if it is open to this module. */
  public static void shareAccess(Class<?> type) {
    Module owner = type.getModule();
    Module api = EngineLink.class.getModule();
    if (owner.isNamed() && owner.isOpen(type.getPackageName(), api)) {
      owner.addOpens(type.getPackageName(), engine().getClass().getModule());
    }
  }
}
