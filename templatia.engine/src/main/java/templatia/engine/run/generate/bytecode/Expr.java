package templatia.engine.run.generate.bytecode;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/**
 * An expression without branches. It is evaluated wherever it is used. Its types must be ones that
 * the engine's class loader sees; a user's classes are reached through method handles.
 *
 * <p>None has a record's generated {@code equals}, which on JDK 17 would pin that class loader.
 */
public sealed interface Expr {
  /** Returns its type, where {@code int} also stands for {@code boolean} and {@code char}. */
  Class<?> type();

  /** A variable, which starts as zero or null. */
  final class Local implements Expr {
    private final Class<?> type;
    final int slot;

    Local(Class<?> type, int slot) {
      this.type = type;
      this.slot = slot;
    }

    @Override
    public Class<?> type() {
      return type;
    }
  }

  /** An int, or an object that the JIT compiler may treat as a constant. */
  record Constant(Class<?> type, Object value) implements Expr {
    public static final Expr NULL = new Constant(Object.class, null);
    public static final Expr TRUE = new Constant(int.class, 1);
    public static final Expr FALSE = new Constant(int.class, 0);

    @Override
    @SuppressWarnings("ReferenceEquality") // A user's converter may have any equals.
    public boolean equals(Object other) {
      return other instanceof Constant that
          && type == that.type
          && (type == int.class ? value.equals(that.value) : value == that.value);
    }

    @Override
    public int hashCode() {
      return type == int.class ? value.hashCode() : System.identityHashCode(value);
    }
  }

  /** An int plus a fixed amount. */
  final class Sum implements Expr {
    final Expr base;
    final int amount;

    Sum(Expr base, int amount) {
      this.base = base;
      this.amount = amount;
    }

    @Override
    public Class<?> type() {
      return int.class;
    }
  }

  /** A call. The receiver, if there is one, is the first of the arguments. */
  final class MethodCall implements Expr {
    final Class<?> owner;
    final String name;
    final MethodType signature;
    final List<Expr> arguments;

    MethodCall(Class<?> owner, String name, MethodType signature, List<Expr> arguments) {
      this.owner = owner;
      this.name = name;
      this.signature = signature;
      this.arguments = arguments;
    }

    boolean isStatic() {
      return arguments.size() == signature.parameterCount();
    }

    @Override
    public Class<?> type() {
      Class<?> result = signature.returnType();
      return result == boolean.class || result == char.class ? int.class : result;
    }
  }

  static Expr of(int value) {
    return new Constant(int.class, value);
  }

  static Expr of(Object value) {
    return new Constant(value.getClass(), value);
  }

  /** Returns a constant whose own class may be out of reach. */
  static Expr of(Class<?> type, Object value) {
    return new Constant(type, value);
  }

  /** Calls the static method of that name which takes the arguments. */
  static Expr call(Class<?> owner, String name, Expr... arguments) {
    return new MethodCall(owner, name, signature(owner, name, true, arguments), List.of(arguments));
  }

  /** Calls a method handle, which casts, boxes and unboxes as {@code asType} does. */
  static Expr invoke(MethodHandle handle, Class<?> result, List<Expr> arguments) {
    MethodType type = MethodType.methodType(result);
    for (Expr argument : arguments) {
      type = type.appendParameterTypes(argument.type());
    }
    List<Expr> all = new ArrayList<>(arguments);
    all.add(0, of(MethodHandle.class, handle.asType(type)));
    return new MethodCall(MethodHandle.class, "invokeExact", type, all);
  }

  /** Calls the method of that name which this expression's type declares for the arguments. */
  default Expr call(String name, Expr... arguments) {
    List<Expr> all = new ArrayList<>(List.of(arguments));
    all.add(0, this);
    return new MethodCall(type(), name, signature(type(), name, false, arguments), all);
  }

  default Expr plus(int amount) {
    if (this instanceof Constant constant) {
      return of((Integer) constant.value() + amount);
    }
    if (this instanceof Sum sum) {
      return sum.base.plus(sum.amount + amount);
    }
    return amount == 0 ? this : new Sum(this, amount);
  }

  /** Returns an int or a long as an object, and anything else as it is. */
  default Expr boxed() {
    return type().isPrimitive()
        ? call(type() == int.class ? Integer.class : Long.class, "valueOf", this)
        : this;
  }

  /** Finds the method with exactly the arguments' types, else the one that can take them. */
  private static MethodType signature(
      Class<?> owner, String name, boolean isStatic, Expr[] arguments) {
    Method best = null;
    int bestFit = -1;
    for (Method method : owner.getDeclaredMethods()) {
      if (method.getName().equals(name)
          && Modifier.isStatic(method.getModifiers()) == isStatic
          && !Modifier.isPrivate(method.getModifiers())
          && !method.isSynthetic()
          && fit(method.getParameterTypes(), arguments) > bestFit) {
        best = method;
        bestFit = fit(method.getParameterTypes(), arguments);
      }
    }
    if (best == null) {
      throw new IllegalArgumentException(owner.getName() + " has no fitting method " + name);
    }
    return MethodType.methodType(best.getReturnType(), best.getParameterTypes());
  }

  /** Returns how many arguments have exactly their parameter's type, or -1 if one cannot go. */
  private static int fit(Class<?>[] parameters, Expr[] arguments) {
    int exact = parameters.length == arguments.length ? 0 : -1;
    for (int i = 0; exact >= 0 && i < parameters.length; i++) {
      Class<?> given = arguments[i].type();
      if (parameters[i] == given) {
        exact++;
      } else if (parameters[i].isPrimitive() || given.isPrimitive()) {
        exact = parameters[i] == char.class && given == int.class ? exact : -1;
      }
    }
    return exact;
  }
}
