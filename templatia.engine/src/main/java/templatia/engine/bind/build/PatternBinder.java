package templatia.engine.bind.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import templatia.api.TemplateOption;
import templatia.engine.bind.check.CompletenessCheck;
import templatia.engine.bind.context.BindContext;
import templatia.engine.bind.context.ComponentSpecs;
import templatia.engine.bind.context.PatternRegion;
import templatia.engine.bind.context.PlaceholderSpec;
import templatia.engine.bind.context.PlanPurpose;
import templatia.engine.bind.context.StepGraph;
import templatia.engine.bind.names.NameResolver;
import templatia.engine.model.CollectionFactory;
import templatia.engine.plan.Fork;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Step;
import templatia.engine.plan.scope.Part;
import templatia.engine.plan.scope.Scope;
import templatia.engine.syntax.Element;
import templatia.engine.syntax.Elements;

/** Turns a pattern's literals, placeholders and sections into steps. */
final class PatternBinder {
  private final Binder binder;

  /** The characters of the literals so far, by which variants are ordered. */
  int literalLength;

  /** Whether a literal so far has a quote, inside which a {@code #} begins no comment. */
  private boolean hasQuote;

  PatternBinder(Binder binder) {
    this.binder = binder;
  }

  /** Binds a whole pattern. */
  void pattern(List<Element> elements, BindContext context, boolean isRoot) {
    boolean anyOrder = context.has(TemplateOption.ANY_LINE_ORDER) && !binder.renderOnly;
    binder.hasRows |= anyOrder;
    context.lineBound |= anyOrder || Elements.hasLineBreak(elements);
    if (anyOrder
        && (binder.purpose == PlanPurpose.ROWS || binder.purpose == PlanPurpose.SETTINGS)) {
      new UnorderedLinesBinder(binder).bind(elements, context);
    } else if (isRoot && binder.purpose == PlanPurpose.SCAN) {
      sequence(elements, context);
    } else {
      line(elements, context);
    }
  }

  /** Binds elements that may begin and end a line. */
  void line(List<Element> elements, BindContext context) {
    edge(context);
    sequence(elements, context);
    edge(context);
  }

  private void edge(BindContext context) {
    if (context.has(TemplateOption.LOOSE_SPACES)) {
      binder.graph.add(new Step.Edge());
    }
  }

  void sequence(List<Element> elements, BindContext context) {
    for (Element element : Elements.flatten(elements)) {
      binder.graph.countPart();
      if (element instanceof Element.Literal literal) {
        rejectComment(literal, context);
        literal(literal.text(), context);
      } else if (element instanceof Element.Placeholder placeholder) {
        placeholder(placeholder, context);
      } else if (element instanceof Element.Section section) {
        section(section, context);
      } else {
        new ConditionBinder(binder).bind((Element.Conditional) element, context);
      }
    }
  }

  /**
   * Under {@code COMMENTS}, no file could hold such a literal. Lines in any order do without it.
   */
  private void rejectComment(Element.Literal literal, BindContext context) {
    if (!binder.hasComments
        || !binder.checksReading()
        || context.has(TemplateOption.ANY_LINE_ORDER)) {
      return;
    }
    String text = (binder.graph.hasText() ? "" : "\n") + literal.text();
    for (int i = 0; i < text.length() && !hasQuote; i++) {
      hasQuote = text.charAt(i) == '"' || text.charAt(i) == '\'';
      if (text.startsWith("#", i + 1) && " \t\r\n".indexOf(text.charAt(i)) >= 0) {
        binder.problems.add(
            literal.span(),
            "Under COMMENTS this # would begin a comment, so no file could match. Remove it, or the option.");
      }
    }
  }

  private void literal(String text, BindContext context) {
    literalLength += text.length();
    String separator = context.settingsSeparator;
    if (separator != null && !separator.isBlank() && text.endsWith(separator)) {
      String key = text.substring(0, text.length() - separator.length());
      if (!LiteralStep.isBlank(text.charAt(0))) {
        String spaced = key + " " + separator.strip() + " ";
        binder.graph.add(
                    new LiteralStep(
                        spaced, true, LiteralStep.Blanks.OPTIONAL, LiteralStep.Role.PLAIN))
                .written =
            text;
        return;
      }
    }
    binder.graph.add(context.literal(text, LiteralStep.Role.PLAIN));
  }

  private void placeholder(Element.Placeholder placeholder, BindContext context) {
    if (placeholder.discards()) {
      binder.fields.discard(
          PlaceholderSpec.of(placeholder, binder.recipe, binder.problems), context);
      return;
    }
    Part part = binder.names.resolve(placeholder.path(), placeholder.span(), context);
    PlaceholderSpec spec = specOf(placeholder, part, context);
    if (part == null) {
      binder.fields.unknown(null, spec, context);
      return;
    }
    binder.usage.add(part, context.region, placeholder.span());
    if (spec.nullable || spec.none != null) {
      binder.usage.nullable.add(part);
    }
    binder.types.bind(part, spec, context);
  }

  /**
   * Adds what a {@code @TemplateField} gives. That of a collection serves a repeated section's
   * element.
   */
  private PlaceholderSpec specOf(Element.Placeholder placeholder, Part part, BindContext context) {
    Part annotated = part;
    for (Map.Entry<Part, Part> round : context.rounds.entrySet()) {
      annotated = round.getValue() == part ? round.getKey() : annotated;
    }
    if (annotated == null || annotated.component() == null) {
      return PlaceholderSpec.of(placeholder, binder.recipe, binder.problems);
    }
    Element.Placeholder completed =
        ComponentSpecs.completed(
            placeholder, annotated.parent.content, annotated.component(), binder.problems);
    PlaceholderSpec spec = PlaceholderSpec.of(completed, binder.recipe, binder.problems);
    if (annotated != part && placeholder.modifiers().isEmpty()) {
      spec.separators =
          spec.separators.isEmpty()
              ? spec.separators
              : spec.separators.subList(1, spec.separators.size());
      spec.fallback = null;
      spec.none = part.isOptional() ? spec.none : null;
    }
    return spec;
  }

  private void section(Element.Section section, BindContext context) {
    StepGraph graph = binder.graph;
    Part collection = section.repeated() ? collectionOf(section, context) : null;
    Fork.ForkKind kind = collection == null ? Fork.ForkKind.SECTION : Fork.ForkKind.REPETITION;
    Fork fork = graph.add(new Fork(kind, collection, section.span()));
    Step body = graph.way(fork);
    if (collection != null) {
      BindContext inner = context.copy();
      inner.region = new PatternRegion(context.region, null, fork.parts, null);
      repetition(collection, section, inner);
    } else if (section.repeated()) {
      binder.fields.unknown(null, new PlaceholderSpec(section.span()), context);
    } else {
      sequence(section.body(), inSection(context, fork.parts));
    }
    List<Step> ends = new ArrayList<>();
    ends.add(graph.detach());
    graph.way(fork);
    Step.Skip skip = graph.add(new Step.Skip(section.span()));
    ends.add(graph.detach());
    skip.body = body;
    skip.join = graph.join(fork, ends);
  }

  static BindContext inSection(BindContext context, List<Part> parts) {
    BindContext inner = context.deeper();
    inner.region = new PatternRegion(context.region, null, parts, null);
    inner.inSection = true;
    return inner;
  }

  /** Returns what a section repeats over, or null after reporting that there is nothing. */
  Part collectionOf(Element.Section section, BindContext context) {
    List<List<String>> paths = Elements.paths(section.body());
    Part collection = binder.names.firstCollection(paths, section.span(), context);
    if (collection != null) {
      binder.usage.add(collection, context.region, section.span());
      return collection;
    }
    boolean allKnown = true;
    for (List<String> path : paths) {
      allKnown &= binder.names.resolve(path, section.span(), context) != null;
    }
    binder.usage.misspelt.add(context.root);
    if (allKnown) {
      binder.problems.add(
          section.span(),
          "This section repeats, but names no collection. Name one in it, or write ]? for a"
              + " section that is optional.");
    }
    return null;
  }

  private void repetition(Part collection, Element.Section section, BindContext context) {
    StepGraph graph = binder.graph;
    Scope scope = new Scope(Scope.ScopeKind.REPETITION, collection.path, collection.content);
    scope.root.container =
        collection.type == null ? CollectionFactory.ofList() : collection.container;
    CollectionBinder.check(binder, scope, section.span());
    Step.Open open = graph.add(new Step.Open(collection, scope));
    open.span = section.span();
    Step start = graph.add(new Step.Pass());
    round(collection, binder.names.element(scope.root), section, section.body(), context, false);
    Fork loop = graph.add(new Fork(Fork.ForkKind.LOOP, null, section.span()));
    loop.emptyWay = 1;
    loop.ways.add(start);
    graph.way(loop);
    graph.add(new Step.Close(open));
  }

  /** Binds a section's body for one element. */
  void round(
      Part collection,
      Part element,
      Element.Section section,
      List<Element> body,
      BindContext context,
      boolean isLine) {
    Scope scope = NameResolver.scopeOf(Scope.ScopeKind.ROUND, element, element.type);
    Step.Open open = binder.graph.add(new Step.Open(element, scope));
    open.span = section.span();
    BindContext inner = context.inRound(collection, scope.root);
    List<Part> outside = new ArrayList<>();
    PatternRegion region = new PatternRegion(context.region, scope, outside, null);
    inner.region = region;
    if (isLine) {
      line(body, inner);
    } else {
      sequence(body, inner);
    }
    binder.graph.add(new Step.Close(open));
    for (Part part : outside) {
      // A value from outside the section is read in every round, like a repeated name.
      part.uses += part.uses == 1 ? 1 : 0;
      part.scope.needsReadBack = true;
    }
    new CompletenessCheck(binder, inner, region, section.span()).check(scope.root);
  }
}
