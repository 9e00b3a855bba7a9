package templatia.engine.layout.keys;

import templatia.engine.bind.build.ValuePlans;
import templatia.engine.bind.context.PlaceholderSpec;
import templatia.engine.bind.context.TemplateRecipe;
import templatia.engine.bind.context.ValueSpellings;
import templatia.engine.model.OptionalKind;
import templatia.engine.model.TypeModel;
import templatia.engine.plan.Plan;

/**
 * What the text under one key is bound from.
 *
 * @param type without its {@code Optional}; null for an untyped value
 * @param content the settings of a value that is present, with its default
 * @param none the text of {@code none:}, or null
 * @param isOptional whether it may be absent
 * @param leftOut what it gets if its key is missing and nothing else says so: a value, {@code
 *     ABSENT}, or null if it is required
 */
record LeafSpec(
    TemplateRecipe recipe,
    TypeModel type,
    OptionalKind wrapper,
    String path,
    PlaceholderSpec content,
    String none,
    boolean isOptional,
    boolean keepsEmpty,
    boolean guardsFormulas,
    Object leftOut) {
  Plan bindReading(ValueSpellings spellings) {
    return ValuePlans.bindReading(recipe, type, content, path, spellings);
  }
}
