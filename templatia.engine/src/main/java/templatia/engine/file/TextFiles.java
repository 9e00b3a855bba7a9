package templatia.engine.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Objects;
import templatia.api.Template;
import templatia.api.TemplateReader;
import templatia.engine.file.decode.ReaderInput;
import templatia.engine.file.read.TextReader;
import templatia.engine.file.write.TextWriter;

/** The way into this package. */
public final class TextFiles {
  private TextFiles() {}

  /** Returns a reader with the default settings. */
  public static <T> TemplateReader<T> reader(Template<T> template) {
    return new TextReader<>(Objects.requireNonNull(template, "template"));
  }

  /** Replaces a file with the value's text, if {@code read} would give the value back. */
  public static <T> void write(Template<T> template, Path file, T value) throws IOException {
    Objects.requireNonNull(file, "file");
    new TextWriter<>(template, file).write(value);
  }

  /** Replaces a file with a line for each value, if {@code lines} would give the values back. */
  public static <T> void writeLines(Template<T> template, Path file, Iterable<? extends T> values)
      throws IOException {
    Objects.requireNonNull(file, "file");
    Objects.requireNonNull(values, "values");
    new TextWriter<>(template, file).writeLines(values);
  }

  /** Writes a line for each value, and flushes. */
  public static <T> void writeLines(Template<T> template, Writer out, Iterable<? extends T> values)
      throws IOException {
    Objects.requireNonNull(out, "out");
    Objects.requireNonNull(values, "values");
    new TextWriter<>(template, null).writeLines(out, values);
  }

  public static InputStream utf8Of(Reader in) {
    return new ReaderInput(in);
  }
}
