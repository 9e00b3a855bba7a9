package templatia.engine.run.render;

import templatia.engine.plan.Fork;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.plan.ends.TextPosition;
import templatia.engine.plan.ends.TextSearch;
import templatia.engine.plan.ends.ValueEnds;

/**
 * A dry run of the matcher along a draft's path. If at each step the matcher's first choice is the
 * draft's, the text reads back, and nothing had to be converted or constructed to know it.
 */
final class ReadBackProof {
  private static final int MOST_CONVERSIONS = 4;

  private final String text;
  private final TextSearch searches;
  private final ValueEnds ends;
  private final TextPosition at = new TextPosition();

  private String lastName = "";

  ReadBackProof(Plan plan, String text) {
    this.text = text;
    this.searches = new TextSearch(plan, text);
    this.ends = new ValueEnds(text, searches);
  }

  /** Returns null if the matcher would follow the draft, else the name at which it may not. */
  String firstDoubt(Draft draft) {
    for (int i = 0; i < draft.size(); i++) {
      Step step = draft.step(i);
      lastName = step instanceof ValueStep value ? value.name : lastName;
      if (!follows(step, draft.mark(i))) {
        return step.part == null ? lastName : step.part.path;
      }
    }
    return null;
  }

  private boolean follows(Step step, int mark) {
    if (step instanceof LiteralStep literal) {
      boolean same = literal.match(text, at.position, at.valueStart) == mark;
      at.passLiteral(literal, mark);
      return same && !searches.splitsPair(mark);
    }
    if (step instanceof ValueStep value) {
      return value(value, mark);
    }
    if (step instanceof Fork fork) {
      for (int way = 0; way < mark; way++) {
        if (fork.starts[way].admits(text, at.position, at.valueStart)) {
          return false;
        }
      }
    } else if (step instanceof Step.Skip skip) {
      return at.leaveOut(skip, searches);
    } else if (step instanceof Step.Edge) {
      return Step.Edge.match(text, at.position, at.valueStart) == at.position;
    }
    return true;
  }

  private boolean value(ValueStep value, int end) {
    ends.of(value, at.position, at.limit);
    if (!ends.covers(end) || !ends.fits(end)) {
      return false;
    }
    int tried = 0;
    for (int first = ends.next(-1); first != end; first = ends.next(first)) {
      if (first < 0 || tried++ == MOST_CONVERSIONS || isValid(value, first)) {
        return false;
      }
    }
    at.passValue(value, end, ends.isGuarded());
    return true;
  }

  private boolean isValid(ValueStep value, int end) {
    return value.shape.free() || value.field.read(text, at.position, end) != null;
  }
}
