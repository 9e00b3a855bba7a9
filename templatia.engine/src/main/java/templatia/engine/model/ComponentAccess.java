package templatia.engine.model;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;

/** Takes a record or class apart, and makes one. Components go by their position. */
public final class ComponentAccess {
  private final Class<?> type;
  private final List<AccessibleMember> getters = new ArrayList<>();
  private final List<AccessibleMember> setters = new ArrayList<>();

  /** Null for a class that can only be rendered. */
  private final AccessibleMember constructor;

  /** For each of the constructor's parameters, its component. Null if fields are set instead. */
  private final int[] argumentPositions;

  ComponentAccess(ReflectedType model, MethodHandles.Lookup lookup, boolean builds) {
    this.type = model.runtimeClass();
    if (type.isRecord()) {
      List<Class<?>> parameters = new ArrayList<>();
      for (RecordComponent component : type.getRecordComponents()) {
        getters.add(new AccessibleMember(type, component.getAccessor(), false, lookup));
        parameters.add(component.getType());
      }
      this.constructor = constructor(parameters, lookup);
      this.argumentPositions = new int[parameters.size()];
      for (int i = 0; i < argumentPositions.length; i++) {
        argumentPositions[i] = i;
      }
    } else if (model.needsFieldConstructor()) {
      addFields(type, lookup, false);
      List<Constructor<?>> candidates = builds ? model.declaredConstructors() : List.of();
      ConstructorChoice choice = model.choose(candidates);
      this.constructor =
          choice.index < 0
              ? null
              : new AccessibleMember(type, candidates.get(choice.index), false, lookup);
      this.argumentPositions = choice.positions;
    } else {
      addFields(type, lookup, true);
      this.constructor = constructor(List.of(), lookup);
      this.argumentPositions = null;
    }
  }

  private AccessibleMember constructor(List<Class<?>> parameters, MethodHandles.Lookup lookup) {
    try {
      return new AccessibleMember(
          type, type.getDeclaredConstructor(parameters.toArray(new Class<?>[0])), false, lookup);
    } catch (NoSuchMethodException reportedByBinder) {
      return null;
    }
  }

  private void addFields(Class<?> owner, MethodHandles.Lookup lookup, boolean areSet) {
    if (owner != null && !isPlatformClass(owner)) {
      addFields(owner.getSuperclass(), lookup, areSet);
      for (Field field : ownFields(owner)) {
        getters.add(new AccessibleMember(owner, field, false, lookup));
        if (areSet) {
          setters.add(new AccessibleMember(owner, field, true, lookup));
        }
      }
    }
  }

  static List<Field> ownFields(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Field field : type.getDeclaredFields()) {
      if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0
          && !field.isSynthetic()) {
        fields.add(field);
      }
    }
    return fields;
  }

  @SuppressWarnings("ReferenceEquality") // Class loaders have identity alone.
  static boolean isPlatformClass(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  public Class<?> type() {
    return type;
  }

  public Object get(Object owner, int position) {
    return getters.get(position).call(owner);
  }

  /** Makes a value. What its constructor throws passes through. */
  public Object create(Object[] components) {
    if (type.isRecord()) {
      return constructor.call(components);
    }
    if (argumentPositions != null) {
      Object[] arguments = new Object[components.length];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = components[argumentPositions[i]];
      }
      return constructor.call(arguments);
    }
    Object value = constructor.call();
    for (int i = 0; i < components.length; i++) {
      setters.get(i).call(value, components[i]);
    }
    return value;
  }

  /** Returns a handle from the owner to a component. */
  public MethodHandle getter(int position) {
    return getters.get(position).handle();
  }

  /** Tells whether the constructor takes the components. If not, they are set after it. */
  public boolean constructorTakesComponents() {
    return argumentPositions != null;
  }

  /** Returns a handle to the constructor. If it takes the components, it does so in their order. */
  public MethodHandle constructor() {
    MethodHandle handle = constructor.handle();
    if (argumentPositions == null || type.isRecord()) {
      return handle;
    }
    Class<?>[] inOrder = new Class<?>[argumentPositions.length];
    for (int i = 0; i < inOrder.length; i++) {
      inOrder[argumentPositions[i]] = handle.type().parameterType(i);
    }
    return MethodHandles.permuteArguments(
        handle, MethodType.methodType(type, inOrder), argumentPositions);
  }

  /** Returns a handle that sets a field of a plain class. */
  public MethodHandle setter(int position) {
    return setters.get(position).handle();
  }
}
