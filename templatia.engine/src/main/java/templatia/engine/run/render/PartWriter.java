package templatia.engine.run.render;

import java.util.List;
import templatia.engine.plan.Fork;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;

/** Writes a part of a value's text, and checks nothing about what stands around it. */
public final class PartWriter {
  /** How many degrees of care there are. With each, the codings hide more. */
  public static final int DEGREES = DraftStyle.Care.values().length;

  private final Plan plan;
  private final DraftStyle style;

  public PartWriter(Plan plan, int degree) {
    this.plan = plan;
    this.style = new DraftStyle(List.of(DraftStyle.Care.values()).get(degree), List.of(), null);
  }

  /** Returns the text of the steps from one on, as long as their indexes are in a range. */
  public String write(Step first, OpenValue open, int from, int to) {
    return new DraftWriter(plan, style, false).write(first, open, from, to).text.toString();
  }

  /** Returns the way that a value takes at a fork. */
  public int choose(Fork fork, OpenValue open) {
    return new DraftWriter(plan, style, false).choose(fork, open);
  }
}
