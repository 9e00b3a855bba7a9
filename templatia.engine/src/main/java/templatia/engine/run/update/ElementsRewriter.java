package templatia.engine.run.update;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import templatia.api.TemplateRenderException;
import templatia.engine.model.CollectionFactory;
import templatia.engine.model.OptionalKind;
import templatia.engine.plan.Fork;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Step;
import templatia.engine.run.render.OpenValue;

/** Edits the elements of one collection: those that remain keep their text. */
final class ElementsRewriter {
  /** The steps of one element in the text, and its content. */
  record ReadElement(List<ReadNode> nodes, int start, int end, Object content) {}

  private final Rewriter rewriter;
  private final List<ReadElement> elements;
  private final OpenValue old;
  private final OpenValue now;

  /** An element's steps begin with this one, and end before the index. */
  private final Step first;

  private final int endIndex;

  /** What stands between two elements. */
  private final String separator;

  /** What ends each element, apart from its steps. */
  private final String terminator;

  ElementsRewriter(
      Rewriter rewriter,
      List<ReadElement> elements,
      OpenValue old,
      OpenValue now,
      Step first,
      int endIndex,
      String separator,
      String terminator) {
    this.rewriter = rewriter;
    this.elements = elements;
    this.old = old;
    this.now = now;
    this.first = first;
    this.endIndex = endIndex;
    this.separator = separator;
    this.terminator = terminator;
  }

  /**
   * Takes the elements of a list or of a repeated section, whose scope the two values have open.
   */
  static ElementsRewriter ofScope(Rewriter rewriter, ReadNode scope, OpenValue old, OpenValue now) {
    List<ReadElement> elements = new ArrayList<>();
    Fork loop = null;
    int from = 0;
    for (int i = 0; i < scope.children.size(); i++) {
      ReadNode node = scope.children.get(i);
      if (node.step instanceof Fork fork && fork.kind == Fork.ForkKind.LOOP) {
        loop = fork;
        elements.add(
            new ReadElement(
                scope.children.subList(from, i),
                scope.children.get(from).start,
                node.start,
                node.element));
        from = fork.ways.get(fork.usualWay) instanceof LiteralStep ? i + 2 : i + 1;
      }
    }
    String separator =
        loop.ways.get(loop.usualWay) instanceof LiteralStep literal ? literal.written : "";
    if (elements.size() > 1) {
      separator = rewriter.text.substring(elements.get(0).end, elements.get(1).start);
    }
    return new ElementsRewriter(
        rewriter, elements, old, now, scope.step.next, loop.index, separator, "");
  }

  /** Returns the texts of a collection's elements, for one that has none in the text yet. */
  String writeAll(Object collection) {
    StringBuilder all = new StringBuilder();
    elementsOf(collection).forEach(element -> all.append(write(element)));
    return all.toString();
  }

  private static List<Object> elementsOf(Object collection) {
    List<Object> all = new ArrayList<>();
    if (collection != null) {
      CollectionFactory.iterate(collection).forEachRemaining(all::add);
    }
    return all;
  }

  void rewrite(Object collection) {
    List<Object> before = elements.stream().map(ReadElement::content).toList();
    List<Object> after = elementsOf(collection);
    boolean isMap = collection instanceof Map<?, ?>;
    Function<Object, ?> key =
        element -> isMap ? ((Map.Entry<?, ?>) element).getKey() : OptionalKind.unwrap(element);
    if (isMap || collection instanceof Set<?>) {
      after = Alignment.inOldOrder(before, after, key);
    }
    Alignment aligned = new Alignment(before, after).by(key);
    aligned = isMap ? aligned.settle(null) : aligned.by(this::describe).settle(this::describe);
    int previous = -1;
    int waiting = 0;
    for (int i = 0; i < after.size(); i++) {
      if (aligned.place[i] >= 0) {
        bridge(previous, aligned.place[i], after, aligned, waiting, i);
        fill(aligned.place[i], aligned.origin[i], after.get(i));
        previous = aligned.place[i];
        waiting = i + 1;
      }
    }
    bridge(previous, elements.size(), after, aligned, waiting, after.size());
  }

  private void fill(int place, int origin, Object element) {
    ReadElement own = elements.get(place);
    if (origin == place) {
      old.element = own.content;
      now.element = element;
      rewriter.sequence(own.nodes, old, now);
    } else {
      rewriter.edits.add(piece(own.start, origin, element));
      rewriter.edits.add(TextEdit.removeElement(own.start, own.end));
    }
  }

  /** Removes the old elements between two that stay, and puts some new ones there. */
  private void bridge(
      int previous, int next, List<Object> after, Alignment aligned, int from, int to) {
    int at = previous < 0 ? elements.get(0).start : elements.get(previous).end;
    String trimmed =
        from < to && previous >= 0 && terminator.isEmpty() && !separator.contains("\n")
            ? rewriter.repay(at)
            : "";
    if (!trimmed.isEmpty()) {
      rewriter.edits.add(TextEdit.replace(at, at, trimmed).leftwards());
    }
    for (int i = from; i < to; i++) {
      boolean isFirst = previous < 0 && i == from;
      TextEdit piece = piece(at, aligned.origin[i], after.get(i));
      if (!isFirst) {
        rewriter.edits.add(TextEdit.replace(at, at, separator).leftwards());
      }
      rewriter.edits.add(previous < 0 ? piece : piece.leftwards());
    }
    if (previous < 0 && from < to && next < elements.size()) {
      rewriter.edits.add(TextEdit.replace(at, at, separator));
    }
    for (int gone = previous + 1; gone < next; gone++) {
      // Each goes with the separator before it, or after it if nothing stays before.
      ReadElement own = elements.get(gone);
      boolean takesNext = previous < 0 && gone + 1 < elements.size();
      int start = previous < 0 || !terminator.isEmpty() ? own.start : elements.get(gone - 1).end;
      rewriter.edits.add(
          TextEdit.removeElement(
              start, takesNext && terminator.isEmpty() ? elements.get(gone + 1).start : own.end));
    }
  }

  /** Returns the insertion of an element. One that has moved brings its old text. */
  private TextEdit piece(int at, int origin, Object element) {
    if (origin >= 0) {
      ReadElement moved = elements.get(origin);
      int count = rewriter.edits.size();
      fill(origin, origin, element);
      boolean isWhole =
          rewriter.repay(moved.end).isEmpty() || !terminator.isEmpty() || separator.contains("\n");
      List<TextEdit> own = new ArrayList<>(rewriter.edits.subList(count, rewriter.edits.size()));
      rewriter.edits.subList(count, rewriter.edits.size()).clear();
      if (isWhole && own.isEmpty()) {
        return new TextEdit(at, at, null, moved.start, moved.end, false);
      } else if (isWhole) {
        int end = moved.end - terminator.length();
        return TextEdit.replace(
            at, at, TextEdit.apply(rewriter.text, moved.start, end, own) + terminator);
      }
    }
    return TextEdit.replace(at, at, write(element));
  }

  private String write(Object element) {
    now.element = element;
    return rewriter.writer.write(first, now, first.index, endIndex) + terminator;
  }

  /** An old element may have a text that would not be written. */
  private String describe(Object element) {
    try {
      return write(element);
    } catch (TemplateRenderException unwritable) {
      return String.valueOf(element);
    }
  }
}
