package templatia.engine.run.match.attempt;

import templatia.api.TemplateParseException.LimitExceeded;
import templatia.engine.text.Excerpt;

/** Counts the work of a match, in about the cost of one step. */
public final class WorkBudget {
  /** What a converter's or constructor's exception costs. */
  public static final int EXCEPTION = 200;

  private static final long BASE = 4_000_000;
  private static final long PER_CHARACTER = 64;
  private static final long LINEAR_PER_CHARACTER = 2048;
  private static final long LINEAR_PER_STEP = 32;

  private final long length;
  private long spent;
  private long allowed;
  private long retreated;
  private boolean tight;

  public WorkBudget(int length, int stepCount) {
    this.length = length;
    // More than any match takes while it is linear.
    this.allowed = BASE + (LINEAR_PER_CHARACTER + LINEAR_PER_STEP * stepCount) * length;
  }

  public void spend(int work) {
    spent += work;
  }

  /** Notes that the match has gone back over so many characters. */
  public void retreat(int distance) {
    retreated += distance;
  }

  /** Notes that the match has done something after which it may not be linear. */
  public void tighten() {
    if (!tight) {
      tight = true;
      allowed = spent + BASE + PER_CHARACTER * length;
    }
  }

  public boolean isSpent() {
    return spent > allowed;
  }

  public LimitExceeded exceeded(String text, int position) {
    return new LimitExceeded(
        "The work budget is spent: the text can be read in too many ways. Narrow the pattern's"
            + " free text with word, chars: or without:, or give its converters a shape.",
        Excerpt.place(text, position, position),
        "work budget");
  }

  /** Tells whether the work so far is more than a text takes that is read without going back. */
  public boolean suggestsRepeats() {
    return spent > 12 * length + 512 || retreated > 4 * length + 2048;
  }
}
