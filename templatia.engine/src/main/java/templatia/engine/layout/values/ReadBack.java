package templatia.engine.layout.values;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.ParseToType;
import templatia.api.TemplateRenderException;
import templatia.engine.text.Wording;

/** Refuses a text that does not give its value back. */
public final class ReadBack {
  private ReadBack() {}

  public static void check(
      EntryBinding binding, Object value, String text, Function<String, Object> reader) {
    Object back;
    try {
      back = reader.apply(text);
    } catch (TemplateParseException error) {
      String name = error instanceof ParseToType invalid ? invalid.placeholder() : "";
      throw new TemplateRenderException(
          "Cannot render "
              + (name.isEmpty() ? "the value" : "{" + name + "}")
              + ": it would not read back. "
              + error.problem(),
          name,
          error);
    }
    if (!binding.isSame(value, back)) {
      List<Setting> changed = new ArrayList<>(binding.settings(value));
      changed.removeAll(new HashSet<>(binding.settings(back)));
      Setting first = changed.isEmpty() ? null : changed.get(0);
      String name =
          first == null ? "" : first.codec() == null ? first.section() : first.codec().path;
      String cause =
          first != null && first.key() == null
              ? "nothing in it has a text, so it would read back as absent"
              : "its key or its text would read back as another";
      throw new TemplateRenderException(
          "Cannot render "
              + (name.isEmpty() ? "the value" : "{" + Wording.visible(name, 80) + "}")
              + ": "
              + cause
              + ". Change the value.",
          name,
          null);
    }
  }
}
