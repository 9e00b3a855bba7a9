package templatia.engine.bind;

import templatia.engine.plan.Part;
import templatia.engine.plan.Tolerance;
import templatia.engine.syntax.Problems;

/** What the stages share while one plan is built. */
class Binding {
  final TemplateRecipe recipe;
  final PlanPurpose purpose;
  final Problems problems;
  final boolean renderOnly;
  final StepGraph graph = new StepGraph();
  final PartUses usage = new PartUses();
  Tolerance tolerance = Tolerance.EXACT;

  /** The template's value, if <code>{0}</code> means all of it; else null. */
  Part singleValue;

  Binding(TemplateRecipe recipe, PlanPurpose purpose, Problems problems) {
    this.recipe = recipe;
    this.purpose = purpose;
    this.problems = problems;
    this.renderOnly = recipe.isRenderOnly();
  }

  /** Tells whether the rules that make text read back are to be checked. */
  boolean checksReading() {
    return purpose == PlanPurpose.MAIN && !renderOnly;
  }
}
