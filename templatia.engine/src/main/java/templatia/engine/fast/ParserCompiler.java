package templatia.engine.fast;

import static templatia.engine.fast.code.Expr.Constant.NULL;
import static templatia.engine.fast.code.Expr.Constant.TRUE;

import java.lang.invoke.MethodHandles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import templatia.engine.fast.code.Code;
import templatia.engine.fast.code.Code.Is;
import templatia.engine.fast.code.Expr;
import templatia.engine.fast.code.Expr.Local;
import templatia.engine.fast.code.Label;
import templatia.engine.fast.code.Routine;
import templatia.engine.fast.support.Contents;
import templatia.engine.fast.support.Scans;
import templatia.engine.plan.Fork;
import templatia.engine.plan.Lookahead;
import templatia.engine.plan.Op;
import templatia.engine.plan.Part;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Scope;
import templatia.engine.plan.Text;
import templatia.engine.plan.Value;

/**
 * Writes a plan's steps as one method, which tries readings in the order of {@code Matcher}. A loop
 * keeps no choice from before its last element: a failure that would need one is unsure.
 */
final class ParserCompiler {
  /**
   * A scope between its open and close steps.
   *
   * @param elements the list of a collection's elements so far, else null
   */
  private record OpenScope(Scope scope, Expr start, Expr elements) {}

  private final Plan plan;
  private final Survey survey;
  private final Code code = new Code(MethodHandles.lookup(), "Parser");
  private final Input input;
  private final Flow flow;
  private final ValueMaker maker;
  private final Deque<OpenScope> scopes = new ArrayDeque<>();
  private final List<Runnable> conversions = new ArrayList<>();

  ParserCompiler(Plan plan) {
    this.plan = plan;
    this.survey = new Survey(plan);
    this.input = new Input(code, plan);
    this.flow = new Flow(code, survey, input.length);
    this.maker = new ValueMaker(code, plan, flow.unsure);
  }

  Routine compile() throws ReflectiveOperationException {
    if (survey.suffix != null) {
      Expr endsRight = input.text.call("endsWith", Expr.of(survey.suffix.literal));
      code.jumpUnless(endsRight, flow.backTo(Flow.MISMATCH));
    }
    flow.goTo(plan.entry(), new Path());
    for (Op op : plan.ops()) {
      Path path = flow.enter(op);
      if (path != null) {
        step(op, path);
        if (op.next != null) {
          convertBefore(op.next);
          flow.goTo(op.next, path);
        }
      }
      Unsupported.when(code.isTooLong(), "too much code");
    }
    flow.finish();
    Unsupported.when(code.isTooLong(), "too much code");
    return code.define();
  }

  /** Conversions wait while the steps go straight on, so that a mismatch costs none. */
  private void convertBefore(Op next) {
    boolean goesOn =
        next instanceof Text
            || next instanceof Value
            || next instanceof Op.Open
            || next instanceof Op.End;
    if (!goesOn || !survey.hasOneWayIn(next)) {
      conversions.forEach(Runnable::run);
      conversions.clear();
    }
  }

  private void step(Op op, Path path) {
    if (op instanceof Text literal) {
      literal(literal, path);
    } else if (op instanceof Value value) {
      ValueReader reader = new ValueReader(code, input, flow, survey, value, path);
      store(value, reader.read(maker.needsAtOnce(value.part) ? null : conversions), path);
    } else if (op instanceof Fork fork) {
      fork(fork, path);
    } else if (op instanceof Op.Open open) {
      Scope.Kind kind = open.scope.kind;
      boolean collects = kind == Scope.Kind.LIST || kind == Scope.Kind.REPETITION;
      Expr elements = collects ? code.let(Expr.call(Contents.class, "newList")) : null;
      scopes.push(new OpenScope(open.scope, path.position, elements));
    } else if (op instanceof Op.Close close) {
      close(close, path);
    } else if (op instanceof Op.Absent absent) {
      store(absent, code.let(Expr.of(absent).call("value")), path);
    } else if (op instanceof Op.Skip skip) {
      skip(skip, path);
    } else if (op instanceof Op.Edge) {
      edge(path);
    } else {
      Unsupported.when(!(op instanceof Op.End end) || end.anywhere, op.getClass().getSimpleName());
      code.jumpIf(path.position, Is.UNEQUAL, input.length, failure(path));
    }
  }

  private Label failure(Path path) {
    return flow.backTo(path.choice);
  }

  private void store(Op op, Expr content, Path path) {
    if (op.part != null) {
      Unsupported.when(op.part.scope != scopes.element().scope, "an outer value in a repetition");
      maker.store(op.part, content, path);
    }
  }

  private void literal(Text literal, Path path) {
    if (literal.isExact()) {
      if (path.matched != literal) {
        input.expect(literal.literal, path.position, failure(path));
      }
      path.position = path.position.plus(literal.literal.length());
    } else {
      advance(Expr.of(literal).call("match", input.text, path.position, path.valueStart), path);
    }
    if (literal.role == Text.Role.PLAIN) {
      path.forgetFreeText();
    }
    path.valueStart = Path.NO_VALUE;
    path.matched = null;
  }

  private void advance(Expr endOrNegative, Path path) {
    path.position = code.let(endOrNegative);
    code.jumpIf(path.position, Is.LESS, Expr.of(0), failure(path));
  }

  private void edge(Path path) {
    Expr before = path.position;
    advance(Expr.call(Op.Edge.class, "match", input.text, before, path.valueStart), path);
    if (!path.valueStart.equals(Path.NO_VALUE)) {
      Local valueStart = code.let(path.valueStart);
      Label unmoved = new Label();
      code.jumpIf(path.position, Is.EQUAL, before, unmoved);
      code.set(valueStart, Path.NO_VALUE);
      code.mark(unmoved);
      path.valueStart = valueStart;
    }
  }

  private void fork(Fork fork, Path arriving) {
    Path path = arriving;
    if (fork.kind == Fork.Kind.LOOP) {
      OpenScope loop = scopes.element();
      Expr element = maker.takeElement(elementOf(loop.scope), path);
      code.run(Expr.call(Contents.class, "add", loop.elements, element));
      if (Follow.of(fork.starts[fork.emptyWay]).isOnlyEnd()) {
        code.run(
            Expr.call(
                Contents.class, "reserve", loop.elements, loop.start, path.position, input.length));
      }
      path = flow.inOwnVariables(path);
      path.choice = Flow.FORGOTTEN;
    } else {
      List<Fork.Kind> known =
          List.of(Fork.Kind.SECTION, Fork.Kind.REPETITION, Fork.Kind.MAYBE, Fork.Kind.VARIANT);
      Unsupported.when(!known.contains(fork.kind), fork.kind.name());
    }
    for (int way = 0; way < fork.ways.size(); way++) {
      boolean isLast = way == fork.ways.size() - 1;
      Label next = isLast ? failure(path) : new Label();
      Path taken = path.copy();
      Follow starts = Follow.of(fork.starts[way]);
      taken.matched = starts.onlyLiteral();
      if (taken.matched != null) {
        input.expect(taken.matched.literal, path.position, next);
      } else if (!(starts.first.isAll() && starts.atEnd) && (!isLast || survey.ignoresCase)) {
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

  private static Part elementOf(Scope scope) {
    List<Part> children = scope.root.children;
    Unsupported.when(
        children.size() != 1 || children.get(0).link != Part.Link.ELEMENT, "no plain collection");
    return children.get(0);
  }

  private Expr admits(Follow follow, Path path) {
    return follow.gate().call("admits", input.text, path.position, path.valueStart);
  }

  /** Tells whether a way that has passed its test is the only one left. */
  private static boolean excludesLaterWays(Fork fork, int way, Follow starts, boolean byLiteral) {
    for (int later = way + 1; later < fork.ways.size(); later++) {
      Follow other = Follow.of(fork.starts[later]);
      if (!starts.excludes(other) || !(byLiteral || starts.excludes(other.first))) {
        return false;
      }
    }
    return true;
  }

  private void skip(Op.Skip skip, Path path) {
    path.earlierChoice = null;
    if (!skip.opening.isEmpty() && !path.freeText.equals(Path.NO_FREE_TEXT)) {
      checkNotSwallowed(skip, path);
    }
    if (skip.follower == null || skip.closing.isEmpty()) {
      return;
    }
    for (Op leader : new Lookahead(skip.next).leaders) {
      Unsupported.when(
          leader instanceof Value value && value.guarded && value.list != null,
          "a list whose separator may be a closing literal");
    }
    if (!isPlainSearch(skip, skip.closing, skip.follower)) {
      Expr limit = input.landmarks().call("limitAfter", Expr.of(skip), path.position);
      path.limit = code.let(Expr.call(Math.class, "min", path.limit, limit));
      return;
    }
    for (Text closing : skip.closing) {
      Expr literal = Expr.of(closing.literal);
      path.limit =
          code.let(
              Expr.call(
                  Scans.class, "limitBefore", input.text, path.position, literal, path.limit));
    }
  }

  private void checkNotSwallowed(Op.Skip skip, Path path) {
    if (path.freeText instanceof Expr.Constant before
        && isPlainSearch(skip, skip.opening, (Value) before.value())) {
      for (Text opening : skip.opening) {
        Expr literal = Expr.of(opening.literal);
        code.jumpIf(
            Expr.call(Scans.class, "holds", input.text, path.freeStart, path.position, literal),
            failure(path));
      }
      return;
    }
    Label done = new Label();
    code.jumpIf(path.freeText, Is.EQUAL, NULL, done);
    Expr marks = input.landmarks();
    code.jumpIf(
        Expr.call(
            Scans.class,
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
  private boolean isPlainSearch(Op.Skip skip, List<Text> literals, Value seeker) {
    return !survey.isInLoop(skip)
        && seeker.field.content().codings().isEmpty()
        && literals.stream().allMatch(Text::isExact);
  }

  private void close(Op.Close close, Path path) {
    OpenScope open = scopes.pop();
    Scope scope = open.scope;
    if (close.next != null && survey.ignoresCase) {
      code.jumpUnless(admits(Follow.of(close.follow), path), failure(path));
    }
    if (scope.kind == Scope.Kind.ROUND) {
      code.jumpIf(path.position, Is.EQUAL, open.start, failure(path));
    }
    Local value = code.local(Object.class);
    Label done = new Label();
    if (close.emptyIsAbsent || scope.kind == Scope.Kind.LIST) {
      Label hasText = new Label();
      code.jumpIf(path.position, Is.UNEQUAL, open.start, hasText);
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

  private Expr contentOf(OpenScope open, Path path) {
    Part root = open.scope.root;
    if (open.elements != null) {
      Expr container = Expr.of(root.container);
      return root.container.isMap()
          ? Expr.call(Contents.class, "toMap", container, open.elements)
          : container.call("collect", open.elements);
    }
    Expr content = maker.make(root, path);
    boolean certain = TRUE.equals(path.seen.getOrDefault(root, TRUE));
    Unsupported.when(content == null || !certain, "a value that may have no text");
    return content;
  }
}
