package templatia.engine.run.generate.bytecode;

import static templatia.engine.run.generate.bytecode.Expr.Constant.FALSE;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import templatia.engine.run.generate.bytecode.Expr.Local;

/**
 * The statements of {@link GeneratedRoutine#run}. Those that follow a jump without a label are
 * dropped.
 */
public final class MethodBody {
  /** HotSpot compiles no longer method. */
  private static final int MOST_BYTES = 8000;

  private static final int NOP = 0x00;
  private static final int POP = 0x57;
  private static final int LCMP = 0x94;
  private static final int IFEQ = 0x99;
  private static final int IF_ICMPEQ = 0x9f;
  private static final int IF_ACMPEQ = 0xa5;
  private static final int GOTO = 0xa7;
  private static final int TABLESWITCH = 0xaa;
  private static final int ARETURN = 0xb0;

  /** A comparison, and its opcode's distance from that of equality. */
  public enum Comparison {
    EQUAL(0),
    UNEQUAL(1),
    LESS(2),

    GREATER(4);

    private final int distance;

    Comparison(int distance) {
      this.distance = distance;
    }
  }

  /** An offset to fill in, measured from its instruction. */
  private record Jump(int instruction, int index, int width, Label target) {}

  /** The argument. */
  public final Local input = new Local(Object.class, 1);

  private final MethodHandles.Lookup lookup;
  private final Instructions instructions;
  private final ByteSink body = new ByteSink();
  private final List<Local> locals = new ArrayList<>();
  private final List<Jump> jumps = new ArrayList<>();
  private final List<Integer> marks = new ArrayList<>();
  private int slots = 2;
  private boolean reachable = true;

  /** Begins a class in the lookup's package, whose members it may call. */
  public MethodBody(MethodHandles.Lookup lookup, String simpleName) {
    this.lookup = lookup;
    this.instructions = new Instructions(lookup.lookupClass().getPackageName() + "." + simpleName);
  }

  public Local local(Class<?> type) {
    Local local = new Local(type, slots);
    slots += type == long.class ? 2 : 1;
    locals.add(local);
    return local;
  }

  /** Evaluates an expression here, into a new variable. */
  public Local let(Expr value) {
    return let(value.type(), value);
  }

  public Local let(Class<?> type, Expr value) {
    Local local = local(type);
    set(local, value);
    return local;
  }

  public void set(Local local, Expr value) {
    if (reachable && !local.equals(value)) {
      instructions.push(body, value, local.type(), 0);
      instructions.store(body, local);
    }
  }

  /** Makes a call for its effect. Its result, which must be no long, is dropped. */
  public void run(Expr call) {
    if (reachable) {
      instructions.push(body, call, call.type(), 0);
      body.u1(call.type() == void.class ? NOP : POP);
    }
  }

  public void returns(Expr value) {
    if (reachable) {
      instructions.push(body, value, Object.class, 0);
      body.u1(ARETURN);
      reachable = false;
    }
  }

  public void mark(Label label) {
    label.offset = body.size();
    if (marks.isEmpty() || marks.get(marks.size() - 1) != label.offset) {
      marks.add(label.offset);
    }
    reachable = true;
  }

  public void jump(Label target) {
    if (reachable) {
      branch(GOTO, target);
      reachable = false;
    }
  }

  public void jumpIf(Expr condition, Label target) {
    jumpIf(condition, Comparison.UNEQUAL, FALSE, target);
  }

  public void jumpUnless(Expr condition, Label target) {
    jumpIf(condition, Comparison.EQUAL, FALSE, target);
  }

  /** Compares two ints, two longs, or the identity of two objects. */
  public void jumpIf(Expr left, Comparison comparison, Expr right, Label target) {
    if (!reachable) {
      return;
    }
    instructions.push(body, left, left.type(), 0);
    int opcode = IFEQ;
    if (!right.equals(FALSE)) {
      instructions.push(body, right, right.type(), 2);
      if (left.type() == long.class) {
        body.u1(LCMP);
      } else {
        opcode = left.type() == int.class ? IF_ICMPEQ : IF_ACMPEQ;
      }
    }
    branch(opcode + comparison.distance, target);
  }

  private void branch(int opcode, Label target) {
    jumps.add(new Jump(body.size(), body.size() + 1, 2, target));
    body.u1(opcode).u2(0);
  }

  /** Jumps to the target at an index, which must be one of the list's. */
  public void select(Expr index, List<Label> targets) {
    instructions.push(body, index, int.class, 0);
    int instruction = body.size();
    body.u1(TABLESWITCH);
    while (body.size() % 4 != 0) {
      body.u1(0);
    }
    jumps.add(new Jump(instruction, body.size(), 4, targets.get(0)));
    body.u4(0).u4(0).u4(targets.size() - 1);
    for (Label target : targets) {
      jumps.add(new Jump(instruction, body.size(), 4, target));
      body.u4(0);
    }
    reachable = false;
  }

  /** Tells whether the code has grown beyond what would ever run fast. */
  public boolean isTooLong() {
    return body.size() + 4 * locals.size() > MOST_BYTES;
  }

  /** Loads the class, which can be collected as soon as the routine can. */
  public GeneratedRoutine define() throws ReflectiveOperationException {
    for (Jump jump : jumps) {
      if (jump.target.offset < 0) {
        throw new IllegalStateException("A label is jumped to, but never marked");
      }
      body.patch(jump.index, jump.width, jump.target.offset - jump.instruction);
    }
    ByteSink all = new ByteSink();
    for (Local local : locals) {
      instructions.clear(all, local);
    }
    // A switch is aligned from the method's start.
    while (all.size() % 4 != 0) {
      all.u1(NOP);
    }
    List<Integer> offsets = new ArrayList<>();
    for (int mark : marks) {
      offsets.add(all.size() + mark);
    }
    return new HiddenClass(instructions).define(lookup, all.add(body), locals, slots, offsets);
  }
}
