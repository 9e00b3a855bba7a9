package templatia.engine.run.generate.renderer;

import static templatia.engine.run.generate.bytecode.Expr.Constant.NULL;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import templatia.engine.model.CollectionFactory;
import templatia.engine.plan.Fork;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Lookahead;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.plan.scope.BranchCondition;
import templatia.engine.plan.scope.Part;
import templatia.engine.plan.scope.Scope;
import templatia.engine.run.generate.analysis.CannotGenerate;
import templatia.engine.run.generate.analysis.FollowSet;
import templatia.engine.run.generate.analysis.PlanTraits;
import templatia.engine.run.generate.bytecode.Expr;
import templatia.engine.run.generate.bytecode.Expr.Local;
import templatia.engine.run.generate.bytecode.GeneratedRoutine;
import templatia.engine.run.generate.bytecode.Label;
import templatia.engine.run.generate.bytecode.MethodBody;
import templatia.engine.run.generate.bytecode.MethodBody.Comparison;
import templatia.engine.run.generate.parser.ParserState;
import templatia.engine.run.generate.renderer.OpenValuesCode.ScopeVariables;
import templatia.engine.run.generate.support.RenderSupport;
import templatia.engine.value.field.DefaultValue;

/**
 * Writes a plan's steps as one method, which makes the first draft of {@code DraftWriter}. It hands
 * over wherever that would refuse, and doubts at least wherever that or {@code ReadBackProof}
 * would.
 */
public final class RendererCompiler {
  /**
   * A way that the matcher tries before the one that was written.
   *
   * @param mark one more than the fork's position in the text; 0 if the other way was not taken
   */
  private record Rival(Lookahead start, Local mark) {}

  /** Linking a concatenation takes milliseconds. */
  private static final int MOST_UNFOLDED = 8;

  private final Plan plan;
  private final PlanTraits traits;
  private final MethodBody code = new MethodBody(MethodHandles.lookup(), "Renderer");
  private final Label handOver = new Label();
  private final Map<Step, Label> labels = new HashMap<>();
  private final List<Rival> rivals = new ArrayList<>();
  private final ReadBackFlags flags;

  /** Whether each way of a fork gets its own copy of what follows, and its own concatenation. */
  private final boolean unfolds;

  private OpenValuesCode cursors;
  private OutputCode output;

  private RendererCompiler(Plan plan, PlanTraits traits, boolean unfolds) {
    this.plan = plan;
    this.traits = traits;
    this.unfolds = unfolds;
    this.flags = new ReadBackFlags(code, !plan.renderOnly());
    this.cursors = new OpenValuesCode(code, flags, handOver);
    this.output = unfolds ? OutputCode.concatenation(code) : OutputCode.builder(code);
  }

  public static GeneratedRoutine compile(Plan plan) throws ReflectiveOperationException {
    PlanTraits traits = new PlanTraits(plan);
    if (plan.steps().size() <= OutputCode.MOST_PIECES && traits.hasFewPaths(MOST_UNFOLDED)) {
      try {
        return new RendererCompiler(plan, traits, true).compile();
      } catch (CannotGenerate mayNeedBuilder) {
        // A builder knows positions, and takes less code.
      }
    }
    return new RendererCompiler(plan, traits, false).compile();
  }

  private GeneratedRoutine compile() throws ReflectiveOperationException {
    if (traits.isLoose || plan.hasRows()) {
      flags.raise();
    }
    goTo(plan.entry());
    for (Step step : plan.steps()) {
      if (labels.containsKey(step)) {
        code.mark(labelOf(step));
        write(step);
      }
    }
    code.mark(handOver);
    code.returns(NULL);
    return code.define();
  }

  private void goTo(Step step) {
    if (unfolds) {
      write(step);
    } else {
      code.jump(labelOf(step));
    }
  }

  private void write(Step step) {
    step(step);
    CannotGenerate.when(code.isTooLong(), "too much code");
    if (step.next != null) {
      goTo(step.next);
    }
  }

  private Label labelOf(Step step) {
    return labels.computeIfAbsent(step, unused -> new Label());
  }

  private void step(Step step) {
    if (step instanceof LiteralStep literal) {
      literal(literal);
    } else if (step instanceof ValueStep value) {
      new ValueTextCode(code, flags, handOver, value).write(contentOf(value), output);
    } else if (step instanceof Fork fork) {
      fork(fork);
    } else if (step instanceof Step.Open open) {
      open(open);
    } else if (step instanceof Step.Close close) {
      close(close);
    } else if (step instanceof Step.Absent absent) {
      absent(absent);
    } else {
      boolean writesNothing =
          step instanceof Step.Skip
              || step instanceof Step.Edge
              || step instanceof Step.End
              || (step instanceof Step.Assume && !flags.matter);
      CannotGenerate.when(!writesNothing, step.getClass().getSimpleName());
    }
  }

  private void literal(LiteralStep literal) {
    output.addLiteral(literal.literal);
    // Past a separator, a section that is left out still looks at the free text before it.
    if (literal.role != LiteralStep.Role.PLAIN
        && new Lookahead(literal.next)
            .passed.stream().anyMatch(step -> step instanceof Step.Skip)) {
      flags.raise();
    }
  }

  private Expr contentOf(ValueStep value) {
    if (value.part != null) {
      return cursors.contentOf(value.part);
    }
    DefaultValue fallback = value.field.absence().fallback();
    return fallback == null ? NULL : Expr.of(fallback).call("get");
  }

  private void open(Step.Open open) {
    Scope scope = open.scope;
    CannotGenerate.when(open.close == null, "a recursive type");
    Expr content = open.part == null ? code.input : cursors.required(open.part);
    if (scope.root.members != null && flags.matter) {
      Expr declared = Expr.of(Class.class, scope.root.members.type());
      code.jumpIf(content.call("getClass"), Comparison.UNEQUAL, declared, handOver);
    }
    if (scope.needsReadBack) {
      flags.raise();
    }
    boolean needsText =
        open.close.emptyIsAbsent
            || scope.kind == Scope.ScopeKind.LIST
            || scope.kind == Scope.ScopeKind.ROUND;
    Expr start = needsText ? code.let(output.length()) : null;
    boolean loops = scope.kind == Scope.ScopeKind.LIST || scope.kind == Scope.ScopeKind.REPETITION;
    Expr rest = loops ? code.let(iteratorOf(scope.root, content)) : null;
    cursors.push(
        new ScopeVariables(
            scope, content, start, rest, loops ? code.let(rest.call("next")) : null));
  }

  /** Goes by the declared type if there is one, since a failing test for an interface is slow. */
  private static Expr iteratorOf(Part part, Expr content) {
    Class<?> type = part.content == null ? null : part.content.runtimeClass();
    return type != null && Iterable.class.isAssignableFrom(type)
        ? Expr.call(RenderSupport.class, "elementsOf", content)
        : Expr.call(CollectionFactory.class, "iterate", content);
  }

  private void close(Step.Close close) {
    ScopeVariables cursor = cursors.pop();
    if (cursor.start() != null) {
      flags.raiseUnless(output.length(), Comparison.UNEQUAL, cursor.start());
    }
    if (close.next != null) {
      return;
    }
    Expr text = code.let(output.text());
    for (Rival rival : rivals) {
      Label notTaken = new Label();
      code.jumpUnless(rival.mark, notTaken);
      flags.raiseIf(
          Expr.of(rival.start).call("admits", text, rival.mark.plus(-1), ParserState.NO_VALUE));
      code.mark(notTaken);
    }
    flags.finish(text);
  }

  private void absent(Step.Absent absent) {
    if (absent.fallback != null) {
      flags.raise();
    } else {
      Expr content = cursors.contentOf(absent.part).boxed();
      flags.raiseUnless(
          content, absent.empty == null ? Comparison.EQUAL : Comparison.UNEQUAL, NULL);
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
      default -> throw new CannotGenerate(fork.kind.name());
    }
    OpenValuesCode cursorsBefore = cursors;
    OutputCode outputBefore = output;
    for (int way = 0; way < ways.size(); way++) {
      code.mark(ways.get(way));
      if (unfolds) {
        cursors = cursorsBefore.copy();
        output = outputBefore.copy();
      }
      for (int earlier = 0; earlier < way && flags.matter; earlier++) {
        ruleOut(fork, earlier, way);
      }
      goTo(fork.ways.get(way));
    }
  }

  private void ruleOut(Fork fork, int earlier, int taken) {
    Lookahead start = fork.starts[earlier];
    if (FollowSet.of(start).excludes(FollowSet.of(fork.starts[taken]))) {
      return;
    }
    if (start.admitsAnything() || traits.isInLoop(fork)) {
      flags.raise();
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
      code.jumpIf(Expr.call(RenderSupport.class, test, Expr.of(part), content), ways.get(0));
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
      flags.raise();
    } else {
      flags.raiseUnless(Expr.call(RenderSupport.class, "isImplied", Expr.of(part), content));
    }
  }

  private void repetition(Fork fork, List<Label> ways) {
    Expr content = cursors.contentOf(fork.part).boxed();
    Label without = new Label();
    code.jumpIf(content, Comparison.EQUAL, NULL, without);
    code.jumpIf(iteratorOf(fork.part, content).call("hasNext"), ways.get(0));
    code.mark(without);
    flags.raiseIf(Expr.call(RenderSupport.class, "isPresent", Expr.of(fork.part), content));
    leaveOut(fork.part, content);
    if (!fork.parts.isEmpty()) {
      flags.raise();
    }
    code.jump(ways.get(1));
  }

  private void loop(Fork fork, List<Label> ways) {
    ScopeVariables cursor = cursors.innermost();
    code.jumpUnless(cursor.rest().call("hasNext"), ways.get(fork.emptyWay));
    code.set(cursor.element(), cursor.rest().call("next"));
    code.jump(ways.get(fork.usualWay));
  }

  private void maybe(Fork fork, List<Label> ways) {
    Expr content = cursors.contentOf(fork.part).boxed();
    code.jumpIf(
        content, Comparison.EQUAL, NULL, fork.nullWay < 0 ? handOver : ways.get(fork.nullWay));
    if (fork.emptyWay >= 0) {
      code.jumpUnless(iteratorOf(fork.part, content).call("hasNext"), ways.get(fork.emptyWay));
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
    CannotGenerate.when(flags.matter, "a condition that must read back");
    for (int way = 0; way < fork.conditions.size(); way++) {
      BranchCondition condition = fork.conditions.get(way);
      Expr content = cursors.contentOf(condition.part).boxed();
      code.jumpIf(Expr.of(condition).call("holds", content), ways.get(way));
    }
    code.jump(ways.get(fork.conditions.size()));
  }
}
