package templatia.engine.javac;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import javax.lang.model.type.TypeMirror;
import templatia.api.InvalidTemplateException;
import templatia.api.TemplateOption;
import templatia.engine.bind.build.Binder;
import templatia.engine.bind.context.PlanPurpose;
import templatia.engine.bind.context.TemplateRecipe;
import templatia.engine.layout.KeyedLayouts;
import templatia.engine.layout.keys.KeyBinder;
import templatia.engine.model.TypeModel;
import templatia.engine.model.Types;
import templatia.engine.plan.Plan;
import templatia.engine.syntax.Problems;

/** Binds templates inside javac, as {@code Template.of} would at run time. */
final class TrialBinder {
  static final String LEFT_TO_RUN_TIME = "This template is left to run time: ";

  /**
   * What came of it.
   *
   * @param plans empty unless the template is valid
   * @param failure what kept the binder from a verdict, or null
   */
  record BindResult(
      List<Plan> plans, List<String> problems, List<String> warnings, Throwable failure) {}

  private final Compilation compilation;
  private final LentConverters lent = new LentConverters();
  private final UndecidedTypes undecided;

  TrialBinder(Compilation compilation) {
    this.compilation = compilation;
    this.undecided = new UndecidedTypes(compilation, lent);
  }

  /**
   * Binds one template.
   *
   * @param type null for a map
   * @param pattern null for the type's own
   */
  BindResult bind(TypeMirror type, String pattern, Set<TemplateOption> options) {
    return attempt(
        type,
        pattern,
        options,
        (recipe, found) ->
            recipe.isKeyed()
                ? KeyedLayouts.check(recipe, found)
                : List.of(Binder.bind(recipe, PlanPurpose.MAIN, found)));
  }

  /** Binds the {@code @TemplateField}s of a type, each by itself. */
  BindResult bindFields(TypeMirror type) {
    return attempt(
        type,
        null,
        Set.of(),
        (recipe, found) -> {
          KeyBinder fields = new KeyBinder(recipe, null, found);
          recipe.type().components().forEach(component -> fields.check(recipe.type(), component));
          found.throwIfAny(Types.displayName(recipe.type()));
          return fields.plans();
        });
  }

  private BindResult attempt(
      TypeMirror type,
      String pattern,
      Set<TemplateOption> options,
      BiFunction<TemplateRecipe, Problems, List<Plan>> binding) {
    MirrorModels mirrors = new MirrorModels(compilation, lent);
    List<Plan> plans = List.of();
    List<String> problems = List.of();
    Problems found = new Problems();
    Throwable failure = null;
    try {
      TypeModel model =
          type == null ? null : mirrors.resolve(compilation.types.erasure(type), null);
      TemplateRecipe recipe =
          TemplateRecipe.plain(model, pattern, options, lent.converters, undecided);
      plans = binding.apply(recipe, found);
    } catch (InvalidTemplateException invalid) {
      problems = invalid.problems();
    } catch (RuntimeException | LinkageError broken) {
      // A lent converter may lack its own dependencies here. The check is optional, so go on.
      failure = broken;
    }
    // Where the source lacks a type, javac's own error is the one that helps.
    if (mirrors.metUnresolved) {
      return new BindResult(plans, List.of(), List.of(), null);
    }
    List<String> warnings = new ArrayList<>(found.warnings());
    warnings.addAll(new ModuleAccess(mirrors).warnings());
    return new BindResult(plans, problems, warnings, failure);
  }
}
