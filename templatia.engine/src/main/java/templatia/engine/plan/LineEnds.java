package templatia.engine.plan;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What a plan has to do with line ends.
 *
 * @param finalBreaks the spellings of the line breaks that end a literal, and so may end a text
 * @param hasReturn whether a literal holds a carriage return
 * @param hasOpaqueValue whether some value may need a line break, which the plan cannot know
 * @param forgivesTrimming whether some blanks may be missing at a line's end
 */
public record LineEnds(
    List<String> finalBreaks, boolean hasReturn, boolean hasOpaqueValue, boolean forgivesTrimming) {
  public static LineEnds of(Plan plan) {
    Set<String> breaks = new LinkedHashSet<>();
    boolean hasReturn = false;
    boolean opaque = false;
    boolean trims = false;
    for (Step step : plan.steps()) {
      if (step instanceof LiteralStep text) {
        String end = text.literal.substring(text.literal.stripTrailing().length());
        if (end.contains("\n") || end.contains("\r")) {
          breaks.add(end.contains("\r\n") ? "\r\n" : end.contains("\n") ? "\n" : "\r");
        }
        hasReturn |= text.literal.contains("\r");
        trims |= text.mayBeTrimmed;
      } else if (step instanceof ValueStep value) {
        opaque |= value.mayHoldLineBreak() && mayNeedLineBreak(value);
        trims |= value.trimmedBelow > 0;
      }
    }
    return new LineEnds(List.copyOf(breaks), hasReturn, opaque, trims);
  }

  /**
   * A converter may ask for one; so may a value that must agree with another, or blanks after it.
   */
  private static boolean mayNeedLineBreak(ValueStep value) {
    boolean needs =
        !value.field.content().takesTextAsItIs() || (value.part != null && value.part.uses > 1);
    for (Step follower : value.follow.leaders) {
      needs |=
          follower instanceof LiteralStep text
              && text.isAllBlanks()
              && text.blanks == LiteralStep.Blanks.EXACT
              && new Lookahead(text.next).admitsOnlyEnd();
    }
    return needs;
  }
}
