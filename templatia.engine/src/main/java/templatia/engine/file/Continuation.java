package templatia.engine.file;

import templatia.api.TypeConverter;
import templatia.engine.convert.Untyped;
import templatia.engine.field.Field;
import templatia.engine.match.Listener;
import templatia.engine.match.Matcher;
import templatia.engine.plan.Op;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Value;

/**
 * Adds continuation lines to the last value of the line before them. That line is matched alone,
 * since in the joined text the pattern's literals could match inside a stack trace.
 */
final class Continuation {
  private Continuation() {}

  /**
   * Returns the record, or null if its last value cannot take the lines.
   *
   * @param head text that the plan matches
   * @param lines each with a line feed before it
   */
  static Object join(Plan plan, String head, String lines) {
    LastValue found = new LastValue();
    Step last = new Matcher(plan, head).watchedBy(found).matches() ? found.newest : null;
    if (last == null || !(last.op instanceof Value value) || value.list != null) {
      return null;
    }
    Object longer = extend(value, head.substring(last.start, last.end), lines);
    if (longer == null) {
      return null;
    }
    LastValue again = new LastValue();
    Matcher matcher =
        new Matcher(plan, head).replacing(value, last.start, last.end, longer).watchedBy(again);
    // Where a constructor refuses the longer value, the matcher may settle on another reading.
    return matcher.matches() && last.isSameAs(again.newest) ? matcher.result() : null;
  }

  /** Returns what the placeholder holds with the lines added, or null if it cannot hold them. */
  private static Object extend(Value value, String text, String lines) {
    Field field = value.field;
    TypeConverter<?> converter = field.content().converter();
    if (converter.type() != String.class && !(converter instanceof Untyped)) {
      return value.form.free() ? field.read(text + lines, 0, text.length() + lines.length()) : null;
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

  /** A value that was read, or a nested type whose values may not be seen. */
  private static final class Step {
    final Op op;
    final int start;
    final int depth;
    final Step previous;
    int end;

    Step(Op op, int start, int depth, Step previous) {
      this.op = op;
      this.start = start;
      this.depth = depth;
      this.previous = previous;
    }

    boolean isSameAs(Step other) {
      return other != null && op.equals(other.op) && start == other.start && end == other.end;
    }
  }

  /** Follows the matcher, and forgets the values that it goes back on. */
  private static final class LastValue implements Listener {
    Step newest;

    @Override
    public void visit(Op step, int position, int depth) {
      while (newest != null && newest.depth >= depth) {
        newest = newest.previous;
      }
      if (newest != null && newest.depth == depth - 1) {
        newest.end = position;
      }
      if (step instanceof Value || step instanceof Op.Call) {
        newest = new Step(step, position, depth, newest);
      }
    }

    @Override
    public void gotFurthest() {}
  }
}
