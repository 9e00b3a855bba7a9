package templatia.engine.run.generate.renderer;

import java.util.Objects;
import templatia.engine.plan.Plan;
import templatia.engine.run.generate.bytecode.GeneratedRoutine;
import templatia.engine.run.generate.parser.GeneratedParser;
import templatia.engine.run.generate.support.UnprovedText;

/** Renders by code that was generated for one plan. */
public final class GeneratedRenderer {
  private final GeneratedRoutine routine;
  private final GeneratedParser parser;

  public GeneratedRenderer(GeneratedRoutine routine, GeneratedParser parser) {
    this.routine = routine;
    this.parser = parser;
  }

  /**
   * Returns the renderer of a plan, or null if there can be none.
   *
   * @param parser that of the same plan, to settle doubts; or null
   */
  public static GeneratedRenderer of(Plan plan, GeneratedParser parser) {
    try {
      return new GeneratedRenderer(RendererCompiler.compile(plan), parser);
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
      if (draft instanceof UnprovedText unproved) {
        return readsBack(value, unproved) ? unproved.text() : null;
      }
      return (String) draft;
    } catch (Exception refusedByUserCode) {
      return null;
    }
  }

  private boolean readsBack(Object value, UnprovedText draft) throws Exception {
    Object back = parser == null ? null : parser.parse(draft.text());
    if (back == null || GeneratedParser.isMismatch(back)) {
      return false;
    }
    if (Objects.deepEquals(value, back)) {
      return true;
    }
    // One text that is sure to be read as either value was written: they differ by the losses.
    return draft.isOnlyRounded() && draft.text().equals(provedText(routine.run(back)));
  }

  private static Object provedText(Object draft) {
    return draft instanceof UnprovedText unproved && unproved.isOnlyRounded()
        ? unproved.text()
        : draft;
  }
}
