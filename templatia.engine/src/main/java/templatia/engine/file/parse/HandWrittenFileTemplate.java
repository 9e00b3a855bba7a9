package templatia.engine.file.parse;

import java.util.LinkedHashMap;
import java.util.Map;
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
  public Map<Object, String> valueTexts(T value) {
    Map<Object, String> texts = new LinkedHashMap<>();
    for (String word : template.render(value).split("[,;:=|\\s]+", -1)) {
      texts.put(texts.size(), word);
    }
    return texts;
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
