package templatia.engine.file.parse;

import templatia.api.Template;
import templatia.engine.layout.EntryLayout;

/** Parses lines of keys and values. */
final class EntryLineParser<T> implements LineParser<T> {
  private final Template<T> template;
  private final EntryLayout layout;

  EntryLineParser(Template<T> template, EntryLayout layout) {
    layout.requireLines();
    this.template = template;
    this.layout = layout;
  }

  @Override
  public String strip(String line) {
    return layout.isComment(line) ? "" : line;
  }

  @Override
  public T tryLine(String line) {
    return template.tryParse(line).orElse(null);
  }

  @Override
  public T parseLine(String line) {
    return template.parse(line);
  }

  @Override
  @SuppressWarnings("unchecked") // The layout is that of a template for this type.
  public T parseJoined(String line, String further) {
    return (T) layout.parseContinued(line, further);
  }
}
