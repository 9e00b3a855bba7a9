package templatia.engine.run.generate.parser;

import static templatia.engine.run.generate.bytecode.Expr.Constant.NULL;

import templatia.engine.run.generate.analysis.PlanTraits;
import templatia.engine.run.generate.bytecode.Expr;
import templatia.engine.run.generate.bytecode.GeneratedRoutine;
import templatia.engine.run.generate.bytecode.MethodBody;
import templatia.engine.run.generate.bytecode.MethodBody.Comparison;

/**
 * Writes the ways into and out of the routine of a rule. A routine gives its first reading alone: a
 * failure that would need another is unsure.
 */
final class RuleCode {
  /** Stands for a routine, which its own code and that of other rules call before it exists. */
  static final class RuleLink {
    private GeneratedRoutine routine;

    GeneratedRoutine routine() {
      return routine;
    }

    void define(GeneratedRoutine compiled) {
      routine = compiled;
    }
  }

  private final MethodBody code;
  private final PlanTraits traits;
  private final ParserJumps flow;
  private final Expr meter;

  RuleCode(MethodBody code, PlanTraits traits, ParserJumps flow, Expr meter) {
    this.code = code;
    this.traits = traits;
    this.flow = flow;
    this.meter = meter;
  }

  /** Calls a rule, and returns a variable with its value. */
  Expr call(RuleLink rule, ParserState path) {
    handOn(path);
    code.jumpUnless(meter.call("enter"), flow.unsure);
    Expr value = code.let(Expr.of(rule).call("routine").call("run", meter));
    code.run(meter.call("leave"));
    code.jumpIf(value, Comparison.EQUAL, NULL, flow.unsure);
    code.jumpIf(Expr.call(GeneratedParser.class, "isMismatch", value), flow.backTo(path.choice));
    takeOver(path);
    path.choice = ParserJumps.FORGOTTEN;
    return value;
  }

  /** Leaves the state where the next routine finds it. */
  void handOn(ParserState path) {
    code.run(meter.call("moveTo", path.position));
    if (traits.needsValueStart()) {
      code.run(
          meter.call(
              "keepNeighbour",
              path.valueStart,
              path.lastValue,
              path.freeText,
              path.freeStart,
              path.limit));
    }
  }

  /** Goes on from the state that another routine has left. */
  void takeOver(ParserState path) {
    path.position = code.let(meter.call("position"));
    path.matched = null;
    path.earlierChoice = null;
    if (traits.needsValueStart()) {
      path.valueStart = code.let(meter.call("valueStart"));
    }
    if (traits.isSearch) {
      path.lastValue = code.let(meter.call("lastValue"));
    }
    if (traits.hasSkips) {
      path.freeText = code.let(meter.call("freeText"));
      path.freeStart = code.let(meter.call("freeStart"));
      path.limit = code.let(meter.call("limit"));
    }
  }
}
