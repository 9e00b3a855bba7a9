package templatia.engine.file.update;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Knows the types of which no value can be altered, at any depth. In doubt, one can. */
final class UnchangingTypes {
  private static final Set<String> OF_THE_JDK =
      Set.of(
          "java.lang.String",
          "java.lang.Boolean",
          "java.lang.Character",
          "java.lang.Byte",
          "java.lang.Short",
          "java.lang.Integer",
          "java.lang.Long",
          "java.lang.Float",
          "java.lang.Double",
          "java.math.BigInteger",
          "java.math.BigDecimal",
          "java.net.InetAddress",
          "java.net.URI",
          "java.util.OptionalInt",
          "java.util.OptionalLong",
          "java.util.OptionalDouble",
          "java.util.UUID");

  private final Map<Class<?>, Boolean> known = new HashMap<>();

  boolean include(Type type) {
    if (type instanceof ParameterizedType generic) {
      return generic.getRawType() == Optional.class && include(generic.getActualTypeArguments()[0]);
    }
    if (!(type instanceof Class<?> plain)) {
      return false;
    }
    if (!known.containsKey(plain)) {
      // So a type inside itself is in doubt.
      known.put(plain, false);
      known.put(plain, plain.isRecord() ? includeComponents(plain) : isScalar(plain));
    }
    return known.get(plain);
  }

  private boolean includeComponents(Class<?> record) {
    for (RecordComponent component : record.getRecordComponents()) {
      if (!include(component.getGenericType())) {
        return false;
      }
    }
    return true;
  }

  private static boolean isScalar(Class<?> type) {
    return type.isPrimitive()
        || type.isEnum()
        || OF_THE_JDK.contains(type.getName())
        || (!type.isArray() && type.getPackageName().equals("java.time"));
  }
}
