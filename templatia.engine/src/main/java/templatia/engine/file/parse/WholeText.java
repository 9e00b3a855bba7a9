package templatia.engine.file.parse;

import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.engine.text.LineBreaks;
import templatia.engine.text.ParseErrors;

/** Parses a file's text as one value of a pattern, or of a hand-written template. */
public final class WholeText {
  private WholeText() {}

  /** Returns how the text matches, or throws. It has no byte-order marks. */
  public static <T> SavedTextParser.Match<T> match(Template<T> template, String stored) {
    Template<T> whole = FileTemplate.of(template).forWholeFile();
    boolean isSettings = !whole.equals(template);
    Comments.Stripped stripped = new Comments(FileTemplate.of(template)).stripAll(stored);
    String text = stripped.text();
    try {
      return new SavedTextParser<>(whole)
          .matchFile(isSettings ? SettingsText.tidy(text, whole.pattern()) : text);
    } catch (TemplateParseException error) {
      int leftOut = stripped.storedLine(error.line()) - error.line();
      throw leftOut == 0 ? error : ParseErrors.inFile(error, "", 1L + leftOut, "");
    }
  }

  /** Returns the value of a text under any template. */
  @SuppressWarnings("unchecked") // The layout is that of a template for this type.
  public static <T> T read(Template<T> template, String stored) {
    FileTemplate<T> forms = FileTemplate.of(template);
    FileTemplate.requireReading(forms.isRenderOnly());
    return forms.layout() != null
        ? (T) forms.layout().read(stored)
        : match(template, LineBreaks.withoutMarks(stored)).value();
  }
}
