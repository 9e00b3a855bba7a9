package templatia.engine.run.match.diagnose;

import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.LimitExceeded;
import templatia.engine.plan.Exclusions;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.run.match.search.MatchTrail;
import templatia.engine.run.match.search.PlanMatcher;
import templatia.engine.text.ParseErrors;

/**
 * Tells the reader of an error that only {@code STRICT} keeps the text from matching, and where.
 */
final class StrictHint {
  private StrictHint() {}

  static TemplateParseException addTo(TemplateParseException error, Plan plan, String text) {
    if (!isStrict(plan) || error.problem().contains("under STRICT")) {
      return error;
    }
    MatchTrail trail = new MatchTrail();
    try {
      if (!new PlanMatcher(plan, text).relaxed().watchedBy(trail).matches()) {
        return error;
      }
    } catch (LimitExceeded undecided) {
      return error;
    }
    for (int i = 0; i < trail.size(); i++) {
      if (trail.step(i) instanceof ValueStep value) {
        Exclusions.Breach breach =
            value.exclusions.firstIn(value.field, text, trail.start(i), trail.end(i));
        if (breach != null && breach.reason().isStrict) {
          return ParseErrors.withNote(
              error,
              "Under STRICT, {" + value.name + "} " + ValueDiagnosis.cannotHold(breach, text));
        }
      }
    }
    return error;
  }

  private static boolean isStrict(Plan plan) {
    for (Step step : plan.steps()) {
      if (step instanceof ValueStep value && value.exclusions.areStrict()) {
        return true;
      }
    }
    return false;
  }
}
