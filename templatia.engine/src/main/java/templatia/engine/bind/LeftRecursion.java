package templatia.engine.bind;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import templatia.engine.plan.Fork;
import templatia.engine.plan.Op;
import templatia.engine.plan.Rule;
import templatia.engine.plan.Text;
import templatia.engine.plan.Value;

/** Finds the types that can begin with themselves, which no reading from left to right can end. */
final class LeftRecursion {
  private final Binding binding;
  private final Set<Rule> mayBeEmpty = new HashSet<>();

  LeftRecursion(Binding binding) {
    this.binding = binding;
  }

  /** Reports them, and tells whether there are any. */
  boolean check(List<Rule> rules) {
    int known = -1;
    while (known < mayBeEmpty.size()) {
      known = mayBeEmpty.size();
      for (Rule rule : rules) {
        leadingCalls(rule);
      }
    }
    for (Rule rule : rules) {
      List<Op.Call> calls = leadingCalls(rule);
      Set<Rule> seen = new HashSet<>();
      for (int i = 0; i < calls.size(); i++) {
        Op.Call call = calls.get(i);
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
  private List<Op.Call> leadingCalls(Rule rule) {
    List<Op.Call> calls = new ArrayList<>();
    Set<Op> seen = new HashSet<>();
    List<Op> pending = new ArrayList<>(List.of(rule.entry));
    while (!pending.isEmpty()) {
      Op op = pending.remove(pending.size() - 1);
      if (op == null || !seen.add(op) || op instanceof Text) {
        continue;
      }
      if (op instanceof Fork fork) {
        pending.addAll(fork.ways);
      } else if (op instanceof Op.Return) {
        mayBeEmpty.add(rule);
      } else if (op instanceof Op.Call call) {
        calls.add(call);
        pending.add(mayBeEmpty.contains(call.rule) ? call.next : null);
      } else if (!(op instanceof Value value) || (!value.undecided && value.form.mayBeEmpty())) {
        pending.add(op.next);
      }
    }
    return calls;
  }
}
