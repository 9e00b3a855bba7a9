package templatia.engine.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import templatia.api.TemplateOption;
import templatia.engine.layout.entry.KeyedEntry;
import templatia.engine.run.update.EditableText;

/** A template's work under a keyed layout. All text is taken as it was saved. */
public abstract sealed class KeyedLayout permits EntryLayout, TableLayout {
  /** The layout's option. */
  public final TemplateOption option;

  KeyedLayout(TemplateOption option) {
    this.option = option;
  }

  /** Returns the value of a text, or throws a {@link TemplateParseException}. */
  public abstract Object parse(String text);

  /** Returns the value of a file's text. */
  public abstract Object read(String text);

  /**
   * Returns a value's text, without a final line end, or throws a {@link TemplateRenderException}.
   */
  public abstract String render(Object value);

  /** Returns the text of a file that holds one value. */
  public abstract String renderFile(Object value);

  /**
   * Reads a file's text for an update.
   *
   * @param lastPlainCharacter the last one that the file can hold without an escape
   */
  public abstract EditableText open(String text, int lastPlainCharacter);

  /** Returns the entries of a text for a trace; none if it cannot be cut into such. */
  abstract List<KeyedEntry> entriesOf(String text);

  /** Returns the texts of the entries that a value is written with, by their keys. */
  public Map<Object, String> valueTexts(Object value) {
    Map<Object, String> texts = new LinkedHashMap<>();
    entriesOf(render(value)).stream()
        .filter(entry -> entry.key != null)
        .forEach(entry -> texts.put(entry.key, entry.text()));
    return texts;
  }

  /** Tells whether a value is one line or row of a file, and not all of it. */
  public boolean hasLines() {
    return option == TemplateOption.CSV || option == TemplateOption.LOGFMT;
  }

  /** Throws unless it {@link #hasLines}. */
  public void requireLines() {
    if (!hasLines()) {
      throw new UnsupportedOperationException(
          "Under " + option + " a value is a whole file. Use read, write or update.");
    }
  }
}
