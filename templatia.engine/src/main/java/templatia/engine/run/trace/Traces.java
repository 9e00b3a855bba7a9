package templatia.engine.run.trace;

import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.LimitExceeded;
import templatia.api.Trace;
import templatia.engine.plan.Plan;
import templatia.engine.run.match.diagnose.Diagnosis;
import templatia.engine.run.match.search.PlanMatcher;
import templatia.engine.run.trace.tree.Recorder;
import templatia.engine.run.trace.tree.Route;
import templatia.engine.run.trace.tree.TraceNode;
import templatia.engine.run.trace.tree.VisitCounter;
import templatia.engine.run.trace.view.Explanation;

/** Makes traces. */
public final class Traces {
  private Traces() {}

  /** Traces the matcher. */
  public static Trace of(Plan plan, String text) {
    Route route = new Route(plan);
    TemplateParseException error = match(plan, text, route);
    boolean endsAtError = route.settle(error);
    Recorder recorder = new Recorder(plan, route, error == null);
    match(plan, text, recorder);
    TraceNode root = recorder.finish();
    root.label = plan.typeName();
    if (error != null && endsAtError) {
      root.stop().blame(error, text);
    }
    // A sealed type or an enum has no pattern of its own.
    return new Explanation(plan.pattern().equals("{0}") ? "" : plan.pattern(), text, root, error);
  }

  /** Returns null if the text matches. */
  private static TemplateParseException match(Plan plan, String text, VisitCounter listener) {
    PlanMatcher matcher = new PlanMatcher(plan, text).explaining().watchedBy(listener);
    try {
      return matcher.matches() ? null : Diagnosis.of(matcher);
    } catch (LimitExceeded undecided) {
      return undecided;
    }
  }

  /** Traces a template of which only the outcome of {@code parse} can be seen. */
  public static Trace ofHandWritten(Template<?> template, String text) {
    TemplateParseException error = null;
    try {
      template.parse(text);
    } catch (TemplateParseException mismatch) {
      error = mismatch;
    } catch (RuntimeException other) {
      error = new TemplateParseException("parse threw " + other, other);
    }
    TraceNode root = new TraceNode(TraceNode.NodeKind.RECORD, null, 0);
    root.label = "hand-written template";
    root.end = text.length();
    if (error != null) {
      root.status = TraceNode.NodeStatus.FAILED;
      root.start = error.place().isPresent() ? text.length() : 0;
      root.blame(error, text);
    }
    return new Explanation(template.pattern(), text, root, error);
  }
}
