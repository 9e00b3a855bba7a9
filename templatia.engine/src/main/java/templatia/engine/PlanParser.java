package templatia.engine;

import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.LimitExceeded;
import templatia.engine.bind.build.Binder;
import templatia.engine.bind.context.PlanVariant;
import templatia.engine.bind.context.TemplateRecipe;
import templatia.engine.bind.context.ValueSpellings;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.run.generate.parser.GeneratedParser;
import templatia.engine.run.match.diagnose.Diagnosis;
import templatia.engine.run.match.search.PlanMatcher;

/**
 * Parses by one plan: through generated code once it is hot, else through the matcher. A text that
 * has no reading goes on to the plan for more spellings.
 */
final class PlanParser {
  final PlanVariant variant;
  final Plan plan;
  final HotPaths hot;

  private final TemplateRecipe recipe;

  // Bound at the first mismatch. A race binds it twice, which does no harm.
  private volatile PlanParser wider;
  private volatile boolean isWiderKnown;

  PlanParser(TemplateRecipe recipe, PlanVariant variant, HotPaths hot) {
    this.recipe = recipe;
    this.variant = variant;
    this.plan = hot.reading;
    this.hot = hot;
  }

  PlanParser as(PlanVariant other) {
    return new PlanParser(recipe, other, hot.forPlan(Binder.bindVariant(recipe, other)));
  }

  Object parse(String text) {
    // Most texts match, and then nothing that explains a failure is loaded or kept track of.
    Object value = parseOrNull(text);
    return value != null ? value : parseOrExplain(text);
  }

  private Object parseOrExplain(String text) {
    try {
      return Diagnosis.parse(plan, text);
    } catch (LimitExceeded undecided) {
      throw undecided;
    } catch (TemplateParseException error) {
      try {
        if (hasWider()) {
          return wider.parseOrExplain(text);
        }
      } catch (TemplateParseException other) {
        throw outranks(other, error) ? other : error;
      }
      throw error;
    }
  }

  Object parseOrNull(String text) {
    GeneratedParser fast = hot.parser(text);
    Object value = fast == null ? null : fast.parse(text);
    if (value == null) {
      value = PlanMatcher.parseOrNull(plan, text);
    } else if (GeneratedParser.isMismatch(value)) {
      value = null;
    }
    return value == null && hasWider() ? wider.parseOrNull(text) : value;
  }

  private boolean outranks(TemplateParseException ofWider, TemplateParseException own) {
    return ofWider.offset() > own.offset()
        || ofWider instanceof LimitExceeded
        || barsMoreThanWider();
  }

  /** Such a plan may blame a character that is legal, and so hide the real fault. */
  private boolean barsMoreThanWider() {
    for (Step step : plan.steps()) {
      if (step instanceof ValueStep own
          && wider.plan.steps().get(step.index) instanceof ValueStep other
          && !own.exclusions.characters.minus(other.exclusions.characters).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the plan that reads a text, or else the one whose error {@link #parse} throws. */
  Plan planFor(String text) {
    if (!hasWider()) {
      return plan;
    }
    try {
      PlanMatcher own = new PlanMatcher(plan, text).explaining();
      if (own.matches()) {
        return plan;
      }
      TemplateParseException other = wider.errorOrNull(text);
      return other == null || outranks(other, Diagnosis.of(own)) ? wider.planFor(text) : plan;
    } catch (LimitExceeded undecided) {
      return plan;
    }
  }

  private TemplateParseException errorOrNull(String text) {
    try {
      parse(text);
      return null;
    } catch (TemplateParseException error) {
      return error;
    }
  }

  private boolean hasWider() {
    if (!isWiderKnown) {
      wider = variant.spellings() == ValueSpellings.SPACED ? null : bindWider();
      isWiderKnown = true;
    }
    return wider != null;
  }

  private PlanParser bindWider() {
    PlanVariant next =
        variant.with(
            variant.spellings() == ValueSpellings.USUAL
                ? ValueSpellings.FOREIGN
                : ValueSpellings.SPACED);
    Plan more = Binder.bindForMoreSpellings(recipe, next);
    return more == null ? null : new PlanParser(recipe, next, hot.forPlan(more));
  }
}
