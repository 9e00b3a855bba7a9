package templatia.engine.fast;

import static templatia.engine.fast.code.Expr.Constant.NULL;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import templatia.engine.fast.Cursors.Cursor;
import templatia.engine.fast.code.Code;
import templatia.engine.fast.code.Code.Is;
import templatia.engine.fast.code.Expr;
import templatia.engine.fast.code.Expr.Local;
import templatia.engine.fast.code.Label;
import templatia.engine.fast.code.Routine;
import templatia.engine.fast.support.Pieces;
import templatia.engine.field.Default;
import templatia.engine.model.Container;
import templatia.engine.plan.Condition;
import templatia.engine.plan.Fork;
import templatia.engine.plan.Lookahead;
import templatia.engine.plan.Op;
import templatia.engine.plan.Part;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Scope;
import templatia.engine.plan.Text;
import templatia.engine.plan.Value;

/**
 * Writes a plan's steps as one method, which makes the first draft of {@code Writer}. It hands over
 * wherever that would refuse, and doubts at least wherever that or {@code Proof} would.
 */
final class RendererCompiler {
  /**
   * A way that the matcher tries before the one that was written.
   *
   * @param mark one more than the fork's position in the text; 0 if the other way was not taken
   */
  private record Rival(Lookahead start, Local mark) {}

  /** Linking a concatenation takes milliseconds. */
  private static final int MOST_UNFOLDED = 8;

  private final Plan plan;
  private final Survey survey;
  private final Code code = new Code(MethodHandles.lookup(), "Renderer");
  private final Label handOver = new Label();
  private final Map<Op, Label> labels = new HashMap<>();
  private final List<Rival> rivals = new ArrayList<>();
  private final Doubts doubts;

  /** Whether each way of a fork gets its own copy of what follows, and its own concatenation. */
  private final boolean unfolds;

  private Cursors cursors;
  private Output output;

  private RendererCompiler(Plan plan, Survey survey, boolean unfolds) {
    this.plan = plan;
    this.survey = survey;
    this.unfolds = unfolds;
    this.doubts = new Doubts(code, !plan.renderOnly());
    this.cursors = new Cursors(code, doubts, handOver);
    this.output = unfolds ? Output.concatenation(code) : Output.builder(code);
  }

  static Routine compile(Plan plan) throws ReflectiveOperationException {
    Survey survey = new Survey(plan);
    if (plan.ops().size() <= Output.MOST_PIECES && survey.hasFewPaths(MOST_UNFOLDED)) {
      try {
        return new RendererCompiler(plan, survey, true).compile();
      } catch (Unsupported mayNeedBuilder) {
        // A builder knows positions, and takes less code.
      }
    }
    return new RendererCompiler(plan, survey, false).compile();
  }

  private Routine compile() throws ReflectiveOperationException {
    if (survey.isLoose) {
      doubts.raise();
    }
    goTo(plan.entry());
    for (Op op : plan.ops()) {
      if (labels.containsKey(op)) {
        code.mark(labelOf(op));
        write(op);
      }
    }
    code.mark(handOver);
    code.returns(NULL);
    return code.define();
  }

  private void goTo(Op op) {
    if (unfolds) {
      write(op);
    } else {
      code.jump(labelOf(op));
    }
  }

  private void write(Op op) {
    step(op);
    Unsupported.when(code.isTooLong(), "too much code");
    if (op.next != null) {
      goTo(op.next);
    }
  }

  private Label labelOf(Op op) {
    return labels.computeIfAbsent(op, unused -> new Label());
  }

  private void step(Op op) {
    if (op instanceof Text literal) {
      literal(literal);
    } else if (op instanceof Value value) {
      output.add(new ValueWriter(code, doubts, handOver, value).write(contentOf(value)));
    } else if (op instanceof Fork fork) {
      fork(fork);
    } else if (op instanceof Op.Open open) {
      open(open);
    } else if (op instanceof Op.Close close) {
      close(close);
    } else if (op instanceof Op.Absent absent) {
      absent(absent);
    } else {
      boolean writesNothing =
          op instanceof Op.Skip
              || op instanceof Op.Edge
              || op instanceof Op.End
              || (op instanceof Op.Assume && !doubts.matter);
      Unsupported.when(!writesNothing, op.getClass().getSimpleName());
    }
  }

  private void literal(Text literal) {
    output.addLiteral(literal.literal);
    // Past a separator, a section that is left out still looks at the free text before it.
    if (literal.role != Text.Role.PLAIN
        && new Lookahead(literal.next).passed.stream().anyMatch(op -> op instanceof Op.Skip)) {
      doubts.raise();
    }
  }

  private Expr contentOf(Value value) {
    if (value.part != null) {
      return cursors.contentOf(value.part);
    }
    Default fallback = value.field.absence().fallback();
    return fallback == null ? NULL : Expr.of(fallback).call("get");
  }

  private void open(Op.Open open) {
    Scope scope = open.scope;
    Unsupported.when(open.close == null, "a recursive type");
    Expr content = open.part == null ? code.input : cursors.required(open.part);
    if (scope.root.members != null && doubts.matter) {
      Expr declared = Expr.of(Class.class, scope.root.members.type());
      code.jumpIf(content.call("getClass"), Is.UNEQUAL, declared, handOver);
    }
    if (scope.needsReadBack) {
      doubts.raise();
    }
    boolean needsText =
        open.close.emptyIsAbsent || scope.kind == Scope.Kind.LIST || scope.kind == Scope.Kind.ROUND;
    Expr start = needsText ? code.let(output.length()) : null;
    boolean loops = scope.kind == Scope.Kind.LIST || scope.kind == Scope.Kind.REPETITION;
    Expr rest = loops ? code.let(Expr.call(Container.class, "iterate", content)) : null;
    cursors.push(
        new Cursor(scope, content, start, rest, loops ? code.let(rest.call("next")) : null));
  }

  private void close(Op.Close close) {
    Cursor cursor = cursors.pop();
    if (cursor.start() != null) {
      doubts.raiseUnless(output.length(), Is.UNEQUAL, cursor.start());
    }
    if (close.next != null) {
      return;
    }
    Expr text = code.let(output.text());
    for (Rival rival : rivals) {
      Label notTaken = new Label();
      code.jumpUnless(rival.mark, notTaken);
      doubts.raiseIf(Expr.of(rival.start).call("admits", text, rival.mark.plus(-1), Path.NO_VALUE));
      code.mark(notTaken);
    }
    doubts.finish(text);
  }

  private void absent(Op.Absent absent) {
    if (absent.fallback != null) {
      doubts.raise();
    } else {
      Expr content = cursors.contentOf(absent.part).boxed();
      doubts.raiseUnless(content, absent.empty == null ? Is.EQUAL : Is.UNEQUAL, NULL);
    }
  }

  private void fork(Fork fork) {
    List<Label> ways = new ArrayList<>();
    for (int way = 0; way < fork.ways.size(); way++) {
      ways.add(new Label());
    }
    switch (fork.kind) {
      case SECTION -> section(fork, ways);
      case REPETITION -> repetition(fork, ways);
      case LOOP -> loop(fork, ways);
      case MAYBE -> maybe(fork, ways);
      case VARIANT -> variant(fork, ways);
      case CONDITION -> branch(fork, ways);
      default -> throw new Unsupported(fork.kind.name());
    }
    Cursors cursorsBefore = cursors;
    Output outputBefore = output;
    for (int way = 0; way < ways.size(); way++) {
      code.mark(ways.get(way));
      if (unfolds) {
        cursors = cursorsBefore.copy();
        output = outputBefore.copy();
      }
      for (int earlier = 0; earlier < way && doubts.matter; earlier++) {
        ruleOut(fork, earlier, way);
      }
      goTo(fork.ways.get(way));
    }
  }

  private void ruleOut(Fork fork, int earlier, int taken) {
    Lookahead start = fork.starts[earlier];
    if (Follow.of(start).excludes(Follow.of(fork.starts[taken]))) {
      return;
    }
    if (start.admitsAnything() || survey.isInLoop(fork)) {
      doubts.raise();
    } else {
      rivals.add(new Rival(start, code.let(output.length().plus(1))));
    }
  }

  private void section(Fork fork, List<Label> ways) {
    List<Expr> contents = new ArrayList<>();
    for (Part part : fork.parts) {
      Expr content = cursors.contentOf(part).boxed();
      contents.add(content);
      String test = mayBeCollection(part) ? "isPresent" : "isOwnValue";
      code.jumpIf(Expr.call(Pieces.class, test, Expr.of(part), content), ways.get(0));
    }
    for (int i = 0; i < contents.size(); i++) {
      leaveOut(fork.parts.get(i), contents.get(i));
    }
    code.jump(ways.get(1));
  }

  private static boolean mayBeCollection(Part part) {
    Class<?> type = part.content == null ? null : part.content.runtimeClass();
    return type == null
        || type.isArray()
        || !Modifier.isFinal(type.getModifiers())
        || Collection.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type);
  }

  private void leaveOut(Part part, Expr content) {
    if (part.parent == null || part.parent.parent != null) {
      doubts.raise();
    } else {
      doubts.raiseUnless(Expr.call(Pieces.class, "isImplied", Expr.of(part), content));
    }
  }

  private void repetition(Fork fork, List<Label> ways) {
    Expr content = cursors.contentOf(fork.part).boxed();
    Label without = new Label();
    code.jumpIf(content, Is.EQUAL, NULL, without);
    code.jumpIf(Expr.call(Pieces.class, "hasElements", content), ways.get(0));
    code.mark(without);
    doubts.raiseIf(Expr.call(Pieces.class, "isPresent", Expr.of(fork.part), content));
    leaveOut(fork.part, content);
    if (!fork.parts.isEmpty()) {
      doubts.raise();
    }
    code.jump(ways.get(1));
  }

  private void loop(Fork fork, List<Label> ways) {
    Cursor cursor = cursors.innermost();
    code.jumpUnless(cursor.rest().call("hasNext"), ways.get(fork.emptyWay));
    code.set(cursor.element(), cursor.rest().call("next"));
    code.jump(ways.get(fork.usualWay));
  }

  private void maybe(Fork fork, List<Label> ways) {
    Expr content = cursors.contentOf(fork.part).boxed();
    code.jumpIf(content, Is.EQUAL, NULL, fork.nullWay < 0 ? handOver : ways.get(fork.nullWay));
    if (fork.emptyWay >= 0) {
      code.jumpUnless(Expr.call(Pieces.class, "hasElements", content), ways.get(fork.emptyWay));
    }
    code.jump(ways.get(fork.usualWay));
  }

  private void variant(Fork fork, List<Label> ways) {
    Expr content = cursors.required(fork.part);
    for (int way = 0; way < ways.size(); way++) {
      Expr variant = Expr.of(Class.class, fork.variants.get(way));
      code.jumpIf(variant.call("isInstance", content), ways.get(way));
    }
    code.jump(handOver);
  }

  private void branch(Fork fork, List<Label> ways) {
    Unsupported.when(doubts.matter, "a condition that must read back");
    for (int way = 0; way < fork.conditions.size(); way++) {
      Condition condition = fork.conditions.get(way);
      Expr content = cursors.contentOf(condition.part).boxed();
      code.jumpIf(Expr.of(condition).call("holds", content), ways.get(way));
    }
    code.jump(ways.get(fork.conditions.size()));
  }
}
