package templatia.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import templatia.api.Template;
import templatia.api.TemplateOption;
import templatia.api.TemplateReader;
import templatia.api.Trace;
import templatia.api.internal.Engine;
import templatia.engine.file.TextFiles;
import templatia.engine.file.update.Updates;
import templatia.engine.run.trace.Traces;

/** What the API finds through {@code ServiceLoader}. */
public final class TemplateEngine implements Engine {
  /** Each type's own template. */
  private static final class OwnTemplates extends ClassCache<Template<?>> {
    static final OwnTemplates BY_TYPE = new OwnTemplates();

    @Override
    Template<?> compute(Class<?> type) {
      return new TemplateBuilder<>(type).build();
    }
  }

  /** For {@code ServiceLoader}. */
  public TemplateEngine() {}

  @Override
  @SuppressWarnings("unchecked") // Each template is kept under the class that it was built for.
  public <T> Template<T> template(Class<T> type) {
    return (Template<T>) OwnTemplates.BY_TYPE.of(Objects.requireNonNull(type, "type"));
  }

  @Override
  @SuppressWarnings("unchecked") // Likewise.
  public <T> Template<T> template(Class<T> type, String pattern, TemplateOption[] options) {
    return (Template<T>)
        PatternCache.PatternCaches.BY_TYPE
            .of(Objects.requireNonNull(type, "type"))
            .get(pattern, options);
  }

  @Override
  @SuppressWarnings("unchecked") // That cache builds templates for maps alone.
  public Template<Map<String, ?>> mapTemplate(String pattern, TemplateOption[] options) {
    return (Template<Map<String, ?>>) PatternCache.FOR_MAPS.get(pattern, options);
  }

  @Override
  public <T> Template.Builder<T> builder(Class<T> type) {
    return new TemplateBuilder<>(Objects.requireNonNull(type, "type"));
  }

  @Override
  public Template.Builder<Map<String, ?>> mapBuilder() {
    return new TemplateBuilder<>(null);
  }

  @Override
  public <T> TemplateReader<T> reader(Template<T> template) {
    return TextFiles.reader(template);
  }

  @Override
  public <T> void write(Template<T> template, Path file, T value) throws IOException {
    TextFiles.write(template, file, value);
  }

  @Override
  public <T> void writeLines(Template<T> template, Path file, Iterable<? extends T> values)
      throws IOException {
    TextFiles.writeLines(template, file, values);
  }

  @Override
  public <T> void writeLines(Template<T> template, Writer out, Iterable<? extends T> values)
      throws IOException {
    TextFiles.writeLines(template, out, values);
  }

  @Override
  public <T> String update(Template<T> template, CharSequence text, T value) {
    return Updates.ofText(template, Objects.requireNonNull(text, "text").toString(), value);
  }

  @Override
  public <T> void update(Template<T> template, Path file, UnaryOperator<T> change)
      throws IOException {
    Updates.ofFile(
        template, Objects.requireNonNull(file, "file"), Objects.requireNonNull(change, "change"));
  }

  @Override
  public <T> void updateLines(Template<T> template, Path file, UnaryOperator<List<T>> change)
      throws IOException {
    Updates.ofLines(
        template, Objects.requireNonNull(file, "file"), Objects.requireNonNull(change, "change"));
  }

  @Override
  public InputStream utf8Of(Reader in) {
    return TextFiles.utf8Of(in);
  }

  @Override
  public Trace explain(Template<?> template, CharSequence text) {
    String input = Objects.requireNonNull(text, "text").toString();
    return template instanceof BoundTemplate<?> bound
        ? Traces.of(bound.planFor(input), input)
        : Traces.ofHandWritten(template, input);
  }
}
