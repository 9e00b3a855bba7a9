package templatia.engine.file.update;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.TemplateRenderException;
import templatia.engine.file.parse.Comments;
import templatia.engine.file.parse.FileTemplate;
import templatia.engine.file.parse.SavedTextParser;
import templatia.engine.model.Sameness;
import templatia.engine.plan.Plan;
import templatia.engine.run.update.EditableText;
import templatia.engine.run.update.PatternUpdate;
import templatia.engine.run.update.TextEdit;
import templatia.engine.text.FinalNewline;
import templatia.engine.text.LineBreaks;
import templatia.engine.text.Wording;

/** A saved text that a pattern reads, or a hand-written template. */
final class PatternText<T> implements EditableText {
  private final Template<T> template;
  private final FileTemplate<T> forms;
  private final String stored;
  private final Function<String, SavedTextParser.Match<T>> reader;
  private final SavedTextParser.Match<T> match;

  /** The reader throws if a text does not match. */
  PatternText(
      Template<T> template, String stored, Function<String, SavedTextParser.Match<T>> reader) {
    this.template = template;
    this.forms = FileTemplate.of(template);
    this.stored = stored;
    this.reader = reader;
    this.match = reader.apply(stored);
  }

  @Override
  public Object value() {
    return match.value();
  }

  @Override
  public String with(Object value) {
    FinalNewline saved = FinalNewline.of(stored);
    Plan plan = FileTemplate.of(match.template()).planFor(match.text());
    String edited = plan == null ? null : edit(plan, saved, cast(value));
    return edited != null ? edited : renderAnew(saved, cast(value), plan == null);
  }

  private String edit(Plan plan, FinalNewline saved, T value) {
    PatternUpdate update = new PatternUpdate(plan, match.text());
    if (Objects.deepEquals(update.oldValue(), value)) {
      return stored;
    }
    SourceText source = null;
    Set<List<TextEdit>> tried = new HashSet<>();
    for (int attempt = 0; attempt <= PatternUpdate.ATTEMPTS; attempt++) {
      List<TextEdit> edits;
      try {
        edits =
            attempt < PatternUpdate.ATTEMPTS
                ? update.edits(value, attempt)
                : differenceOfRenderings(cast(update.oldValue()), value);
      } catch (TemplateRenderException hasNoText) {
        continue;
      }
      if (edits.isEmpty() && attempt == 0 && isSame(value, cast(update.oldValue()))) {
        return stored;
      }
      source = source != null ? source : new SourceText(saved, new Comments(forms), match.text());
      String edited = tried.add(edits) ? source.apply(edits) : null;
      if (edited != null && readsAs(edited, value)) {
        return edited;
      }
    }
    return null;
  }

  /**
   * The renderer has more ways to make a value read back than an edit has. Where the text is
   * spelled as it would write it, up to or from the change, its change serves.
   */
  private List<TextEdit> differenceOfRenderings(T old, T value) {
    TextEdit difference =
        TextEdit.carriedOver(template.render(old), template.render(value), match.text());
    return difference == null ? List.of() : List.of(difference);
  }

  @SuppressWarnings("unchecked") // Both values of an update are of the template's type.
  private T cast(Object value) {
    return (T) value;
  }

  /** The whole text is written anew only where that loses nothing, or where there is no pattern. */
  private String renderAnew(FinalNewline saved, T value, boolean isHandWritten) {
    // The caller may have altered the value that was read first.
    T old = reader.apply(stored).value();
    if (isHandWritten
        && (Objects.deepEquals(old, value)
            || (!Sameness.hasOwnEquals(value) && isSame(value, old)))) {
      return stored;
    }
    String text = template.render(value);
    String marks = stored.startsWith("\uFEFF") ? "\uFEFF" : "";
    String edited =
        marks
            + saved.restore(
                FinalNewline.of(saved.spell(text)).wasAdded()
                    ? saved.spell(text) + saved.lineEnd()
                    : saved.spell(text));
    if (!readsAs(edited, value)) {
      throw new TemplateRenderException(
          "Cannot update the text: "
              + Wording.quote(text)
              + " would not read back from a file, which has comments, line ends or blanks of its own. Change the value, or give its placeholder a coding such as quoted.",
          "",
          null);
    }
    if (!isHandWritten && !isAsRendered(old)) {
      throw new TemplateRenderException(
          "Cannot update the text: beside what it has now, the value would not read back. Change the value, or write the text anew with render or write.",
          "",
          null);
    }
    return edited;
  }

  private boolean isAsRendered(T old) {
    try {
      String plain = LineBreaks.withLineFeeds(LineBreaks.withoutMarks(stored));
      return LineBreaks.withLineFeeds(template.render(old))
          .stripTrailing()
          .equals(plain.stripTrailing());
    } catch (TemplateRenderException refused) {
      return false;
    }
  }

  private boolean readsAs(String edited, T value) {
    try {
      return isSame(value, reader.apply(edited).value());
    } catch (TemplateParseException mismatch) {
      return false;
    }
  }

  private boolean isSame(T value, T readBack) {
    try {
      return forms.isSameValue(value, readBack);
    } catch (TemplateRenderException hasNoText) {
      return false;
    }
  }
}
