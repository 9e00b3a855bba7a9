package templatia.engine.fast;

import java.util.Objects;
import templatia.engine.fast.code.Routine;
import templatia.engine.fast.support.Unproved;
import templatia.engine.plan.Plan;

/** Renders by code that was generated for one plan. */
public final class FastRenderer {
  private final Routine routine;
  private final FastParser parser;

  FastRenderer(Routine routine, FastParser parser) {
    this.routine = routine;
    this.parser = parser;
  }

  /**
   * Returns the renderer of a plan, or null if there can be none.
   *
   * @param parser that of the same plan, to settle doubts; or null
   */
  public static FastRenderer of(Plan plan, FastParser parser) {
    try {
      return new FastRenderer(RendererCompiler.compile(plan), parser);
    } catch (Exception | Error leftToGeneralPath) {
      // Some runtimes define no classes, and say so with an error of their own.
      return null;
    }
  }

  /**
   * Returns the text of a value that is not null, or null if only the general renderer can tell.
   */
  public String render(Object value) {
    try {
      Object draft = routine.run(value);
      if (draft instanceof Unproved unproved) {
        return readsBack(value, unproved) ? unproved.text() : null;
      }
      return (String) draft;
    } catch (Exception refusedByUserCode) {
      return null;
    }
  }

  private boolean readsBack(Object value, Unproved draft) throws Exception {
    Object back = parser == null ? null : parser.parse(draft.text());
    if (back == null || FastParser.isMismatch(back)) {
      return false;
    }
    if (Objects.deepEquals(value, back)) {
      return true;
    }
    // One text that is sure to be read as either value was written: they differ by the losses.
    return draft.isOnlyRounded() && draft.text().equals(provedText(routine.run(back)));
  }

  private static Object provedText(Object draft) {
    return draft instanceof Unproved unproved && unproved.isOnlyRounded() ? unproved.text() : draft;
  }
}
