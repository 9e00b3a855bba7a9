package templatia.engine.match;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import templatia.engine.plan.Op;
import templatia.engine.plan.Position;

/** One call of a rule. */
final class Invocation {
  /** The state after the rule, as far as the caller needs it. */
  record Result(Position after, Object value, int progress, Objection repeatedKey) {}

  /** The readings of a rule at one position, one for each end, in the order found. */
  static final class Results {
    final List<Result> found = new ArrayList<>(1);
    private Set<Integer> ends;

    /** Whether the rule has been tried in every way. */
    boolean complete;

    /** Adds a result, unless one has the same end. */
    boolean add(Result result) {
      if (ends == null && !found.isEmpty()) {
        ends = new HashSet<>();
        ends.add(found.get(0).after().position);
      }
      return (ends == null || ends.add(result.after().position)) && found.add(result);
    }
  }

  final Op.Call call;
  final Invocation caller;
  final int start;
  final int progress;

  /** How many calls of this rule are open, with this one. */
  final int depth;

  /** Null until the matcher begins to remember. */
  Results results;

  Invocation(Op.Call call, State state) {
    this.call = call;
    this.caller = state.invocation;
    this.start = state.position;
    this.progress = state.progress;
    Invocation same = caller;
    while (same != null && same.call.rule != call.rule) {
      same = same.caller;
    }
    this.depth = same == null ? 1 : same.depth + 1;
  }
}
