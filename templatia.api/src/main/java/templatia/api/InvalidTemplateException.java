package templatia.api;

import java.util.List;

/** A template cannot be built. It reports every problem at once. */
public final class InvalidTemplateException extends TemplateException {
  private static final long serialVersionUID = 1L;

  private final String[] problems;

  /**
   * Makes an error.
   *
   * @param message the whole report
   * @param problems its problems, one by one
   */
  public InvalidTemplateException(String message, List<String> problems) {
    super(message);
    this.problems = problems.toArray(new String[0]);
  }

  /**
   * Returns the problems, each with a caret in the pattern and a remedy.
   *
   * @return one text for each problem
   */
  public List<String> problems() {
    return List.of(problems);
  }
}
