package templatia.engine.run.generate.parser;

import static templatia.engine.run.generate.bytecode.Expr.Constant.FALSE;
import static templatia.engine.run.generate.bytecode.Expr.Constant.TRUE;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import templatia.engine.plan.Fork;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;
import templatia.engine.plan.scope.Part;
import templatia.engine.plan.scope.Scope;
import templatia.engine.run.generate.analysis.CannotGenerate;
import templatia.engine.run.generate.bytecode.Expr;
import templatia.engine.run.generate.bytecode.Expr.Local;
import templatia.engine.run.generate.bytecode.Label;
import templatia.engine.run.generate.bytecode.MethodBody;

/**
 * Writes the code that keeps track of lines in any order, as {@code UnorderedLines} does. A line's
 * steps may run again on a later line, so what it has read is set aside at its end. Where the
 * matcher would object, this code is unsure.
 */
final class UnorderedLinesCode {
  private final MethodBody code;
  private final Plan plan;
  private final AssemblyCode maker;
  private final Label unsure;

  /** For each line of the pattern, whether the text has had it. */
  private final Map<Step.RowEnd, Local> done = new HashMap<>();

  /** For each such line, its parts and whether it had each of them. */
  private final Map<Step.RowEnd, Map<Part, Expr>> kept = new HashMap<>();

  UnorderedLinesCode(MethodBody code, Plan plan, AssemblyCode maker, Label unsure) {
    this.code = code;
    this.plan = plan;
    this.maker = maker;
    this.unsure = unsure;
  }

  /** Comes before the first line. */
  void begin(Fork choice) {
    for (Step step : plan.steps()) {
      if (step instanceof Step.RowEnd row && row.rows == choice && !row.repeats) {
        done.put(row, code.let(FALSE));
      }
    }
  }

  void endRow(Step.RowEnd row, Scope scope, ParserState path) {
    if (!row.repeats) {
      code.jumpIf(done.get(row), unsure);
      code.set(done.get(row), TRUE);
    }
    Map<Part, Expr> parts = new LinkedHashMap<>();
    for (Part part : scope.parts) {
      Expr seen = path.seen.remove(part);
      if (seen != null) {
        CannotGenerate.when(
            kept.values().stream().anyMatch(other -> other.containsKey(part)),
            "a name on two lines");
        maker.setAside(part, seen);
        parts.put(part, seen.equals(TRUE) ? TRUE : code.let(seen));
      }
    }
    CannotGenerate.when(maker.awaitsPieces(), "pieces on two lines");
    kept.put(row, parts);
    path.forgetFreeText();
    path.valueStart = ParserState.NO_VALUE;
    path.choice = ParserJumps.FORGOTTEN;
  }

  void endRows(Step.RowsEnd end, ParserState path) {
    for (Step.RowEnd row : end.rows) {
      CannotGenerate.when(row.repeats, "a line that repeats");
      CannotGenerate.when(!row.whenLeftOut.isEmpty(), "a condition");
      Local isDone = done.get(row);
      if (row.required) {
        code.jumpUnless(isDone, unsure);
      }
      kept.get(row)
          .forEach((part, seen) -> path.seen.put(part, row.required ? seen : both(isDone, seen)));
    }
  }

  private Expr both(Expr one, Expr other) {
    return other.equals(TRUE) ? one : code.let(Expr.call(Math.class, "min", one, other));
  }
}
