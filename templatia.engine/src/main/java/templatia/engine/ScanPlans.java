package templatia.engine;

import templatia.engine.bind.build.Binder;
import templatia.engine.bind.context.PlanPurpose;
import templatia.engine.bind.context.PlanVariant;
import templatia.engine.bind.context.TemplateRecipe;
import templatia.engine.bind.context.ValueSpellings;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.text.CodePointSet;

/**
 * Chooses the plan of a search. A search never fails, so there is no second try with a wider one.
 */
final class ScanPlans {
  private ScanPlans() {}

  /** Returns one that reads foreign spellings of numbers, unless an E may follow a number. */
  static Plan of(TemplateRecipe recipe) {
    PlanVariant scan = PlanVariant.of(PlanPurpose.SCAN);
    Plan foreign = Binder.bindForMoreSpellings(recipe, scan.with(ValueSpellings.FOREIGN));
    return foreign == null || mayTakeNextLetter(foreign)
        ? Binder.bindVariant(recipe, scan)
        : foreign;
  }

  private static boolean mayTakeNextLetter(Plan plan) {
    for (Step step : plan.steps()) {
      if (step instanceof ValueStep value
          && !value.shape.free()
          && value.shape.body().contains('E')) {
        for (Step next : value.follow.leaders) {
          if (next instanceof ValueStep
              || (next instanceof LiteralStep text
                  && !text.starts().intersect(CodePointSet.of("eE")).isEmpty())) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
