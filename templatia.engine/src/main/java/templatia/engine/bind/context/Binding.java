package templatia.engine.bind.context;

import templatia.engine.plan.Tolerance;
import templatia.engine.plan.scope.Part;
import templatia.engine.syntax.Problems;

/** What the stages share while one plan is built. */
public class Binding {
  public final TemplateRecipe recipe;
  public final PlanPurpose purpose;
  public final Problems problems;
  public final boolean renderOnly;
  public final StepGraph graph = new StepGraph();
  public final PartUses usage = new PartUses();
  public final Tolerance tolerance;
  public final ValueSpellings spellings;

  /** Whether some value has spellings that the level before {@link #spellings} lacks. */
  public boolean readsMore;

  /** The template's value, if <code>{0}</code> means all of it; else null. */
  public Part singleValue;

  /** Whether the plan is that of a value whose text another plan takes as a whole. */
  public boolean isInner;

  public Binding(TemplateRecipe recipe, PlanVariant variant, Problems problems) {
    this.recipe = recipe;
    this.purpose = variant.purpose();
    this.tolerance = variant.tolerance();
    this.spellings = variant.spellings();
    this.problems = problems;
    this.renderOnly = recipe.isRenderOnly();
  }

  /** Tells whether the rules that make text read back are to be checked. */
  public boolean checksReading() {
    return purpose == PlanPurpose.MAIN && !renderOnly && spellings == ValueSpellings.USUAL;
  }
}
