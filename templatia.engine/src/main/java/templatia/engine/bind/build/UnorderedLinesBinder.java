package templatia.engine.bind.build;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import templatia.api.TemplateOption;
import templatia.engine.bind.context.BindContext;
import templatia.engine.bind.context.PatternRegion;
import templatia.engine.bind.context.StepGraph;
import templatia.engine.model.CollectionFactory;
import templatia.engine.plan.Fork;
import templatia.engine.plan.KnownKeys;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Lookahead;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.plan.scope.BranchCondition;
import templatia.engine.plan.scope.Part;
import templatia.engine.syntax.Element;
import templatia.engine.syntax.PatternLines;
import templatia.engine.text.Wording;

/** Binds a pattern whose lines may come in any order, as a loop over a choice between them. */
final class UnorderedLinesBinder {
  private final Binder binder;
  private final StepGraph graph;

  /** The lines so far, by their literals and types. */
  private final Map<List<String>, String> forms = new HashMap<>();

  UnorderedLinesBinder(Binder binder) {
    this.binder = binder;
    this.graph = binder.graph;
  }

  void bind(List<Element> elements, BindContext context) {
    Step start = graph.add(new Step.Pass());
    Fork choice = graph.add(new Fork(Fork.ForkKind.ROWS, null, null));
    List<Step.RowEnd> rows = new ArrayList<>();
    List<Step> ends = new ArrayList<>();
    List<Integer> ranks = new ArrayList<>();
    for (PatternLines.PatternLine row : PatternLines.split(elements)) {
      int before = binder.elements.literalLength;
      graph.way(choice);
      rows.add(row(row, choice, context));
      ends.add(graph.detach());
      // A line of the pattern that looks like a comment is tried before comments are skipped.
      int literals = binder.elements.literalLength - before;
      rank(choice, ranks, row.looksLikeComment() ? Integer.MAX_VALUE : literals);
    }
    List<LiteralStep> known = firstLiterals(choice);
    filler(choice, ends);
    rank(choice, ranks, Integer.MAX_VALUE - 1);
    if (context.has(TemplateOption.IGNORE_UNKNOWN)) {
      filler(choice, ends).known = new KnownKeys(known, context.settingsSeparator != null);
    }
    graph.join(choice, ends);

    Fork loop = graph.add(new Fork(Fork.ForkKind.LOOP, null, null));
    graph.way(loop);
    graph.add(new LiteralStep("\n", false, LiteralStep.Blanks.EXACT, LiteralStep.Role.PLAIN));
    graph.jumpTo(start);
    graph.way(loop);
    graph.add(new Step.RowsEnd(rows));
  }

  private Step.Filler filler(Fork choice, List<Step> ends) {
    graph.way(choice);
    Step.Filler filler = graph.add(new Step.Filler());
    graph.add(new Step.RowEnd(choice, "")).repeats = true;
    ends.add(graph.detach());
    return filler;
  }

  private static List<LiteralStep> firstLiterals(Fork choice) {
    List<LiteralStep> literals = new ArrayList<>();
    for (Step way : choice.ways) {
      for (Step leader : new Lookahead(way).leaders) {
        if (leader instanceof LiteralStep literal) {
          literals.add(literal);
        }
      }
    }
    return literals;
  }

  /** Moves the newest way before those of a lower rank. */
  private static void rank(Fork choice, List<Integer> ranks, int rank) {
    int place = ranks.size();
    while (place > 0 && ranks.get(place - 1) < rank) {
      place--;
    }
    ranks.add(place, rank);
    choice.ways.add(place, choice.ways.remove(choice.ways.size() - 1));
  }

  private Step.RowEnd row(PatternLines.PatternLine row, Fork choice, BindContext context) {
    int first = graph.steps.size();
    Step.RowEnd end = new Step.RowEnd(choice, row.source());
    Element.Section section = row.section();
    Part collection =
        section != null && section.repeated()
            ? binder.elements.collectionOf(section, context)
            : null;
    if (collection != null) {
      collection.container =
          collection.type == null ? CollectionFactory.ofList() : collection.container;
      Part element = binder.names.element(collection);
      binder.elements.round(collection, element, section, row.elements(), context, true);
      end.repeats = true;
    } else {
      BindContext inner = PatternBinder.inSection(context, end.parts);
      inner.inSection = section != null;
      inner.region.isMovableLine = section == null;
      binder.elements.line(row.elements(), inner);
      end.required = section == null && !row.mayBeBlank() && !mayAllBeAbsent(inner.region);
    }
    Fork conditional = null;
    List<String> form = new ArrayList<>();
    for (Step step : graph.steps.subList(first, graph.steps.size())) {
      end.atomic &=
          !(step instanceof ValueStep value
              && value.shape.free()
              && value.exclusions.characters.isEmpty());
      end.spansLines |= step instanceof LiteralStep text && text.literal.contains("\n");
      if (step instanceof LiteralStep text) {
        form.add("'" + (text.anyCase ? text.literal.toLowerCase(Locale.ROOT) : text.literal));
      } else if (step instanceof ValueStep value) {
        form.add(
            value.field.content().isBare() && !value.field.lossy()
                ? value.field.typeName()
                : value.span.source());
      }
      if (conditional == null
          && step instanceof Fork fork
          && fork.kind == Fork.ForkKind.CONDITION) {
        conditional = fork;
      }
    }
    String twin = forms.putIfAbsent(form, row.source());
    if (twin != null && !twin.equals(row.source())) {
      binder.problems.add(
          row.elements().get(row.elements().size() - 1).span(),
          ("The lines " + Wording.quote(twin) + " and " + Wording.quote(row.source()))
              + " look alike, so in any order their values could be swapped. Give each a literal of its own.");
    }
    boolean isConditional =
        row.elements().size() == 1 && row.elements().get(0) instanceof Element.Conditional;
    if (isConditional && section == null && row.mayBeBlank()) {
      for (BranchCondition condition : conditional.conditions) {
        end.whenLeftOut.add(new Step.Assume(condition, false));
      }
    }
    return graph.add(end);
  }

  private boolean mayAllBeAbsent(PatternRegion row) {
    for (Part part : row.certain) {
      if (!part.isOptional()
          && part.container == null
          && part.fallback == null
          && !part.absentOnlyWithParent
          && !binder.usage.nullable.contains(part)) {
        return false;
      }
    }
    return !row.parts.isEmpty();
  }
}
