package templatia.engine.file.update;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import templatia.api.Template;
import templatia.api.TemplateRenderException;
import templatia.engine.file.decode.ExpectedControls;
import templatia.engine.file.decode.NulRuns;
import templatia.engine.file.parse.FileTemplate;
import templatia.engine.file.parse.WholeText;
import templatia.engine.layout.entry.EntrySyntax;
import templatia.engine.run.update.EditableText;
import templatia.engine.text.Limits;
import templatia.engine.text.LineBreaks;

/** The way into this package. */
public final class Updates {
  /** A file of lines is held in memory, so it must fit a string. */
  private static final int MOST_CHARACTERS_OF_LINES = 512 << 20;

  private Updates() {}

  public static <T> String ofText(Template<T> template, String text, T value) {
    ExpectedControls controls = ExpectedControls.of(template);
    int start = NulRuns.skippedIn(text, controls);
    String edited =
        open(template, text.substring(start), lastPlainOf(text)).with(required(template, value));
    String whole = start == 0 ? edited : text.substring(0, start) + edited;
    if (NulRuns.skippedIn(whole, controls) != start) {
      throw new TemplateRenderException(
          "Cannot update the text: " + StoredText.OTHER_ZEROS, "", null);
    }
    return whole;
  }

  @SuppressWarnings("unchecked") // The text was read by a template for this type.
  public static <T> void ofFile(Template<T> template, Path file, UnaryOperator<T> change)
      throws IOException {
    FileUpdate.run(
        template,
        file,
        Limits.FILE_LENGTH,
        stored -> {
          EditableText text =
              open(template, stored.text(), stored.isLatin1() ? 0xFF : lastPlainOf(stored.text()));
          T value = required(template, stored.callersOwn(change, (T) text.value()));
          String edited = text.with(value);
          // Without its escapes, a file in ISO 8859-1 may happen to be valid UTF-8.
          return stored.wouldChangeCharset(edited)
              ? open(template, stored.text(), EntrySyntax.ASCII).with(value)
              : edited;
        });
  }

  public static <T> void ofLines(Template<T> template, Path file, UnaryOperator<List<T>> change)
      throws IOException {
    FileTemplate<T> forms = FileTemplate.of(template);
    if (forms.layout() != null) {
      forms.layout().requireLines();
    }
    FileUpdate.run(
        template,
        file,
        MOST_CHARACTERS_OF_LINES,
        stored -> {
          LinesUpdate<T> lines = new LinesUpdate<>(template, file, stored.text());
          return lines.with(
              Objects.requireNonNull(
                  stored.callersOwn(change, lines.values()), "the change returned null"));
        });
  }

  private static <T> T required(Template<T> template, T value) {
    if (value == null) {
      template.render(null);
    }
    return Objects.requireNonNull(value, "value");
  }

  /** A text that is all ASCII stays so. */
  private static int lastPlainOf(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x7F) {
        return Character.MAX_CODE_POINT;
      }
    }
    return EntrySyntax.ASCII;
  }

  private static <T> EditableText open(Template<T> template, String text, int lastPlainCharacter) {
    FileTemplate<T> forms = FileTemplate.of(template);
    FileTemplate.requireReading(forms.isRenderOnly());
    return forms.layout() != null
        ? forms.layout().open(text, lastPlainCharacter)
        : new PatternText<>(
            template, text, stored -> WholeText.match(template, LineBreaks.withoutMarks(stored)));
  }
}
