package templatia.engine.value.convert;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import templatia.api.TypeConverter;
import templatia.engine.model.ReflectedType;
import templatia.engine.model.TypeModel;
import templatia.engine.model.Types;
import templatia.engine.text.Wording;
import templatia.engine.value.scalar.Scalars;

/** The converters that one template can use. */
public final class Converters {
  private static final String TIME_TYPES =
      " Instant LocalDate LocalTime LocalDateTime OffsetTime OffsetDateTime ZonedDateTime Year"
          + " YearMonth MonthDay Month DayOfWeek Duration Period ZoneId ZoneOffset ";
  private static final String NET_TYPES =
      " InetAddress Inet4Address Inet6Address InetSocketAddress URI Cidr MacAddress ";

  private final Map<String, TypeConverter<?>> given;
  private final DiscoveredConverters discovered;
  private final MethodHandles.Lookup lookup;

  /**
   * Collects the sources.
   *
   * @param given the builder's converters, by the name of their class or box
   * @param lookup the user's, or null
   */
  public Converters(
      Map<String, TypeConverter<?>> given,
      DiscoveredConverters discovered,
      MethodHandles.Lookup lookup) {
    this.given = given;
    this.discovered = discovered;
    this.lookup = lookup;
  }

  /** Returns the builder's converters, by the name of their class or box. */
  public Map<String, TypeConverter<?>> given() {
    return given;
  }

  /** Names the modules of a layer that the builder was given; null if it was given none. */
  public String layerModules() {
    return discovered.layerModules;
  }

  /** Returns the user's lookup, or null. */
  public MethodHandles.Lookup lookup() {
    return lookup;
  }

  /**
   * Returns the type's converter, or null if it has none.
   *
   * @throws IllegalArgumentException with sentences, if it has one that cannot be used
   */
  public TypeConverter<?> find(TypeModel type) {
    if (type.kind() == TypeModel.Declaration.ARRAY) {
      return type.runtimeClass() == null ? null : registered(type);
    }
    TypeConverter<?> found = registered(type);
    if (found == null) {
      found = Scalars.forType(Types.boxName(type.className()));
    }
    if (found != null) {
      return found;
    }
    if (type.kind() == TypeModel.Declaration.ENUM) {
      return new EnumConverter(type);
    }
    return hasTextMethods(type) ? type.textMethods(lookup) : null;
  }

  /**
   * Returns what a component that is left out gets, or null. What a converter throws passes
   * through.
   */
  public Object defaultOf(TypeModel type) {
    TypeConverter<?> converter = find(type);
    Object value = converter == null ? null : converter.defaultValue().orElse(null);
    if (value == null
        && (type.kind() == TypeModel.Declaration.PRIMITIVE || Types.is(type, String.class))) {
      return Scalars.forType(Types.boxName(type.className())).defaultValue().orElseThrow();
    }
    return value;
  }

  /** Tells whether the type converts itself through {@code toString()} and a factory. */
  public static boolean hasTextMethods(TypeModel type) {
    return !type.isPlatformType() && type.annotation() == null && type.hasTextMethods();
  }

  private TypeConverter<?> registered(TypeModel type) {
    String name = Types.boxName(type.className());
    TypeConverter<?> own = given.get(name);
    return own != null ? own : discovered.find(name, type.runtimeClass());
  }

  /** Returns the converter of a value's class or of its nearest supertype that has one, or null. */
  public TypeConverter<?> findForClass(Class<?> valueClass) {
    List<Class<?>> candidates = new ArrayList<>(List.of(valueClass));
    for (int i = 0; i < candidates.size(); i++) {
      Class<?> candidate = candidates.get(i);
      TypeConverter<?> found = find(ReflectedType.of(candidate));
      if (found != null) {
        return found;
      }
      if (candidate.getSuperclass() != null) {
        candidates.add(candidate.getSuperclass());
      }
      candidates.addAll(List.of(candidate.getInterfaces()));
    }
    return null;
  }

  /**
   * Returns the type that {@code as:} names. Only a type with a converter can be named, so that a
   * pattern loads no class of its own choice.
   *
   * @throws IllegalArgumentException with sentences, if there is not exactly one
   */
  public TypeModel typeNamed(String name) {
    for (Class<?> primitive :
        List.<Class<?>>of(
            int.class,
            long.class,
            double.class,
            boolean.class,
            float.class,
            short.class,
            byte.class,
            char.class)) {
      if (primitive.getName().equals(name)) {
        return ReflectedType.of(primitive);
      }
    }
    Map<String, Class<?>> matches = new LinkedHashMap<>();
    List<String> known = new ArrayList<>(List.of("int", "long", "double", "boolean"));
    for (Class<?> type : registeredTypes()) {
      known.add(type.getSimpleName());
      if (name.equals(type.getSimpleName())
          || name.equals(type.getName())
          || name.equals(type.getCanonicalName())) {
        matches.putIfAbsent(type.getName(), type);
      }
    }
    for (String className : Scalars.classNames()) {
      String simpleName = className.substring(className.lastIndexOf('.') + 1);
      known.add(simpleName);
      if (name.equals(simpleName) || name.equals(className)) {
        matches.putIfAbsent(className, Scalars.forType(className).type());
      }
    }
    if (matches.size() == 1) {
      return ReflectedType.of(matches.values().iterator().next());
    }
    throw new IllegalArgumentException(
        matches.isEmpty()
            ? missing(Wording.visible(name, 60), true) + Wording.didYouMean(name, known)
            : name + " may mean " + Wording.list(matches.keySet(), "or") + ". Give the full name.");
  }

  private List<Class<?>> registeredTypes() {
    List<Class<?>> types = new ArrayList<>();
    for (TypeConverter<?> converter : given.values()) {
      types.add(converter.type());
    }
    types.addAll(discovered.types());
    return types;
  }

  /** Says that a type has no converter, and how to get one. */
  public String missing(TypeModel type) {
    if (Types.is(type, Object.class)) {
      return "There is no converter for Object. Declare a more exact type; a generic record gets its type arguments as the component of another.";
    }
    boolean mayBeInJar = type.isPlatformType() || type.className().startsWith("templatia.");
    return missing(Types.displayName(type), mayBeInJar);
  }

  private String missing(String name, boolean mayBeInJar) {
    String jar = mayBeInJar ? jarOf(name) : null;
    String remedy =
        jar == null
            ? "Give one to Builder.converter(..), or provide a TypeConverter to ServiceLoader."
            : ("Add templatia-converters-" + jar + ".jar (templatia:templatia-converters-" + jar)
                + "). If it is there: a jlink image needs --add-modules templatia.converters."
                + (jar + ", a fat jar must merge META-INF/services, and a jar in another class")
                + " loader needs Builder.layer(..), as the context class loader is not asked.";
    List<String> failures = discovered.failures();
    return ("There is no converter for " + name + ". " + remedy)
        + (failures.isEmpty()
            ? ""
            : " A provider failed to load: " + Wording.list(failures, "and") + ".");
  }

  /** Returns "time" or "net" if that jar converts a type of this simple name, else null. */
  public static String jarOf(String simpleName) {
    String word = " " + simpleName + " ";
    return TIME_TYPES.contains(word) ? "time" : NET_TYPES.contains(word) ? "net" : null;
  }

  /** Returns the converter as one of any value. The binder gives it only values of its type. */
  @SuppressWarnings("unchecked") // See above: the type was matched by name or class before.
  public static TypeConverter<Object> erase(TypeConverter<?> converter) {
    return (TypeConverter<Object>) converter;
  }
}
