package templatia.engine.run.generate.bytecode;

import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;

/** Writes the instructions that evaluate expressions and store their results. */
final class Instructions {
  private static final int ACONST_NULL = 0x01;
  private static final int ICONST_0 = 0x03;
  private static final int LCONST_0 = 0x09;
  private static final int SIPUSH = 0x11;
  private static final int LDC_W = 0x13;
  private static final int ILOAD = 0x15;
  private static final int ISTORE = 0x36;
  private static final int IADD = 0x60;
  private static final int GETSTATIC = 0xb2;
  private static final int INVOKEVIRTUAL = 0xb6;
  private static final int INVOKESTATIC = 0xb8;
  private static final int INVOKEINTERFACE = 0xb9;
  private static final int CHECKCAST = 0xc0;
  private static final int WIDE = 0xc4;

  final ConstantPool pool = new ConstantPool();

  /** The objects that the class keeps in static final fields, each named by its index. */
  final List<Expr.Constant> constants = new ArrayList<>();

  final String className;

  /** The most slots that the operand stack has held. */
  int deepest;

  Instructions(String className) {
    this.className = className;
  }

  /** Evaluates an expression above so many slots, and casts it if the type asks for that. */
  void push(ByteSink out, Expr expr, Class<?> wanted, int depth) {
    deepest = Math.max(deepest, depth + 2);
    if (expr instanceof Expr.Local local) {
      access(out, ILOAD, local);
    } else if (expr instanceof Expr.Constant constant) {
      constant(out, constant);
    } else if (expr instanceof Expr.Sum sum) {
      push(out, sum.base, int.class, depth);
      integer(out, sum.amount);
      out.u1(IADD);
    } else {
      call(out, (Expr.MethodCall) expr, depth);
    }
    if (!wanted.isPrimitive() && !wanted.isAssignableFrom(expr.type())) {
      out.u1(CHECKCAST).u2(pool.type(wanted));
    }
  }

  void store(ByteSink out, Expr.Local local) {
    access(out, ISTORE, local);
  }

  void clear(ByteSink out, Expr.Local local) {
    out.u1(
        local.type() == int.class ? ICONST_0 : local.type() == long.class ? LCONST_0 : ACONST_NULL);
    store(out, local);
  }

  /** Takes the opcode for an int; those for a long and an object lie at fixed distances from it. */
  private static void access(ByteSink out, int forInt, Expr.Local local) {
    int opcode = forInt + (local.type() == int.class ? 0 : local.type() == long.class ? 1 : 4);
    if (local.slot > 0xff) {
      out.u1(WIDE).u1(opcode).u2(local.slot);
    } else {
      out.u1(opcode).u1(local.slot);
    }
  }

  void integer(ByteSink out, int value) {
    if (value >= -1 && value <= 5) {
      out.u1(ICONST_0 + value);
    } else if (value == (short) value) {
      out.u1(SIPUSH).u2(value);
    } else {
      out.u1(LDC_W).u2(pool.integer(value));
    }
  }

  private void constant(ByteSink out, Expr.Constant constant) {
    if (constant.type() == int.class) {
      integer(out, (Integer) constant.value());
    } else if (constant.value() == null) {
      out.u1(ACONST_NULL);
    } else {
      out.u1(GETSTATIC).u2(field(indexOf(constant)));
    }
  }

  private int indexOf(Expr.Constant constant) {
    if (!constants.contains(constant)) {
      constants.add(constant);
    }
    return constants.indexOf(constant);
  }

  int field(int index) {
    return pool.field(className, fieldName(index), constants.get(index).type());
  }

  static String fieldName(int index) {
    return "constant" + index;
  }

  private void call(ByteSink out, Expr.MethodCall call, int depth) {
    MethodType taken =
        call.isStatic() ? call.signature : call.signature.insertParameterTypes(0, call.owner);
    int slots = 0;
    for (int i = 0; i < taken.parameterCount(); i++) {
      push(out, call.arguments.get(i), taken.parameterType(i), depth + slots);
      slots += taken.parameterType(i) == long.class ? 2 : 1;
    }
    int method = pool.method(call.owner, call.name, call.signature);
    if (!call.isStatic() && call.owner.isInterface()) {
      out.u1(INVOKEINTERFACE).u2(method).u1(slots).u1(0);
    } else {
      out.u1(call.isStatic() ? INVOKESTATIC : INVOKEVIRTUAL).u2(method);
    }
  }
}
