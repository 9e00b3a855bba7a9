package templatia.engine.bind.context;

import templatia.engine.plan.Tolerance;

/** Which of a recipe's plans is meant. */
public record PlanVariant(PlanPurpose purpose, Tolerance tolerance, ValueSpellings spellings) {
  public static PlanVariant of(PlanPurpose purpose) {
    return new PlanVariant(purpose, Tolerance.EXACT, ValueSpellings.USUAL);
  }

  public PlanVariant with(Tolerance other) {
    return new PlanVariant(purpose, other, spellings);
  }

  public PlanVariant with(ValueSpellings other) {
    return new PlanVariant(purpose, tolerance, other);
  }
}
