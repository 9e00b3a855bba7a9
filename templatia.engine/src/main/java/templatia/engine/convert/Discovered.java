package templatia.engine.convert;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeSet;
import templatia.api.TypeConverter;
import templatia.engine.model.Types;
import templatia.engine.text.Wording;

/** The converters that {@link ServiceLoader} finds. One that fails to load spoils no other. */
public final class Discovered {
  /** A broken service file can make the loader fail without moving on. */
  private static final int MOST_FAILURES = 100;

  private static final class Own {
    static final Discovered INSTANCE =
        new Discovered().andThoseOf(Discovered.class.getClassLoader());
  }

  private final Map<String, List<TypeConverter<?>>> byType = new HashMap<>();
  private final List<String> failures = new ArrayList<>();

  private Discovered() {}

  /** Returns those that the engine's own class loader sees. */
  public static Discovered besideEngine() {
    return Own.INSTANCE;
  }

  /** Returns these, and those that the loader sees. */
  public Discovered andThoseOf(ClassLoader loader) {
    return and(ServiceLoader.load(TypeConverter.class, loader).iterator());
  }

  /** Returns these, and those of the layer and its parents. */
  public Discovered andThoseOf(ModuleLayer layer) {
    return and(ServiceLoader.load(layer, TypeConverter.class).iterator());
  }

  private Discovered and(Iterator<?> providers) {
    Discovered all = new Discovered();
    for (Map.Entry<String, List<TypeConverter<?>>> entry : byType.entrySet()) {
      all.byType.put(entry.getKey(), new ArrayList<>(entry.getValue()));
    }
    all.failures.addAll(failures);
    int failed = 0;
    while (failed < MOST_FAILURES) {
      try {
        if (!providers.hasNext()) {
          break;
        }
        all.add((TypeConverter<?>) providers.next());
      } catch (ServiceConfigurationError | LinkageError | RuntimeException broken) {
        failed++;
        all.addFailure(broken);
      }
    }
    return all;
  }

  private void add(TypeConverter<?> converter) {
    String name = Types.boxName(converter.type().getName());
    List<TypeConverter<?>> rivals = byType.get(name);
    if (rivals == null) {
      rivals = new ArrayList<>(1);
      byType.put(name, rivals);
    }
    for (TypeConverter<?> rival : rivals) {
      if (rival.getClass() == converter.getClass()) {
        return;
      }
    }
    rivals.add(converter);
  }

  private void addFailure(Throwable broken) {
    String failure =
        Wording.reason(broken)
            + (broken.getCause() == null ? "" : " (" + Wording.reason(broken.getCause()) + ")");
    if (!failures.contains(failure)) {
      failures.add(failure);
    }
  }

  /**
   * Returns the converter of highest priority, or null.
   *
   * @param type the class of that name, if it is known: another loader may have a namesake
   * @throws IllegalArgumentException with a sentence, if two tie
   */
  TypeConverter<?> find(String className, Class<?> type) {
    TypeConverter<?> best = null;
    TypeConverter<?> tied = null;
    for (TypeConverter<?> converter : byType.getOrDefault(className, List.of())) {
      if (type != null
          && !type.isPrimitive()
          && !converter.type().isPrimitive()
          && converter.type() != type) {
        continue;
      }
      if (best == null || converter.priority() > best.priority()) {
        best = converter;
        tied = null;
      } else if (converter.priority() == best.priority()) {
        tied = converter;
      }
    }
    if (tied != null) {
      throw new IllegalArgumentException(
          ("Two converters for " + className + " have the priority " + best.priority() + ": ")
              + (best.getClass().getName() + " and " + tied.getClass().getName())
              + ". Remove one, raise its priority(), or choose with Builder.converter(..).");
    }
    return best;
  }

  List<Class<?>> types() {
    List<Class<?>> types = new ArrayList<>();
    for (String name : new TreeSet<>(byType.keySet())) {
      types.add(byType.get(name).get(0).type());
    }
    return types;
  }

  /** Returns why providers failed to load. */
  List<String> failures() {
    return failures;
  }
}
