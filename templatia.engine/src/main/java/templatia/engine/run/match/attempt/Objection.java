package templatia.engine.run.match.attempt;

import templatia.engine.plan.Step;

/**
 * Why text of the right shape gives no value.
 *
 * @param step the value whose field rejects the text, or the step that has the problem
 * @param problem null if the step's field can tell
 * @param placeholder the name that has two values, or null
 */
public record Objection(
    Step step,
    int start,
    int end,
    String problem,
    Throwable cause,
    String placeholder,
    CharSequence first,
    CharSequence second) {

  public static Objection of(Step step, int start, int end, String problem, Throwable cause) {
    return new Objection(step, start, end, problem, cause, null, null, null);
  }
}
