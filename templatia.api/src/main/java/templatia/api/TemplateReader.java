package templatia.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import templatia.api.internal.EngineLink;

/**
 * Reads files and streams through a template.
 *
 * <pre>{@code
 * try (Stream<Hit> hits = template.reader().onBadLine(problems::add).lines(file)) {
 *   hits.forEach(this::count);
 * }
 * }</pre>
 *
 * <p>It forgives how a file was saved: a byte-order mark, UTF-16, CRLF or CR, a final newline or
 * none, blank lines at the end, and gzip. A reader is immutable: each setting returns a new one.
 *
 * @param <T> the type of the values
 */
public interface TemplateReader<T> {
  /**
   * Sets the charset, in place of UTF-8. Bytes that do not fit it are an error.
   *
   * @param charset the charset
   * @return a new reader
   */
  TemplateReader<T> charset(Charset charset);

  /**
   * Makes {@code lines} hand over each bad line's error and go on, where it would throw.
   *
   * @param handler takes the errors, one at a time
   * @return a new reader
   */
  TemplateReader<T> onBadLine(Consumer<TemplateParseException> handler);

  /**
   * Makes {@code lines} add a line that does not match to the record before it, as a stack trace
   * needs.
   *
   * @return a new reader
   */
  TemplateReader<T> joinContinuationLines();

  /**
   * Reads a file as one value. With the default template, it is taken as people type settings: in
   * any order and case, with loose blanks and {@code #} comments.
   *
   * @param file the file
   * @return its value
   * @throws IOException if the file cannot be read
   * @throws TemplateParseException with the file's name and line, if it does not match
   */
  T read(Path file) throws IOException;

  /**
   * Reads a stream to its end as one value, as {@link #read(Path)} does.
   *
   * @param in the stream, which is left open
   * @return its value
   * @throws IOException if the stream cannot be read
   */
  T read(InputStream in) throws IOException;

  /**
   * Reads text that is decoded already as one value, as {@link #read(Path)} does.
   *
   * @param in the reader, which is left open
   * @return its value
   * @throws IOException if the reader throws it
   */
  default T read(Reader in) throws IOException {
    return charset(StandardCharsets.UTF_8).read(EngineLink.engine().utf8Of(in));
  }

  /**
   * Reads a value from each line that is not blank, lazily and in constant memory. The result
   * splits for {@code parallel()}.
   *
   * @param file the file
   * @return a stream that must be closed
   * @throws IOException if the file cannot be opened
   */
  Stream<T> lines(Path file) throws IOException;

  /**
   * Reads a value from each line of a stream, as {@link #lines(Path)} does.
   *
   * @param in the stream, which is closed when the result is
   * @return the values
   * @throws IOException if the stream cannot be read
   */
  Stream<T> lines(InputStream in) throws IOException;

  /**
   * Reads a value from each line of text that is decoded already, as {@link #lines(Path)} does.
   *
   * @param in the reader, which is closed when the result is
   * @return the values
   * @throws IOException if the reader throws it
   */
  default Stream<T> lines(Reader in) throws IOException {
    return charset(StandardCharsets.UTF_8).lines(EngineLink.engine().utf8Of(in));
  }
}
