package templatia.engine.model;

import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import templatia.api.TemplateField;
import templatia.api.Templated;
import templatia.api.TypeConverter;

/** A type as reflection shows it. */
public final class ReflectedType implements TypeModel {
  private final Class<?> type;
  private final List<TypeModel> arguments;
  private List<Component> components;

  private ReflectedType(Class<?> type, List<TypeModel> arguments) {
    this.type = type;
    this.arguments = arguments;
  }

  public static ReflectedType of(Class<?> type) {
    if (type.isArray()) {
      return new ReflectedType(type, List.of(of(type.getComponentType())));
    }
    // Reading a generic signature is slow in a new JVM, and these common types have no variables.
    if (type.isPrimitive()
        || type == String.class
        || (type.getSuperclass() == Number.class && type.getClassLoader() == null)) {
      return new ReflectedType(type, List.of());
    }
    List<TypeModel> bounds = new ArrayList<>();
    for (TypeVariable<?> variable : type.getTypeParameters()) {
      bounds.add(boundOf(variable));
    }
    return new ReflectedType(type, bounds);
  }

  /** Stops at the bound's own arguments, which may name the variable again. */
  private static ReflectedType boundOf(Type bounded) {
    if (bounded instanceof TypeVariable<?> variable) {
      return boundOf(variable.getBounds()[0]);
    }
    Class<?> raw =
        (Class<?>) (bounded instanceof ParameterizedType generic ? generic.getRawType() : bounded);
    TypeModel[] unknown = new TypeModel[raw.getTypeParameters().length];
    Arrays.fill(unknown, new ReflectedType(Object.class, List.of()));
    return new ReflectedType(raw, List.of(unknown));
  }

  /** Resolves a type that is written inside this one. */
  private ReflectedType resolve(Type written) {
    if (written instanceof ParameterizedType generic) {
      List<TypeModel> resolved = new ArrayList<>();
      for (Type argument : generic.getActualTypeArguments()) {
        resolved.add(resolve(argument));
      }
      return new ReflectedType((Class<?>) generic.getRawType(), resolved);
    }
    if (written instanceof GenericArrayType array) {
      ReflectedType element = resolve(array.getGenericComponentType());
      return new ReflectedType(Array.newInstance(element.type, 0).getClass(), List.of(element));
    }
    if (written instanceof WildcardType wildcard) {
      return resolve(wildcard.getUpperBounds()[0]);
    }
    if (written instanceof TypeVariable<?> variable) {
      int position = List.<Type>of(type.getTypeParameters()).indexOf(variable);
      return position < 0 ? boundOf(variable) : (ReflectedType) arguments.get(position);
    }
    return of((Class<?>) written);
  }

  @Override
  public Declaration kind() {
    if (type.isPrimitive() || type.isArray()) {
      return type.isArray() ? Declaration.ARRAY : Declaration.PRIMITIVE;
    }
    if (type.isEnum() || type.isRecord()) {
      return type.isEnum() ? Declaration.ENUM : Declaration.RECORD;
    }
    if (Modifier.isAbstract(type.getModifiers())) {
      return type.isSealed() ? Declaration.SEALED : Declaration.ABSTRACT;
    }
    return Declaration.CLASS;
  }

  @Override
  public String className() {
    return type.getName();
  }

  @Override
  public String simpleName() {
    return type.getSimpleName();
  }

  @Override
  public List<TypeModel> arguments() {
    return arguments;
  }

  @Override
  public List<Component> components() {
    if (components == null) {
      List<Component> found = new ArrayList<>();
      if (type.isRecord()) {
        for (RecordComponent component : type.getRecordComponents()) {
          found.add(
              new Component(
                  component.getName(),
                  resolve(component.getGenericType()),
                  valuesOf(component.getAnnotation(TemplateField.class))));
        }
      } else if (!isPlatformType() && type.getSuperclass() != null) {
        found.addAll(resolve(type.getGenericSuperclass()).components());
        for (Field field : ComponentAccess.ownFields(type)) {
          found.add(
              new Component(
                  field.getName(),
                  resolve(field.getGenericType()),
                  valuesOf(field.getAnnotation(TemplateField.class))));
        }
      }
      components = List.copyOf(found);
    }
    return components;
  }

  private static FieldValues valuesOf(TemplateField field) {
    return field == null ? null : new FieldValues(field.key(), field.format(), field.modifiers());
  }

  @Override
  public List<TypeModel> variants() {
    List<TypeModel> variants = new ArrayList<>();
    for (Class<?> permitted : type.getPermittedSubclasses()) {
      variants.add(arguments.isEmpty() ? of(permitted) : withMyArguments(permitted));
    }
    return variants;
  }

  private ReflectedType withMyArguments(Class<?> permitted) {
    List<TypeModel> implied = new ArrayList<>(of(permitted).arguments);
    List<Type> variables = List.of(permitted.getTypeParameters());
    List<Type> supertypes = new ArrayList<>(List.of(permitted.getGenericInterfaces()));
    supertypes.add(permitted.getGenericSuperclass());
    for (Type supertype : supertypes) {
      if (supertype instanceof ParameterizedType generic && generic.getRawType().equals(type)) {
        Type[] written = generic.getActualTypeArguments();
        for (int i = 0; i < written.length; i++) {
          if (variables.contains(written[i])) {
            implied.set(variables.indexOf(written[i]), arguments.get(i));
          }
        }
      }
    }
    return new ReflectedType(permitted, implied);
  }

  @Override
  public List<EnumConstant> constants() {
    List<EnumConstant> constants = new ArrayList<>();
    for (Object constant : type.getEnumConstants()) {
      String name = ((Enum<?>) constant).name();
      try {
        Templated own = type.getDeclaredField(name).getAnnotation(Templated.class);
        constants.add(new EnumConstant(name, own == null ? null : own.value(), constant));
      } catch (NoSuchFieldException renamedByObfuscator) {
        constants.add(new EnumConstant(name, null, constant));
      }
    }
    return constants;
  }

  @Override
  public TemplatedValues annotation() {
    Templated found = isPlatformType() ? null : type.getDeclaredAnnotation(Templated.class);
    return found == null
        ? null
        : new TemplatedValues(
            found.value(),
            Set.copyOf(Arrays.asList(found.options())),
            found.keyValueSeparator(),
            found.fieldSeparator(),
            found.priority());
  }

  @Override
  public boolean isPlatformType() {
    return ComponentAccess.isPlatformClass(type);
  }

  @Override
  public boolean hasPlainConstructor() {
    try {
      return type.getDeclaredConstructor() != null;
    } catch (NoSuchMethodException none) {
      return false;
    }
  }

  @Override
  public String constructionProblem() {
    return needsFieldConstructor() ? choose(declaredConstructors()).problem() : null;
  }

  boolean needsFieldConstructor() {
    return kind() == Declaration.CLASS && !hasPlainConstructor();
  }

  /** Returns those that a programmer wrote; none if they need an enclosing instance. */
  List<Constructor<?>> declaredConstructors() {
    List<Constructor<?>> written = new ArrayList<>();
    if (!type.isMemberClass() || Modifier.isStatic(type.getModifiers())) {
      for (Constructor<?> constructor : type.getDeclaredConstructors()) {
        if (!constructor.isSynthetic()) {
          written.add(constructor);
        }
      }
    }
    return written;
  }

  ConstructorChoice choose(List<Constructor<?>> constructors) {
    List<ConstructorChoice.ParameterList> lists = new ArrayList<>();
    for (Constructor<?> constructor : constructors) {
      List<TypeModel> types = new ArrayList<>();
      for (Parameter parameter : constructor.getParameters()) {
        types.add(resolve(parameter.getParameterizedType()));
      }
      lists.add(new ConstructorChoice.ParameterList(parameterNames(constructor), types));
    }
    return new ConstructorChoice(this, lists);
  }

  private static List<String> parameterNames(Constructor<?> constructor) {
    for (Annotation annotation : constructor.getDeclaredAnnotations()) {
      Class<?> kind = annotation.annotationType();
      if (kind.getName().equals(ConstructorChoice.NAMING_ANNOTATION)) {
        try {
          return List.of((String[]) kind.getMethod("value").invoke(annotation));
        } catch (ReflectiveOperationException e) {
          throw new IllegalStateException("The JDK's annotation cannot be read", e);
        }
      }
    }
    List<String> names = new ArrayList<>();
    for (Parameter parameter : constructor.getParameters()) {
      if (!parameter.isNamePresent()) {
        return null;
      }
      names.add(parameter.getName());
    }
    return names;
  }

  @Override
  public boolean hasTextMethods() {
    return !isPlatformType() && TextMethods.factoryOf(type) != null;
  }

  @Override
  public Class<?> runtimeClass() {
    return type;
  }

  @Override
  public ComponentAccess members(MethodHandles.Lookup lookup) {
    return new ComponentAccess(this, lookup, true);
  }

  @Override
  public ComponentAccess getters(MethodHandles.Lookup lookup) {
    return new ComponentAccess(this, lookup, false);
  }

  @Override
  public TypeConverter<?> textMethods(MethodHandles.Lookup lookup) {
    return new TextMethods<>(type, lookup);
  }
}
