package templatia.engine.run.match.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import templatia.engine.plan.Fork;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Step;
import templatia.engine.run.match.attempt.AttemptState;
import templatia.engine.run.match.attempt.Capture;
import templatia.engine.run.match.attempt.ChoicePoint;
import templatia.engine.run.match.attempt.DeferredValue;
import templatia.engine.run.match.attempt.Objection;
import templatia.engine.text.Wording;

/** Under {@code ANY_LINE_ORDER}, keeps track of which lines of the pattern the text has had. */
final class UnorderedLines {
  private UnorderedLines() {}

  /**
   * Takes the first way, from one on, that the line may take. It always leaves a choice, for {@link
   * #endRow} to find.
   */
  static Step beginRow(Backtracker run, Fork rows, int from) {
    AttemptState state = run.state;
    int way = rows.rowIndex.next(run.text, state.position, from);
    while (way < rows.ways.size()
        && !rows.starts[way].admits(run.text, state.position, state.valueStart)) {
      way = rows.rowIndex.next(run.text, state.position, way + 1);
    }
    if (way == rows.ways.size()) {
      return run.mismatch(rows);
    }
    run.push(rows, way + 1);
    return rows.ways.get(way);
  }

  static Step endRow(Backtracker run, Step.RowEnd row) {
    String text = run.text;
    AttemptState state = run.state;
    if (!LiteralStep.isLineEnd(text, state.position)) {
      return run.mismatch(row);
    }
    if (row.atomic && convertDeferred(run, row) instanceof Objection invalid) {
      return run.objectToContent(invalid, state.captures.open());
    }
    if (!row.repeats) {
      int start = text.lastIndexOf('\n', state.position - 1) + 1;
      Capture earlier = earlierEnd(state, row);
      if (earlier != null) {
        String problem =
            row.spansLines
                ? "The text of "
                    + Wording.quoteOwn(row.source)
                    + " has ended before. Its lines must stand together, with no blank or comment between them."
                : "This line repeats an earlier one, "
                    + Wording.quote(text.substring(earlier.start, earlier.end))
                    + ". Remove one of them.";
        return run.object(
            Objection.of(row, start, state.position, problem, null), state.captures.open());
      }
      run.mark(row, start);
    }
    if (row.atomic) {
      run.choices = choiceOf(run, row).older;
    }
    state.forgetNeighbour();
    state.progress++;
    return row.next;
  }

  private static ChoicePoint choiceOf(Backtracker run, Step.RowEnd row) {
    ChoicePoint choice = run.choices;
    while (choice.step != row.rows) {
      choice = choice.older;
    }
    return choice;
  }

  /**
   * A line's reading cannot be final while a long value is only taken to be valid. Returns an
   * objection if one is not.
   */
  private static Object convertDeferred(Backtracker run, Step.RowEnd row) {
    int start = choiceOf(run, row).position;
    Object verdict = null;
    for (Capture capture = run.state.captures;
        capture.previous != null && capture.end > start && !(verdict instanceof Objection);
        capture = capture.previous) {
      verdict = capture.value instanceof DeferredValue ? run.assembler.force(capture) : null;
    }
    return verdict;
  }

  private static Capture earlierEnd(AttemptState state, Step.RowEnd row) {
    Capture capture = state.captures;
    while (capture != null && capture.step != row) {
      capture = capture.previous;
    }
    return capture;
  }

  static Step endRows(Backtracker run, Step.RowsEnd end) {
    AttemptState state = run.state;
    BitSet had = new BitSet();
    for (Capture capture = state.captures; capture != null; capture = capture.previous) {
      had.set(capture.step.index);
    }
    List<String> missing = new ArrayList<>();
    for (Step.RowEnd row : end.rows) {
      if (row.required && !had.get(row.index)) {
        missing.add(Wording.quoteOwn(row.source));
      } else if (!had.get(row.index)) {
        for (Step.Assume assume : row.whenLeftOut) {
          run.mark(assume, state.position);
        }
      }
    }
    if (missing.isEmpty()) {
      return end.next;
    }
    String problem =
        missing.size() == 1
            ? "The line " + missing.get(0) + " is missing."
            : "The lines " + Wording.list(missing, "and") + " are missing.";
    return run.object(
        Objection.of(end, state.position, state.position, problem, null), state.captures.open());
  }
}
