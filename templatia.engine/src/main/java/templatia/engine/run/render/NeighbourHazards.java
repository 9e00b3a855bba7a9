package templatia.engine.run.render;

import java.util.List;
import java.util.function.IntPredicate;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.value.coding.Coding;
import templatia.engine.value.field.Hazards;

/** Finds the characters of a coded value that the literals around it would misread. */
public final class NeighbourHazards implements Hazards {
  private final ValueStep value;
  private final DraftStyle.Care care;
  private final List<LiteralStep> forbidden;

  private final boolean hidesNothing;

  NeighbourHazards(ValueStep value, DraftStyle.Care care) {
    this.value = value;
    this.care = care;
    this.forbidden = value.forbiddenLiterals();
    Coding coding = value.field.content().outerCoding();
    this.hidesNothing = care == DraftStyle.Care.USUAL && (coding == null || !coding.hidesOnSight());
  }

  /** Looks at a value as the first draft of a text does. */
  public NeighbourHazards(ValueStep value) {
    this(value, DraftStyle.Care.USUAL);
  }

  @Override
  public IntPredicate in(String text) {
    if (hidesNothing) {
      return null;
    }
    return new IntPredicate() {
      @Override
      public boolean test(int index) {
        return value.field.misreads(text, index)
            || (text.isEmpty()
                ? care == DraftStyle.Care.UTMOST
                    || care == DraftStyle.Care.FILE
                    || value.list != null
                : isMisread(text, index));
      }
    };
  }

  private boolean isMisread(String text, int index) {
    int c = text.codePointAt(index);
    return value.exclusions.characters.contains(c)
        || beginsHidden(text, index)
        || (care == DraftStyle.Care.FILE && isLostInFile(text, index))
        || (care == DraftStyle.Care.UTMOST && (index == 0 || !Character.isLetterOrDigit(c)))
        || (value.loose && LiteralStep.isBlank(c) && (index == 0 || index == text.length() - 1))
        || (value.shape.free() && begins(value.follow.leaders, text, index))
        || begins(forbidden, text, index);
  }

  private static boolean isLostInFile(String text, int index) {
    char c = text.charAt(index);
    if (c == '#') {
      return index == 0 || LiteralStep.isBlank(text.charAt(index - 1));
    }
    boolean isOuter = index == 0 || index == text.length() - 1;
    return c == '\n'
        || c == '\r'
        || c == '\uFEFF'
        || (isOuter && (Character.isWhitespace(c) || Character.isSpaceChar(c)));
  }

  private boolean beginsHidden(String text, int index) {
    for (String hidden : value.hidden) {
      if (text.startsWith(hidden, index)) {
        return true;
      }
    }
    return false;
  }

  private static boolean begins(List<? extends Step> steps, String text, int index) {
    for (Step step : steps) {
      if (step instanceof LiteralStep literal && begins(literal, text, index)) {
        return true;
      }
    }
    return false;
  }

  private static boolean begins(LiteralStep literal, String text, int index) {
    // Looking past the run at each of its blanks would take quadratic time.
    boolean insideRun =
        literal.blanks != LiteralStep.Blanks.EXACT
            && LiteralStep.isBlank(text.charAt(index))
            && index > 0
            && LiteralStep.isBlank(text.charAt(index - 1));
    return insideRun
        || literal.match(text, index, index) > index
        || overlaps(literal.literal, text, index);
  }

  /** Tells whether the literal would be found early, in the text's end and its own beginning. */
  private static boolean overlaps(String literal, String text, int index) {
    int tail = text.length() - index;
    return tail < literal.length()
        && text.regionMatches(index, literal, 0, tail)
        && literal.regionMatches(0, literal, tail, literal.length() - tail);
  }
}
