package templatia.engine.bind.link;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.bind.UsualSpelling;
import templatia.engine.bind.check.LeftRecursionCheck;
import templatia.engine.bind.check.TouchingCheck;
import templatia.engine.bind.context.Binding;
import templatia.engine.bind.context.PlanPurpose;
import templatia.engine.plan.Exclusion;
import templatia.engine.plan.Fork;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Lookahead;
import templatia.engine.plan.RecursiveRule;
import templatia.engine.plan.RowIndex;
import templatia.engine.plan.Step;
import templatia.engine.plan.Tolerance;
import templatia.engine.plan.ValueStep;
import templatia.engine.text.CodePointSet;
import templatia.engine.value.field.FieldShape;

/** Works out, once the graph is whole, what each step must know of its neighbours. */
public final class Linker {
  private final Binding binding;
  private final List<Step> steps;
  private final List<RecursiveRule> rules;
  private final StrictRules strictRules;
  private final List<ValueStep> values = new ArrayList<>();

  public Linker(Binding binding, List<RecursiveRule> rules, StrictRules strictRules) {
    this.rules = rules;
    this.strictRules = strictRules;
    this.binding = binding;
    this.steps = binding.graph.steps;
  }

  public List<Step> link() {
    // Rules that cannot apply are not even loaded, which shortens a program's start.
    boolean isCoded = false;
    boolean isLoose = false;
    for (Step step : steps) {
      if (step instanceof ValueStep value) {
        values.add(value);
        isCoded |= !value.field.content().codings().isEmpty();
      }
      isLoose |= step instanceof LiteralStep text && text.blanks == LiteralStep.Blanks.LOOSE;
    }
    for (Step step : steps) {
      if (step instanceof Step.Skip skip) {
        findLiterals(skip);
      }
    }
    dropPasses();
    for (Step step : steps) {
      if (step instanceof LiteralStep text && text.role == LiteralStep.Role.SEPARATOR) {
        for (Step leader : new Lookahead(text.next).leaders) {
          bar(leader, text);
        }
      }
    }
    for (ValueStep value : values) {
      value.follow = new Lookahead(value.next);
      noteNeighbours(value);
      UsualSpelling.barOverrun(value);
    }
    Surroundings surroundings = new Surroundings(steps);
    if (isCoded) {
      new CodingRules(binding).apply(steps, surroundings);
    }
    boolean leftRecursive =
        !rules.isEmpty() && binding.checksReading() && new LeftRecursionCheck(binding).check(rules);
    boolean narrowed =
        !binding.renderOnly && new TouchingCheck(binding).check(values, leftRecursive);
    strictRules.apply(surroundings);
    if (isLoose) {
      LooseBlanks.requireBetweenValues(steps, surroundings);
    }
    if (binding.purpose == PlanPurpose.SCAN) {
      narrowToWords();
    }
    boolean tolerant = binding.tolerance != Tolerance.EXACT;
    if (tolerant) {
      SavedFileRules.apply(steps, binding.tolerance, surroundings);
    }
    for (Step step : steps) {
      lookAhead(step, narrowed || tolerant || binding.purpose == PlanPurpose.SCAN);
    }
    return List.copyOf(steps);
  }

  private void findLiterals(Step.Skip skip) {
    for (Step leader : new Lookahead(skip.body, skip.join, true).leaders) {
      if (leader instanceof LiteralStep text && text.isOwnLiteral()) {
        skip.opening.add(text);
        text.atLineEnd =
            text.isAllBlanks() ? LiteralStep.AtLineEnd.ANNOUNCES : LiteralStep.AtLineEnd.OPTIONAL;
      }
    }
    List<ValueStep> followers = new ArrayList<>();
    for (Step leader : new Lookahead(skip.join).leaders) {
      if (leader instanceof ValueStep value && value.guarded) {
        followers.add(value);
      }
    }
    if (!followers.isEmpty()) {
      findClosing(skip, skip.body.index, skip.index, new ArrayList<>(), skip.join);
    }
    for (ValueStep follower : followers) {
      follower.closings.addAll(skip.closing);
      skip.follower = skip.follower == null ? follower : skip.follower;
    }
  }

  /** Adds the literals of some steps that can come last before another, also inside rules. */
  private void findClosing(Step.Skip skip, int from, int to, List<RecursiveRule> seen, Step end) {
    for (Step step : steps.subList(from, to)) {
      if (step instanceof LiteralStep text && text.isOwnLiteral() && leadsTo(text, end)) {
        skip.closing.add(text);
      } else if (step instanceof Step.Call call
          && !seen.contains(call.rule)
          && leadsTo(call, end)) {
        seen.add(call.rule);
        findClosing(skip, call.rule.entry.index, call.rule.exit.index, seen, call.rule.exit);
      }
    }
  }

  private static boolean leadsTo(Step step, Step end) {
    return new Lookahead(step.next, null, false).passed.contains(end);
  }

  private void dropPasses() {
    for (Step step : steps) {
      step.next = afterPasses(step.next);
      if (step instanceof Fork fork) {
        for (int i = 0; i < fork.ways.size(); i++) {
          fork.ways.set(i, afterPasses(fork.ways.get(i)));
        }
      }
    }
  }

  private static Step afterPasses(Step from) {
    Step step = from;
    while (step instanceof Step.Pass) {
      step = step.next;
    }
    return step;
  }

  private void noteNeighbours(ValueStep value) {
    for (Step leader : value.follow.leaders) {
      if (leader instanceof LiteralStep text && text.role != LiteralStep.Role.PLAIN) {
        bar(value, text);
      }
    }
    for (Step passed : value.follow.passed) {
      if (passed instanceof Step.Skip skip && value.guarded) {
        value.guards.addAll(skip.opening);
      }
    }
  }

  /** Keeps a separator out of free text that stands beside it. */
  private static void bar(Step step, LiteralStep separator) {
    if (step instanceof ValueStep value && value.shape.free()) {
      value.exclude(Exclusion.of(Exclusion.ExclusionReason.SEPARATOR, separator));
    }
  }

  /** In a search, free text at either end of the pattern is one word. */
  private void narrowToWords() {
    List<Step> leaders = new Lookahead(steps.get(0)).leaders;
    for (ValueStep value : values) {
      boolean isAtEdge = leaders.contains(value);
      for (Step leader : value.follow.leaders) {
        isAtEdge |= leader instanceof Step.End;
      }
      if (isAtEdge && value.shape.free() && value.field.padding() == null) {
        value.shape =
            value.shape.within(CodePointSet.WHITESPACE.complement(), 1, FieldShape.UNBOUNDED);
      }
    }
  }

  private static void lookAhead(Step step, boolean formsChanged) {
    if (step instanceof ValueStep value) {
      value.starts = value.shape.starts();
      value.follow = formsChanged ? new Lookahead(value.next) : value.follow;
    } else if (step instanceof Step.Close close && close.next != null) {
      close.follow = new Lookahead(close.next);
    } else if (step instanceof Fork fork) {
      fork.starts = new Lookahead[fork.ways.size()];
      for (int i = 0; i < fork.starts.length; i++) {
        fork.starts[i] = new Lookahead(fork.ways.get(i));
      }
      fork.rowIndex = fork.kind == Fork.ForkKind.ROWS ? new RowIndex(fork.starts) : null;
    }
  }
}
