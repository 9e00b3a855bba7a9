package templatia.engine.file.parse;

import java.util.Objects;
import templatia.api.Template;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Tolerance;

/** Gives every template its {@link FileTemplate}. An instance stands in for a hand-written one. */
public final class HandWrittenFileTemplate<T> implements FileTemplate<T> {
  private final Template<T> template;

  private HandWrittenFileTemplate(Template<T> template) {
    this.template = template;
  }

  @SuppressWarnings("unchecked") // A template implements both interfaces for the same type.
  public static <T> FileTemplate<T> of(Template<T> template) {
    return template instanceof FileTemplate<?> own
        ? (FileTemplate<T>) own
        : new HandWrittenFileTemplate<>(template);
  }

  @Override
  public Template<T> forWholeFile() {
    return template;
  }

  @Override
  public Template<T> tolerating(Tolerance tolerance) {
    return template;
  }

  @Override
  public String renderForFile(T value) {
    return null;
  }

  @Override
  public Plan readingPlan() {
    return null;
  }

  @Override
  public boolean isRenderOnly() {
    return false;
  }

  @Override
  public boolean isSameValue(T original, T readBack) {
    return Objects.deepEquals(original, readBack)
        || template.render(original).equals(template.render(readBack));
  }
}
