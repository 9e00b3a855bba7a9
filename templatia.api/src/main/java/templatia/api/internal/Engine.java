package templatia.api.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import templatia.api.Template;
import templatia.api.TemplateOption;
import templatia.api.TemplateReader;
import templatia.api.Trace;

/** What the static and default methods of {@link Template} hand over to the engine. */
public interface Engine {
  /** Returns the type's own template, cached. */
  <T> Template<T> template(Class<T> type);

  /** Returns a template that may be cached; a null pattern stands for the type's own. */
  <T> Template<T> template(Class<T> type, String pattern, TemplateOption[] options);

  /** Returns a template for maps that may be cached. */
  Template<Map<String, ?>> mapTemplate(String pattern, TemplateOption[] options);

  /** Starts a template for a type. */
  <T> Template.Builder<T> builder(Class<T> type);

  /** Starts a template for maps. */
  Template.Builder<Map<String, ?>> mapBuilder();

  /** Returns a reader of files for any template. */
  <T> TemplateReader<T> reader(Template<T> template);

  /** Writes one value as a file. */
  <T> void write(Template<T> template, Path file, T value) throws IOException;

  /** Writes a line for each value. */
  <T> void writeLines(Template<T> template, Path file, Iterable<? extends T> values)
      throws IOException;

  /** Likewise, and flushes. */
  <T> void writeLines(Template<T> template, Writer out, Iterable<? extends T> values)
      throws IOException;

  /** Returns the least edit of a text that reads as a value. */
  <T> String update(Template<T> template, CharSequence text, T value);

  /** Updates a file of one value. */
  <T> void update(Template<T> template, Path file, UnaryOperator<T> change) throws IOException;

  /** Updates a file with a value on each line. */
  <T> void updateLines(Template<T> template, Path file, UnaryOperator<List<T>> change)
      throws IOException;

  /** Returns a reader's text in UTF-8. Closing the stream closes the reader. */
  InputStream utf8Of(Reader in);

  /** Traces a parse. Of a hand-written template, only the outcome can be seen. */
  Trace explain(Template<?> template, CharSequence text);
}
