package templatia.engine.value.convert;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeSet;
import templatia.api.TypeConverter;
import templatia.engine.model.Types;
import templatia.engine.text.Wording;

/** The converters that {@link ServiceLoader} finds. One that fails to load spoils no other. */
public final class DiscoveredConverters {
  /** A broken service file can make the loader fail without moving on. */
  private static final int MOST_FAILURES = 100;

  private static final class BesideEngine {
    static final DiscoveredConverters INSTANCE =
        new DiscoveredConverters().andThoseOf(DiscoveredConverters.class.getClassLoader());
  }

  /** A converter with its answers, which are asked for once. */
  private record FoundConverter(TypeConverter<?> converter, Class<?> type, int priority) {
    String name() {
      return converter.getClass().getName();
    }
  }

  private final Map<String, List<FoundConverter>> byType = new HashMap<>();
  private final List<String> failures = new ArrayList<>();

  /** Names the modules of the last layer that was searched; null if none was. */
  String layerModules;

  private DiscoveredConverters() {}

  /** Returns those that the engine's own class loader sees. */
  public static DiscoveredConverters besideEngine() {
    return BesideEngine.INSTANCE;
  }

  /** Returns these, and those that the loader sees. */
  public DiscoveredConverters andThoseOf(ClassLoader loader) {
    return and(ServiceLoader.load(TypeConverter.class, loader).iterator());
  }

  /** Returns these, and those of the layer and its parents. */
  public DiscoveredConverters andThoseOf(ModuleLayer layer) {
    DiscoveredConverters all = and(ServiceLoader.load(layer, TypeConverter.class).iterator());
    all.layerModules = layer.toString();
    return all;
  }

  private DiscoveredConverters and(Iterator<?> providers) {
    DiscoveredConverters all = new DiscoveredConverters();
    all.failures.addAll(failures);
    int failed = 0;
    while (failed < MOST_FAILURES) {
      try {
        if (!providers.hasNext()) {
          break;
        }
        all.admit((TypeConverter<?>) providers.next());
      } catch (ServiceConfigurationError | LinkageError | RuntimeException broken) {
        failed++;
        all.addFailure("", broken);
      }
    }
    for (List<FoundConverter> known : byType.values()) {
      for (FoundConverter provider : known) {
        all.add(provider);
      }
    }
    return all;
  }

  private void admit(TypeConverter<?> converter) {
    try {
      Class<?> type = Objects.requireNonNull(converter.type(), "its type() is null");
      add(new FoundConverter(converter, type, converter.priority()));
    } catch (VirtualMachineError fatal) {
      throw fatal;
    } catch (RuntimeException | Error broken) {
      addFailure(converter.getClass().getName() + ": ", broken);
    }
  }

  /** Where a plug-in and its host have the same converter jar, the plug-in's is found first. */
  private void add(FoundConverter provider) {
    String name = Types.boxName(provider.type().getName());
    List<FoundConverter> rivals = byType.get(name);
    if (rivals == null) {
      rivals = new ArrayList<>(1);
      byType.put(name, rivals);
    }
    for (FoundConverter rival : rivals) {
      if (rival.type() == provider.type() && rival.name().equals(provider.name())) {
        return;
      }
    }
    rivals.add(provider);
  }

  private void addFailure(String provider, Throwable broken) {
    // A class that failed to link gives no more than a name as its message.
    String reason = broken instanceof LinkageError ? broken.getClass().getSimpleName() + ": " : "";
    reason += Wording.reason(broken).replace(TypeConverter.class.getName() + ": ", "");
    Throwable cause = broken.getCause();
    if (cause instanceof ExceptionInInitializerError && cause.getCause() != null) {
      cause = cause.getCause();
    }
    String failure = provider + reason + (cause == null ? "" : " (" + Wording.reason(cause) + ")");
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
    FoundConverter best = null;
    FoundConverter tied = null;
    for (FoundConverter provider : byType.getOrDefault(className, List.of())) {
      if (type != null
          && !type.isPrimitive()
          && !provider.type().isPrimitive()
          && provider.type() != type) {
        continue;
      }
      if (best == null || provider.priority() > best.priority()) {
        best = provider;
        tied = null;
      } else if (provider.priority() == best.priority()) {
        tied = provider;
      }
    }
    if (tied != null) {
      throw new IllegalArgumentException(
          ("Two converters for " + className + " have the priority " + best.priority() + ": ")
              + String.join(" and ", new TreeSet<>(List.of(best.name(), tied.name())))
              + ". Remove one, raise its priority(), or choose with Builder.converter(..).");
    }
    return best == null ? null : best.converter();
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
