package templatia.engine.model;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.UndeclaredThrowableException;
import templatia.api.internal.EngineLink;

/**
 * A constructor, method or field that the engine may use. Core reflection calls it where it can,
 * because a first method handle is slow to make.
 */
final class AccessibleMember {
  private final AccessibleObject target;
  private final boolean writes;

  /** Null if reflection has access. */
  private final MethodHandle granted;

  /**
   * Gains access.
   *
   * @param writes whether a field is to be set, not read
   * @throws IllegalArgumentException with the remedies, if there is none
   */
  AccessibleMember(
      Class<?> owner, AccessibleObject target, boolean writes, MethodHandles.Lookup lookup) {
    this.target = target;
    this.writes = writes;
    EngineLink.shareAccess(owner);
    AccessibleMember.class.getModule().addReads(owner.getModule());
    try {
      this.granted = target.trySetAccessible() ? null : handleThrough(grant(owner, lookup));
    } catch (IllegalAccessException denied) {
      throw new IllegalArgumentException(unreachable(owner, lookup != null), denied);
    }
  }

  private static MethodHandles.Lookup grant(Class<?> owner, MethodHandles.Lookup lookup)
      throws IllegalAccessException {
    if (lookup == null) {
      throw new IllegalAccessException();
    }
    try {
      return MethodHandles.privateLookupIn(owner, lookup);
    } catch (IllegalAccessException otherModule) {
      return lookup;
    }
  }

  private static String unreachable(Class<?> owner, boolean hadLookup) {
    return ("Templatia cannot reach " + owner.getName())
        + (hadLookup ? ", not even through the given Lookup" : "")
        + (". Either add \"opens " + owner.getPackageName() + " to templatia.api;\"")
        + (" to the module-info.java of " + owner.getModule().getName())
        + ", or pass a Lookup made in that module: Template.builder(..).lookup(MethodHandles.lookup()).";
  }

  private MethodHandle handleThrough(MethodHandles.Lookup lookup) throws IllegalAccessException {
    if (target instanceof Constructor<?> constructor) {
      return lookup.unreflectConstructor(constructor).asFixedArity();
    }
    if (target instanceof Method method) {
      return lookup.unreflect(method).asFixedArity();
    }
    return writes ? lookup.unreflectSetter((Field) target) : lookup.unreflectGetter((Field) target);
  }

  MethodHandle handle() {
    try {
      return granted != null ? granted : handleThrough(MethodHandles.lookup());
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("Access was gained, and is now denied", e);
    }
  }

  /**
   * Calls with the arguments that {@link #handle} takes. What the user's code throws passes
   * through; a checked exception is wrapped.
   */
  Object call(Object... arguments) {
    try {
      return granted != null ? granted.invokeWithArguments(arguments) : reflect(arguments);
    } catch (InvocationTargetException wrapped) {
      throw unchecked(wrapped.getCause());
    } catch (Throwable thrown) {
      throw unchecked(thrown);
    }
  }

  private Object reflect(Object[] arguments) throws ReflectiveOperationException {
    if (target instanceof Constructor<?> constructor) {
      return constructor.newInstance(arguments);
    }
    if (target instanceof Method method) {
      return method.getParameterCount() == 0
          ? method.invoke(arguments[0])
          : method.invoke(null, arguments);
    }
    if (writes) {
      ((Field) target).set(arguments[0], arguments[1]);
      return null;
    }
    return ((Field) target).get(arguments[0]);
  }

  private static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException runtime
        ? runtime
        : new UndeclaredThrowableException(thrown, thrown.getMessage());
  }
}
