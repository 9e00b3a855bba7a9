package templatia.engine.run.match.search;

import templatia.api.TemplateParseException.LimitExceeded;
import templatia.engine.plan.Fork;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.plan.ends.MatchEdges;
import templatia.engine.plan.scope.Scope;
import templatia.engine.run.match.attempt.AttemptState;
import templatia.engine.run.match.attempt.Capture;
import templatia.engine.run.match.attempt.DeferredValue;
import templatia.engine.run.match.attempt.FurthestFailure;
import templatia.engine.run.match.attempt.Objection;

/** Finds the first reading of one text in which every value is valid. */
public final class PlanMatcher {
  private static final Step ACCEPT = new Step.Pass();

  public final Plan plan;
  public final String text;
  private final Backtracker run;
  private final AttemptState state;
  private final EndSearch search;

  private record Replacement(ValueStep value, int start, int end, Object read) {}

  private Replacement replacement;

  /** Null unless it is a search. */
  private MatchEdges edges;

  private Object result;

  public PlanMatcher(Plan plan, String text) {
    this.plan = plan;
    this.text = text;
    this.run = new Backtracker(plan, text);
    this.state = run.state;
    this.search = new EndSearch(run);
  }

  /** Returns the value of a whole text, or null. */
  public static Object parseOrNull(Plan plan, String text) {
    PlanMatcher matcher = new PlanMatcher(plan, text);
    return matcher.matches() ? matcher.result() : null;
  }

  /** Keeps track of failures, for {@link #failures}. */
  public PlanMatcher explaining() {
    run.failures = new FurthestFailure();
    return this;
  }

  /** Reads as if the template were not {@code STRICT}. */
  public PlanMatcher relaxed() {
    run.searches.relax();
    return this;
  }

  public PlanMatcher watchedBy(MatchListener watcher) {
    run.listener = watcher;
    return this;
  }

  /** Makes one value, where it takes just this range, read as something else. */
  public PlanMatcher replacing(ValueStep value, int start, int end, Object read) {
    replacement = new Replacement(value, start, end, read);
    return this;
  }

  /**
   * Tells whether the text matches.
   *
   * @throws LimitExceeded if a limit leaves that unknown
   */
  public boolean matches() {
    return matchesFrom(0);
  }

  /** Tells whether a plan made for searching has a match, which is not empty, at a position. */
  public boolean matchesAt(int start, MatchEdges ofAttempt) {
    edges = ofAttempt;
    return matchesFrom(start);
  }

  /** Returns, for a listener, what was read last in the current scope. */
  public Capture newestCapture() {
    return state.captures;
  }

  /** Returns the content of a capture of the reading that was found, with null for none. */
  public Object contentOf(Capture capture) {
    return run.assembler.force(capture);
  }

  /** Returns the value that was matched. */
  public Object result() {
    return result;
  }

  public int end() {
    return state.position;
  }

  /** Returns what an {@linkplain #explaining explaining} matcher has noted. */
  public FurthestFailure failures() {
    return run.failures;
  }

  private boolean matchesFrom(int start) {
    state.copy(new AttemptState());
    state.position = start;
    run.choices = null;
    Step step = plan.entry();
    int resume = Backtracker.FRESH;
    while (true) {
      run.countStep();
      if (run.listener != null) {
        run.listener.visit(step, state.position, state.depth);
      }
      step = step(step, resume);
      resume = Backtracker.FRESH;
      state.depth++;
      if (step == ACCEPT) {
        return true;
      }
      if (step == null) {
        if (run.choices == null) {
          return false;
        }
        run.budget.retreat(state.position - run.choices.position);
        state.copy(run.choices);
        step = run.choices.step;
        resume = run.choices.resume;
        run.choices = run.choices.older;
      }
    }
  }

  private Step step(Step step, int resume) {
    if (step instanceof LiteralStep literal) {
      return literal(literal);
    } else if (step instanceof ValueStep value) {
      return value(value, resume);
    } else if (step instanceof Fork fork) {
      return fork(fork, resume);
    } else if (step instanceof Step.Open open) {
      state.captures = new Capture(open, state.position, state.captures);
      return step.next;
    } else if (step instanceof Step.Close close) {
      return close(close);
    } else if (step instanceof Step.End end) {
      return isEnd(end) ? step.next : run.mismatch(step);
    } else if (step instanceof Step.Skip skip) {
      return state.leaveOut(skip, run.searches) ? step.next : run.mismatch(step);
    } else if (step instanceof Step.Call call) {
      return RuleCalls.enter(run, call, resume);
    } else if (step instanceof Step.Return) {
      return RuleCalls.leave(run, resume);
    } else if (step instanceof Step.Absent absent) {
      return run.capture(step, state.position, absent.value());
    } else if (step instanceof Step.Assume) {
      run.mark(step, state.position);
      return step.next;
    } else if (step instanceof Step.Edge) {
      return advance(step, Step.Edge.match(text, state.position, state.valueStart));
    } else if (step instanceof Step.Filler filler) {
      return advance(step, filler.match(text, state.position));
    } else if (step instanceof Step.RowEnd row) {
      return UnorderedLines.endRow(run, row);
    }
    return UnorderedLines.endRows(run, (Step.RowsEnd) step);
  }

  private Step advance(Step step, int end) {
    if (end < 0) {
      return run.mismatch(step);
    }
    run.budget.spend((end - state.position) / 8);
    state.valueStart = end > state.position ? LiteralStep.NO_VALUE : state.valueStart;
    state.position = end;
    return step.next;
  }

  private Step literal(LiteralStep literal) {
    int end = literal.match(text, state.position, state.valueStart);
    if (end < 0 || run.searches.splitsPair(end)) {
      return run.mismatch(literal);
    }
    if (literal.role == LiteralStep.Role.PLAIN
        && run.memo != null
        && end > state.position
        && !(literal.next instanceof ValueStep)) {
      PositionSet visited = run.memo.visited(literal, state.invocation, 0, 0);
      if (visited.firstOutside(end, 1) != end) {
        return null;
      }
      visited.add(end, end);
    }
    state.passLiteral(literal, end);
    state.progress++;
    return literal.next;
  }

  private Step value(ValueStep value, int resume) {
    int start = state.position;
    if (edges != null && !edges.mayStart(value, start)) {
      return null;
    }
    int end = search.next(value, resume);
    if (end < 0) {
      return run.mismatch(value);
    }
    if (search.resumeAt() >= 0) {
      run.push(value, search.resumeAt());
    }
    state.passValue(value, end, search.isGuarded());
    state.progress++;
    Object read = search.read();
    if (replacement != null
        && replacement.value().equals(value)
        && replacement.start() == start
        && replacement.end() == end) {
      read = replacement.read();
    }
    if (value.part == null && read != EndSearch.LATER) {
      return value.next;
    }
    return run.store(
        value,
        start,
        read == EndSearch.TEXT ? null : read == EndSearch.LATER ? deferred(null) : read);
  }

  private DeferredValue deferred(Capture inside) {
    return new DeferredValue(inside, run.choices);
  }

  private Step fork(Fork fork, int resume) {
    if (fork.kind == Fork.ForkKind.ROWS) {
      return UnorderedLines.beginRow(run, fork, Math.max(0, resume));
    }
    int way = admittedWay(fork, Math.max(0, resume));
    if (way == fork.ways.size()) {
      return null;
    }
    int later = admittedWay(fork, way + 1);
    if (later < fork.ways.size()) {
      run.push(fork, later);
    }
    return fork.ways.get(way);
  }

  private int admittedWay(Fork fork, int from) {
    int way = from;
    while (way < fork.ways.size()
        && !fork.starts[way].admits(text, state.position, state.valueStart)) {
      run.mismatch(fork.ways.get(way));
      way++;
    }
    return way;
  }

  private Step close(Step.Close close) {
    Capture inside = state.captures;
    int start = inside.opening.start;
    boolean isLast = close.next == null;
    if (!isLast && !close.follow.admits(text, state.position, state.valueStart)) {
      return run.mismatch(close.next);
    }
    if (start == state.position && close.open.scope.kind == Scope.ScopeKind.ROUND) {
      // Steps that take no text leave nothing in the memo, so there is nothing to forget.
      return null;
    }
    Object value;
    if (start == state.position && close.emptyIsAbsent) {
      value = null;
    } else if (!isLast
        && state.invocation == null
        && state.position - start > DeferredValue.LENGTH) {
      value = deferred(inside);
    } else {
      value = run.assembler.assemble(inside, state.position);
    }
    if (value instanceof Objection objection) {
      return run.objectToContent(objection, close.open);
    }
    if (isLast && state.repeatedKey != null) {
      return run.giveUp(state.repeatedKey);
    }
    if (isLast) {
      result = value;
      return ACCEPT;
    }
    state.captures = inside.outer;
    return run.capture(close, start, value);
  }

  private boolean isEnd(Step.End end) {
    return end.anywhere
        ? edges.mayEnd(state.position, state.valueStart, state.lastValue)
        : state.position == text.length();
  }
}
