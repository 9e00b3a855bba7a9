package templatia.engine.bind;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.coding.Coding;
import templatia.engine.plan.Exclusion;
import templatia.engine.plan.Exclusion.Reason;
import templatia.engine.plan.Op;
import templatia.engine.plan.Text;
import templatia.engine.plan.Value;
import templatia.engine.text.CharSet;

/** States what free text cannot hold under {@code STRICT}. */
final class StrictRules {
  private record FreeText(Value value, boolean multiline) {}

  private final Graph graph;
  private final List<FreeText> texts = new ArrayList<>(0);

  StrictRules(Graph graph) {
    this.graph = graph;
  }

  void add(Value value, boolean multiline) {
    texts.add(new FreeText(value, multiline));
  }

  void apply(Surroundings surroundings) {
    for (FreeText text : texts) {
      Value value = text.value();
      value.exclude(Exclusion.of(Reason.STRICT_NUL, CharSet.of(0)));
      if (!text.multiline()) {
        value.exclude(Exclusion.of(Reason.STRICT_LINE_BREAK, CharSet.LINE_BREAKS));
      }
      // It is neither greedy nor anything. A column of exact width is ended by no literal.
      if (value.lazy && value.guarded && !value.exactWidth) {
        excludeNeighbours(text, surroundings);
      }
    }
  }

  private void excludeNeighbours(FreeText text, Surroundings surroundings) {
    Value value = text.value();
    boolean endsLine = false;
    for (Op follower : surroundings.after(value)) {
      endsLine |= Surroundings.endsLine(follower);
      if (follower instanceof Text literal) {
        excludeEnd(text, literal);
      }
    }
    for (Op leader : endsLine ? surroundings.before(value) : List.<Op>of()) {
      if (leader instanceof Text literal && literal.isOwnLiteral()) {
        excludeStart(value, literal);
      }
    }
  }

  private void excludeEnd(FreeText text, Text literal) {
    Value value = text.value();
    int first = literal.literal.codePointAt(0);
    if (literal.beginsWithLineBreak()) {
      // Text of several lines is ended by what the next line begins with.
      if (text.multiline() && !literal.literal.isBlank()) {
        exclude(value, Exclusion.of(Reason.STRICT_END, sought(literal.literal, literal)));
      }
    } else if (Character.isLetterOrDigit(first)) {
      exclude(value, Exclusion.of(Reason.STRICT_END, sought(literal.literal, literal)));
    } else {
      boolean anyBlank = literal.blanks != Text.Blanks.EXACT && Text.isBlank(first);
      exclude(value, Exclusion.of(Reason.STRICT_END, anyBlank ? CharSet.BLANKS : literal.starts()));
    }
  }

  /** Of a literal of several lines, only the part on the value's own line stands before it. */
  private void excludeStart(Value value, Text literal) {
    String whole = literal.literal;
    int lineStart = Math.max(whole.lastIndexOf('\n'), whole.lastIndexOf('\r')) + 1;
    if (lineStart > 0 && literal.blanks != Text.Blanks.EXACT) {
      lineStart = Text.skipBlanks(whole, lineStart);
    }
    if (lineStart < whole.length()) {
      exclude(
          value, Exclusion.of(Reason.STRICT_START, sought(whole.substring(lineStart), literal)));
    }
  }

  /**
   * Returns a literal that is only searched for. As a step, it has a place for what a search
   * learns.
   */
  private Text sought(String text, Text like) {
    Text literal = graph.add(new Text(text, like.anyCase, like.blanks, Text.Role.PLAIN));
    literal.atLineEnd = Text.AtLineEnd.ANNOUNCES;
    graph.detach();
    return literal;
  }

  /** A coding with an alphabet of its own has protected all of its text. */
  private static void exclude(Value value, Exclusion rule) {
    Coding coding = value.field.content().outerCoding();
    if (coding == null || coding.alphabet() == null) {
      value.exclude(rule);
    }
  }
}
