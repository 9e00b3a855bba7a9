package templatia.engine.run.generate.parser;

import static templatia.engine.run.generate.bytecode.Expr.Constant.NULL;
import static templatia.engine.run.generate.bytecode.Expr.Constant.TRUE;

import java.lang.invoke.MethodHandles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import templatia.engine.plan.Fork;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Lookahead;
import templatia.engine.plan.Plan;
import templatia.engine.plan.RecursiveRule;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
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
import templatia.engine.run.generate.support.ElementChunks;
import templatia.engine.run.generate.support.TextScans;

/**
 * Writes a plan's steps as one method, which tries readings in the order of {@code PlanMatcher}. A
 * loop keeps no choice from before its last element: a failure that would need one is unsure. Each
 * rule of a recursive plan gets a method of its own.
 */
public final class ParserCompiler {
  /**
   * A scope between its open and close steps.
   *
   * @param elements a collection's elements so far, else null
   */
  private record OpenScope(Scope scope, Expr start, Expr elements) {}

  private final Plan plan;
  private final PlanTraits traits;
  private final MethodBody code = new MethodBody(MethodHandles.lookup(), "Parser");
  private final InputCode input;
  private final ParserJumps flow;
  private final AssemblyCode maker;
  private final Deque<OpenScope> scopes = new ArrayDeque<>();
  private final List<Runnable> conversions = new ArrayList<>();

  /** Null for the plan's own steps. */
  private final RecursiveRule rule;

  private final RuleCode calls;
  private final UnorderedLinesCode lines;
  private final Map<RecursiveRule, RuleCode.RuleLink> links;

  public ParserCompiler(Plan plan) {
    this(plan, new PlanTraits(plan), null, new HashMap<>());
  }

  private ParserCompiler(
      Plan plan,
      PlanTraits traits,
      RecursiveRule rule,
      Map<RecursiveRule, RuleCode.RuleLink> links) {
    this.plan = plan;
    this.traits = traits;
    this.rule = rule;
    this.links = links;
    this.input = new InputCode(code, plan, traits, rule != null);
    this.flow = new ParserJumps(code, traits, input);
    this.maker = new AssemblyCode(code, plan, flow.unsure);
    this.calls = new RuleCode(code, traits, flow, input.meter);
    this.lines = new UnorderedLinesCode(code, plan, maker, flow);
  }

  public GeneratedRoutine compile() throws ReflectiveOperationException {
    for (Step step : plan.steps()) {
      if (step instanceof Step.Return end) {
        linkTo(end.rule).define(new ParserCompiler(plan, traits, end.rule, links).routine());
      }
    }
    return routine();
  }

  private RuleCode.RuleLink linkTo(RecursiveRule called) {
    return links.computeIfAbsent(called, unused -> new RuleCode.RuleLink());
  }

  private GeneratedRoutine routine() throws ReflectiveOperationException {
    ParserState first = new ParserState();
    if (rule != null) {
      calls.takeOver(first);
    } else if (traits.isSearch) {
      first.position = code.let(input.meter.call("position"));
    } else if (!traits.ending.isEmpty()) {
      Expr endsRight = input.text.call("endsWith", Expr.of(traits.ending));
      code.jumpUnless(endsRight, flow.backTo(ParserJumps.MISMATCH));
    }
    flow.goTo(rule != null ? rule.entry : plan.entry(), first);
    for (Step step : plan.steps()) {
      ParserState path = flow.enter(step);
      if (path != null) {
        step(step, path);
        if (step.next != null) {
          convertBefore(step.next);
          flow.goTo(step.next, path);
        }
      }
      CannotGenerate.when(code.isTooLong(), "too much code");
    }
    flow.finish();
    CannotGenerate.when(code.isTooLong(), "too much code");
    return code.define();
  }

  /** Conversions wait while the steps go straight on, so that a mismatch costs none. */
  private void convertBefore(Step next) {
    boolean goesOn =
        next instanceof LiteralStep
            || next instanceof ValueStep
            || next instanceof Step.Open
            || next instanceof Step.End;
    if (!goesOn || !traits.hasOneWayIn(next)) {
      conversions.forEach(Runnable::run);
      conversions.clear();
    }
  }

  private void step(Step step, ParserState path) {
    if (step instanceof LiteralStep literal) {
      literal(literal, path);
    } else if (step instanceof ValueStep value) {
      EndSearchCode reader = new EndSearchCode(code, input, flow, traits, value, path);
      store(value, reader.read(maker.needsAtOnce(value.part) ? null : conversions), path);
    } else if (step instanceof Fork fork) {
      fork(fork, path);
    } else if (step instanceof Step.Open open) {
      open(open, path);
    } else if (step instanceof Step.Close close) {
      close(close, path);
    } else if (step instanceof Step.Absent absent) {
      store(absent, code.let(Expr.of(absent).call("value")), path);
    } else if (step instanceof Step.Skip skip) {
      skip(skip, path);
    } else if (step instanceof Step.Edge) {
      edge(path);
    } else if (step instanceof Step.Filler filler) {
      advance(Expr.of(filler).call("match", input.text, path.position), path);
    } else if (step instanceof Step.RowEnd row) {
      code.jumpUnless(
          Expr.call(LiteralStep.class, "isLineEnd", input.text, path.position), failure(path));
      lines.endRow(row, scopes.element().scope, path);
    } else if (step instanceof Step.RowsEnd end) {
      lines.endRows(end, path);
    } else if (step instanceof Step.Call call) {
      store(call, calls.call(linkTo(call.rule), path), path);
    } else if (step instanceof Step.Return) {
      Expr value = contentOf(scopes.pop(), path).boxed();
      calls.handOn(path);
      code.returns(value);
    } else {
      CannotGenerate.when(!(step instanceof Step.End), step.getClass().getSimpleName());
      end(path);
    }
  }

  private void open(Step.Open open, ParserState path) {
    Scope.ScopeKind kind = open.scope.kind;
    boolean collects = kind == Scope.ScopeKind.LIST || kind == Scope.ScopeKind.REPETITION;
    Expr elements = collects ? code.let(Expr.call(ElementChunks.class, "begin")) : null;
    scopes.push(new OpenScope(open.scope, path.position, elements));
    if (open.next instanceof Fork choice && choice.kind == Fork.ForkKind.ROWS) {
      lines.begin(choice, path);
    }
  }

  private void end(ParserState path) {
    if (traits.isSearch) {
      Expr edges = input.meter.call("edges");
      code.jumpUnless(
          edges.call("mayEnd", path.position, path.valueStart, path.lastValue), failure(path));
      code.run(input.meter.call("moveTo", path.position));
    } else {
      code.jumpIf(path.position, Comparison.UNEQUAL, input.length, failure(path));
    }
  }

  private Label failure(ParserState path) {
    return flow.backTo(path.choice);
  }

  private void store(Step step, Expr content, ParserState path) {
    if (step.part != null) {
      CannotGenerate.when(
          step.part.scope != scopes.element().scope, "an outer value in a repetition");
      maker.store(step.part, content, path);
    }
  }

  private void literal(LiteralStep literal, ParserState path) {
    if (literal.isExact()) {
      if (path.matched != literal) {
        input.expect(literal.literal, path.position, failure(path));
      }
      path.position = path.position.plus(literal.literal.length());
    } else {
      advance(Expr.of(literal).call("match", input.text, path.position, path.valueStart), path);
    }
    if (literal.role == LiteralStep.Role.PLAIN) {
      path.forgetFreeText();
    }
    path.valueStart = ParserState.NO_VALUE;
    path.matched = null;
  }

  private void advance(Expr endOrNegative, ParserState path) {
    path.position = code.let(endOrNegative);
    code.jumpIf(path.position, Comparison.LESS, Expr.of(0), failure(path));
  }

  private void edge(ParserState path) {
    Expr before = path.position;
    advance(Expr.call(Step.Edge.class, "match", input.text, before, path.valueStart), path);
    if (!path.valueStart.equals(ParserState.NO_VALUE)) {
      Local valueStart = code.let(path.valueStart);
      Label unmoved = new Label();
      code.jumpIf(path.position, Comparison.EQUAL, before, unmoved);
      code.set(valueStart, ParserState.NO_VALUE);
      code.mark(unmoved);
      path.valueStart = valueStart;
    }
  }

  private void fork(Fork fork, ParserState arriving) {
    CannotGenerate.when(fork.kind == Fork.ForkKind.CONDITION, "a condition");
    ParserState path = fork.kind == Fork.ForkKind.LOOP ? endRound(fork, arriving) : arriving;
    List<Label> tests = new ArrayList<>();
    fork.ways.forEach(way -> tests.add(new Label()));
    tests.add(failure(path));
    if (fork.rowIndex != null) {
      code.select(
          Expr.of(fork.rowIndex).call("next", input.text, path.position, Expr.of(0)), tests);
      code.mark(tests.get(0));
    }
    for (int way = 0; way < fork.ways.size(); way++) {
      boolean isLast = way == fork.ways.size() - 1;
      Label next = tests.get(way + 1);
      ParserState taken = path.copy();
      FollowSet starts = FollowSet.of(fork.starts[way]);
      taken.matched = starts.onlyLiteral();
      if (taken.matched != null) {
        input.expect(taken.matched.literal, path.position, next);
      } else if (!(starts.first.isAll() && starts.atEnd) && (!isLast || traits.ignoresCase)) {
        code.jumpUnless(admits(starts, path), next);
      }

      if (!excludesLaterWays(fork, way, starts, taken.matched != null)) {
        taken.choice = flow.number(next);
      }
      flow.goTo(fork.ways.get(way), taken);
      if (!isLast) {
        code.mark(next);
      }
    }
  }

  /** Returns the state after a round of a loop, which is an element or one of some lines. */
  private ParserState endRound(Fork fork, ParserState arriving) {
    OpenScope loop = scopes.element();
    if (loop.elements != null) {
      code.run(loop.elements.call("add", maker.takeElement(elementOf(loop.scope), arriving)));
      if (rule == null && FollowSet.of(fork.starts[fork.emptyWay]).isOnlyEnd()) {
        code.run(loop.elements.call("reserve", loop.start, arriving.position, input.length));
      }
    }
    if (input.meter != null) {
      code.jumpUnless(input.meter.call("mayJump"), flow.unsure);
    }
    ParserState path = flow.inOwnVariables(arriving);
    path.choice = loop.elements != null ? ParserJumps.FORGOTTEN : arriving.choice;
    return path;
  }

  private static Part elementOf(Scope scope) {
    List<Part> children = scope.root.children;
    CannotGenerate.when(
        children.size() != 1 || children.get(0).link != Part.Relation.ELEMENT,
        "no plain collection");
    return children.get(0);
  }

  private Expr admits(FollowSet follow, ParserState path) {
    return follow.gate().call("admits", input.text, path.position, path.valueStart);
  }

  /** Tells whether a way that has passed its test is the only one left. */
  private static boolean excludesLaterWays(
      Fork fork, int way, FollowSet starts, boolean byLiteral) {
    for (int later = way + 1; later < fork.ways.size(); later++) {
      FollowSet other = FollowSet.of(fork.starts[later]);
      if (!starts.excludes(other) || !(byLiteral || starts.excludes(other.first))) {
        return false;
      }
    }
    return true;
  }

  private void skip(Step.Skip skip, ParserState path) {
    path.earlierChoice = null;
    if (!skip.opening.isEmpty() && !path.freeText.equals(ParserState.NO_FREE_TEXT)) {
      checkNotSwallowed(skip, path);
    }
    if (skip.follower == null || skip.closing.isEmpty()) {
      return;
    }
    for (Step leader : new Lookahead(skip.next).leaders) {
      CannotGenerate.when(
          leader instanceof ValueStep value && value.guarded && value.list != null,
          "a list whose separator may be a closing literal");
    }
    if (!isPlainSearch(skip, skip.closing, skip.follower)) {
      Expr limit = input.searches().call("limitAfter", Expr.of(skip), path.position);
      path.limit = code.let(Expr.call(Math.class, "min", path.limit, limit));
      return;
    }
    for (LiteralStep closing : skip.closing) {
      Expr literal = Expr.of(closing.literal);
      path.limit =
          code.let(
              Expr.call(
                  TextScans.class, "limitBefore", input.text, path.position, literal, path.limit));
    }
  }

  private void checkNotSwallowed(Step.Skip skip, ParserState path) {
    if (path.freeText instanceof Expr.Constant before
        && isPlainSearch(skip, skip.opening, (ValueStep) before.value())) {
      for (LiteralStep opening : skip.opening) {
        Expr literal = Expr.of(opening.literal);
        code.jumpIf(
            Expr.call(TextScans.class, "holds", input.text, path.freeStart, path.position, literal),
            failure(path));
      }
      return;
    }
    Label done = new Label();
    code.jumpIf(path.freeText, Comparison.EQUAL, NULL, done);
    Expr marks = input.searches();
    code.jumpIf(
        Expr.call(
            TextScans.class,
            "swallows",
            marks,
            Expr.of(skip),
            path.freeText,
            path.freeStart,
            path.position),
        failure(path));
    code.mark(done);
  }

  /** Tells whether a search needs no escapes, and runs too seldom to need a memory. */
  private boolean isPlainSearch(Step.Skip skip, List<LiteralStep> literals, ValueStep seeker) {
    return !traits.isInLoop(skip)
        && seeker.field.content().codings().isEmpty()
        && literals.stream().allMatch(LiteralStep::isExact);
  }

  private void close(Step.Close close, ParserState path) {
    OpenScope open = scopes.pop();
    Scope scope = open.scope;
    if (close.next != null && traits.ignoresCase) {
      code.jumpUnless(admits(FollowSet.of(close.follow), path), failure(path));
    }
    if (scope.kind == Scope.ScopeKind.ROUND) {
      code.jumpIf(path.position, Comparison.EQUAL, open.start, failure(path));
    }
    Local value = code.local(Object.class);
    Label done = new Label();
    if (close.emptyIsAbsent || scope.kind == Scope.ScopeKind.LIST) {
      Label hasText = new Label();
      code.jumpIf(path.position, Comparison.UNEQUAL, open.start, hasText);
      code.set(value, close.emptyIsAbsent ? NULL : Expr.of(scope.root.container).call("empty"));
      code.jump(done);
      code.mark(hasText);
    }
    code.set(value, contentOf(open, path).boxed());
    code.mark(done);
    path.seen.keySet().removeIf(part -> part.scope == scope);
    if (close.next == null) {
      code.returns(value);
    } else {
      store(close, value, path);
    }
  }

  private Expr contentOf(OpenScope open, ParserState path) {
    Part root = open.scope.root;
    if (open.elements != null) {
      return AssemblyCode.collected(root, open.elements);
    }
    Expr content = maker.make(root, path);
    boolean certain = TRUE.equals(path.seen.getOrDefault(root, TRUE));
    CannotGenerate.when(content == null || !certain, "a value that may have no text");
    return content;
  }
}
