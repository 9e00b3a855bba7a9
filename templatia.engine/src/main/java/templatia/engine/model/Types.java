package templatia.engine.model;

import java.util.List;

/** Names and classifies types, whatever their source. */
public final class Types {
  private static final int LONGEST_NAME = 200;

  private Types() {}

  /** Returns the name as a programmer writes it, such as {@code List<Integer>}. */
  public static String displayName(TypeModel type) {
    StringBuilder name = new StringBuilder();
    append(type, false, name);
    return name.toString();
  }

  /** Returns a name that tells types apart. */
  public static String key(TypeModel type) {
    StringBuilder name = new StringBuilder();
    append(type, true, name);
    return name.toString();
  }

  private static void append(TypeModel type, boolean qualified, StringBuilder name) {
    // A type such as Grow<T>(Grow<Pair<T, T>> next) doubles its name at each level.
    if (name.length() > (qualified ? 20 * LONGEST_NAME : LONGEST_NAME)) {
      return;
    }
    List<TypeModel> arguments = type.arguments();
    if (type.kind() == TypeModel.Declaration.ARRAY) {
      append(arguments.get(0), qualified, name);
      name.append("[]");
      return;
    }
    name.append(qualified ? type.className() : type.simpleName());
    for (int i = 0; i < arguments.size(); i++) {
      name.append(i == 0 ? "<" : ", ");
      append(arguments.get(i), qualified, name);
    }
    name.append(arguments.isEmpty() ? "" : ">");
  }

  /** Returns the name of a class, or of a primitive's box. */
  public static String boxName(String className) {
    return switch (className) {
      case "boolean" -> "java.lang.Boolean";
      case "char" -> "java.lang.Character";
      case "byte" -> "java.lang.Byte";
      case "short" -> "java.lang.Short";
      case "int" -> "java.lang.Integer";
      case "long" -> "java.lang.Long";
      case "float" -> "java.lang.Float";
      case "double" -> "java.lang.Double";
      default -> className;
    };
  }

  /** Tells whether the type is the class, or the primitive that it boxes. */
  public static boolean is(TypeModel type, Class<?> box) {
    return type != null && boxName(type.className()).equals(box.getName());
  }

  /**
   * Returns the values of a type's {@code @Templated}; the usual ones if it has none, or is null.
   */
  public static TypeModel.TemplatedValues annotationOf(TypeModel type) {
    return type == null || type.annotation() == null
        ? TypeModel.TemplatedValues.DEFAULT
        : type.annotation();
  }

  /** Tells whether values are made of components that a pattern can name. */
  public static boolean isComposite(TypeModel type) {
    return type.kind() == TypeModel.Declaration.RECORD
        || (type.kind() == TypeModel.Declaration.CLASS && !type.isPlatformType());
  }
}
