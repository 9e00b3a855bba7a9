package templatia.engine.bind.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import templatia.engine.bind.context.Binding;
import templatia.engine.plan.Fork;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.RecursiveRule;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;

/** Finds the types that can begin with themselves, which no reading from left to right can end. */
public final class LeftRecursionCheck {
  private final Binding binding;
  private final Set<RecursiveRule> mayBeEmpty = new HashSet<>();

  public LeftRecursionCheck(Binding binding) {
    this.binding = binding;
  }

  /** Reports them, and tells whether there are any. */
  public boolean check(List<RecursiveRule> rules) {
    int known = -1;
    while (known < mayBeEmpty.size()) {
      known = mayBeEmpty.size();
      for (RecursiveRule rule : rules) {
        leadingCalls(rule);
      }
    }
    for (RecursiveRule rule : rules) {
      List<Step.Call> calls = leadingCalls(rule);
      Set<RecursiveRule> seen = new HashSet<>();
      for (int i = 0; i < calls.size(); i++) {
        Step.Call call = calls.get(i);
        if (call.rule == rule) {
          binding.problems.add(
              call.span,
              (rule.typeName + " can begin with itself, which is left recursion. Put a literal")
                  + " before it, move it to the right, or use a list, as in {first}[+{rest}]*.");
          return true;
        }
        if (seen.add(call.rule)) {
          calls.addAll(leadingCalls(call.rule));
        }
      }
    }
    return false;
  }

  /** Returns the calls that a rule can reach without text, and notes if it can end so. */
  private List<Step.Call> leadingCalls(RecursiveRule rule) {
    List<Step.Call> calls = new ArrayList<>();
    Set<Step> seen = new HashSet<>();
    List<Step> pending = new ArrayList<>(List.of(rule.entry));
    while (!pending.isEmpty()) {
      Step step = pending.remove(pending.size() - 1);
      if (step == null || !seen.add(step) || step instanceof LiteralStep) {
        continue;
      }
      if (step instanceof Fork fork) {
        pending.addAll(fork.ways);
      } else if (step instanceof Step.Return) {
        mayBeEmpty.add(rule);
      } else if (step instanceof Step.Call call) {
        calls.add(call);
        pending.add(mayBeEmpty.contains(call.rule) ? call.next : null);
      } else if (!(step instanceof ValueStep value)
          || (!value.undecided && value.shape.mayBeEmpty())) {
        pending.add(step.next);
      }
    }
    return calls;
  }
}
