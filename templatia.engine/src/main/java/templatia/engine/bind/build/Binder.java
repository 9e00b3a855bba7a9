package templatia.engine.bind.build;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import templatia.api.InvalidTemplateException;
import templatia.api.TemplateOption;
import templatia.engine.bind.context.BindContext;
import templatia.engine.bind.context.Binding;
import templatia.engine.bind.context.PlaceholderSpec;
import templatia.engine.bind.context.PlanPurpose;
import templatia.engine.bind.context.PlanVariant;
import templatia.engine.bind.context.StepGraph;
import templatia.engine.bind.context.TemplateRecipe;
import templatia.engine.bind.field.FieldBuilder;
import templatia.engine.bind.field.PieceJoiner;
import templatia.engine.bind.link.Linker;
import templatia.engine.bind.link.StrictRules;
import templatia.engine.bind.names.NameResolver;
import templatia.engine.model.Types;
import templatia.engine.plan.Lookahead;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;
import templatia.engine.plan.scope.Scope;
import templatia.engine.syntax.Problems;
import templatia.engine.text.Wording;
import templatia.engine.value.coding.Codings;

/** Builds one plan, through a binder for each construct. */
public final class Binder extends Binding {

  /** The types whose inner templates are being built around this one. */
  final List<String> enclosing;

  final Set<String> usedConverters = new HashSet<>();
  final PatternSource patterns = new PatternSource(this);
  final NameResolver names = new NameResolver(this);
  final PatternBinder elements = new PatternBinder(this);
  final TypeBinder types = new TypeBinder(this);
  final FieldBinder fields = new FieldBinder(this);
  final PieceJoiner pieces = new PieceJoiner(this);
  final StrictRules strictRules = new StrictRules(graph);

  boolean hasRows;
  boolean hasComments;

  Binder(TemplateRecipe recipe, PlanVariant variant, Problems problems, List<String> enclosing) {
    super(recipe, variant, problems);
    this.enclosing = enclosing;
    this.isInner = !enclosing.isEmpty();
  }

  /**
   * Returns the plan of a template.
   *
   * @throws InvalidTemplateException with every problem found
   */
  public static Plan bind(TemplateRecipe recipe, PlanPurpose purpose) {
    return bind(recipe, purpose, new Problems());
  }

  /** Likewise, and leaves the warnings in {@code problems}. */
  public static Plan bind(TemplateRecipe recipe, PlanPurpose purpose, Problems problems) {
    Binder binder = new Binder(recipe, PlanVariant.of(purpose), problems, List.of());
    Plan plan = binder.bind(null, "");
    binder.checkSettings();
    binder.problems.throwIfAny(binder.typeName());
    return plan;
  }

  /** Returns another plan of a recipe that is known to be valid. */
  public static Plan bindVariant(TemplateRecipe recipe, PlanVariant variant) {
    return new Binder(recipe, variant, new Problems(), List.of()).bind(null, "");
  }

  /** Likewise, but null if its spellings add nothing to those before them. */
  public static Plan bindForMoreSpellings(TemplateRecipe recipe, PlanVariant variant) {
    Binder binder = new Binder(recipe, variant, new Problems(), List.of());
    Plan plan = binder.bind(null, "");
    return binder.readsMore ? plan : null;
  }

  /**
   * Runs the stages; the result is null if one could not go on.
   *
   * @param whole for an inner template, the settings of its one value; else null
   */
  Plan bind(PlaceholderSpec whole, String path) {
    try {
      PatternSource.ParsedPattern pattern =
          whole == null ? patterns.ofRoot() : patterns.singleValue();
      Scope scope = new Scope(Scope.ScopeKind.TYPE, path, recipe.type());
      BindContext context = BindContext.root(this, scope.root, pattern.isDefault());
      hasComments = whole == null && context.has(TemplateOption.COMMENTS);
      Step.Open open = graph.add(new Step.Open(null, scope));
      if (whole == null) {
        types.body(scope, pattern, context, true);
      } else {
        types.bind(scope.root, whole, context);
      }
      graph.add(new Step.End(purpose == PlanPurpose.SCAN));
      graph.add(new Step.Close(open));
      graph.detach();
      types.bindRules();
      pieces.joinAll();
      List<Step> steps = new Linker(this, types.rules(), strictRules).link();
      return new Plan(
          typeName(),
          pattern.source(),
          pattern.elements(),
          steps,
          new Lookahead(open),
          renderOnly,
          hasRows,
          hasComments,
          pattern.isDefault());
    } catch (StepGraph.TooLarge tooLarge) {
      problems.add(tooLarge.getMessage());
      return null;
    }
  }

  private String typeName() {
    return recipe.type() == null ? "Map" : Types.displayName(recipe.type());
  }

  void checkSettings() {
    for (String name : recipe.named().keySet()) {
      if (!usedConverters.contains(name) && problems.isEmpty()) {
        problems.add(
            ("The builder has a converter for " + Wording.quote(name) + ", but no placeholder has")
                + (" that name." + Wording.didYouMean(name, usage.paths())));
      }
    }

    for (String name : recipe.modifiers().keySet()) {
      if (PlaceholderSpec.MODIFIERS.contains(name) || Codings.names().contains(name)) {
        problems.add("The modifier " + name + " is built in. Give yours another name.");
      }
    }
    if (recipe.escape() != null) {
      try {
        FieldBuilder.escape(recipe.escape());
      } catch (IllegalArgumentException unknown) {
        problems.add("escape(..) cannot be used: " + Wording.sentenceEnd(unknown));
      }
    }
  }
}
