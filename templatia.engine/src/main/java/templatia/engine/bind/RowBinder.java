package templatia.engine.bind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import templatia.engine.model.Container;
import templatia.engine.plan.Condition;
import templatia.engine.plan.Fork;
import templatia.engine.plan.Op;
import templatia.engine.plan.Part;
import templatia.engine.plan.Text;
import templatia.engine.plan.Value;
import templatia.engine.syntax.Element;
import templatia.engine.syntax.Rows;
import templatia.engine.text.Wording;

/** Binds a pattern whose lines may come in any order, as a loop over a choice between them. */
final class RowBinder {
  private final Binder binder;
  private final Graph graph;

  /** The lines so far, by their literals and types. */
  private final Map<List<String>, String> forms = new HashMap<>();

  RowBinder(Binder binder) {
    this.binder = binder;
    this.graph = binder.graph;
  }

  void bind(List<Element> elements, Context context) {
    Op start = graph.add(new Op.Pass());
    Fork choice = graph.add(new Fork(Fork.Kind.ROWS, null, null));
    List<Op.RowEnd> rows = new ArrayList<>();
    List<Op> ends = new ArrayList<>();
    List<Integer> ranks = new ArrayList<>();
    for (Rows.Row row : Rows.split(elements)) {
      int before = binder.elements.literalLength;
      graph.way(choice);
      rows.add(row(row, choice, context));
      ends.add(graph.detach());
      // A line of the pattern that looks like a comment is tried before comments are skipped.
      int literals = binder.elements.literalLength - before;
      rank(choice, ranks, row.looksLikeComment() ? Integer.MAX_VALUE : literals);
    }
    graph.way(choice);
    graph.add(new Op.Filler());
    graph.add(new Op.RowEnd(choice, "")).repeats = true;
    ends.add(graph.detach());
    rank(choice, ranks, Integer.MAX_VALUE - 1);
    graph.join(ends);

    Fork loop = graph.add(new Fork(Fork.Kind.LOOP, null, null));
    graph.way(loop);
    graph.add(new Text("\n", false, Text.Blanks.EXACT, Text.Role.PLAIN));
    graph.jumpTo(start);
    graph.way(loop);
    graph.add(new Op.RowsEnd(rows));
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

  private Op.RowEnd row(Rows.Row row, Fork choice, Context context) {
    int first = graph.ops.size();
    Op.RowEnd end = new Op.RowEnd(choice, row.source());
    Element.Section section = row.section();
    Part collection =
        section != null && section.repeated()
            ? binder.elements.collectionOf(section, context)
            : null;
    if (collection != null) {
      collection.container = collection.type == null ? Container.ofList() : collection.container;
      Part element = binder.names.element(collection);
      binder.elements.round(collection, element, section, row.elements(), context, true);
      end.repeats = true;
    } else {
      Context inner = PatternBinder.inSection(context, new ArrayList<>());
      inner.inSection = section != null;
      binder.elements.line(row.elements(), inner);
      end.required = section == null && !row.mayBeBlank() && !mayAllBeAbsent(inner.region);
    }
    Fork conditional = null;
    List<String> form = new ArrayList<>();
    for (Op op : graph.ops.subList(first, graph.ops.size())) {
      end.atomic &=
          !(op instanceof Value value
              && value.form.free()
              && value.exclusions.characters.isEmpty());
      end.spansLines |= op instanceof Text text && text.literal.contains("\n");
      if (op instanceof Text text) {
        form.add("'" + (text.anyCase ? text.literal.toLowerCase(Locale.ROOT) : text.literal));
      } else if (op instanceof Value value) {
        form.add(
            value.field.content().isBare() && !value.field.lossy()
                ? value.field.typeName()
                : value.span.source());
      }
      if (conditional == null && op instanceof Fork fork && fork.kind == Fork.Kind.CONDITION) {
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
      for (Condition condition : conditional.conditions) {
        end.whenLeftOut.add(new Op.Assume(condition, false));
      }
    }
    return graph.add(end);
  }

  private boolean mayAllBeAbsent(Region row) {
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
