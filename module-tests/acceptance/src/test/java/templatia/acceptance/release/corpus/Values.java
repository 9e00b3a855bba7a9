package templatia.acceptance.release.corpus;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;

/** Makes the values that a release is given to write. */
final class Values {
  /** Texts that are hard on a coding, a separator or a file. */
  static final List<String> AWKWARD =
      List.of(
          "a",
          "",
          " ",
          " a ",
          "a b",
          "a,b",
          "a;b",
          "a\tb",
          "a|b",
          "a:b",
          "a=b",
          "\"",
          "a\"b",
          "\"a\"",
          "'",
          "'a",
          "'=1",
          "''-1",
          "\\",
          "a\\",
          "\\n",
          "\\x16",
          "a\nb",
          "a\r\nb",
          "a\r",
          "a\n",
          "=1+1",
          "v;=1+1",
          "v,@x",
          "+1",
          "-7.5",
          "-",
          "@a",
          "\ta",
          "#a",
          "a #b",
          "a  # b",
          "%41",
          "a+b",
          "<b>&amp;",
          "1 > 0",
          "x\" id=\"y",
          "{a}",
          "null",
          "\0",
          "\0\0\0a",
          "a\0b\0",
          "\ufeffa",
          "\u001f\u008b",
          "a\u0085b\u2028",
          "\u00a0a\u00a0",
          "Köln",
          "привет",
          "中文",
          "😀");

  private static final Map<Class<?>, Object> BLANKS =
      Map.ofEntries(
          Map.entry(String.class, ""),
          Map.entry(BigInteger.class, BigInteger.ZERO),
          Map.entry(BigDecimal.class, BigDecimal.ZERO),
          Map.entry(Optional.class, Optional.empty()),
          Map.entry(OptionalInt.class, OptionalInt.empty()),
          Map.entry(OptionalLong.class, OptionalLong.empty()),
          Map.entry(OptionalDouble.class, OptionalDouble.empty()),
          Map.entry(List.class, List.of()),
          Map.entry(Set.class, Set.of()),
          Map.entry(Map.class, Map.of()));

  private Values() {}

  /** Returns the value of a component that a case does not name. */
  static Object blank(Class<?> type) {
    Class<?> unboxed = MethodType.methodType(type).unwrap().returnType();
    return unboxed.isPrimitive() ? Array.get(Array.newInstance(unboxed, 1), 0) : BLANKS.get(type);
  }

  /** Returns a record with the given components, and blank ones for the rest. */
  static Object record(Class<?> type, Map<String, ?> given) {
    RecordComponent[] components = type.getRecordComponents();
    Object[] arguments =
        Stream.of(components)
            .map(c -> given.containsKey(c.getName()) ? given.get(c.getName()) : blank(c.getType()))
            .toArray();
    try {
      return type.getDeclaredConstructor(
              Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
          .newInstance(arguments);
    } catch (ReflectiveOperationException refused) {
      throw new IllegalArgumentException(type + " from " + given, refused);
    }
  }

  /** Returns a map of keys and values in turn, which keeps their order. */
  static Map<String, Object> map(Object... entries) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < entries.length; i += 2) {
      map.put((String) entries[i], entries[i + 1]);
    }
    return map;
  }

  /** Takes only literal addresses, so nothing is looked up. */
  static InetAddress address(String literal) {
    try {
      return InetAddress.getByName(literal);
    } catch (UnknownHostException malformed) {
      throw new IllegalArgumentException(malformed);
    }
  }

  static Object read(Field field, Object owner) {
    try {
      field.setAccessible(true);
      return field.get(owner);
    } catch (IllegalAccessException denied) {
      throw new IllegalStateException(denied);
    }
  }
}
