package templatia.engine.file.parse;

import java.util.List;
import java.util.Objects;
import templatia.api.Template;

/** Stands in for the forms that a hand-written template lacks. */
final class HandWrittenFileTemplate<T> implements FileTemplate<T> {
  private final Template<T> template;

  HandWrittenFileTemplate(Template<T> template) {
    this.template = template;
  }

  @Override
  public Template<T> forWholeFile() {
    return template;
  }

  /** Without a pattern, the usual separators are all there is to go by. */
  @Override
  public List<String> valueTexts(T value) {
    return List.of(template.render(value).split("[,;:=|\\s]+", -1));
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
