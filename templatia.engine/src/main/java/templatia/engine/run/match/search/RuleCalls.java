package templatia.engine.run.match.search;

import java.util.List;
import templatia.api.TemplateParseException.LimitExceeded;
import templatia.engine.plan.Step;
import templatia.engine.plan.ends.TextPosition;
import templatia.engine.run.match.attempt.AttemptState;
import templatia.engine.run.match.attempt.RuleInvocation;
import templatia.engine.text.Excerpt;
import templatia.engine.text.Limits;

/**
 * The steps into and out of a rule. A rule is read once at a position, however often it is called.
 */
final class RuleCalls {
  private RuleCalls() {}

  static Step enter(Backtracker run, Step.Call call, int resume) {
    AttemptState state = run.state;
    run.budget.tighten();
    RuleInvocation.Results known = run.memo == null ? null : run.memo.results(call.rule, state);
    if (known != null && known.complete) {
      return replay(run, call, known.found, Math.max(0, resume));
    }
    RuleInvocation invocation = new RuleInvocation(call, state);
    if (invocation.depth > Limits.RECURSION_DEPTH) {
      throw new LimitExceeded(
          Limits.tooRecursive(call.rule.typeName) + ".",
          Excerpt.place(run.text, state.position, state.position),
          "recursion depth");
    }
    state.invocation = invocation;
    if (run.memo != null && known == null) {
      run.budget.spend(16);
      invocation.results = run.memo.beginResults(call.rule, state);
      run.push(call.rule.exit, 0);
    }
    return call.rule.entry;
  }

  private static Step replay(
      Backtracker run, Step.Call call, List<RuleInvocation.Result> found, int index) {
    AttemptState state = run.state;
    if (index == found.size()) {
      return run.mismatch(call);
    }
    if (index + 1 < found.size()) {
      run.push(call, index + 1);
    }
    RuleInvocation.Result known = found.get(index);
    int start = state.position;
    state.moveTo(known.after());
    state.progress += known.progress();
    state.repeatedKey = state.repeatedKey != null ? state.repeatedKey : known.repeatedKey();
    return run.capture(call, start, known.value());
  }

  /** Returns to the caller. As a choice that is resumed, it marks the rule's results complete. */
  static Step leave(Backtracker run, int resume) {
    AttemptState state = run.state;
    RuleInvocation invocation = state.invocation;
    if (resume != Backtracker.FRESH) {
      invocation.results.complete = true;
      return null;
    }
    Object value = run.assembler.force(state.captures);
    if (invocation.results != null) {
      run.budget.spend(16);
      TextPosition after = new TextPosition();
      after.moveTo(state);
      int progress = state.progress - invocation.progress;
      if (!invocation.results.add(
          new RuleInvocation.Result(after, value, progress, state.repeatedKey))) {
        return null;
      }
    }
    state.captures = state.captures.outer;
    state.invocation = invocation.caller;
    return run.capture(invocation.call, invocation.start, value);
  }
}
