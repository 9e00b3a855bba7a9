package templatia.engine.bind.build;

import java.util.ArrayList;
import java.util.List;
import templatia.api.TemplateOption;
import templatia.api.TypeConverter;
import templatia.engine.bind.context.PlaceholderSpec;
import templatia.engine.bind.context.PlanPurpose;
import templatia.engine.bind.context.PlanVariant;
import templatia.engine.bind.context.TemplateRecipe;
import templatia.engine.bind.context.ValueSpellings;
import templatia.engine.model.ComponentAccess;
import templatia.engine.model.TypeModel;
import templatia.engine.model.Types;
import templatia.engine.plan.Plan;
import templatia.engine.plan.scope.Part;
import templatia.engine.plan.scope.Scope;
import templatia.engine.syntax.Problems;

/** Binds the single values of a keyed layout, each as if its pattern were <code>{0}</code>. */
public final class ValuePlans {
  private final TemplateRecipe recipe;
  private final Problems problems;

  /** Answers for the template as a whole, and collects the converters that were used. */
  private final Binder whole;

  /** The plans of the values so far. */
  public final List<Plan> bound = new ArrayList<>();

  public ValuePlans(TemplateRecipe recipe, Problems problems) {
    this.recipe = recipe;
    this.problems = problems;
    this.whole = new Binder(recipe, PlanVariant.of(PlanPurpose.MAIN), problems, List.of());
  }

  /** Tells whether the value at a path is converted as a whole, or may be. */
  public boolean hasConverter(TypeModel type, String path) {
    TypeConverter<?> named = recipe.named().get(path);
    return (named != null && named.type().getName().equals(type.className()))
        || whole.fields.hasConverter(type);
  }

  /**
   * Returns the means to take a record or class apart; null under javac, or after reporting why
   * not.
   */
  public ComponentAccess access(TypeModel type) {
    Part root = new Scope(Scope.ScopeKind.TYPE, "", type).root;
    whole.names.open(root, null);
    return root.members;
  }

  /** Returns the plan that writes a value, or null after reporting why there is none. */
  public Plan bind(TypeModel type, PlaceholderSpec spec, String path) {
    Problems found = new Problems();
    Binder binder =
        new Binder(inner(recipe, type), PlanVariant.of(PlanPurpose.MAIN), found, List.of());
    Plan plan = binder.bind(spec, path);
    whole.usedConverters.addAll(binder.usedConverters);
    problems.addAll(found);
    if (!found.isEmpty()) {
      return null;
    }
    bound.add(plan);
    return plan;
  }

  /** Returns the plan that reads a value which is known to be valid. */
  public static Plan bindReading(
      TemplateRecipe recipe,
      TypeModel type,
      PlaceholderSpec spec,
      String path,
      ValueSpellings spellings) {
    PlanVariant variant = PlanVariant.of(PlanPurpose.SETTINGS).with(spellings);
    return new Binder(inner(recipe, type), variant, new Problems(), List.of()).bind(spec, path);
  }

  private static TemplateRecipe inner(TemplateRecipe recipe, TypeModel type) {
    List<TemplateOption> options = new ArrayList<>();
    if (type == null || type.annotation() == null || !Types.isComposite(type)) {
      options.addAll(TemplateRecipe.layoutsIn(recipe.allOptions()));
      options.add(TemplateOption.IGNORE_CASE);
    }
    if (recipe.isRenderOnly()) {
      options.add(TemplateOption.RENDER_ONLY);
    }
    return recipe.inner(type, options, recipe.locale());
  }

  /** Reports the builder's settings that are wrong, or that no value has used. */
  public void checkSettings() {
    whole.checkSettings();
  }
}
