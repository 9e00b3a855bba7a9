package templatia.engine.file.parse;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Lookahead;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.text.LineBreaks;
import templatia.engine.value.coding.Coding;

/**
 * Finds the comments of a file under {@code COMMENTS}. A {@code #} inside quotes begins none. A
 * quote counts where it can begin a value and is closed again, so the one in {@code 5" nail} does
 * not.
 */
public final class Comments {
  /**
   * A text without its comments.
   *
   * @param gaps the numbers in it of the lines before which a line was left out
   * @param removed the start and the end of each stretch that was taken out, in turn
   */
  public record Stripped(String text, List<Integer> gaps, List<Integer> removed) {
    /** Returns the number that a line has in the file. */
    public int storedLine(int line) {
      int stored = line;
      for (int gap : gaps) {
        stored += gap <= line ? 1 : 0;
      }
      return stored;
    }
  }

  private final boolean present;
  private boolean hasSingleQuotes;
  private boolean backslashHides;
  private boolean quotesSpanLines;

  /** Whether a quoted value can come directly after a letter or digit. */
  private boolean quotesTouchWords;

  public Comments(FileTemplate<?> forms) {
    Plan plan = forms.isRenderOnly() ? null : forms.readingPlan();
    this.present = plan != null && plan.hasComments();
    for (Step step : present ? plan.steps() : List.<Step>of()) {
      if (step instanceof LiteralStep || step instanceof ValueStep) {
        noteQuotesAt(step);
      }
    }
  }

  private void noteQuotesAt(Step step) {
    Coding coding = step instanceof ValueStep value ? value.field.content().outerCoding() : null;
    if (coding != null) {
      boolean isCsv = coding.family() == Coding.Family.CSV;
      quotesSpanLines |= isCsv;
      backslashHides |= coding.alwaysQuotes() || coding.isInsideEscape("\\\"", 0, 1);
    }
    String literal = step instanceof LiteralStep text ? text.literal : "x";
    hasSingleQuotes |= literal.endsWith("'");
    for (Step follower : new Lookahead(step.next).leaders) {
      quotesTouchWords |=
          follower instanceof ValueStep value
              && value.shape.quoting() != null
              && Character.isLetterOrDigit(literal.charAt(literal.length() - 1));
    }
  }

  /** Returns a line without its comment and the blanks before that. */
  public String strip(String line) {
    int hash = present && line.indexOf('#') >= 0 ? next(line, 0) : -1;
    return hash < 0 ? line : line.substring(0, blanksBefore(line, hash));
  }

  public boolean areIn(String text) {
    return present && next(text, 0) >= 0;
  }

  /** Takes out every comment, and the whole of each line that is one. */
  public Stripped stripAll(String text) {
    List<Integer> gaps = new ArrayList<>();
    List<Integer> removed = new ArrayList<>();
    StringBuilder kept = new StringBuilder();
    int line = 1;
    int copied = 0;
    for (int hash = present ? next(text, 0) : -1; hash >= 0; hash = next(text, copied)) {
      int start = blanksBefore(text, hash);
      line += LineBreaks.countBreaks(text, copied, start);
      kept.append(text, copied, start);
      copied = LineBreaks.endOfLine(text, hash);
      if (start == 0 || LineBreaks.isBreak(text.charAt(start - 1))) {
        gaps.add(line);
        copied = LineBreaks.startOfNextLine(text, copied);
      }
      removed.add(start);
      removed.add(copied);
    }
    return new Stripped(
        copied == 0 ? text : kept.append(text, copied, text.length()).toString(), gaps, removed);
  }

  private static int blanksBefore(String text, int index) {
    int start = index;
    while (start > 0 && LiteralStep.isBlank(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  /** Returns the index of the next comment's {@code #}, or -1. */
  private int next(String text, int from) {
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      char before = i == 0 ? '\n' : text.charAt(i - 1);
      if (c == '#' && (LiteralStep.isBlank(before) || LineBreaks.isBreak(before))) {
        return i;
      }
      boolean isQuote = c == '"' || (c == '\'' && hasSingleQuotes);
      if (isQuote
          && (quotesTouchWords || !Character.isLetterOrDigit(before))
          && !(backslashHides && before == '\\')) {
        i = Math.max(i, closingQuote(text, i));
      }
    }
    return -1;
  }

  private int closingQuote(String text, int opening) {
    for (int i = opening + 1;
        i < text.length() && (quotesSpanLines || !LineBreaks.isBreak(text.charAt(i)));
        i++) {
      if (text.charAt(i) == text.charAt(opening)) {
        return i;
      }
      i += backslashHides && text.charAt(i) == '\\' ? 1 : 0;
    }
    return -1;
  }
}
