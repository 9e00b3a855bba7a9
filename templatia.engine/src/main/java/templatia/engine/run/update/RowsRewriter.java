package templatia.engine.run.update;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import templatia.engine.model.CollectionFactory;
import templatia.engine.plan.Fork;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Lookahead;
import templatia.engine.plan.Step;
import templatia.engine.plan.scope.Part;
import templatia.engine.run.render.OpenValue;

/**
 * Edits lines that may come in any order: each is changed where it stands, removed, or added at the
 * end.
 */
final class RowsRewriter {
  private final Rewriter rewriter;
  private final Fork rows;
  private final OpenValue old;
  private final OpenValue now;

  /** Where a new line goes: after the last one that is no comment. */
  private int end = -1;

  /** The last line's first literal, as a model for a new line's; or null. */
  private ReadNode model;

  RowsRewriter(Rewriter rewriter, Fork rows, OpenValue old, OpenValue now) {
    this.rewriter = rewriter;
    this.rows = rows;
    this.old = old;
    this.now = now;
  }

  void rewrite(List<ReadNode> nodes) {
    Map<Integer, List<ReadNode>> byWay = new HashMap<>();
    int afterText = nodes.get(0).start;
    Step.RowsEnd all = null;
    for (ReadNode node : nodes) {
      all = node.step instanceof Step.RowsEnd found ? found : all;
      if (node.step == rows && node.children.get(0).step instanceof Step.Filler filler) {
        afterText = node.start < node.end ? node.end + 1 : afterText;
        end = filler.known != null ? node.end + 1 : end;
      } else if (node.step == rows) {
        byWay.computeIfAbsent(node.way, unused -> new ArrayList<>()).add(node);
        end = node.end + 1;
        model =
            node.children.stream()
                .filter(child -> child.step instanceof LiteralStep)
                .findFirst()
                .orElse(null);
      }
    }
    end = end < 0 ? afterText : end;
    int from = rows.index;
    for (Step.RowEnd row : all.rows) {
      Step first = firstOf(from, row);
      List<ReadNode> lines = byWay.getOrDefault(rows.ways.indexOf(first), List.of());
      if (row.repeats) {
        repeated((Step.Open) first, row, lines);
      } else {
        single(first, row, lines.isEmpty() ? null : lines.get(0));
      }
      from = row.index;
    }
  }

  private Step firstOf(int after, Step.RowEnd row) {
    return rows.ways.stream()
        .filter(way -> way.index > after && way.index <= row.index)
        .findFirst()
        .orElseThrow();
  }

  private void single(Step first, Step.RowEnd row, ReadNode line) {
    boolean isUnchanged = true;
    boolean hasValue = false;
    for (Part part : row.parts) {
      Object content = now.contentOf(part);
      isUnchanged &= Rewriter.isSame(part, old, now);
      boolean isImplied = line == null && part.fallback != null && part.fallback.is(content);
      hasValue |=
          !isImplied
              && ((content != null && !CollectionFactory.isEmpty(content))
                  || part.fallback != null);
    }
    if (isUnchanged) {
      return;
    }
    if (line == null && (hasValue || row.required)) {
      add(inStyle(first, rewriter.writer.write(first, now, first.index, row.index)) + "\n");
    } else if (line != null && (hasValue || row.required)) {
      rewriter.sequence(line.children, old, now);
    } else if (line != null) {
      rewriter.edits.add(TextEdit.replace(line.start, line.end + 1, ""));
    }
  }

  private void add(String lines) {
    if (!lines.isBlank()) {
      rewriter.edits.add(TextEdit.replace(end, end, lines).leftwards());
    }
  }

  /** In a settings file, a new line has blanks around its separator only if its neighbour has. */
  private String inStyle(Step first, String line) {
    List<Step> leaders = new Lookahead(first).leaders;
    boolean isTight =
        model != null
            && ((LiteralStep) model.step).blanks == LiteralStep.Blanks.OPTIONAL
            && !rewriter.text.substring(model.start, model.end).contains(" ");
    if (isTight && leaders.get(0) instanceof LiteralStep key && line.startsWith(key.written)) {
      return key.written.replaceFirst(" ?(\\p{Punct}+) ?$", "$1")
          + line.substring(key.written.length());
    }
    return line;
  }

  private void repeated(Step.Open round, Step.RowEnd row, List<ReadNode> lines) {
    // A line may also show values from outside its collection.
    if (lines.isEmpty() && Rewriter.isSame(round.part.parent, old, now)) {
      return;
    }
    List<ElementsRewriter.ReadElement> elements = new ArrayList<>();
    for (ReadNode line : lines) {
      Object content = line.children.get(line.children.size() - 1).element;
      elements.add(
          new ElementsRewriter.ReadElement(line.children, line.start, line.end + 1, content));
    }
    ElementsRewriter each =
        new ElementsRewriter(rewriter, elements, old, now, round, row.index, "", "\n");
    Object collection = now.contentOf(round.part.parent);
    if (elements.isEmpty()) {
      add(each.writeAll(collection));
    } else {
      each.rewrite(collection);
    }
  }
}
