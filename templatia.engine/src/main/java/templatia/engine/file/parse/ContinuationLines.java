package templatia.engine.file.parse;

import templatia.api.TypeConverter;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.run.match.search.MatchTrail;
import templatia.engine.run.match.search.PlanMatcher;
import templatia.engine.value.convert.UntypedConverter;
import templatia.engine.value.field.FieldCodec;

/**
 * Adds continuation lines to the last value of the line before them. That line is matched alone,
 * since in the joined text the pattern's literals could match inside a stack trace.
 */
public final class ContinuationLines {
  private ContinuationLines() {}

  /**
   * Returns the record, or null if its last value cannot take the lines.
   *
   * @param head text that the plan matches
   * @param lines each with a line feed before it
   */
  public static Object join(Plan plan, String head, String lines) {
    MatchTrail found = new MatchTrail();
    int last = new PlanMatcher(plan, head).watchedBy(found).matches() ? lastValue(found) : -1;
    if (last < 0 || !(found.step(last) instanceof ValueStep value) || value.list != null) {
      return null;
    }
    int start = found.start(last);
    int end = found.end(last);
    Object longer = extend(value, head.substring(start, end), lines);
    if (longer == null) {
      return null;
    }
    MatchTrail again = new MatchTrail();
    PlanMatcher matcher =
        new PlanMatcher(plan, head).replacing(value, start, end, longer).watchedBy(again);
    // Where a constructor refuses the longer value, the matcher may settle on another reading.
    int now = matcher.matches() ? lastValue(again) : -1;
    boolean isSame =
        now >= 0
            && value.equals(again.step(now))
            && again.start(now) == start
            && again.end(now) == end;
    return isSame ? matcher.result() : null;
  }

  /**
   * Returns the index of the last value, or of a nested type whose values were not seen; else -1.
   */
  private static int lastValue(MatchTrail trail) {
    int index = trail.size() - 1;
    while (index >= 0
        && !(trail.step(index) instanceof ValueStep || trail.step(index) instanceof Step.Call)) {
      index--;
    }
    return index;
  }

  /** Returns what the placeholder holds with the lines added, or null if it cannot hold them. */
  private static Object extend(ValueStep value, String text, String lines) {
    FieldCodec field = value.field;
    TypeConverter<?> converter = field.content().converter();
    if (converter.type() != String.class && !(converter instanceof UntypedConverter)) {
      return value.shape.free()
          ? field.read(text + lines, 0, text.length() + lines.length())
          : null;
    }
    // The lines are plain text, so they are added after quotes and escapes are taken off.
    String longer = (field.read(text, 0, text.length()) instanceof String s ? s : "") + lines;
    try {
      field.content().plainText(longer);
      return longer;
    } catch (RuntimeException outsideLimits) {
      return null;
    }
  }
}
