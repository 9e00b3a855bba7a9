package templatia.engine.bind.field;

import templatia.api.TemplateOption;
import templatia.engine.bind.context.BindContext;
import templatia.engine.bind.context.Binding;
import templatia.engine.bind.context.PlaceholderSpec;
import templatia.engine.model.Types;
import templatia.engine.plan.scope.Part;

/** Decides what empty text means at a placeholder, and whether no value can be written there. */
public final class AbsenceRules {
  /** Whether empty text stands for the default, or else for no value. */
  public final boolean whenEmpty;

  public final boolean writesAbsent;

  /** Whether a map's missing key is written as empty text. */
  public final boolean missingIsEmpty;

  private final boolean optionalWithoutNone;

  public AbsenceRules(Binding binding, Part part, PlaceholderSpec spec, BindContext context) {
    boolean hasNone = spec.none != null;
    boolean inOptional = false;
    boolean isTested = false;
    for (Part outer = part.parent; outer != null; outer = outer.parent) {
      inOptional |= outer.isOptional() && part.link != Part.Relation.ELEMENT;
      isTested |= !outer.conditions.isEmpty();
    }
    inOptional &= !context.inSection && !isTested;
    part.absentOnlyWithParent |=
        inOptional && !part.isOptional() && !spec.nullable && !hasNone && spec.fallback == null;
    boolean keepsEmpty =
        context.has(TemplateOption.KEEP_EMPTY_STRINGS) && Types.is(part.content, String.class);
    optionalWithoutNone = part.isOptional() && !hasNone && !keepsEmpty;
    missingIsEmpty =
        part.link == Part.Relation.KEY && context.has(TemplateOption.ALLOW_MISSING_PLACEHOLDERS);
    // A section is what makes its values optional, so inside it they have to be there.
    boolean outsideSection =
        spec.fallback != null || optionalWithoutNone || (inOptional && !hasNone);
    whenEmpty = (spec.nullable && !keepsEmpty) || (!context.inSection && outsideSection);
    writesAbsent =
        hasNone
            || spec.nullable
            || missingIsEmpty
            || (!context.inSection && (part.isOptional() || inOptional));
    if (spec.nullable && part.isPrimitive() && spec.fallback == null) {
      binding.problems.add(spec.span, needsDefault(part, "empty text"));
    } else if (hasNone && part.isPrimitive() && spec.fallback == null) {
      binding.problems.add(spec.none.span(), needsDefault(part, "the text of none:"));
    }
  }

  /** Tells whether empty text, if the content could have it, is still no value. */
  public boolean emptyMeansAbsent() {
    return optionalWithoutNone;
  }

  public static String needsDefault(Part part, String when) {
    String type = Types.displayName(part.type);
    return ("{" + part.path + "} is of type " + type + ", which cannot be absent, so ")
        + (when + " gives it no value. Add default:, or make it an Optional or a boxed type.");
  }
}
