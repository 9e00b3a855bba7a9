package templatia.engine.bind;

import templatia.engine.plan.Part;
import templatia.engine.plan.Tolerance;
import templatia.engine.syntax.Problems;

/** What the stages share while one plan is built. */
class Binding {
  final Setup setup;
  final Purpose purpose;
  final Problems problems;
  final boolean renderOnly;
  final Graph graph = new Graph();
  final Usage usage = new Usage();
  Tolerance tolerance = Tolerance.EXACT;

  /** The template's value, if <code>{0}</code> means all of it; else null. */
  Part singleValue;

  Binding(Setup setup, Purpose purpose, Problems problems) {
    this.setup = setup;
    this.purpose = purpose;
    this.problems = problems;
    this.renderOnly = setup.isRenderOnly();
  }

  /** Tells whether the rules that make text read back are to be checked. */
  boolean checksReading() {
    return purpose == Purpose.MAIN && !renderOnly;
  }
}
