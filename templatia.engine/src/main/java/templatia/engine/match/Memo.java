package templatia.engine.match;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import templatia.engine.plan.Op;
import templatia.engine.plan.Rule;

/**
 * Where the matcher has been. What follows a step depends only on the position and a little
 * context, so a second visit would fail as the first did.
 */
final class Memo {
  /**
   * The context of a step's end.
   *
   * @param held how many guarded literals the free text holds; at one end, that tells which
   */
  private record Context(Invocation invocation, int held, int limit) {}

  /** All that a rule's readings depend on. */
  private record Start(
      Rule rule, int position, int valueStart, int freeStart, int limit, boolean hasRepeatedKey) {
    Start(Rule rule, State at) {
      this(
          rule,
          at.position,
          at.valueStart,
          at.freeText == null ? -1 : at.freeStart,
          at.limit,
          at.repeatedKey != null);
    }
  }

  private final List<Map<Context, Intervals>> byStep;
  private final Map<Start, Invocation.Results> results = new HashMap<>();

  Memo(int stepCount) {
    byStep = new ArrayList<>(Collections.nCopies(stepCount, null));
  }

  /** Returns the ends of a step that need not be tried again. */
  Intervals visited(Op step, Invocation invocation, int held, int limit) {
    Map<Context, Intervals> contexts = byStep.get(step.index);
    if (contexts == null) {
      contexts = new HashMap<>();
      byStep.set(step.index, contexts);
    }
    Context context = new Context(invocation, held, limit);
    Intervals visited = contexts.get(context);
    if (visited == null) {
      visited = new Intervals();
      contexts.put(context, visited);
    }
    return visited;
  }

  /** Forgets some steps, after a failure that depended on what they read. */
  void forget(int firstIndex, int lastIndex) {
    Collections.fill(byStep.subList(firstIndex, lastIndex + 1), null);
  }

  /** Returns what a rule gave at a position, or null. */
  Invocation.Results results(Rule rule, State at) {
    return results.get(new Start(rule, at));
  }

  Invocation.Results beginResults(Rule rule, State at) {
    Invocation.Results begun = new Invocation.Results();
    results.put(new Start(rule, at), begun);
    return begun;
  }
}
