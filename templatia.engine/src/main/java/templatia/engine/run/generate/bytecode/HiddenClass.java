package templatia.engine.run.generate.bytecode;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import java.util.List;

/** Puts a class file around finished code, and loads it. */
final class HiddenClass {
  private static final int MAGIC = 0xcafebabe;
  private static final int JAVA_17 = 61;

  private static final int LDC_W = 0x13;
  private static final int ALOAD_0 = 0x2a;
  private static final int AALOAD = 0x32;
  private static final int DUP = 0x59;
  private static final int RETURN = 0xb1;
  private static final int PUTSTATIC = 0xb3;
  private static final int INVOKESPECIAL = 0xb7;
  private static final int INVOKESTATIC = 0xb8;
  private static final int CHECKCAST = 0xc0;

  private static final int SAME_FRAME_EXTENDED = 251;
  private static final int FULL_FRAME = 255;
  private static final int INT_VARIABLE = 1;
  private static final int LONG_VARIABLE = 4;
  private static final int OBJECT_VARIABLE = 7;

  private static final MethodType NO_ARGUMENTS = MethodType.methodType(void.class);

  private final Instructions instructions;
  private final ConstantPool pool;
  private final ByteSink members = new ByteSink();

  HiddenClass(Instructions instructions) {
    this.instructions = instructions;
    this.pool = instructions.pool;
  }

  /**
   * Returns the class's one instance.
   *
   * @param labels the offsets that are jumped to, ascending
   */
  GeneratedRoutine define(
      MethodHandles.Lookup lookup,
      ByteSink code,
      List<Expr.Local> locals,
      int slots,
      List<Integer> labels)
      throws ReflectiveOperationException {
    members
        .u2(Modifier.FINAL)
        .u2(pool.type(instructions.className))
        .u2(pool.type(GeneratedRoutine.class));
    members.u2(0).u2(instructions.constants.size());
    Object[] data = new Object[instructions.constants.size()];
    for (int i = 0; i < data.length; i++) {
      Expr.Constant constant = instructions.constants.get(i);
      data[i] = constant.value();
      members.u2(Modifier.STATIC | Modifier.FINAL).u2(pool.name(Instructions.fieldName(i)));
      members.u2(pool.name(constant.type().descriptorString())).u2(0);
    }
    members.u2(3);
    method(Modifier.STATIC, "<clinit>", NO_ARGUMENTS, initializer(), 0, null);
    int superConstructor = pool.method(GeneratedRoutine.class, "<init>", NO_ARGUMENTS);
    ByteSink constructor =
        new ByteSink().u1(ALOAD_0).u1(INVOKESPECIAL).u2(superConstructor).u1(RETURN);
    method(Modifier.PUBLIC, "<init>", NO_ARGUMENTS, constructor, 1, null);
    MethodType run = MethodType.genericMethodType(1);
    method(Modifier.PUBLIC, "run", run, code, slots, frames(locals, labels));
    members.u2(0);

    ByteSink file = new ByteSink().u4(MAGIC).u2(0).u2(JAVA_17);
    pool.writeTo(file);
    MethodHandles.Lookup defined =
        lookup.defineHiddenClassWithClassData(file.add(members).toArray(), data, true);
    var create = defined.lookupClass().getConstructor();
    create.setAccessible(true);
    return (GeneratedRoutine) create.newInstance();
  }

  /** Copies the class data into the fields. */
  private ByteSink initializer() {
    ByteSink out = new ByteSink();
    MethodType lookup = MethodType.methodType(MethodHandles.Lookup.class);
    MethodType classData =
        MethodType.methodType(Object.class, MethodHandles.Lookup.class, String.class, Class.class);
    out.u1(INVOKESTATIC).u2(pool.method(MethodHandles.class, "lookup", lookup));
    out.u1(LDC_W).u2(pool.string("_")).u1(LDC_W).u2(pool.type(Object[].class));
    out.u1(INVOKESTATIC).u2(pool.method(MethodHandles.class, "classData", classData));
    out.u1(CHECKCAST).u2(pool.type(Object[].class));
    for (int i = 0; i < instructions.constants.size(); i++) {
      instructions.integer(out.u1(DUP), i);
      out.u1(AALOAD).u1(CHECKCAST).u2(pool.type(instructions.constants.get(i).type()));
      out.u1(PUTSTATIC).u2(instructions.field(i));
    }
    return out.u1(RETURN);
  }

  private ByteSink frames(List<Expr.Local> locals, List<Integer> labels) {
    ByteSink out = new ByteSink().u2(labels.size());
    out.u1(FULL_FRAME).u2(labels.get(0)).u2(2 + locals.size());
    variable(out, GeneratedRoutine.class);
    variable(out, Object.class);
    for (Expr.Local local : locals) {
      variable(out, local.type());
    }
    out.u2(0);
    for (int i = 1; i < labels.size(); i++) {
      out.u1(SAME_FRAME_EXTENDED).u2(labels.get(i) - labels.get(i - 1) - 1);
    }
    return out;
  }

  private void variable(ByteSink out, Class<?> type) {
    if (type.isPrimitive()) {
      out.u1(type == long.class ? LONG_VARIABLE : INT_VARIABLE);
    } else {
      out.u1(OBJECT_VARIABLE).u2(pool.type(type));
    }
  }

  private void method(
      int access, String name, MethodType type, ByteSink code, int slots, ByteSink frames) {
    ByteSink attribute = new ByteSink().u2(Math.max(3, instructions.deepest)).u2(slots);
    attribute.u4(code.size()).add(code).u2(0).u2(frames == null ? 0 : 1);
    if (frames != null) {
      attribute.u2(pool.name("StackMapTable")).u4(frames.size()).add(frames);
    }
    members.u2(access).u2(pool.name(name)).u2(pool.name(type.descriptorString()));
    members.u2(1).u2(pool.name("Code")).u4(attribute.size()).add(attribute);
  }
}
