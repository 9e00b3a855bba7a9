package templatia.engine.javac;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.type.TypeMirror;
import templatia.api.InvalidTemplateException;
import templatia.api.TemplateOption;
import templatia.engine.bind.build.Binder;
import templatia.engine.bind.context.PlanPurpose;
import templatia.engine.bind.context.TemplateRecipe;
import templatia.engine.model.TypeModel;
import templatia.engine.plan.Plan;
import templatia.engine.syntax.Problems;

/** Binds templates inside javac, as {@code Template.of} would at run time. */
final class TrialBinder {
  static final String LEFT_TO_RUN_TIME = "This template is left to run time: ";

  /**
   * What came of it.
   *
   * @param plan null unless the template is valid
   * @param failure what kept the binder from a verdict, or null
   */
  record BindResult(Plan plan, List<String> problems, List<String> warnings, Throwable failure) {}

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
    MirrorModels mirrors = new MirrorModels(compilation, lent);
    Plan plan = null;
    List<String> problems = List.of();
    Problems found = new Problems();
    Throwable failure = null;
    try {
      TypeModel model =
          type == null ? null : mirrors.resolve(compilation.types.erasure(type), null);
      TemplateRecipe recipe =
          TemplateRecipe.plain(model, pattern, options, lent.converters, undecided);
      plan = Binder.bind(recipe, PlanPurpose.MAIN, found);
    } catch (InvalidTemplateException invalid) {
      problems = invalid.problems();
    } catch (RuntimeException | LinkageError broken) {
      // A lent converter may lack its own dependencies here. The check is optional, so go on.
      failure = broken;
    }
    // Where the source lacks a type, javac's own error is the one that helps.
    if (mirrors.metUnresolved) {
      return new BindResult(plan, List.of(), List.of(), null);
    }
    List<String> warnings = new ArrayList<>(found.warnings());
    warnings.addAll(new ModuleAccess(mirrors).warnings());
    return new BindResult(plan, problems, warnings, failure);
  }
}
