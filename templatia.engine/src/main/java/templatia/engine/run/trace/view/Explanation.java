package templatia.engine.run.trace.view;

import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.LimitExceeded;
import templatia.api.Trace;
import templatia.engine.run.trace.tree.TraceNode;
import templatia.engine.text.Secrecy;
import templatia.engine.text.Wording;

/** A finished trace. Nothing in it changes any more. */
public final class Explanation implements Trace {
  private static final int PATTERN_LENGTH = 600;
  private static final int PROBLEM_LENGTH = 1000;

  final String text;
  public final TraceNode root;
  final NodeLabels labels;
  final NodePlaces places;

  /** Empty if there is none. */
  final String pattern;

  /** Null for a match. */
  final TemplateParseException error;

  public Explanation(String pattern, String text, TraceNode root, TemplateParseException error) {
    this.pattern = pattern == null ? "" : Wording.visible(pattern, PATTERN_LENGTH);
    this.text = Secrecy.isOn() ? masked(text) : text;
    this.root = root;
    this.error = error;
    this.labels = new NodeLabels(text, this.text);
    this.places = new NodePlaces(text, root);
  }

  /** Keeps the lines and the length, which places are counted in. */
  private static String masked(String text) {
    char[] stars = text.toCharArray();
    for (int i = 0; i < stars.length; i++) {
      stars[i] = stars[i] == '\n' ? '\n' : '*';
    }
    return new String(stars);
  }

  String verdict() {
    if (error instanceof LimitExceeded) {
      return "Stopped at a limit";
    }
    return error == null ? "The text matches" : "The text does not match";
  }

  /** Returns the error on one line. That of a hand-written template may hold anything. */
  String problem() {
    return Wording.visible(String.valueOf(error.problem()), PROBLEM_LENGTH);
  }

  String placedProblem() {
    String place = "Line " + error.line() + ", column " + error.column() + ": ";
    return (error.place().isPresent() ? place : "") + problem();
  }

  @Override
  public boolean matched() {
    return error == null;
  }

  @Override
  public String toHtml() {
    return new HtmlView(this).page();
  }

  @Override
  public String toString() {
    return new TextView(this).lines();
  }
}
