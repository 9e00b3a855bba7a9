package templatia.acceptance.release.api;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isFinal;
import static java.lang.reflect.Modifier.isProtected;
import static java.lang.reflect.Modifier.isPublic;
import static java.lang.reflect.Modifier.isStatic;
import static java.util.stream.Collectors.joining;

import java.io.ObjectStreamClass;
import java.io.ObjectStreamField;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a program can rely on in one type, after chapter 13 of the Java Language Specification. Each
 * freedom is a fact of its own, so that a compatible change only adds facts.
 */
final class TypeFacts {
  private final Class<?> type;
  private final boolean isOpen;
  private final List<Fact> facts = new ArrayList<>();

  private TypeFacts(Class<?> type) {
    this.type = type;
    this.isOpen =
        !isFinal(type.getModifiers())
            && !type.isSealed()
            && !type.isAnnotation()
            && (type.isInterface()
                || Stream.of(type.getDeclaredConstructors())
                    .anyMatch(constructor -> isVisible(constructor.getModifiers())));
  }

  static List<Fact> of(Class<?> type) {
    if (!isVisible(type)) {
      return List.of();
    }
    TypeFacts listing = new TypeFacts(type);
    listing.declaration();
    listing.constructors();
    listing.methods();
    listing.fields();
    listing.serialForm();
    if (type.isAnnotation()) {
      listing.annotation();
    }
    return listing.facts;
  }

  private void declaration() {
    member(type.getModifiers(), kind() + parameters(type.getTypeParameters()));
    if (isOpen) {
      offer("to be extended");
    }
    if (!isAbstract(type.getModifiers()) && !type.isEnum()) {
      offer("to be instantiated");
    }
    for (Class<?> ancestor : ancestors()) {
      if (!isOfJdk(ancestor)) {
        supertype(ancestor.getSuperclass(), ancestor.getGenericSuperclass());
        for (int i = 0; i < ancestor.getInterfaces().length; i++) {
          supertype(ancestor.getInterfaces()[i], ancestor.getGenericInterfaces()[i]);
        }
      }
    }
    if (type.isEnum()) {
      Object[] constants = type.getEnumConstants();
      for (int i = 0; i < constants.length; i++) {
        offer("the constant " + ((Enum<?>) constants[i]).name() + " at " + i);
      }
    } else if (type.isSealed()) {
      for (Class<?> permitted : type.getPermittedSubclasses()) {
        demand("a case for " + permitted.getName());
      }
    } else if (type.isRecord()) {
      offer(
          "the components "
              + Stream.of(type.getRecordComponents()).map(RecordComponent::getName).toList());
    }
  }

  private String kind() {
    if (type.isInterface()) {
      return type.isAnnotation() ? "annotation" : "interface";
    }
    boolean isInner = type.isMemberClass() && !isStatic(type.getModifiers());
    return type.isEnum() ? "enum" : isInner ? "inner class" : "class";
  }

  private void supertype(Class<?> raw, Type generic) {
    if (raw != null && raw != Object.class && isVisible(raw)) {
      offer("the supertype " + generic.getTypeName());
    }
  }

  private void constructors() {
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      callable(constructor, "", "new");
    }
  }

  private void methods() {
    Set<Method> methods = new LinkedHashSet<>(List.of(type.getMethods()));
    // That lacks protected methods, and has only bridges to those of a hidden superclass.
    for (Class<?> ancestor = type; ancestor != null; ancestor = ancestor.getSuperclass()) {
      for (Method method : ancestor.getDeclaredMethods()) {
        if (!isOverridden(method)) {
          methods.add(method);
        }
      }
    }
    for (Method method : methods) {
      int modifiers = method.getModifiers();
      if (isOpen && isAbstract(modifiers) && !isInheritable(method)) {
        demand("an implementation of " + method.getName() + arguments(method));
      }
      // What the JDK's classes have varies with its version, and stays if an override goes.
      if (method.isSynthetic() || isOfJdk(method.getDeclaringClass()) || isInheritable(method)) {
        continue;
      }
      String result = (isStatic(modifiers) ? "static " : "") + name(method.getGenericReturnType());
      callable(method, result + " ", method.getName());
      if (isOpen && isVisible(modifiers) && !isFinal(modifiers) && !isStatic(modifiers)) {
        offer("to override " + method.getName() + arguments(method));
      }
    }
  }

  private boolean isOverridden(Method method) {
    for (Class<?> below = type;
        below != null && below != method.getDeclaringClass();
        below = below.getSuperclass()) {
      if (Stream.of(below.getDeclaredMethods())
          .anyMatch(other -> !other.isBridge() && isSame(method, other))) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether the nearest superclass from the JDK implements the same method. */
  private boolean isInheritable(Method method) {
    Class<?> base = type.isInterface() ? Object.class : type;
    while (!isOfJdk(base)) {
      base = base.getSuperclass();
    }
    return Stream.of(base.getMethods())
        .anyMatch(other -> isSame(method, other) && !isAbstract(other.getModifiers()));
  }

  private static boolean isSame(Method one, Method other) {
    return one.getName().equals(other.getName())
        && one.getReturnType() == other.getReturnType()
        && Arrays.equals(one.getParameterTypes(), other.getParameterTypes());
  }

  private void callable(Executable callable, String result, String name) {
    if (callable.isSynthetic() || !isVisible(callable.getModifiers())) {
      return;
    }
    // One checked exception fewer breaks a catch, as one more breaks a call.
    List<String> checked = new ArrayList<>();
    for (int i = 0; i < callable.getExceptionTypes().length; i++) {
      Class<?> thrown = callable.getExceptionTypes()[i];
      if (!RuntimeException.class.isAssignableFrom(thrown)
          && !Error.class.isAssignableFrom(thrown)) {
        checked.add(name(callable.getGenericExceptionTypes()[i]));
      }
    }
    String generics = parameters(callable.getTypeParameters());
    member(
        callable.getModifiers(),
        (generics.isEmpty() ? "" : generics + " ")
            + result
            + name
            + arguments(callable)
            + (checked.isEmpty()
                ? ""
                : checked.stream().sorted().collect(joining(", ", " throws ", ""))));
    if (callable.isVarArgs()) {
      offer("variable arity in " + name + arguments(callable));
    }
  }

  private void fields() {
    for (Class<?> ancestor : ancestors()) {
      for (Field field : ancestor.getDeclaredFields()) {
        int modifiers = field.getModifiers();
        if (isOfJdk(ancestor) || !isVisible(modifiers) || field.isEnumConstant()) {
          continue;
        }
        String declared = name(field.getGenericType()) + " " + field.getName();
        member(modifiers, (isStatic(modifiers) ? "static " : "") + declared);
        if (!isFinal(modifiers)) {
          offer("to assign " + field.getName());
        } else if (isStatic(modifiers)
            && (field.getType().isPrimitive() || field.getType() == String.class)) {
          offer(field.getName() + " = " + show(valueOf(field)));
        }
      }
    }
  }

  private static Object valueOf(Field constant) {
    try {
      constant.setAccessible(true);
      return constant.get(null);
    } catch (IllegalAccessException denied) {
      throw new IllegalStateException(denied);
    }
  }

  private void serialForm() {
    ObjectStreamClass form = ObjectStreamClass.lookup(type);
    if (form != null && !type.isEnum() && !type.isInterface()) {
      offer("serialVersionUID " + form.getSerialVersionUID());
      for (ObjectStreamField field : form.getFields()) {
        offer("the serial field " + name(field.getType()) + " " + field.getName());
      }
    }
  }

  private void annotation() {
    Retention retention = type.getAnnotation(Retention.class);
    offer("the retention " + (retention == null ? "CLASS" : retention.value().name()));
    offer(type.isAnnotationPresent(Inherited.class) ? "to be inherited" : "not to be inherited");
    if (type.isAnnotationPresent(Repeatable.class)) {
      offer("to be repeated in " + type.getAnnotation(Repeatable.class).value().getName());
    }
    Target target = type.getAnnotation(Target.class);
    if (target == null) {
      offer("any target");
    } else {
      for (ElementType element : target.value()) {
        offer("the target " + element.name());
      }
    }
    for (Method element : type.getDeclaredMethods()) {
      if (element.getDefaultValue() == null) {
        demand("a value for " + element.getName());
      } else {
        offer("the default " + element.getName() + " = " + show(element.getDefaultValue()));
      }
    }
  }

  private void member(int modifiers, String declaration) {
    offer((isPublic(modifiers) ? "public " : "protected ") + declaration);
  }

  private Set<Class<?>> ancestors() {
    List<Class<?>> found = new ArrayList<>(List.of(type));
    for (int i = 0; i < found.size(); i++) {
      Class<?> next = found.get(i);
      if (next.getSuperclass() != null) {
        found.add(next.getSuperclass());
      }
      found.addAll(List.of(next.getInterfaces()));
    }
    return new LinkedHashSet<>(found);
  }

  private static String parameters(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables).map(TypeFacts::bounded).collect(joining(", ", "<", ">"));
  }

  private static String bounded(TypeVariable<?> variable) {
    String bounds = Stream.of(variable.getBounds()).map(TypeFacts::name).collect(joining(" & "));
    return variable.getName() + (bounds.equals("Object") ? "" : " extends " + bounds);
  }

  private static String arguments(Executable callable) {
    return Stream.of(callable.getGenericParameterTypes())
        .map(TypeFacts::name)
        .collect(joining(", ", "(", ")"));
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("\\bjava\\.lang\\.(?=[A-Z])", "");
  }

  private static String show(Object value) {
    String shown = Arrays.deepToString(new Object[] {value});
    return shown.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return isPublic(modifiers) || isProtected(modifiers);
  }

  private static boolean isOfJdk(Class<?> type) {
    return type.getName().startsWith("java.");
  }

  private void offer(String text) {
    facts.add(Fact.offer(type.getName(), text));
  }

  private void demand(String text) {
    facts.add(Fact.demand(type.getName(), text));
  }
}
