package templatia.engine.model;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** {@code Optional} and its kin. The engine works on their content, with null for none. */
public enum OptionalKind {
  NONE,
  OPTIONAL,
  INT,
  LONG,
  DOUBLE;

  /** Returns the wrapper that the type is; a null type is that of an untyped map value. */
  public static OptionalKind of(TypeModel type) {
    return switch (type == null ? "" : type.className()) {
      case "java.util.Optional" -> OPTIONAL;
      case "java.util.OptionalInt" -> INT;
      case "java.util.OptionalLong" -> LONG;
      case "java.util.OptionalDouble" -> DOUBLE;
      default -> NONE;
    };
  }

  /** Returns the type of what a value of this wrapper holds. */
  public TypeModel content(TypeModel type) {
    if (this == NONE) {
      return type;
    }
    return this == OPTIONAL
        ? type.arguments().get(0)
        : ReflectedType.of(this == INT ? int.class : this == LONG ? long.class : double.class);
  }

  public Object wrap(Object content) {
    if (this == NONE) {
      return content;
    }
    if (this == OPTIONAL) {
      return Optional.ofNullable(content);
    }
    if (this == INT) {
      return content == null ? OptionalInt.empty() : OptionalInt.of((Integer) content);
    }
    if (this == LONG) {
      return content == null ? OptionalLong.empty() : OptionalLong.of((Long) content);
    }
    return content == null ? OptionalDouble.empty() : OptionalDouble.of((Double) content);
  }

  /** Returns the content of any wrapper, or the value itself if it is none. */
  public static Object unwrap(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.orElse(null);
    }
    if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? optional.getAsInt() : null;
    }
    if (value instanceof OptionalLong optional) {
      return optional.isPresent() ? optional.getAsLong() : null;
    }
    if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? optional.getAsDouble() : null;
    }
    return value;
  }
}
