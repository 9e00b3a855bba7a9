package templatia.api;

import java.io.IOException;
import java.io.Writer;
import java.lang.invoke.MethodHandles;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import templatia.api.internal.EngineLink;

/**
 * Turns a value into text, and that text back into the value.
 *
 * <pre>{@code
 * record Endpoint(String host, int port) {}
 *
 * Template<Endpoint> endpoints = Template.of(Endpoint.class, "{host}:{port}");
 * endpoints.parse("db1:5432");                  // Endpoint[host=db1, port=5432]
 * endpoints.render(new Endpoint("db1", 5432));  // db1:5432
 * }</pre>
 *
 * <p>Templates are immutable and thread-safe; build one once and keep it. A built one is {@link
 * java.io.Serializable} if all that its builder was given is. A hand-written template implements
 * {@link #render} and {@link #parse} alone.
 *
 * @param <T> the type of the values
 */
public interface Template<T> {
  /**
   * Returns the template that the type's {@link Templated} gives, else the default template: a line
   * {@code name = value} for each component. The result is cached.
   *
   * @param <T> the type of the values
   * @param type a record, class, enum or sealed type
   * @param options added to the annotation's
   * @return the template
   * @throws InvalidTemplateException with every problem found
   */
  static <T> Template<T> of(Class<T> type, TemplateOption... options) {
    return options.length == 0
        ? EngineLink.engine().template(type)
        : EngineLink.engine().template(type, null, options);
  }

  /**
   * Returns a template with the given pattern. Those that were lately asked for are cached.
   *
   * @param <T> the type of the values
   * @param type a record or class
   * @param pattern used in place of the annotation's
   * @param options added to the annotation's
   * @return the template
   * @throws InvalidTemplateException with every problem found
   */
  static <T> Template<T> of(Class<T> type, String pattern, TemplateOption... options) {
    return EngineLink.engine().template(type, Objects.requireNonNull(pattern, "pattern"), options);
  }

  /**
   * Returns a template that needs no class. Parsed values are strings unless the pattern types
   * them, as in {@code {port|as:int}}. Those that were lately asked for are cached.
   *
   * @param pattern the pattern, whose names are the map's keys
   * @param options the options
   * @return the template
   * @throws InvalidTemplateException with every problem found
   */
  static Template<Map<String, ?>> ofMap(String pattern, TemplateOption... options) {
    return EngineLink.engine().mapTemplate(Objects.requireNonNull(pattern, "pattern"), options);
  }

  /**
   * Starts a template for a type.
   *
   * @param <T> the type of the values
   * @param type a record, class, enum or sealed type
   * @return a new builder
   */
  static <T> Builder<T> builder(Class<T> type) {
    return EngineLink.engine().builder(type);
  }

  /**
   * Starts a template for maps, as of {@link #ofMap}.
   *
   * @return a new builder, which needs a pattern or a layout
   */
  static Builder<Map<String, ?>> mapBuilder() {
    return EngineLink.engine().mapBuilder();
  }

  /**
   * Returns text that {@link #parse} turns into an equal value, but for the losses that the pattern
   * asks for.
   *
   * @param value the value
   * @return its text
   * @throws TemplateRenderException if the text would not read back
   */
  String render(T value);

  /**
   * Reads the whole text, exactly.
   *
   * @param text the text
   * @return its value
   * @throws TemplateParseException if the text does not match
   */
  T parse(CharSequence text);

  /**
   * Reads the whole text, if it matches. The engine's templates build no exception on a mismatch.
   *
   * @param text the text
   * @return its value, or empty on a mismatch
   * @throws TemplateParseException.LimitExceeded if a limit left it unknown whether it matches
   */
  default Optional<T> tryParse(CharSequence text) {
    try {
      return Optional.of(parse(text));
    } catch (TemplateParseException.LimitExceeded undecided) {
      throw undecided;
    } catch (TemplateParseException mismatch) {
      return Optional.empty();
    }
  }

  /**
   * Appends the value's text, or nothing if {@link #render} refuses.
   *
   * @param value the value
   * @param out where the text goes
   * @throws IOException if {@code out} throws it
   */
  default void renderTo(T value, Appendable out) throws IOException {
    out.append(render(value));
  }

  /**
   * Appends the value's text, or nothing if {@link #render} refuses.
   *
   * @param value the value
   * @param out where the text goes
   */
  default void renderTo(T value, StringBuilder out) {
    out.append(render(value));
  }

  /**
   * Finds every match inside a longer text, lazily and from left to right. Free text at either end
   * of the pattern is one word, and a value at either end never begins or ends inside a run of
   * letters and digits.
   *
   * @param text the text to search
   * @return the values of the matches, which do not overlap
   * @throws UnsupportedOperationException if the template is hand-written, has a keyed layout or is
   *     {@code RENDER_ONLY}
   */
  default Stream<T> scan(CharSequence text) {
    throw new UnsupportedOperationException(
        "scan needs a pattern, and a hand-written template has none. Override scan.");
  }

  /**
   * Replaces every match that {@link #scan} finds.
   *
   * @param text the text to search
   * @param replacement gives the new text for a match, which is used as it is
   * @return the text with the matches replaced
   * @throws UnsupportedOperationException if the template is hand-written, has a keyed layout or is
   *     {@code RENDER_ONLY}
   */
  default String replaceAll(CharSequence text, Function<? super T, String> replacement) {
    throw new UnsupportedOperationException(
        "replaceAll needs a pattern, and a hand-written template has none. Override replaceAll.");
  }

  /**
   * Reads a file as one value; short for {@code reader().read(file)}.
   *
   * @param file the file
   * @return its value
   * @throws IOException if the file cannot be read
   */
  default T read(Path file) throws IOException {
    return reader().read(file);
  }

  /**
   * Reads a value from each line, lazily; short for {@code reader().lines(file)}.
   *
   * @param file the file
   * @return a stream that must be closed
   * @throws IOException if the file cannot be opened
   */
  default Stream<T> lines(Path file) throws IOException {
    return reader().lines(file);
  }

  /**
   * Replaces a file, atomically, with the value's text in UTF-8. On any failure the old file is
   * untouched.
   *
   * @param file the file, which keeps its permissions; a symbolic link is followed
   * @param value the value
   * @throws IOException if the file cannot be written
   * @throws TemplateRenderException if {@link #read} would not give the value back
   */
  default void write(Path file, T value) throws IOException {
    EngineLink.engine().write(this, file, value);
  }

  /**
   * Replaces a file, atomically, with a line for each value in UTF-8. On any failure the old file
   * is untouched.
   *
   * @param file the file, which keeps its permissions; a symbolic link is followed
   * @param values the values
   * @throws IOException if the file cannot be written
   * @throws TemplateRenderException if {@link #lines} would not give the values back
   */
  default void writeLines(Path file, Iterable<? extends T> values) throws IOException {
    EngineLink.engine().writeLines(this, file, values);
  }

  /**
   * Writes a line for each value, as {@link #writeLines(Path, Iterable)} does. If a value is
   * refused, the lines before it have been written.
   *
   * @param out where the lines go; it is flushed and left open
   * @param values the values
   * @throws IOException if {@code out} throws it
   * @throws TemplateRenderException if {@link #lines} would not give the values back
   */
  default void writeLines(Writer out, Iterable<? extends T> values) throws IOException {
    EngineLink.engine().writeLines(this, out, values);
  }

  /**
   * Returns the least edit of a text that reads as another value. Comments, order, blanks and the
   * spelling of all that has not changed stay as they are.
   *
   * @param text read as {@link #read} reads a file
   * @param value the value that it is to give
   * @return the edited text; the same text if it has that value already
   * @throws TemplateParseException if the text does not match
   * @throws TemplateRenderException if no edit would read back
   */
  default String update(CharSequence text, T value) {
    return EngineLink.engine().update(this, text, value);
  }

  /**
   * Reads a file, and edits it as {@link #update(CharSequence, Object)} does. The file is replaced
   * atomically and keeps its encoding and line ends. Updates of one file take turns, also between
   * processes.
   *
   * @param file the file, which is not written if nothing changes
   * @param change is called once, with the file's value
   * @throws IOException if the file cannot be read or written, or something else wrote it meanwhile
   */
  default void update(Path file, UnaryOperator<T> change) throws IOException {
    EngineLink.engine().update(this, file, change);
  }

  /**
   * Likewise for a file with a value on each line. Records that remain keep their lines, also where
   * they have moved, and one that takes another's place is an update of that line.
   *
   * @param file the file, which is not written if nothing changes
   * @param change is called once, with a list that it may alter and return
   * @throws IOException if the file cannot be read or written, or something else wrote it meanwhile
   */
  default void updateLines(Path file, UnaryOperator<List<T>> change) throws IOException {
    EngineLink.engine().updateLines(this, file, change);
  }

  /**
   * Returns a reader of files and streams, to be set up further.
   *
   * @return a reader with the default settings
   */
  default TemplateReader<T> reader() {
    return EngineLink.engine().reader(this);
  }

  /**
   * Returns the pattern.
   *
   * @return the pattern; {@code {0}} for a type that is a single value, such as a sealed type or an
   *     enum; empty for a hand-written template, and under a layout that was given none
   */
  default String pattern() {
    return "";
  }

  /**
   * Returns the pattern's top-level parts, whose sources add up to {@link #pattern}.
   *
   * @return the parts, in order
   */
  default List<Segment> segments() {
    return List.of();
  }

  /**
   * Shows how the text is read, or where and why the reading stops.
   *
   * @param text the text, which need not match
   * @return the trace
   */
  default Trace explain(CharSequence text) {
    return EngineLink.engine().explain(this, text);
  }

  /**
   * Collects the settings of a template. A builder is not thread-safe; changing it does not change
   * the templates that it has built.
   *
   * @param <T> the type of the values
   */
  interface Builder<T> {
    /**
     * Sets the pattern, in place of the annotation's or the default template.
     *
     * @param pattern the pattern
     * @return this builder
     */
    Builder<T> pattern(String pattern);

    /**
     * Adds options to the annotation's and to those already given.
     *
     * @param options the options
     * @return this builder
     */
    Builder<T> options(TemplateOption... options);

    /**
     * Grants access to types whose package is neither exported nor opened.
     *
     * @param lookup {@code MethodHandles.lookup()}, called in the module of those types
     * @return this builder
     */
    Builder<T> lookup(MethodHandles.Lookup lookup);

    /**
     * Sets the locale of numbers and dates whose placeholder names none.
     *
     * @param locale the locale
     * @return this builder
     */
    Builder<T> locale(Locale locale);

    /**
     * Sets the converter for a type. It beats a discovered or built-in one.
     *
     * @param converter the converter
     * @return this builder
     */
    Builder<T> converter(TypeConverter<?> converter);

    /**
     * Sets the converter for one placeholder, or for its elements.
     *
     * @param placeholder a name or path, such as {@code db.port}
     * @param converter the converter
     * @return this builder
     */
    Builder<T> converter(String placeholder, TypeConverter<?> converter);

    /**
     * Also discovers the converters of a module layer and its parents.
     *
     * @param layer the layer
     * @return this builder
     */
    Builder<T> layer(ModuleLayer layer);

    /**
     * Names a piece of pattern, which <code>{&gt;name}</code> includes.
     *
     * @param name the name
     * @param pattern the piece
     * @return this builder
     */
    Builder<T> partial(String name, String pattern);

    /**
     * Sets other delimiters for the pattern and its partials. Braces, a stray closing delimiter and
     * brackets without a placeholder are then plain text.
     *
     * @param open the text that opens a placeholder
     * @param close the text that closes it
     * @return this builder
     */
    Builder<T> delimiters(String open, String close);

    /**
     * Makes an exact word a placeholder. Where tokens are given, all else is plain text.
     *
     * @param word the word, such as {@code USER_ID}
     * @param placeholder what would stand between braces, such as {@code id} or {@code id:06d}
     * @return this builder
     */
    Builder<T> token(String word, String placeholder);

    /**
     * Adds a placeholder that is computed from the value. {@code parse} checks it, as a checksum.
     *
     * @param name the placeholder's name
     * @param function computes its value
     * @return this builder
     */
    Builder<T> computed(String name, Function<? super T, ?> function);

    /**
     * Computes every placeholder whose name is otherwise unknown, as {@link #computed} does.
     *
     * @param resolver takes the value and the name
     * @return this builder
     */
    Builder<T> resolver(BiFunction<? super T, String, ?> resolver);

    /**
     * Adds a modifier. Its {@code render} changes a placeholder's text, its {@code parse} undoes
     * that, and its {@code withFormat} gets the {@linkplain FormatSpec#arguments arguments}.
     *
     * @param name the modifier's name
     * @param converter the modifier
     * @return this builder
     */
    Builder<T> modifier(String name, TypeConverter<String> converter);

    /**
     * Puts a coding on every placeholder, of any type, except those marked {@code raw}.
     *
     * @param coding such as {@code html}, {@code url} or {@code csv}
     * @return this builder
     */
    Builder<T> escape(String coding);

    /**
     * Checks the settings and builds the template.
     *
     * @return the template
     * @throws InvalidTemplateException with every problem found
     */
    Template<T> build();
  }
}
