package templatia.engine.run.match.search;

import templatia.api.TemplateParseException.LimitExceeded;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.ValueStep;
import templatia.engine.plan.ends.TextSearch;
import templatia.engine.plan.ends.ValueEnds;
import templatia.engine.run.match.attempt.AttemptState;
import templatia.engine.run.match.attempt.DeferredValue;
import templatia.engine.run.match.attempt.WorkBudget;
import templatia.engine.text.Excerpt;

/** Finds the next end at which a value is valid and the pattern can go on. */
final class EndSearch {
  /** The value is the text itself. */
  static final Object TEXT = new Object();

  /** The value is long, and is taken to be valid for now. */
  static final Object LATER = new Object();

  /** So few ends are looked at right away, to spare a choice that would lead nowhere. */
  private static final int PEEK = 64;

  private final Backtracker run;
  private final String text;
  private final TextSearch searches;
  private final ValueEnds ends;
  private final WorkBudget budget;
  private final AttemptState state;

  private ValueStep value;
  private Object read;
  private int resumeAt;

  EndSearch(Backtracker run) {
    this.run = run;
    this.text = run.text;
    this.searches = run.searches;
    this.ends = new ValueEnds(text, searches);
    this.budget = run.budget;
    this.state = run.state;
  }

  /**
   * Returns an end for a value at the state's position, or -1.
   *
   * @param resume the end to go on from; negative for the first
   */
  int next(ValueStep newValue, int resume) {
    VisitMemo memo = run.memo;
    value = newValue;
    int start = state.position;
    ends.of(value, start, state.limit);
    int step = ends.step();
    int from = resume < 0 ? ends.first() : resume;
    if (ends.isQuoted()) {
      spendOnLength((ends.covers(from) ? from : text.length()) - start);
    }
    while (ends.covers(from) && !budget.isSpent()) {
      int last = ends.last();
      PositionSet visited = null;
      // What follows an empty value can differ from what follows a longer one with the same end.
      if (memo != null && from == start) {
        last = start;
      } else if (memo != null) {
        last = lastInContext(from, Math.max(last, start + 1), step);
        int limit = value.list == null ? 0 : state.limit;
        visited = memo.visited(value, state.invocation, guardsHeld(from), limit);
        budget.spend(4);
        int unvisited = visited.firstOutside(from, step);
        if (unvisited != from) {
          from = step > 0 ? Math.min(unvisited, last + 1) : Math.max(unvisited, last - 1);
          continue;
        }
        last = visited.lastOutside(from, last, step);
      }
      int end = ends.firstAdmitted(from, last);
      budget.spend(value.follow.admitsOnlyEnd() ? 1 : 1 + Math.abs(end - from));
      boolean admitted = end != last + step;
      read = admitted && ends.fits(end) ? convert(start, end) : null;
      // An end that the field rejects may suit another start.
      if (visited != null && (read != null || end != from)) {
        visited.add(from, read != null ? end : end - step);
      }
      if (read != null) {
        resumeAt = peek(end + step);
        return end;
      }
      from = admitted ? end + step : end;
    }
    if (budget.isSpent()) {
      throw budget.exceeded(text, start);
    }
    return -1;
  }

  private int guardsHeld(int end) {
    int held = 0;
    for (LiteralStep guard : value.guards) {
      held += isGuarded() && searches.find(guard, value, state.nextFreeStart()) <= end ? 1 : 0;
    }
    return held;
  }

  /** Returns how far the ends go at which the free text holds the same guarded literals. */
  private int lastInContext(int from, int bound, int step) {
    int last = bound;
    for (LiteralStep guard : value.guards) {
      int heldFrom = searches.find(guard, value, state.nextFreeStart());
      if (step > 0 && heldFrom > from) {
        last = Math.min(last, heldFrom - 1);
      } else if (step < 0 && heldFrom <= from) {
        last = Math.max(last, heldFrom);
      }
    }
    return last;
  }

  private int peek(int from) {
    if (!ends.covers(from)) {
      return -1;
    }
    boolean cheap = Math.abs(ends.last() - from) < PEEK || value.follow.admitsOnlyEnd();
    int end = cheap ? ends.firstAdmitted(from, ends.last()) : from;
    return ends.covers(end) ? end : -1;
  }

  private Object convert(int start, int end) {
    if (value.field.isPlainText()) {
      return TEXT;
    }
    if (end - start > DeferredValue.LENGTH && state.invocation == null && !ends.isQuoted()) {
      return LATER;
    }
    spendOnLength(end - start);
    try {
      Object converted = value.field.read(text, start, end);
      if (converted == null && value.shape.max() > DeferredValue.LENGTH && value.shape.free()) {
        budget.tighten();
        budget.spend(WorkBudget.EXCEPTION);
      }
      return converted;
    } catch (LimitExceeded inner) {
      throw new LimitExceeded(inner.problem(), Excerpt.place(text, start, end), inner.limit());
    }
  }

  private void spendOnLength(int length) {
    budget.spend(length / 4);
    if (length > DeferredValue.LENGTH) {
      budget.tighten();
    }
  }

  /** Returns what the last end gave: a value, {@code ABSENT}, {@link #TEXT} or {@link #LATER}. */
  Object read() {
    return read;
  }

  /** Returns the end to go on from, or -1 if there is none. */
  int resumeAt() {
    return resumeAt;
  }

  boolean isGuarded() {
    return ends.isGuarded();
  }
}
