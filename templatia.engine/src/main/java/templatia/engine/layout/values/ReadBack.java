package templatia.engine.layout.values;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.ParseToType;
import templatia.api.TemplateRenderException;
import templatia.engine.text.Secrecy;
import templatia.engine.text.Wording;

/** Refuses a text that does not give its value back. */
public final class ReadBack {
  static final String NO_TEXT = "nothing in it has a text, so it would read back as absent";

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
          first == null
              ? ""
              : first.codec() != null ? first.codec().path : Secrecy.isOn() ? "" : first.section();
      String cause =
          first != null && first.key() == null
              ? NO_TEXT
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
