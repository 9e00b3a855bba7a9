package templatia.engine.model;

import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Set;
import templatia.api.TemplateOption;
import templatia.api.TypeConverter;

/** The facts about a type, with its type arguments, that a template is built from. */
public interface TypeModel {
  /** How a type is declared. */
  enum Declaration {
    PRIMITIVE,
    ARRAY,
    ENUM,
    RECORD,
    /** A sealed interface or abstract class. */
    SEALED,
    /** Any other class that is not abstract. */
    CLASS,
    /** Any other interface or abstract class. */
    ABSTRACT
  }

  /** A record's component, or a field of a class that is neither static nor transient. */
  record Component(String name, TypeModel type, FieldValues field) {
    /** Returns the name under which it is written. */
    public String key() {
      return field == null || field.key().isEmpty() ? name : field.key();
    }

    /** Tells whether its {@code @TemplateField} says how its text is written. */
    public boolean hasSpec() {
      return field != null && !(field.format().isEmpty() && field.modifiers().isEmpty());
    }
  }

  /** The values of a {@code @TemplateField}. A component without one has null. */
  record FieldValues(String key, String format, String modifiers) {}

  /**
   * An enum's constant.
   *
   * @param text that of its {@code @Templated}, or null
   * @param value the constant; under javac, its ordinal may stand in for it
   */
  record EnumConstant(String name, String text, Object value) {}

  /** The values of a {@code @Templated}. */
  record TemplatedValues(
      String pattern,
      Set<TemplateOption> options,
      String keyValueSeparator,
      String fieldSeparator,
      int priority) {
    /** What a type without the annotation has. */
    public static final TemplatedValues DEFAULT = new TemplatedValues("", Set.of(), " = ", "\n", 0);
  }

  Declaration kind();

  /** Returns the name as {@link Class#getName} gives it; unspecified for an array. */
  String className();

  /** Returns the name without its package, enclosing types and type arguments. */
  String simpleName();

  /**
   * Returns the type arguments, or an array's element type. A wildcard or an unknown variable is
   * its upper bound; a raw type has those of its variables.
   */
  List<TypeModel> arguments();

  /** Returns the components in order, those of superclasses first, with type variables resolved. */
  List<Component> components();

  /** Returns the types that a sealed type permits, with the type arguments that it implies. */
  List<TypeModel> variants();

  List<EnumConstant> constants();

  /** Returns the type's own {@code @Templated}, or null. */
  TemplatedValues annotation();

  /** Tells whether the type is part of the JDK. */
  boolean isPlatformType();

  /** Tells whether a class has a constructor without arguments, of any visibility. */
  boolean hasPlainConstructor();

  /**
   * Returns why a class without a plain constructor cannot be made from its fields, with the
   * remedy; null if it can, and for any other type.
   */
  default String constructionProblem() {
    return null;
  }

  /**
   * Tells whether a class declares {@code toString()} by hand, and has a static {@code valueOf},
   * {@code of}, {@code parse} or {@code fromString} of one string that returns the class.
   */
  boolean hasTextMethods();

  /** Tells whether values have a natural order. */
  default boolean isComparable() {
    return runtimeClass() == null || Comparable.class.isAssignableFrom(runtimeClass());
  }

  /** Returns the class, or null under javac. */
  Class<?> runtimeClass();

  /**
   * Returns the means to take a record or class apart and to make one, or null under javac.
   *
   * @param lookup the user's, or null
   * @throws IllegalArgumentException with the remedy, if the type cannot be reached
   */
  ComponentAccess members(MethodHandles.Lookup lookup);

  /** Likewise for a one-way template, which needs no constructor that takes a class's fields. */
  default ComponentAccess getters(MethodHandles.Lookup lookup) {
    return members(lookup);
  }

  /**
   * Returns a converter through the {@linkplain #hasTextMethods text methods}; under javac, a
   * stand-in.
   *
   * @throws IllegalArgumentException with the remedy, if the type cannot be reached
   */
  TypeConverter<?> textMethods(MethodHandles.Lookup lookup);
}
