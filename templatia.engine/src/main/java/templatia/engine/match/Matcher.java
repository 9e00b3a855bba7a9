package templatia.engine.match;

import templatia.api.TemplateParseException.LimitExceeded;
import templatia.engine.plan.Fork;
import templatia.engine.plan.Op;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Scope;
import templatia.engine.plan.Text;
import templatia.engine.plan.Value;

/** Finds the first reading of one text in which every value is valid. */
public final class Matcher {
  private static final Op ACCEPT = new Op.Pass();

  public final Plan plan;
  public final String text;
  private final Run run;
  private final State state;
  private final EndSearch search;

  private record Replacement(Value value, int start, int end, Object read) {}

  private Replacement replacement;
  private int matchStart;

  /** Where the search for this match began; negative unless it is a search. */
  private int searchStart = -1;

  private Object result;

  public Matcher(Plan plan, String text) {
    this.plan = plan;
    this.text = text;
    this.run = new Run(plan, text);
    this.state = run.state;
    this.search = new EndSearch(run);
  }

  /** Returns the value of a whole text, or null. */
  public static Object parseOrNull(Plan plan, String text) {
    Matcher matcher = new Matcher(plan, text);
    return matcher.matches() ? matcher.result() : null;
  }

  /** Keeps track of failures, for {@link #failures}. */
  public Matcher explaining() {
    run.failures = new Failures();
    return this;
  }

  /** Reads as if the template were not {@code STRICT}. */
  Matcher relaxed() {
    run.landmarks.relax();
    return this;
  }

  public Matcher watchedBy(Listener watcher) {
    run.listener = watcher;
    return this;
  }

  /** Makes one value, where it takes just this range, read as something else. */
  public Matcher replacing(Value value, int start, int end, Object read) {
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

  /** Finds the first match that is not empty, from a position on, by a plan made for searching. */
  public boolean find(int from) {
    searchStart = from;
    for (int start = from; start < text.length(); start++) {
      if (plan.start().admits(text, start, Text.NO_VALUE)
          && !run.landmarks.splitsPair(start)
          && matchesFrom(start)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the value that was matched. */
  public Object result() {
    return result;
  }

  public int start() {
    return matchStart;
  }

  public int end() {
    return state.position;
  }

  /** Returns what an {@linkplain #explaining explaining} matcher has noted. */
  public Failures failures() {
    return run.failures;
  }

  private boolean matchesFrom(int start) {
    state.copy(new State());
    state.position = start;
    matchStart = start;
    run.choices = null;
    Op op = plan.entry();
    int resume = Run.FRESH;
    while (true) {
      run.countStep();
      if (run.listener != null) {
        run.listener.visit(op, state.position, state.depth);
      }
      op = step(op, resume);
      resume = Run.FRESH;
      state.depth++;
      if (op == ACCEPT) {
        return true;
      }
      if (op == null) {
        if (run.choices == null) {
          return false;
        }
        state.copy(run.choices);
        op = run.choices.op;
        resume = run.choices.resume;
        run.choices = run.choices.older;
      }
    }
  }

  private Op step(Op op, int resume) {
    if (op instanceof Text literal) {
      return literal(literal);
    } else if (op instanceof Value value) {
      return value(value, resume);
    } else if (op instanceof Fork fork) {
      return fork(fork, resume);
    } else if (op instanceof Op.Open open) {
      state.captures = new Capture(open, state.position, state.captures);
      return op.next;
    } else if (op instanceof Op.Close close) {
      return close(close);
    } else if (op instanceof Op.End end) {
      return isEnd(end) ? op.next : run.mismatch(op);
    } else if (op instanceof Op.Skip skip) {
      return state.leaveOut(skip, run.landmarks) ? op.next : run.mismatch(op);
    } else if (op instanceof Op.Call call) {
      return Calls.enter(run, call, resume);
    } else if (op instanceof Op.Return) {
      return Calls.leave(run, resume);
    } else if (op instanceof Op.Absent absent) {
      return run.capture(op, state.position, absent.value());
    } else if (op instanceof Op.Assume) {
      run.mark(op, state.position);
      return op.next;
    } else if (op instanceof Op.Edge) {
      return advance(op, Op.Edge.match(text, state.position, state.valueStart));
    } else if (op instanceof Op.Filler) {
      return advance(op, Op.Filler.match(text, state.position));
    } else if (op instanceof Op.RowEnd row) {
      return Claims.endRow(run, row);
    }
    return Claims.endRows(run, (Op.RowsEnd) op);
  }

  private Op advance(Op op, int end) {
    if (end < 0) {
      return run.mismatch(op);
    }
    run.budget.spend((end - state.position) / 8);
    state.valueStart = end > state.position ? Text.NO_VALUE : state.valueStart;
    state.position = end;
    return op.next;
  }

  private Op literal(Text literal) {
    int end = literal.match(text, state.position, state.valueStart);
    if (end < 0 || run.landmarks.splitsPair(end)) {
      return run.mismatch(literal);
    }
    if (literal.role == Text.Role.PLAIN
        && run.memo != null
        && end > state.position
        && !(literal.next instanceof Value)) {
      Intervals visited = run.memo.visited(literal, state.invocation, 0, 0);
      if (visited.firstOutside(end, 1) != end) {
        return null;
      }
      visited.add(end, end);
    }
    state.passLiteral(literal, end);
    state.progress++;
    return literal.next;
  }

  private Op value(Value value, int resume) {
    int start = state.position;
    if (searchStart >= 0 && start == matchStart && !canBeginMatch(value, start)) {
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

  private Deferred deferred(Capture inside) {
    return new Deferred(inside, run.choices);
  }

  private Op fork(Fork fork, int resume) {
    int way = admittedWay(fork, Math.max(0, resume));
    if (way == fork.ways.size()) {
      return fork.kind == Fork.Kind.ROWS ? run.mismatch(fork) : null;
    }
    int later = admittedWay(fork, way + 1);
    if (later < fork.ways.size() || fork.kind == Fork.Kind.ROWS) {
      run.push(fork, later);
    }
    return fork.ways.get(way);
  }

  private int admittedWay(Fork fork, int from) {
    int way = from;
    while (way < fork.ways.size()
        && !fork.starts[way].admits(text, state.position, state.valueStart)) {

      if (fork.kind != Fork.Kind.ROWS) {
        run.mismatch(fork.ways.get(way));
      }
      way++;
    }
    return way;
  }

  private Op close(Op.Close close) {
    Capture inside = state.captures;
    int start = inside.opening.start;
    boolean isLast = close.next == null;
    if (!isLast && !close.follow.admits(text, state.position, state.valueStart)) {
      return run.mismatch(close.next);
    }
    if (start == state.position && close.open.scope.kind == Scope.Kind.ROUND) {
      // Steps that take no text leave nothing in the memo, so there is nothing to forget.
      return null;
    }
    Object value;
    if (start == state.position && close.emptyIsAbsent) {
      value = null;
    } else if (!isLast && state.invocation == null && state.position - start > Deferred.LENGTH) {
      value = deferred(inside);
    } else {
      value = run.assembler.assemble(inside, state.position);
    }
    if (value instanceof Objection objection) {
      Deferred invalid = run.assembler.takeInvalid();
      run.choices = invalid == null ? run.choices : invalid.choices();
      return run.object(objection, close.open);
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

  private boolean isEnd(Op.End end) {
    int position = state.position;
    if (!end.anywhere || position == text.length()) {
      return position == text.length() && (!end.anywhere || position > matchStart);
    }
    if (position == matchStart || (state.valueStart != Text.NO_VALUE && isInsideWord(position))) {
      return false;
    }
    // Free text takes its whole word, as far as its own limits let it.
    Value last = state.valueStart == Text.NO_VALUE ? null : state.lastValue;
    return last == null
        || !last.form.free()
        || (last.form.quoting() != null && text.startsWith("\"", state.valueStart))
        || !last.form.body().contains(text.codePointAt(position));
  }

  private boolean canBeginMatch(Value value, int start) {
    if (isInsideWord(start) || isHyphenBeforeNumber(value, start)) {
      return false;
    }
    // A word that STRICT rejects must not be found again from its middle.
    return !value.exclusions.areStrict()
        || start == searchStart
        || !value.form.body().contains(text.codePointBefore(start));
  }

  /** Tells whether a sign joins what is before it to a number, as in {@code 3-9}. */
  private boolean isHyphenBeforeNumber(Value value, int start) {
    return !value.form.free()
        && value.form.max() > 1
        && start > 0
        && start + 1 < text.length()
        && "+-\u2212".indexOf(text.charAt(start)) >= 0
        && Character.isLetterOrDigit(text.codePointBefore(start))
        && Character.isDigit(text.charAt(start + 1))
        && value.starts.contains(text.charAt(start + 1));
  }

  private boolean isInsideWord(int position) {
    return position > 0
        && position < text.length()
        && Character.isLetterOrDigit(text.codePointBefore(position))
        && Character.isLetterOrDigit(text.codePointAt(position));
  }
}
