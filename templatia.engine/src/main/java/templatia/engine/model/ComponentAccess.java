package templatia.engine.model;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;

/** Takes a record or plain class apart, and makes one. Components go by their position. */
public final class ComponentAccess {
  private final Class<?> type;
  private final List<AccessibleMember> getters = new ArrayList<>();
  private final List<AccessibleMember> setters = new ArrayList<>();

  /** Null for a class that can only be rendered. */
  private final AccessibleMember constructor;

  ComponentAccess(Class<?> type, MethodHandles.Lookup lookup) {
    this.type = type;
    List<Class<?>> parameters = new ArrayList<>();
    if (type.isRecord()) {
      for (RecordComponent component : type.getRecordComponents()) {
        getters.add(new AccessibleMember(type, component.getAccessor(), false, lookup));
        parameters.add(component.getType());
      }
    } else {
      addFields(type, lookup);
    }
    this.constructor = constructor(parameters, lookup);
  }

  private AccessibleMember constructor(List<Class<?>> parameters, MethodHandles.Lookup lookup) {
    try {
      return new AccessibleMember(
          type, type.getDeclaredConstructor(parameters.toArray(new Class<?>[0])), false, lookup);
    } catch (NoSuchMethodException reportedByBinder) {
      return null;
    }
  }

  private void addFields(Class<?> owner, MethodHandles.Lookup lookup) {
    if (owner != null && !isPlatformClass(owner)) {
      addFields(owner.getSuperclass(), lookup);
      for (Field field : ownFields(owner)) {
        getters.add(new AccessibleMember(owner, field, false, lookup));
        setters.add(new AccessibleMember(owner, field, true, lookup));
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

  /** Returns a handle to a record's canonical constructor, or to a class's plain one. */
  public MethodHandle constructor() {
    return constructor.handle();
  }

  /** Returns a handle that sets a field of a plain class. */
  public MethodHandle setter(int position) {
    return setters.get(position).handle();
  }
}
