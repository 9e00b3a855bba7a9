package templatia.engine.run.generate.parser;

import static templatia.engine.run.generate.bytecode.Expr.Constant.FALSE;
import static templatia.engine.run.generate.bytecode.Expr.Constant.TRUE;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import templatia.engine.plan.Fork;
import templatia.engine.plan.Lookahead;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;
import templatia.engine.plan.scope.Part;
import templatia.engine.plan.scope.Scope;
import templatia.engine.run.generate.analysis.CannotGenerate;
import templatia.engine.run.generate.analysis.FollowSet;
import templatia.engine.run.generate.bytecode.Expr;
import templatia.engine.run.generate.bytecode.Expr.Local;
import templatia.engine.run.generate.bytecode.MethodBody;
import templatia.engine.run.generate.support.ElementChunks;

/**
 * Writes the code that keeps track of lines in any order, as {@code UnorderedLines} does. A line's
 * steps may run again on a later line, so what it has read is set aside at its end.
 */
final class UnorderedLinesCode {
  /** What is kept of one of the pattern's lines. */
  private static final class KeptLine {
    /** Whether the text has had it. */
    Local isDone;

    /** For a line that repeats, its elements so far; else null. */
    Expr elements;

    /** The choice to which a later failure goes back. */
    Expr choiceAfter;

    /** Its parts, and whether the text had each of them. */
    final Map<Part, Expr> parts = new LinkedHashMap<>();
  }

  private final MethodBody code;
  private final Plan plan;
  private final AssemblyCode maker;
  private final ParserJumps flow;
  private final Map<Step.RowEnd, KeptLine> lines = new HashMap<>();
  private final Set<Part> named = new HashSet<>();

  UnorderedLinesCode(MethodBody code, Plan plan, AssemblyCode maker, ParserJumps flow) {
    this.code = code;
    this.plan = plan;
    this.maker = maker;
    this.flow = flow;
  }

  /** Comes before the first line. */
  void begin(Fork choice, ParserState path) {
    Step.RowsEnd end = endOf(choice);
    // Where no line has a second reading and nothing follows them, the matcher keeps no choice
    // either.
    boolean isFinal =
        end.rows.stream().allMatch(row -> row.atomic)
            && FollowSet.of(new Lookahead(end)).isOnlyEnd();
    for (Step step : plan.steps()) {
      if (step instanceof Step.RowEnd row && row.rows == choice) {
        KeptLine line = new KeptLine();
        line.choiceAfter = isFinal ? path.choice : ParserJumps.FORGOTTEN;
        if (end.rows.contains(row)) {
          line.isDone = code.let(FALSE);
          line.elements = row.repeats ? code.let(Expr.call(ElementChunks.class, "begin")) : null;
        }
        lines.put(row, line);
      }
    }
  }

  private Step.RowsEnd endOf(Fork choice) {
    for (Step step : plan.steps()) {
      if (step instanceof Step.RowsEnd end
          && !end.rows.isEmpty()
          && end.rows.get(0).rows == choice) {
        return end;
      }
    }
    throw new CannotGenerate("a pattern without a line");
  }

  void endRow(Step.RowEnd row, Scope scope, ParserState path) {
    KeptLine line = lines.get(row);
    if (!row.repeats) {
      code.jumpIf(line.isDone, flow.backTo(path.choice));
    }
    if (line.isDone != null) {
      code.set(line.isDone, TRUE);
    }
    for (Part part : scope.parts) {
      if (path.seen.containsKey(part)) {
        keep(part, line, path);
      }
    }
    CannotGenerate.when(maker.awaitsPieces(), "pieces on two lines");
    path.forgetFreeText();
    path.valueStart = ParserState.NO_VALUE;
    path.choice = line.choiceAfter;
  }

  private void keep(Part part, KeptLine line, ParserState path) {
    Part whole = line.elements != null ? part.parent : part;
    CannotGenerate.when(!named.add(whole), "a name on two lines");
    if (line.elements != null) {
      code.run(line.elements.call("add", maker.takeElement(part, path)));
      line.parts.put(whole, TRUE);
    } else {
      Expr seen = path.seen.remove(part);
      maker.setAside(part, seen);
      line.parts.put(part, seen.equals(TRUE) ? TRUE : code.let(seen));
    }
  }

  void endRows(Step.RowsEnd end, ParserState path) {
    for (Step.RowEnd row : end.rows) {
      CannotGenerate.when(!row.whenLeftOut.isEmpty(), "a condition");
      KeptLine line = lines.get(row);
      if (row.required) {
        code.jumpUnless(line.isDone, flow.backTo(path.choice));
      }
      line.parts.forEach(
          (part, seen) -> {
            path.seen.put(part, row.required ? seen : both(line.isDone, seen));
            if (line.elements != null) {
              maker.storeElements(part, line.elements);
            }
          });
    }
  }

  private Expr both(Expr one, Expr other) {
    return other.equals(TRUE) ? one : code.let(Expr.call(Math.class, "min", one, other));
  }
}
