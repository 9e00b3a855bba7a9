package templatia.engine.run.match.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import templatia.engine.plan.RecursiveRule;
import templatia.engine.plan.Step;
import templatia.engine.run.match.attempt.AttemptState;
import templatia.engine.run.match.attempt.RuleInvocation;

/**
 * Where the matcher has been. What follows a step depends only on the position and a little
 * context, so a second visit would fail as the first did.
 */
final class VisitMemo {
  /**
   * The context of a step's end.
   *
   * @param held how many guarded literals the free text holds; at one end, that tells which
   */
  private record EndContext(RuleInvocation invocation, int held, int limit) {}

  /** All that a rule's readings depend on. */
  private record RuleStart(
      RecursiveRule rule,
      int position,
      int valueStart,
      int freeStart,
      int limit,
      boolean hasRepeatedKey) {
    RuleStart(RecursiveRule rule, AttemptState at) {
      this(
          rule,
          at.position,
          at.valueStart,
          at.freeText == null ? -1 : at.freeStart,
          at.limit,
          at.repeatedKey != null);
    }
  }

  private final List<Map<EndContext, PositionSet>> byStep;

  /** For each step, the context that it was asked about last, which is mostly its only one. */
  private final EndContext[] recentContexts;

  private final PositionSet[] recentEnds;
  private final Map<RuleStart, RuleInvocation.Results> results = new HashMap<>();

  VisitMemo(int stepCount) {
    byStep = new ArrayList<>(Collections.nCopies(stepCount, null));
    recentContexts = new EndContext[stepCount];
    recentEnds = new PositionSet[stepCount];
  }

  /** Returns the ends of a step that need not be tried again. */
  PositionSet visited(Step step, RuleInvocation invocation, int held, int limit) {
    EndContext recent = recentContexts[step.index];
    if (recent == null
        || recent.invocation != invocation
        || recent.held != held
        || recent.limit != limit) {
      recentContexts[step.index] = new EndContext(invocation, held, limit);
      recentEnds[step.index] = lookUp(step, recentContexts[step.index]);
    }
    return recentEnds[step.index];
  }

  private PositionSet lookUp(Step step, EndContext context) {
    Map<EndContext, PositionSet> contexts = byStep.get(step.index);
    if (contexts == null) {
      contexts = new HashMap<>();
      byStep.set(step.index, contexts);
    }
    PositionSet visited = contexts.get(context);
    if (visited == null) {
      visited = new PositionSet();
      contexts.put(context, visited);
    }
    return visited;
  }

  /** Forgets some steps, after a failure that depended on what they read. */
  void forget(int firstIndex, int lastIndex) {
    Collections.fill(byStep.subList(firstIndex, lastIndex + 1), null);
    Arrays.fill(recentContexts, firstIndex, lastIndex + 1, null);
  }

  /** Returns what a rule gave at a position, or null. */
  RuleInvocation.Results results(RecursiveRule rule, AttemptState at) {
    return results.get(new RuleStart(rule, at));
  }

  RuleInvocation.Results beginResults(RecursiveRule rule, AttemptState at) {
    RuleInvocation.Results begun = new RuleInvocation.Results();
    results.put(new RuleStart(rule, at), begun);
    return begun;
  }
}
