package templatia.engine.run.update;

import java.util.List;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;
import templatia.engine.plan.scope.Scope;
import templatia.engine.run.render.OpenValue;
import templatia.engine.run.render.PartWriter;

/**
 * Finds the edits that turn a text into one of another value. Whether that reads back is the
 * caller's to check.
 */
public final class PatternUpdate {
  /** How many ways there are to edit a text. Each writes more than the one before. */
  public static final int ATTEMPTS = PartWriter.DEGREES + 1;

  private final Plan plan;
  private final String text;
  private final ReadNode root;

  /** The text must match the plan. */
  public PatternUpdate(Plan plan, String text) {
    this.plan = plan;
    this.text = text;
    this.root = ReadingRecorder.record(plan, text);
  }

  /** Tells whether the text does match. */
  public boolean hasReading() {
    return root != null;
  }

  /** Returns the value that the text has. Nobody else has seen it. */
  public Object oldValue() {
    return root.element;
  }

  /**
   * Returns the edits of one attempt.
   *
   * @throws TemplateRenderException if a part has no text
   */
  public List<TextEdit> edits(Object value, int attempt) {
    boolean writesDefaults = attempt == PartWriter.DEGREES;
    Rewriter rewriter = new Rewriter(plan, text, writesDefaults ? 0 : attempt, writesDefaults);
    Scope scope = ((Step.Open) root.step).scope;
    rewriter.sequence(
        root.children,
        new OpenValue(scope, root.element, 0, null),
        new OpenValue(scope, value, 0, null));
    return rewriter.edits;
  }
}
