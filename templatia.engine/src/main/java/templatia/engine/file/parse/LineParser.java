package templatia.engine.file.parse;

import templatia.api.Template;
import templatia.engine.layout.EntryLayout;
import templatia.engine.layout.KeyedLayout;

/** Makes values from the lines of a file. A line has no line end. */
public interface LineParser<T> {
  /** Returns the parser of a template's lines; not of a table's rows. */
  static <T> LineParser<T> of(Template<T> template) {
    KeyedLayout layout = FileTemplate.of(template).layout();
    return layout instanceof EntryLayout entries
        ? new EntryLineParser<>(template, entries)
        : new SavedTextParser<>(template);
  }

  /** Returns a line without its comment. */
  String strip(String line);

  /** Returns null if the line does not match. */
  T tryLine(String line);

  T parseLine(String line);

  /** Returns the value of a line and its continuation lines, or null if it cannot be continued. */
  T parseJoined(String line, String further);
}
