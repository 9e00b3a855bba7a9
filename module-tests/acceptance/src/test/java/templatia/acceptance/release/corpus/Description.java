package templatia.acceptance.release.corpus;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.MathContext;
import java.net.InetSocketAddress;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Shows a value with its types, in the same way on every JDK. Values with one description are
 * equal, so the corpus needs no parser for them. A component that is {@link Values#blank} is left
 * out.
 */
final class Description {
  private Description() {}

  static String of(Object value) {
    if (value == null || value instanceof Integer || value instanceof Boolean) {
      return String.valueOf(value);
    } else if (value instanceof String text) {
      return '"' + text.replace("\"", "\"\"") + '"';
    } else if (value instanceof Enum<?> constant) {
      return constant.name();
    } else if (value instanceof Optional<?> optional) {
      return optional.map(content -> "Optional(" + of(content) + ")").orElse("Optional()");
    } else if (value instanceof OptionalDouble optional && optional.isPresent()) {
      return "Optional" + of(optional.getAsDouble());
    } else if (value instanceof Collection<?> elements) {
      String open = value instanceof Set ? "Set[" : "[";
      return elements.stream().map(Description::of).collect(joining(", ", open, "]"));
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> of(entry.getKey()) + "=" + of(entry.getValue()))
          .collect(joining(", ", "{", "}"));
    } else if (value.getClass().isArray()) {
      return "Array"
          + of(
              IntStream.range(0, Array.getLength(value))
                  .mapToObj(i -> Array.get(value, i))
                  .toList());
    } else if (value.getClass().getPackageName().equals(Description.class.getPackageName())) {
      return ofComponents(value);
    }
    return ofSingle(value);
  }

  private static String ofSingle(Object value) {
    if (value instanceof Double || value instanceof Float) {
      return value.getClass().getSimpleName() + "(" + shortest((Number) value) + ")";
    } else if (value instanceof Locale locale) {
      return "Locale(" + locale.toLanguageTag() + ")";
    } else if (value instanceof Path) {
      return "Path(" + value + ")";
    } else if (value instanceof Charset) {
      return "Charset(" + value + ")";
    } else if (value instanceof ZoneId) {
      return "ZoneId(" + value + ")";
    } else if (value instanceof InetSocketAddress socket) {
      Object host = socket.isUnresolved() ? socket.getHostString() : socket.getAddress();
      return "InetSocketAddress(" + of(host) + ", " + socket.getPort() + ")";
    }
    return value.getClass().getSimpleName() + "(" + value + ")";
  }

  /** The digits of {@code toString()} changed in JDK 19. */
  private static String shortest(Number number) {
    double value = number.doubleValue();
    if (value == 0 || !Double.isFinite(value)) {
      return number.toString();
    }
    for (int digits = 1; ; digits++) {
      String text = new BigDecimal(value).round(new MathContext(digits)).toString();
      if ((number instanceof Float ? Float.parseFloat(text) : Double.parseDouble(text)) == value) {
        return text;
      }
    }
  }

  private static String ofComponents(Object value) {
    List<String> shown = new ArrayList<>();
    for (Class<?> type = value.getClass(); type != Object.class; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          Object component = Values.read(field, value);
          if (!Objects.deepEquals(component, Values.blank(field.getType()))) {
            shown.add(field.getName() + "=" + of(component));
          }
        }
      }
    }
    return value.getClass().getSimpleName() + "(" + String.join(", ", shown) + ")";
  }
}
