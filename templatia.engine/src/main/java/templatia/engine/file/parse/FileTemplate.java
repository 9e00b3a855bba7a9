package templatia.engine.file.parse;

import java.util.Map;
import templatia.api.Template;
import templatia.engine.layout.KeyedLayout;
import templatia.engine.plan.LineEnds;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Tolerance;

/** The variations of a template that files need. A hand-written template is used as it is. */
public interface FileTemplate<T> {
  /** Returns what {@code read} parses with: for the default template, a forgiving form of it. */
  Template<T> forWholeFile();

  /** Returns a form of the template that forgives more than {@code parse}. */
  default Template<T> tolerating(Tolerance tolerance) {
    return forWholeFile();
  }

  /**
   * Returns a text in which the codings also hide what a file would lose; null if there is none.
   */
  default String renderForFile(T value) {
    return null;
  }

  /** Returns the plan that parses; null under a keyed layout and for a hand-written template. */
  default Plan readingPlan() {
    return null;
  }

  /** Returns what that plan has to do with line ends; null if there is no plan. */
  default LineEnds lineEnds() {
    Plan plan = isRenderOnly() ? null : readingPlan();
    return plan == null ? null : LineEnds.of(plan);
  }

  /** Returns the keyed layout, or null. */
  default KeyedLayout layout() {
    return null;
  }

  /** Returns a template's own forms, or stand-ins for those of a hand-written one. */
  @SuppressWarnings("unchecked") // A template implements both interfaces for the same type.
  static <T> FileTemplate<T> of(Template<T> template) {
    return template instanceof FileTemplate<?> own
        ? (FileTemplate<T>) own
        : new HandWrittenFileTemplate<>(template);
  }

  /** Throws if a template that is to read text is {@code RENDER_ONLY}. */
  static void requireReading(boolean renderOnly) {
    if (renderOnly) {
      throw new UnsupportedOperationException(
          "This template is RENDER_ONLY, so it cannot read text. Remove that option to parse.");
    }
  }

  /** Returns the plan that reads a text, which may be one for foreign spellings. */
  default Plan planFor(String text) {
    return readingPlan();
  }

  /**
   * Returns the texts that a value is written with, in their order, by their placeholder or key.
   */
  Map<Object, String> valueTexts(T value);

  /** Tells whether the template can only render, so that no text is checked by reading it. */
  boolean isRenderOnly();

  /**
   * Tells whether two values are the same, but for the losses that the pattern asks for. Unlike
   * {@code equals}, it works for arrays and for classes without one.
   */
  boolean isSameValue(T original, T readBack);
}
