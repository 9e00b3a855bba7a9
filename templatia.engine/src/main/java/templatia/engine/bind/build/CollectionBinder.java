package templatia.engine.bind.build;

import java.util.List;
import templatia.api.TemplateOption;
import templatia.engine.bind.context.BindContext;
import templatia.engine.bind.context.PlaceholderSpec;
import templatia.engine.bind.context.StepGraph;
import templatia.engine.bind.field.FieldBuilder;
import templatia.engine.bind.names.NameResolver;
import templatia.engine.model.CollectionFactory;
import templatia.engine.model.OptionalKind;
import templatia.engine.model.TypeModel;
import templatia.engine.model.Types;
import templatia.engine.plan.Fork;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Step;
import templatia.engine.plan.scope.Part;
import templatia.engine.plan.scope.Scope;
import templatia.engine.syntax.Element.ModifierCall;
import templatia.engine.syntax.Span;
import templatia.engine.text.Wording;

/** Turns a collection into {@code a,b,c}, and a map into {@code k=v,k=v}. */
final class CollectionBinder {
  private final Binder binder;
  private final StepGraph graph;

  CollectionBinder(Binder binder) {
    this.binder = binder;
    this.graph = binder.graph;
  }

  void bind(Part part, PlaceholderSpec spec, BindContext context) {
    Scope scope = new Scope(Scope.ScopeKind.LIST, part.path, part.content);
    if (part.type == null) {
      scope.root.container =
          spec.keySeparators.isEmpty() ? CollectionFactory.ofList() : CollectionFactory.ofMap();
      if (spec.separators.size() > 1) {
        scope.root.container = CollectionFactory.ofList();
      }
    }
    check(binder, scope, spec.span);
    Part element = binder.names.element(scope.root);
    String separator = first(spec.separators, ",");
    PlaceholderSpec each = spec.forContent();
    each.separators = rest(spec.separators);
    PlaceholderSpec whole = spec;
    if (spec.none != null
        && (element.isOptional()
            || (element.entryTypes != null
                && OptionalKind.of(element.entryTypes[1]) != OptionalKind.NONE))) {
      each.none = spec.none;
      whole = spec.copy();
      whole.none = null;
    }
    if (element.container != null && first(each.separators, ",").equals(separator)) {
      binder.problems.add(
          spec.span,
          ("{" + part.path + "} and the collections in it are both separated by ")
              + (Wording.quote(separator) + ". Give the outer one another, as in sep:';'."));
    }
    if (element.entryTypes != null && first(spec.keySeparators, "=").equals(separator)) {
      binder.problems.add(
          spec.span,
          Wording.quote(separator)
              + " separates both the entries and each key from its value. Change sep: or kv:.");
    }
    boolean isElement =
        spec.fallback != null
            && !spec.fallback.joined().isEmpty()
            && !spec.fallback.joined().contains(separator);
    each.fallback =
        isElement && !part.isOptional() && element.entryTypes == null ? spec.fallback : null;

    AbsenceFork maybe = new AbsenceFork(binder, part, whole, context, true);
    Step.Open open = graph.add(new Step.Open(part, scope));
    open.span = spec.span;
    BindContext inner = context.inside(new PlaceholderSpec(spec.span));
    inner.list = context.list != null ? context.list : open;
    Step start = graph.add(new Step.Pass());
    binder.types.bind(element, each, inner);
    boolean lazy = maybe.isFreeText();
    Fork loop = graph.add(new Fork(Fork.ForkKind.LOOP, null, spec.span));
    graph.way(loop);
    graph.add(separator(separator, LiteralStep.Role.SEPARATOR, context));
    graph.jumpTo(start);
    graph.way(loop);
    graph.add(new Step.Close(open));
    if (lazy) {
      loop.ways.add(loop.ways.remove(0));
    }
    loop.usualWay = lazy ? 1 : 0;
    loop.emptyWay = 1 - loop.usualWay;
    maybe.finish(scope.root);
  }

  /** Checks that a collection can be made again from its elements. */
  static void check(Binder binder, Scope scope, Span span) {
    CollectionFactory container = scope.root.container;
    scope.needsReadBack = container.isSorted();
    TypeModel element = scope.root.type == null ? null : scope.root.content.arguments().get(0);

    if (container.isSorted()
        && binder.checksReading()
        && element != null
        && !element.isComparable()) {
      binder.problems.add(
          span,
          ("{" + scope.root.path + "} is sorted, but " + Types.displayName(element))
              + " is not Comparable. Use a Set or a Map.");
    }
  }

  void entry(Part part, PlaceholderSpec spec, BindContext context) {
    Scope scope = NameResolver.scopeOf(Scope.ScopeKind.ENTRY, part, null);
    Step.Open open = graph.add(new Step.Open(part, scope));
    open.span = spec.span;
    PlaceholderSpec value = spec.forContent();
    value.keySeparators = rest(spec.keySeparators);
    // The format and the limits are the value's; a coding protects the key too.
    PlaceholderSpec key = new PlaceholderSpec(spec.span);
    key.layers = FieldBuilder.codingsOf(spec.layers);
    key.raw = spec.raw;
    key.anything = spec.anything;
    if (OptionalKind.of(part.entryTypes[1]) != OptionalKind.NONE) {
      value.none = spec.none;
    }
    BindContext inner = context.inside(new PlaceholderSpec(spec.span));
    binder.types.bind(NameResolver.entryPart(scope.root, 0), key, inner);
    graph.add(separator(first(spec.keySeparators, "="), LiteralStep.Role.KEY, context));
    binder.types.bind(NameResolver.entryPart(scope.root, 1), value, inner);
    graph.add(new Step.Close(open));
  }

  private static LiteralStep separator(String text, LiteralStep.Role role, BindContext context) {
    if (context.settingsSeparator == null || text.isBlank()) {
      return context.literal(text, role);
    }
    boolean anyCase = context.has(TemplateOption.IGNORE_CASE);
    LiteralStep spaced =
        new LiteralStep(" " + text.strip() + " ", anyCase, LiteralStep.Blanks.OPTIONAL, role);
    spaced.written = text;
    return spaced;
  }

  private static String first(List<ModifierCall> modifiers, String otherwise) {
    return modifiers.isEmpty() ? otherwise : modifiers.get(0).joined();
  }

  private static List<ModifierCall> rest(List<ModifierCall> modifiers) {
    return modifiers.isEmpty() ? modifiers : modifiers.subList(1, modifiers.size());
  }
}
