package templatia.engine.bind;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.field.Form;
import templatia.engine.plan.Exclusion;
import templatia.engine.plan.Fork;
import templatia.engine.plan.Lookahead;
import templatia.engine.plan.Op;
import templatia.engine.plan.Rule;
import templatia.engine.plan.Text;
import templatia.engine.plan.Tolerance;
import templatia.engine.plan.Value;
import templatia.engine.text.CharSet;

/** Works out, once the graph is whole, what each step must know of its neighbours. */
final class Linker {
  private final Binding binding;
  private final List<Op> ops;
  private final List<Rule> rules;
  private final StrictRules strictRules;
  private final List<Value> values = new ArrayList<>();

  Linker(Binding binding, List<Rule> rules, StrictRules strictRules) {
    this.rules = rules;
    this.strictRules = strictRules;
    this.binding = binding;
    this.ops = binding.graph.ops;
  }

  List<Op> link() {
    for (Op op : ops) {
      if (op instanceof Value value) {
        values.add(value);
      }
    }
    for (Op op : ops) {
      if (op instanceof Op.Skip skip) {
        findLiterals(skip);
      }
    }
    dropPasses();
    for (Op op : ops) {
      if (op instanceof Text text && text.role == Text.Role.SEPARATOR) {
        for (Op leader : new Lookahead(text.next).leaders) {
          bar(leader, text);
        }
      }
    }
    for (Value value : values) {
      value.follow = new Lookahead(value.next);
      noteNeighbours(value);
      UsualSpelling.barOverrun(value);
    }
    Surroundings surroundings = new Surroundings(ops);
    CodingRules.apply(ops, surroundings);
    boolean leftRecursive =
        !rules.isEmpty() && binding.checksReading() && new LeftRecursion(binding).check(rules);
    boolean narrowed = !binding.renderOnly && new Touching(binding).check(values, leftRecursive);
    strictRules.apply(surroundings);
    LooseBlanks.requireBetweenValues(ops, surroundings);
    if (binding.purpose == Purpose.SCAN) {
      narrowToWords();
    }
    boolean tolerant = binding.tolerance != Tolerance.EXACT;
    if (tolerant) {
      SavedFileRules.apply(ops, binding.tolerance, surroundings);
    }
    for (Op op : ops) {
      lookAhead(op, narrowed || tolerant || binding.purpose == Purpose.SCAN);
    }
    return List.copyOf(ops);
  }

  private void findLiterals(Op.Skip skip) {
    for (Op leader : new Lookahead(skip.body, skip.join, true).leaders) {
      if (leader instanceof Text text && text.isOwnLiteral()) {
        skip.opening.add(text);
        text.atLineEnd = text.isAllBlanks() ? Text.AtLineEnd.ANNOUNCES : Text.AtLineEnd.OPTIONAL;
      }
    }
    List<Value> followers = new ArrayList<>();
    for (Op leader : new Lookahead(skip.join).leaders) {
      if (leader instanceof Value value && value.guarded) {
        followers.add(value);
      }
    }
    if (!followers.isEmpty()) {
      findClosing(skip, skip.body.index, skip.index, new ArrayList<>(), skip.join);
    }
    for (Value follower : followers) {
      follower.closings.addAll(skip.closing);
      skip.follower = skip.follower == null ? follower : skip.follower;
    }
  }

  /** Adds the literals of some steps that can come last before another, also inside rules. */
  private void findClosing(Op.Skip skip, int from, int to, List<Rule> seen, Op end) {
    for (Op op : ops.subList(from, to)) {
      if (op instanceof Text text && text.isOwnLiteral() && leadsTo(text, end)) {
        skip.closing.add(text);
      } else if (op instanceof Op.Call call && !seen.contains(call.rule) && leadsTo(call, end)) {
        seen.add(call.rule);
        findClosing(skip, call.rule.entry.index, call.rule.exit.index, seen, call.rule.exit);
      }
    }
  }

  private static boolean leadsTo(Op step, Op end) {
    return new Lookahead(step.next, null, false).passed.contains(end);
  }

  private void dropPasses() {
    for (Op op : ops) {
      op.next = afterPasses(op.next);
      if (op instanceof Fork fork) {
        for (int i = 0; i < fork.ways.size(); i++) {
          fork.ways.set(i, afterPasses(fork.ways.get(i)));
        }
      }
    }
  }

  private static Op afterPasses(Op from) {
    Op op = from;
    while (op instanceof Op.Pass) {
      op = op.next;
    }
    return op;
  }

  private void noteNeighbours(Value value) {
    for (Op leader : value.follow.leaders) {
      if (leader instanceof Text text && text.role != Text.Role.PLAIN) {
        bar(value, text);
      }
    }
    for (Op passed : value.follow.passed) {
      if (passed instanceof Op.Skip skip && value.guarded) {
        value.guards.addAll(skip.opening);
      }
    }
  }

  /** Keeps a separator out of free text that stands beside it. */
  private static void bar(Op step, Text separator) {
    if (step instanceof Value value && value.form.free()) {
      value.exclude(Exclusion.of(Exclusion.Reason.SEPARATOR, separator));
    }
  }

  /** In a search, free text at either end of the pattern is one word. */
  private void narrowToWords() {
    List<Op> leaders = new Lookahead(ops.get(0)).leaders;
    for (Value value : values) {
      boolean isAtEdge = leaders.contains(value);
      for (Op leader : value.follow.leaders) {
        isAtEdge |= leader instanceof Op.End;
      }
      if (isAtEdge && value.form.free() && value.field.padding() == null) {
        value.form = value.form.within(CharSet.WHITESPACE.complement(), 1, Form.UNBOUNDED);
      }
    }
  }

  private static void lookAhead(Op op, boolean formsChanged) {
    if (op instanceof Value value) {
      value.starts = value.form.starts();
      value.follow = formsChanged ? new Lookahead(value.next) : value.follow;
    } else if (op instanceof Op.Close close && close.next != null) {
      close.follow = new Lookahead(close.next);
    } else if (op instanceof Fork fork) {
      fork.starts = new Lookahead[fork.ways.size()];
      for (int i = 0; i < fork.starts.length; i++) {
        fork.starts[i] = new Lookahead(fork.ways.get(i));
      }
    }
  }
}
