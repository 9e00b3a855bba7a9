package templatia.engine.bind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import templatia.api.TemplateOption;
import templatia.engine.model.TypeModel;
import templatia.engine.model.Types;
import templatia.engine.model.Wrapper;
import templatia.engine.plan.Op;
import templatia.engine.plan.Part;
import templatia.engine.plan.Rule;
import templatia.engine.plan.Scope;
import templatia.engine.syntax.Span;

/** Turns a placeholder into steps by its type: the types are the grammar. */
final class TypeBinder {
  private record Pending(Rule rule, TypeModel type, String path, Span span, Context context) {}

  private final Binder binder;

  /** The types that are being bound in place. One that comes up again needs a rule. */
  private final List<String> open = new ArrayList<>();

  private final Map<String, Rule> rules = new HashMap<>();
  private final List<Pending> pending = new ArrayList<>();

  TypeBinder(Binder binder) {
    this.binder = binder;
  }

  List<Rule> rules() {
    List<Rule> all = new ArrayList<>();
    for (Pending rule : pending) {
      all.add(rule.rule());
    }
    return all;
  }

  void bind(Part part, Spec spec, Context context) {
    TypeModel type = part.content;
    binder.patterns.rejectMisplaced(type);
    if (part.entryTypes != null) {
      new CollectionBinder(binder).entry(part, spec, context);
    } else if (Wrapper.of(type) != Wrapper.NONE) {
      binder.problems.add(
          spec.span, "An Optional inside an Optional has no text of its own. Keep one of them.");
    } else if (binder.fields.bind(part, type, spec, context)) {
      return;
    } else if (type == null || part.container != null) {
      new CollectionBinder(binder).bind(part, spec, context);
    } else if (!Types.isComposite(type) && type.kind() != TypeModel.Kind.SEALED) {
      binder.problems.add(spec.span, binder.setup.converters().missing(type));
      binder.fields.unknown(part, spec, context);
    } else if (spec.changesText() && !passesThrough(type)) {
      binder.fields.asWhole(part, spec, context);
    } else {
      if (!passesThrough(type)) {
        binder.fields.rejectUnused(spec, type);
      }
      Maybe maybe = new Maybe(binder, part, spec, context, false);
      structure(part, type, spec.forContent(), context.inside(spec));
      maybe.finish(null);
    }
  }

  /** Tells whether a type is written as its one component. */
  private boolean passesThrough(TypeModel type) {
    return Types.isComposite(type)
        && type.annotation() == null
        && type.components().size() == 1
        && !(binder.setup.isOwnType(type) && binder.patterns.hasPatternForComponents())
        && !open.contains(Types.key(type));
  }

  /** Binds a record, class or sealed type: in place, or by a call if it is recursive. */
  void structure(Part part, TypeModel type, Spec spec, Context outer) {
    Context context = withOptionsOf(type, spec.span, outer);
    String key = Types.key(type);
    Rule rule = rules.isEmpty() ? null : rules.get(key + context.fingerprint());
    if (rule == null && open.contains(key)) {
      rule = new Rule(Types.displayName(type));
      rules.put(key + context.fingerprint(), rule);
      String path = binder.setup.isOwnType(type) ? "" : part.path;
      pending.add(new Pending(rule, type, path, spec.span, context.forRule()));
    }
    if (rule == null) {
      inPlace(part, type, spec, context);
    } else {
      rule.callers.add(binder.graph.add(new Op.Call(part, rule, spec.span)));
    }
  }

  private Context withOptionsOf(TypeModel type, Span span, Context outer) {
    Context context = outer.copy();
    boolean isOwn = binder.setup.isOwnType(type);
    List<TemplateOption> options = new ArrayList<>();
    if (type.annotation() != null) {
      options.addAll(type.annotation().options());
      context.settingsSeparator = null;
    } else {
      options.addAll(outer.options);
      options.removeAll(List.of(TemplateOption.ANY_LINE_ORDER));
    }
    if (isOwn) {
      options.addAll(binder.setup.options());
    }
    options.addAll(outer.variantOptions);
    if (options.contains(TemplateOption.RENDER_ONLY) && !binder.renderOnly) {
      binder.problems.add(
          span,
          Types.displayName(type) + " is RENDER_ONLY, so this template must be RENDER_ONLY too.");
    }
    context.options = options;
    context.variantOptions = List.of();
    return context;
  }

  private void inPlace(Part part, TypeModel type, Spec spec, Context context) {
    boolean passes = passesThrough(type);
    open.add(Types.key(type));
    if (type.kind() == TypeModel.Kind.SEALED) {
      new VariantBinder(binder).bind(part, type, spec, context);
    } else {
      Scope scope = new Scope(Scope.Kind.TYPE, part.path, type);
      Op.Open opening = binder.graph.add(new Op.Open(part, scope));
      opening.span = spec.span;
      Context inner = context.copy();
      inner.root = scope.root;
      inner.rounds = Map.of();
      inner.region = new Region(scope);
      binder.names.open(scope.root, spec.span);
      if (passes) {
        bind(binder.names.component(scope.root, 0), spec, inner);
      } else {
        body(scope, binder.patterns.ofNested(type), inner, false);
      }
      binder.graph.add(new Op.Close(opening));
    }
    open.remove(open.size() - 1);
  }

  /** Binds the pattern of a scope's type, and checks that it tells all of the value. */
  void body(Scope scope, Patterns.Parsed pattern, Context context, boolean isRoot) {
    TypeModel type = scope.root.type;
    context.isOwnType = isRoot || binder.setup.isOwnType(type);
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
    new Completeness(binder, context, context.region, pattern.whole()).check(scope.root);
  }

  /** Binds the rules that were called, and those that they call. */
  void bindRules() {
    open.clear();
    for (int i = 0; i < pending.size(); i++) {
      Pending next = pending.get(i);
      Scope scope = new Scope(Scope.Kind.RULE, next.path(), next.type());
      next.rule().entry = binder.graph.add(new Op.Open(null, scope));
      inPlace(scope.root, next.type(), new Spec(next.span()), next.context());
      next.rule().exit = binder.graph.add(new Op.Return(next.rule()));
      binder.graph.detach();
    }
  }
}
