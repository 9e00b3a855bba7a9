package templatia.engine.run.update;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import templatia.engine.model.Sameness;
import templatia.engine.plan.Fork;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.plan.scope.Part;
import templatia.engine.plan.scope.Scope;
import templatia.engine.run.render.OpenValue;
import templatia.engine.run.render.PartWriter;
import templatia.engine.text.KeySpelling;
import templatia.engine.value.coding.Coding;
import templatia.engine.value.scalar.BooleanWords;

/**
 * Walks a reading with its old value and a new one. What is the same keeps its text; where the two
 * part, the smallest piece is written anew.
 */
final class Rewriter {
  final List<TextEdit> edits = new ArrayList<>();
  final String text;
  final PartWriter writer;

  private final PartWriter quoting;

  /** Whether sections are written even for their defaults, so that their neighbours end in time. */
  private final boolean writesDefaults;

  /** The blanks that were trimmed off a line's end. They are needed again if text follows. */
  private final StringBuilder owed = new StringBuilder();

  private int owedAt = -1;

  Rewriter(Plan plan, String text, int care, boolean writesDefaults) {
    this.text = text;
    this.writer = new PartWriter(plan, care);
    this.quoting = new PartWriter(plan, PartWriter.DEGREES - 1);
    this.writesDefaults = writesDefaults;
  }

  void sequence(List<ReadNode> nodes, OpenValue old, OpenValue now) {
    if (!nodes.isEmpty()
        && nodes.get(0).step instanceof Fork fork
        && fork.kind == Fork.ForkKind.ROWS) {
      new RowsRewriter(this, fork, old, now).rewrite(nodes);
      return;
    }
    for (ReadNode node : nodes) {
      if (node.step instanceof LiteralStep literal) {
        noteTrimmed(literal, node);
      } else if (node.step instanceof ValueStep value) {
        value(value, node, old, now);
      } else if (node.step instanceof Fork fork) {
        fork(fork, node, old, now);
      } else if (node.step instanceof Step.Open open && open.close != null) {
        scope(node, open.scope, open.close.index + 1, old, now);
      } else if (node.step instanceof Step.Call call) {
        scope(node, call.rule.entry.scope, call.index + 1, old, now);
      }
    }
  }

  private void noteTrimmed(LiteralStep literal, ReadNode node) {
    String wanted = literal.written;
    int blanks = KeySpelling.trimSpaces(wanted, 0, wanted.length());
    String taken = text.substring(node.start, node.end);
    boolean isTight = literal.blanks == LiteralStep.Blanks.OPTIONAL && !taken.contains(" ");
    if (LiteralStep.isLineEnd(text, node.end)
        && !wanted.endsWith("\n")
        && !taken.endsWith(" ")
        && !taken.endsWith("\t")
        && !isTight) {
      owe(node.end, wanted.substring(Math.max(blanks, wanted.lastIndexOf('\n') + 1)));
    }
  }

  private void owe(int position, String blanks) {
    if (position != owedAt) {
      owed.setLength(0);
      owedAt = position;
    }
    owed.append(blanks);
  }

  /** Returns, once, the blanks that were trimmed at a position. */
  String repay(int position) {
    boolean isOwed = position == owedAt;
    owedAt = isOwed ? -1 : owedAt;
    return isOwed ? owed.toString() : "";
  }

  void replace(int start, int end, String replacement) {
    if (!text.regionMatches(start, replacement, 0, replacement.length())
        || end - start != replacement.length()) {
      boolean textFollows = !replacement.isEmpty() && !replacement.startsWith("\n");
      edits.add(
          TextEdit.replace(start, end, textFollows ? repay(start) + replacement : replacement));
    }
  }

  private void value(ValueStep value, ReadNode node, OpenValue old, OpenValue now) {
    if (value.part == null || isSame(value, old, now)) {
      int missing = value.field.width() - text.codePointCount(node.start, node.end);
      if (value.trimmedBelow > 0 && LiteralStep.isLineEnd(text, node.end)) {
        boolean isBlankNone = value.field.padding() == null && node.start == node.end;
        owe(
            node.end,
            isBlankNone ? value.field.absence().text() : " ".repeat(Math.max(0, missing)));
      }
      return;
    }
    String before = text.substring(node.start, node.end);
    Coding coding = value.field.content().outerCoding();
    boolean keepsQuotes =
        coding != null && coding.family() == Coding.Family.CSV && before.startsWith("\"");
    String fresh = (keepsQuotes ? quoting : writer).write(value, now, value.index, value.index + 1);
    if (now.contentOf(value.part) instanceof Boolean flag && value.shape.anyCase()) {
      String alike = BooleanWords.like(before, flag, fresh);
      fresh = flag.equals(value.field.read(alike, 0, alike.length())) ? alike : fresh;
    }
    replace(node.start, node.end, fresh);
  }

  private boolean isSame(ValueStep value, OpenValue old, OpenValue now) {
    Object before = old.contentOf(value.part);
    Object after = now.contentOf(value.part);
    if (Objects.deepEquals(before, after)) {
      return true;
    }
    return Sameness.isToldByText(before, after, value.field.lossy() && !value.field.isPiece())
        && writer
            .write(value, old, value.index, value.index + 1)
            .equals(writer.write(value, now, value.index, value.index + 1));
  }

  static boolean isSame(Part part, OpenValue old, OpenValue now) {
    return Objects.deepEquals(old.contentOf(part), now.contentOf(part));
  }

  private void fork(Fork fork, ReadNode node, OpenValue old, OpenValue now) {
    if (fork.kind == Fork.ForkKind.LOOP) {
      return;
    }
    boolean isUnchanged = fork.part == null || isSame(fork.part, old, now);
    for (Part part : fork.parts) {
      isUnchanged &= isSame(part, old, now);
    }
    int way = isUnchanged ? node.way : writer.choose(fork, now);
    if (fork.kind == Fork.ForkKind.SECTION
        && (node.way == 0 || writesDefaults)
        && canShow(fork, now)) {
      // A value that has become its default keeps its section.
      way = 0;
    }
    if (way == node.way) {
      sequence(node.children, old, now);
    } else {
      replace(
          node.start,
          node.end,
          writer.write(fork.ways.get(way), now, fork.index + 1, fork.joinIndex));
    }
  }

  private static boolean canShow(Fork section, OpenValue now) {
    for (Part part : section.parts) {
      if (part.fallback != null && now.contentOf(part) != null) {
        return true;
      }
    }
    return false;
  }

  private void scope(ReadNode node, Scope scope, int endIndex, OpenValue old, OpenValue now) {
    Object before = old.contentOf(node.step.part);
    Object after = now.contentOf(node.step.part);
    // A round may also show values from outside its collection.
    boolean seesOutside =
        scope.kind == Scope.ScopeKind.ROUND || scope.kind == Scope.ScopeKind.REPETITION;
    if (!seesOutside && before != null && Objects.deepEquals(before, after)) {
      return;
    }
    // Empty text is the empty list, even where it was read as one element with a default.
    boolean hasNoText = scope.kind == Scope.ScopeKind.LIST && node.start == node.end;
    boolean hasNoParts = hasNoText || node.children.isEmpty();
    if ((before == null || after == null || hasNoParts) && scope.kind != Scope.ScopeKind.ROUND) {
      if (before != null || after != null) {
        replace(node.start, node.end, writer.write(node.step, now, node.step.index, endIndex));
      }
      return;
    }
    OpenValue inOld = new OpenValue(scope, before, 0, old);
    OpenValue inNew = new OpenValue(scope, after, 0, now);
    if (scope.kind == Scope.ScopeKind.LIST || scope.kind == Scope.ScopeKind.REPETITION) {
      ElementsRewriter.ofScope(this, node, inOld, inNew).rewrite(after);
    } else {
      sequence(
          node.step instanceof Step.Call
              ? node.children.subList(1, node.children.size())
              : node.children,
          inOld,
          inNew);
    }
  }
}
