package templatia.engine.render;

import templatia.engine.plan.Ends;
import templatia.engine.plan.Fork;
import templatia.engine.plan.Landmarks;
import templatia.engine.plan.Op;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Position;
import templatia.engine.plan.Text;
import templatia.engine.plan.Value;

/**
 * A dry run of the matcher along a draft's path. If at each step the matcher's first choice is the
 * draft's, the text reads back, and nothing had to be converted or constructed to know it.
 */
final class Proof {
  private static final int MOST_CONVERSIONS = 4;

  private final String text;
  private final Landmarks landmarks;
  private final Ends ends;
  private final Position at = new Position();

  private String lastName = "";

  Proof(Plan plan, String text) {
    this.text = text;
    this.landmarks = new Landmarks(plan, text);
    this.ends = new Ends(text, landmarks);
  }

  /** Returns null if the matcher would follow the draft, else the name at which it may not. */
  String firstDoubt(Draft draft) {
    for (int i = 0; i < draft.size(); i++) {
      Op step = draft.step(i);
      lastName = step instanceof Value value ? value.name : lastName;
      if (!follows(step, draft.mark(i))) {
        return step.part == null ? lastName : step.part.path;
      }
    }
    return null;
  }

  private boolean follows(Op step, int mark) {
    if (step instanceof Text literal) {
      boolean same = literal.match(text, at.position, at.valueStart) == mark;
      at.passLiteral(literal, mark);
      return same && !landmarks.splitsPair(mark);
    }
    if (step instanceof Value value) {
      return value(value, mark);
    }
    if (step instanceof Fork fork) {
      for (int way = 0; way < mark; way++) {
        if (fork.starts[way].admits(text, at.position, at.valueStart)) {
          return false;
        }
      }
    } else if (step instanceof Op.Skip skip) {
      return at.leaveOut(skip, landmarks);
    } else if (step instanceof Op.Edge) {
      return Op.Edge.match(text, at.position, at.valueStart) == at.position;
    }
    return true;
  }

  private boolean value(Value value, int end) {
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

  private boolean isValid(Value value, int end) {
    return value.form.free() || value.field.read(text, at.position, end) != null;
  }
}
