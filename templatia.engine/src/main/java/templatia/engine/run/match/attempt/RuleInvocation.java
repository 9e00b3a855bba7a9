package templatia.engine.run.match.attempt;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import templatia.engine.plan.Step;
import templatia.engine.plan.ends.TextPosition;

/** One call of a rule. */
public final class RuleInvocation {
  /** The state after the rule, as far as the caller needs it. */
  public record Result(TextPosition after, Object value, int progress, Objection repeatedKey) {}

  /** The readings of a rule at one position, one for each end, in the order found. */
  public static final class Results {
    public final List<Result> found = new ArrayList<>(1);
    private Set<Integer> ends;

    /** Whether the rule has been tried in every way. */
    public boolean complete;

    /** Adds a result, unless one has the same end. */
    public boolean add(Result result) {
      if (ends == null && !found.isEmpty()) {
        ends = new HashSet<>();
        ends.add(found.get(0).after().position);
      }
      return (ends == null || ends.add(result.after().position)) && found.add(result);
    }
  }

  public final Step.Call call;
  public final RuleInvocation caller;
  public final int start;
  public final int progress;

  /** How many calls of this rule are open, with this one. */
  public final int depth;

  /** Null until the matcher begins to remember. */
  public Results results;

  public RuleInvocation(Step.Call call, AttemptState state) {
    this.call = call;
    this.caller = state.invocation;
    this.start = state.position;
    this.progress = state.progress;
    RuleInvocation same = caller;
    while (same != null && same.call.rule != call.rule) {
      same = same.caller;
    }
    this.depth = same == null ? 1 : same.depth + 1;
  }
}
