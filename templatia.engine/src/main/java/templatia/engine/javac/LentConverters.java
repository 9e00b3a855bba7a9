package templatia.engine.javac;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import templatia.engine.value.convert.Converters;
import templatia.engine.value.convert.DiscoveredConverters;

/** The converters that javac can run: the built-in ones, and those on the processor path. */
final class LentConverters {
  final Converters converters = new Converters(Map.of(), DiscoveredConverters.besideEngine(), null);

  private final Map<String, Optional<Class<?>>> convertedClasses = new HashMap<>();

  /** Tells whether one of them is for the class of this binary name. */
  boolean converts(String className) {
    return convertedClass(className).isPresent();
  }

  /** Returns the real constant, if one of them converts the enum; else null. */
  Object constant(String enumName, String name) {
    for (Object constant :
        convertedClass(enumName).<Object[]>map(Class::getEnumConstants).orElse(new Object[0])) {
      if (((Enum<?>) constant).name().equals(name)) {
        return constant;
      }
    }
    return null;
  }

  private Optional<Class<?>> convertedClass(String className) {
    return convertedClasses.computeIfAbsent(className, this::lookUp);
  }

  private Optional<Class<?>> lookUp(String className) {
    try {
      Class<?> found = converters.typeNamed(className).runtimeClass();
      return found.getName().equals(className) ? Optional.of(found) : Optional.empty();
    } catch (IllegalArgumentException none) {
      return Optional.empty();
    }
  }

  /** Tells whether a provider's class is on the processor path. */
  boolean hasProvider(String className) {
    return LentConverters.class.getClassLoader().getResource(className.replace('.', '/') + ".class")
        != null;
  }
}
