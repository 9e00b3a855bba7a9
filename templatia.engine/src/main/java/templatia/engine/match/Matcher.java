package templatia.engine.match;

import java.util.ArrayList;
import java.util.List;
import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.LimitExceeded;
import templatia.engine.field.Absence;
import templatia.engine.plan.Ends;
import templatia.engine.plan.Fork;
import templatia.engine.plan.Landmarks;
import templatia.engine.plan.Op;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Scope;
import templatia.engine.plan.Text;
import templatia.engine.plan.Value;
import templatia.engine.text.Excerpt;
import templatia.engine.text.Limits;
import templatia.engine.text.Wording;

/**
 * Finds the first reading of one text in which every value is valid. Each step returns the next
 * one, or null to go back to the newest choice.
 */
public final class Matcher {
  private static final int FRESH = -1;
  private static final Op ACCEPT = new Op.Pass();

  private final Plan plan;
  private final String text;
  private final Landmarks landmarks;
  private final Budget budget;
  private final EndSearch search;
  private final Assembler assembler;
  private final State state = new State();

  private Failures failures;
  private Listener listener;
  private Choice choices;
  private Memo memo;
  private int matchStart;
  private boolean searching;
  private Object result;

  public Matcher(Plan plan, String text) {
    this.plan = plan;
    this.text = text;
    this.landmarks = new Landmarks(plan, text);
    this.budget = new Budget(text.length(), plan.ops().size());
    this.search = new EndSearch(text, landmarks, new Ends(text, landmarks), budget, state);
    this.assembler = new Assembler(text, budget);
  }

  /** Keeps track of failures, for {@link #error}. */
  public Matcher explaining() {
    failures = new Failures();
    return this;
  }

  public Matcher watchedBy(Listener watcher) {
    listener = watcher;
    return this;
  }

  /**
   * Tells whether the text matches.
   *
   * @throws LimitExceeded if a limit leaves that unknown
   */
  public boolean matches() {
    return run(0);
  }

  /** Finds the first match that is not empty, from a position on, by a plan made for searching. */
  public boolean find(int from) {
    searching = true;
    for (int start = from; start < text.length(); start++) {
      if (plan.start().admits(text, start, Text.NO_VALUE)
          && !landmarks.splitsPair(start)
          && run(start)) {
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

  /** Says why an {@linkplain #explaining explaining} matcher found no match. */
  public TemplateParseException error() {
    return new Diagnosis(plan, text, failures).toException();
  }

  private boolean run(int start) {
    state.copy(new State());
    state.position = start;
    matchStart = start;
    choices = null;
    Op op = plan.entry();
    int resume = FRESH;
    while (true) {
      account();
      if (listener != null) {
        listener.visit(op, state.position, state.depth);
      }
      op = step(op, resume);
      resume = FRESH;
      state.depth++;
      if (op == ACCEPT) {
        return true;
      }
      if (op == null) {
        if (choices == null) {
          return false;
        }
        state.copy(choices);
        op = choices.op;
        resume = choices.resume;
        choices = choices.older;
      }
    }
  }

  private void account() {
    budget.spend(1);
    if (memo == null && budget.suggestsRepeats()) {
      memo = new Memo(plan.ops().size());
    }
    if (budget.isSpent()) {
      throw budget.exceeded(text, state.position);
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
      return isEnd(end) ? op.next : mismatch(op);
    } else if (op instanceof Op.Skip skip) {
      return skip(skip);
    } else if (op instanceof Op.Call call) {
      return call(call, resume);
    } else if (op instanceof Op.Return) {
      return leaveRule(resume);
    } else if (op instanceof Op.Absent absent) {
      return capture(op, state.position, absent.value());
    } else if (op instanceof Op.Assume) {
      state.captures = state.captures.add(op, state.position, state.position, null);
      return op.next;
    } else if (op instanceof Op.Edge) {
      return advance(op, Op.Edge.match(text, state.position, state.valueStart));
    } else if (op instanceof Op.Filler) {
      return advance(op, Op.Filler.match(text, state.position));
    } else if (op instanceof Op.RowEnd row) {
      return endRow(row);
    }
    return endRows((Op.RowsEnd) op);
  }

  private Op mismatch(Op op) {
    if (failures != null) {
      failures.mismatch(op, state);
    }
    return null;
  }

  /** Fails because of what some steps read, so that their other readings must be tried afresh. */
  private Op object(Objection objection, Op.Open around) {
    budget.tighten();
    if (failures != null) {
      failures.object(objection, state);
    }
    forget(around);
    return null;
  }

  private void forget(Op.Open around) {
    if (memo != null) {
      int last = around.close == null ? plan.ops().size() - 1 : around.close.index;
      memo.forget(around.index, last);
      budget.spend((last - around.index) / 8);
    }
  }

  private void push(Op op, int resume) {
    choices = new Choice(state, op, resume, choices);
  }

  private Op advance(Op op, int end) {
    if (end < 0) {
      return mismatch(op);
    }
    budget.spend((end - state.position) / 8);
    state.valueStart = end > state.position ? Text.NO_VALUE : state.valueStart;
    state.position = end;
    return op.next;
  }

  private Op literal(Text literal) {
    int end = literal.match(text, state.position, state.valueStart);
    if (end < 0 || landmarks.splitsPair(end)) {
      return mismatch(literal);
    }
    if (literal.role == Text.Role.PLAIN) {
      if (memo != null && end > state.position && !(literal.next instanceof Value)) {
        Intervals visited = memo.visited(literal, state.invocation, 0, 0);
        if (visited.firstOutside(end, 1) != end) {
          return null;
        }
        visited.add(end, end);
      }
      state.forgetNeighbour();
    }
    state.valueStart = Text.NO_VALUE;
    state.position = end;
    state.progress++;
    return literal.next;
  }

  private Op value(Value value, int resume) {
    int start = state.position;
    if (searching && start == matchStart && isInsideWord(start)) {
      return null;
    }
    int end = search.next(value, resume, memo);
    if (end < 0) {
      return mismatch(value);
    }
    if (search.resumeAt() >= 0) {
      push(value, search.resumeAt());
    }
    boolean guarded = search.isGuarded();
    state.freeStart = search.freeStart();
    state.freeText = guarded ? value : null;
    state.limit = guarded && value.list != null ? state.limit : Landmarks.NOWHERE;
    state.valueStart = start;
    state.lastValue = value;
    state.position = end;
    state.progress++;
    Object read = search.read();
    if (value.part == null && read != EndSearch.LATER) {
      return value.next;
    }
    return store(
        value,
        start,
        read == EndSearch.TEXT ? null : read == EndSearch.LATER ? deferred(null) : read);
  }

  private Deferred deferred(Capture inside) {
    return new Deferred(inside, choices);
  }

  private Op capture(Op op, int start, Object content) {
    return store(op, start, content == null ? Absence.ABSENT : content);
  }

  private Op store(Op op, int start, Object value) {
    Capture before = state.captures;
    state.captures = before.add(op, start, state.position, value);
    if (op.part != null && op.part.uses > 1) {
      Capture newest = state.captures.of(op.part.scope);
      Object verdict = assembler.reconcile(newest);
      if (verdict instanceof Objection objection) {
        return object(objection, newest.open());
      }
      state.captures = verdict == newest ? state.captures : before;
    }
    return op.next;
  }

  private Op fork(Fork fork, int resume) {
    int way = admittedWay(fork, Math.max(0, resume));
    if (way == fork.ways.size()) {
      return fork.kind == Fork.Kind.ROWS ? mismatch(fork) : null;
    }
    int later = admittedWay(fork, way + 1);
    if (later < fork.ways.size() || fork.kind == Fork.Kind.ROWS) {
      push(fork, later);
    }
    return fork.ways.get(way);
  }

  private int admittedWay(Fork fork, int from) {
    int way = from;
    while (way < fork.ways.size()
        && !fork.starts[way].admits(text, state.position, state.valueStart)) {
      if (listener != null) {
        listener.ruledOut(fork.ways.get(way), state.position, state.depth + 1);
      }
      if (fork.kind != Fork.Kind.ROWS) {
        mismatch(fork.ways.get(way));
      }
      way++;
    }
    return way;
  }

  private Op skip(Op.Skip skip) {
    if (state.freeText != null
        && landmarks.swallowed(skip, state.freeText, state.freeStart, state.position) != null) {
      return mismatch(skip);
    }
    state.limit = Math.min(state.limit, landmarks.limitAfter(skip, state.position));
    return skip.next;
  }

  private Op close(Op.Close close) {
    Capture inside = state.captures;
    int start = inside.opening.start;
    boolean isLast = close.next == null;
    if (!isLast && !close.follow.admits(text, state.position, state.valueStart)) {
      return mismatch(close.next);
    }
    if (start == state.position && close.open.scope.kind == Scope.Kind.ROUND) {
      forget(close.open);
      return null;
    }
    Object value;
    if (start == state.position && close.emptyIsAbsent) {
      value = null;
    } else if (!isLast && state.invocation == null && state.position - start > Deferred.LENGTH) {
      value = deferred(inside);
    } else {
      value = assembler.assemble(inside, state.position);
    }
    if (value instanceof Objection objection) {
      Deferred invalid = assembler.takeInvalid();
      choices = invalid == null ? choices : invalid.choices();
      return object(objection, close.open);
    }
    if (isLast) {
      result = value;
      return ACCEPT;
    }
    state.captures = inside.outer;
    return capture(close, start, value);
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

  private boolean isInsideWord(int position) {
    return position > 0
        && position < text.length()
        && Character.isLetterOrDigit(text.codePointBefore(position))
        && Character.isLetterOrDigit(text.codePointAt(position));
  }

  private Op call(Op.Call call, int resume) {
    budget.tighten();
    Invocation.Results known = memo == null ? null : memo.results(call.rule, state);
    if (known != null && known.complete) {
      return replay(call, known.found, Math.max(0, resume));
    }
    Invocation invocation = new Invocation(call, state);
    if (invocation.depth > Limits.RECURSION_DEPTH) {
      throw new LimitExceeded(
          call.rule.typeName
              + " is nested deeper than the limit of "
              + Limits.RECURSION_DEPTH
              + " levels.",
          Excerpt.place(text, state.position, state.position),
          "recursion depth");
    }
    state.invocation = invocation;
    if (memo != null && known == null) {
      budget.spend(16);
      invocation.results = memo.beginResults(call.rule, state);
      push(call.rule.exit, 0);
    }
    return call.rule.entry;
  }

  private Op replay(Op.Call call, List<Invocation.Result> found, int index) {
    if (index == found.size()) {
      return mismatch(call);
    }
    if (index + 1 < found.size()) {
      push(call, index + 1);
    }
    Invocation.Result known = found.get(index);
    int start = state.position;
    state.position = known.end();
    state.progress += known.progress();
    state.valueStart = known.neighbour().valueStart;
    state.lastValue = known.neighbour().lastValue;
    state.freeText = known.neighbour().freeText;
    state.freeStart = known.neighbour().freeStart;
    state.limit = known.neighbour().limit;
    return capture(call, start, known.value());
  }

  /** Returns to the caller. As a choice that is resumed, it marks the rule's results complete. */
  private Op leaveRule(int resume) {
    Invocation invocation = state.invocation;
    if (resume != FRESH) {
      invocation.results.complete = true;
      return null;
    }
    Object value = assembler.force(state.captures);
    if (invocation.results != null) {
      budget.spend(16);
      State neighbour = new State();
      neighbour.copy(state);
      neighbour.captures = null;
      int progress = state.progress - invocation.progress;
      if (!invocation.results.add(
          new Invocation.Result(state.position, value, progress, neighbour))) {
        return null;
      }
    }
    state.captures = state.captures.outer;
    state.invocation = invocation.caller;
    return capture(invocation.call, invocation.start, value);
  }

  private Op endRow(Op.RowEnd row) {
    if (!Text.isLineEnd(text, state.position)) {
      return mismatch(row);
    }
    if (!row.repeats) {
      int start = text.lastIndexOf('\n', state.position - 1) + 1;
      Capture earlier = claim(row);
      if (earlier != null) {
        String problem =
            ("This line repeats an earlier one, ")
                + Wording.quote(text.substring(earlier.start, earlier.end))
                + ". Remove one of them.";
        return object(
            Objection.of(row, start, state.position, problem, null), state.captures.open());
      }
      state.captures = state.captures.add(row, start, state.position, null);
    }
    if (row.atomic) {
      while (choices.op != row.rows) {
        choices = choices.older;
      }
      choices = choices.older;
    }
    state.forgetNeighbour();
    state.progress++;
    return row.next;
  }

  private Capture claim(Op.RowEnd row) {
    Capture capture = state.captures;
    while (capture != null && capture.op != row) {
      capture = capture.previous;
    }
    return capture;
  }

  private Op endRows(Op.RowsEnd end) {
    List<String> missing = new ArrayList<>();
    for (Op.RowEnd row : end.rows) {
      if (row.required && claim(row) == null) {
        missing.add(Wording.quote(row.source));
      } else if (!row.whenLeftOut.isEmpty() && claim(row) == null) {
        for (Op.Assume assume : row.whenLeftOut) {
          state.captures = state.captures.add(assume, state.position, state.position, null);
        }
      }
    }
    if (missing.isEmpty()) {
      return end.next;
    }
    String problem =
        missing.size() == 1
            ? "The line " + missing.get(0) + " is missing."
            : "The lines " + Wording.list(missing, "and") + " are missing.";
    return object(
        Objection.of(end, state.position, state.position, problem, null), state.captures.open());
  }
}
