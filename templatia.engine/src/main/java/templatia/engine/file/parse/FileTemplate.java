package templatia.engine.file.parse;

import templatia.api.Template;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Tolerance;

/** The variations of a template that files need. A hand-written template is used as it is. */
public interface FileTemplate<T> {
  /** Returns what {@code read} parses with: for the default template, a forgiving form of it. */
  Template<T> forWholeFile();

  /** Returns a form of the template that forgives more than {@code parse}. */
  Template<T> tolerating(Tolerance tolerance);

  /**
   * Returns a text in which the codings also hide what a file would lose; null if there is none.
   */
  String renderForFile(T value);

  /** Returns the plan that parses, or null for a hand-written template. */
  Plan readingPlan();

  /** Returns the plan that reads a text, which may be one for foreign spellings of numbers. */
  default Plan planFor(String text) {
    return readingPlan();
  }

  /** Tells whether the template can only render, so that no text is checked by reading it. */
  boolean isRenderOnly();

  /**
   * Tells whether two values are the same, but for the losses that the pattern asks for. Unlike
   * {@code equals}, it works for arrays and for classes without one.
   */
  boolean isSameValue(T original, T readBack);
}
