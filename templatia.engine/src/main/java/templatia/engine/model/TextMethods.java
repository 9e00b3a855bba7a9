package templatia.engine.model;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import templatia.api.TypeConverter;

/** Converts through a class's own {@code toString()} and its static factory of one string. */
public final class TextMethods<T> implements TypeConverter<T> {
  /** The factory's possible names; the first one found is used. */
  public static final List<String> FACTORY_NAMES = List.of("valueOf", "of", "parse", "fromString");

  private final Class<T> type;
  private final AccessibleMember factory;

  TextMethods(Class<T> type, MethodHandles.Lookup lookup) {
    this.type = type;
    this.factory = new AccessibleMember(type, factoryOf(type), false, lookup);
  }

  /** Returns the factory, or null if the class lacks it or a {@code toString()} of its own. */
  static Method factoryOf(Class<?> type) {
    Method factory = null;
    boolean printsItself = false;
    for (Method method : type.getDeclaredMethods()) {
      if (method.getName().equals("toString") && method.getParameterCount() == 0) {
        // javac marks the toString() that it makes for a record as final.
        printsItself = !(type.isRecord() && Modifier.isFinal(method.getModifiers()));
      } else if (isFactory(method) && (factory == null || rank(method) < rank(factory))) {
        factory = method;
      }
    }
    return printsItself ? factory : null;
  }

  private static int rank(Method factory) {
    return 2 * FACTORY_NAMES.indexOf(factory.getName())
        + (factory.getParameterTypes()[0] == String.class ? 0 : 1);
  }

  private static boolean isFactory(Method method) {
    return Modifier.isStatic(method.getModifiers())
        && FACTORY_NAMES.contains(method.getName())
        && method.getReturnType() == method.getDeclaringClass()
        && method.getParameterCount() == 1
        && (method.getParameterTypes()[0] == String.class
            || method.getParameterTypes()[0] == CharSequence.class);
  }

  @Override
  public Class<T> type() {
    return type;
  }

  @Override
  public T parse(String text) {
    return type.cast(factory.call(text));
  }
}
