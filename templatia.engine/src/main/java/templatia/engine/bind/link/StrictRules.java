package templatia.engine.bind.link;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.bind.context.StepGraph;
import templatia.engine.plan.Exclusion;
import templatia.engine.plan.Exclusion.ExclusionReason;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.text.CodePointSet;
import templatia.engine.value.coding.Coding;

/** States what free text cannot hold under {@code STRICT}. */
public final class StrictRules {
  private record FreeText(ValueStep value, boolean multiline) {}

  private final StepGraph graph;
  private final List<FreeText> texts = new ArrayList<>(0);

  public StrictRules(StepGraph graph) {
    this.graph = graph;
  }

  public void add(ValueStep value, boolean multiline) {
    texts.add(new FreeText(value, multiline));
  }

  void apply(Surroundings surroundings) {
    for (FreeText text : texts) {
      ValueStep value = text.value();
      value.exclude(Exclusion.of(ExclusionReason.STRICT_NUL, CodePointSet.of(0)));
      if (!text.multiline()) {
        value.exclude(Exclusion.of(ExclusionReason.STRICT_LINE_BREAK, CodePointSet.LINE_BREAKS));
      }
      // It is neither greedy nor anything. A column of exact width is ended by no literal.
      if (value.lazy && value.guarded && !value.exactWidth) {
        excludeNeighbours(text, surroundings);
      }
    }
  }

  private void excludeNeighbours(FreeText text, Surroundings surroundings) {
    ValueStep value = text.value();
    boolean endsLine = false;
    for (Step follower : surroundings.after(value)) {
      endsLine |= Surroundings.endsLine(follower);
      if (follower instanceof LiteralStep literal) {
        excludeEnd(text, literal);
      }
    }
    for (Step leader : endsLine ? surroundings.before(value) : List.<Step>of()) {
      if (leader instanceof LiteralStep literal && literal.isOwnLiteral()) {
        excludeStart(value, literal);
      }
    }
  }

  private void excludeEnd(FreeText text, LiteralStep literal) {
    ValueStep value = text.value();
    int first = literal.literal.codePointAt(0);
    if (literal.beginsWithLineBreak()) {
      // Text of several lines is ended by what the next line begins with.
      if (text.multiline() && !literal.literal.isBlank()) {
        exclude(value, Exclusion.of(ExclusionReason.STRICT_END, sought(literal.literal, literal)));
      }
    } else if (Character.isLetterOrDigit(first)) {
      exclude(value, Exclusion.of(ExclusionReason.STRICT_END, sought(literal.literal, literal)));
    } else {
      boolean anyBlank = literal.blanks != LiteralStep.Blanks.EXACT && LiteralStep.isBlank(first);
      exclude(
          value,
          Exclusion.of(
              ExclusionReason.STRICT_END, anyBlank ? CodePointSet.BLANKS : literal.starts()));
    }
  }

  /** Of a literal of several lines, only the part on the value's own line stands before it. */
  private void excludeStart(ValueStep value, LiteralStep literal) {
    String whole = literal.literal;
    int lineStart = Math.max(whole.lastIndexOf('\n'), whole.lastIndexOf('\r')) + 1;
    if (lineStart > 0 && literal.blanks != LiteralStep.Blanks.EXACT) {
      lineStart = LiteralStep.skipBlanks(whole, lineStart);
    }
    if (lineStart < whole.length()) {
      exclude(
          value,
          Exclusion.of(ExclusionReason.STRICT_START, sought(whole.substring(lineStart), literal)));
    }
  }

  /**
   * Returns a literal that is only searched for. As a step, it has a place for what a search
   * learns.
   */
  private LiteralStep sought(String text, LiteralStep like) {
    LiteralStep literal =
        graph.add(new LiteralStep(text, like.anyCase, like.blanks, LiteralStep.Role.PLAIN));
    literal.atLineEnd = LiteralStep.AtLineEnd.ANNOUNCES;
    graph.detach();
    return literal;
  }

  /** A coding with an alphabet of its own has protected all of its text. */
  private static void exclude(ValueStep value, Exclusion rule) {
    Coding coding = value.field.content().outerCoding();
    if (coding == null || coding.alphabet() == null) {
      value.exclude(rule);
    }
  }
}
