package templatia.engine.bind.build;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import templatia.api.TemplateOption;
import templatia.engine.bind.check.CompletenessCheck;
import templatia.engine.bind.context.BindContext;
import templatia.engine.bind.context.ComponentSpecs;
import templatia.engine.bind.context.PatternRegion;
import templatia.engine.bind.context.PlaceholderSpec;
import templatia.engine.bind.context.TemplateRecipe;
import templatia.engine.model.OptionalKind;
import templatia.engine.model.TypeModel;
import templatia.engine.model.Types;
import templatia.engine.plan.RecursiveRule;
import templatia.engine.plan.Step;
import templatia.engine.plan.scope.Part;
import templatia.engine.plan.scope.Scope;
import templatia.engine.syntax.Span;

/** Turns a placeholder into steps by its type: the types are the grammar. */
final class TypeBinder {
  private record Pending(
      RecursiveRule rule, TypeModel type, String path, Span span, BindContext context) {}

  private final Binder binder;

  /** The types that are being bound in place. One that comes up again needs a rule. */
  private final List<String> open = new ArrayList<>();

  private final Map<String, RecursiveRule> rules = new HashMap<>();
  private final List<Pending> pending = new ArrayList<>();

  TypeBinder(Binder binder) {
    this.binder = binder;
  }

  List<RecursiveRule> rules() {
    List<RecursiveRule> all = new ArrayList<>();
    for (Pending rule : pending) {
      all.add(rule.rule());
    }
    return all;
  }

  void bind(Part part, PlaceholderSpec spec, BindContext context) {
    TypeModel type = part.content;
    binder.patterns.rejectMisplaced(type);
    if (part.entryTypes != null) {
      new CollectionBinder(binder).entry(part, spec, context);
    } else if (OptionalKind.of(type) != OptionalKind.NONE) {
      binder.problems.add(
          spec.span, "An Optional inside an Optional has no text of its own. Keep one of them.");
    } else if (binder.fields.bind(part, type, spec, context)) {
      return;
    } else if (type == null || part.container != null) {
      new CollectionBinder(binder).bind(part, spec, context);
    } else if (!Types.isComposite(type) && type.kind() != TypeModel.Declaration.SEALED) {
      binder.problems.add(spec.span, binder.recipe.converters().missing(type));
      binder.fields.unknown(part, spec, context);
    } else if (spec.changesText() && !passesThrough(type)) {
      binder.fields.asWhole(part, spec, context);
    } else {
      if (!passesThrough(type)) {
        binder.fields.rejectUnused(spec, type);
      }
      AbsenceFork maybe = new AbsenceFork(binder, part, spec, context, false);
      structure(part, type, spec.forContent(), context.inside(spec));
      maybe.finish(null);
    }
  }

  /** Tells whether a type is written as its one component. */
  private boolean passesThrough(TypeModel type) {
    return Types.isComposite(type)
        && type.annotation() == null
        && type.components().size() == 1
        && !(binder.recipe.isOwnType(type) && binder.patterns.hasPatternForComponents())
        && !open.contains(Types.key(type));
  }

  /** Binds a record, class or sealed type: in place, or by a call if it is recursive. */
  void structure(Part part, TypeModel type, PlaceholderSpec spec, BindContext outer) {
    BindContext context = withOptionsOf(type, spec.span, outer);
    String key = Types.key(type);
    RecursiveRule rule = rules.isEmpty() ? null : rules.get(key + context.fingerprint());
    if (rule == null && open.contains(key)) {
      rule = new RecursiveRule(Types.displayName(type));
      rules.put(key + context.fingerprint(), rule);
      String path = binder.recipe.isOwnType(type) ? "" : part.path;
      pending.add(new Pending(rule, type, path, spec.span, context.forRule()));
    }
    if (rule == null) {
      inPlace(part, type, spec, context);
    } else {
      rule.callers.add(binder.graph.add(new Step.Call(part, rule, spec.span)));
    }
  }

  private BindContext withOptionsOf(TypeModel type, Span span, BindContext outer) {
    BindContext context = outer.copy();
    boolean isOwn = binder.recipe.isOwnType(type);
    List<TemplateOption> options = new ArrayList<>();
    if (type.annotation() != null) {
      options.addAll(type.annotation().options());
      context.settingsSeparator = null;
    } else {
      options.addAll(outer.options);
      options.removeAll(List.of(TemplateOption.ANY_LINE_ORDER));
    }
    if (isOwn) {
      options.addAll(binder.recipe.options());
    }
    options.addAll(outer.variantOptions);
    if (options.contains(TemplateOption.RENDER_ONLY) && !binder.renderOnly) {
      binder.problems.add(
          span,
          Types.displayName(type) + " is RENDER_ONLY, so this template must be RENDER_ONLY too.");
    }
    if (type.annotation() != null
        && !TemplateRecipe.layoutsIn(type.annotation().options()).isEmpty()) {
      binder.problems.add(
          span,
          Types.displayName(type)
              + " has a keyed layout, so it cannot be part of one value. Give the layout to Template.of, not to its annotation.");
    }
    context.options = options;
    context.variantOptions = List.of();
    return context;
  }

  private void inPlace(Part part, TypeModel type, PlaceholderSpec spec, BindContext context) {
    boolean passes = passesThrough(type);
    open.add(Types.key(type));
    if (type.kind() == TypeModel.Declaration.SEALED) {
      new VariantBinder(binder).bind(part, type, spec, context);
    } else {
      Scope scope = new Scope(Scope.ScopeKind.TYPE, part.path, type);
      Step.Open opening = binder.graph.add(new Step.Open(part, scope));
      opening.span = spec.span;
      BindContext inner = context.copy();
      inner.root = scope.root;
      inner.rounds = Map.of();
      inner.region = new PatternRegion(scope);
      binder.names.open(scope.root, spec.span);
      if (passes) {
        Part only = binder.names.component(scope.root, 0);
        bind(only, withOwnSpec(only, spec), inner);
      } else {
        body(scope, binder.patterns.ofNested(type), inner, false);
      }
      binder.graph.add(new Step.Close(opening));
    }
    open.remove(open.size() - 1);
  }

  /**
   * Lets the {@code @TemplateField} of a type's one component serve where the placeholder is
   * silent.
   */
  private PlaceholderSpec withOwnSpec(Part only, PlaceholderSpec spec) {
    if (!only.component().hasSpec()) {
      return spec;
    }
    PlaceholderSpec own =
        PlaceholderSpec.of(
            ComponentSpecs.of(only.parent.content, only.component(), binder.problems),
            binder.recipe,
            binder.problems);
    PlaceholderSpec merged = spec.hasModifiers() ? spec.copy() : own;
    merged.format = spec.format.isEmpty() ? own.format : spec.format;
    return merged;
  }

  /** Binds the pattern of a scope's type, and checks that it tells all of the value. */
  void body(Scope scope, PatternSource.ParsedPattern pattern, BindContext context, boolean isRoot) {
    TypeModel type = scope.root.type;
    context.isOwnType = isRoot || binder.recipe.isOwnType(type);
    boolean isWhole = isRoot && type != null && binder.patterns.isSingleValue(type);
    if (isWhole) {
      binder.singleValue = scope.root;
    } else if (type != null && Types.isComposite(type)) {
      binder.names.open(scope.root, null);
      if (isRoot) {
        open.add(Types.key(type));
      }
    }
    if (pattern.isBroken()) {
      binder.usage.misspelt.add(scope.root);
    }
    binder.elements.pattern(pattern.elements(), context, isRoot);
    new CompletenessCheck(binder, context, context.region, pattern.whole()).check(scope.root);
  }

  /** Binds the rules that were called, and those that they call. */
  void bindRules() {
    open.clear();
    for (int i = 0; i < pending.size(); i++) {
      Pending next = pending.get(i);
      Scope scope = new Scope(Scope.ScopeKind.RULE, next.path(), next.type());
      next.rule().entry = binder.graph.add(new Step.Open(null, scope));
      inPlace(scope.root, next.type(), new PlaceholderSpec(next.span()), next.context());
      next.rule().exit = binder.graph.add(new Step.Return(next.rule()));
      binder.graph.detach();
    }
  }
}
