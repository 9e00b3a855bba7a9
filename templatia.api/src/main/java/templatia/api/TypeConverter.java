package templatia.api;

import java.util.Optional;

/**
 * Converts between one type of value and its text.
 *
 * <pre>{@code
 * public final class ColorConverter implements TypeConverter<Color> {
 *   public Class<Color> type() { return Color.class; }
 *   public Color parse(String text) { return new Color(Integer.parseInt(text, 16)); }
 *   public String render(Color color) { return String.format("%06x", color.rgb()); }
 *   public Shape shape() { return Shape.chars("0-9a-f").length(6, 6); }
 * }
 * }</pre>
 *
 * <p>Give it to a {@link Template.Builder}, or provide it to {@link java.util.ServiceLoader}. A
 * converter must be thread-safe, and is trusted to read the text that it renders.
 *
 * @param <T> the type of the values
 */
public interface TypeConverter<T> {
  /**
   * Returns the type that this converts. A box stands for its primitive too.
   *
   * @return the type
   */
  Class<T> type();

  /**
   * Reads a whole text. Any {@link RuntimeException} rejects it, and its message is shown as the
   * reason.
   *
   * @param text the text
   * @return the value, never null
   */
  T parse(String text);

  /**
   * Writes a value. Any {@link RuntimeException} refuses it, and its message is shown as the
   * reason.
   *
   * @param value the value, never null
   * @return its text; by default {@code toString()}
   */
  default String render(T value) {
    return value.toString();
  }

  /**
   * Says what text the type can have, which decides where a value ends and what may touch it.
   *
   * @return a shape that covers all text that is read or rendered; by default {@link Shape#any}
   */
  default Shape shape() {
    return Shape.any();
  }

  /**
   * Returns a converter for a placeholder that has a format, a locale or modifiers unknown to the
   * engine. Any {@link RuntimeException} makes the template invalid, with its message as the
   * reason.
   *
   * @param spec the placeholder's settings, valid during this call
   * @return the converter to use; by default this one, and any format is rejected
   */
  default TypeConverter<T> withFormat(FormatSpec spec) {
    if (!spec.format().isEmpty()) {
      throw new IllegalArgumentException("its converter takes no format");
    }
    return this;
  }

  /**
   * Returns the value of a component that is left out under {@link
   * TemplateOption#ALLOW_MISSING_PLACEHOLDERS}.
   *
   * @return the value; by default none, which gives null
   */
  default Optional<T> defaultValue() {
    return Optional.empty();
  }

  /**
   * Among discovered converters of one type, the highest wins. A tie is an error.
   *
   * @return the priority; by default 0
   */
  default int priority() {
    return 0;
  }

  /**
   * Reads a range as {@link #parse} would. A fast converter overrides this, to need no substring
   * and no exception.
   *
   * @param text the whole input
   * @param start the range's first index
   * @param end the index after its last
   * @return the value, or null where {@code parse} would throw
   */
  default T parseOrNull(String text, int start, int end) {
    try {
      return parse(text.substring(start, end));
    } catch (RuntimeException rejected) {
      return null;
    }
  }

  /**
   * Appends what {@link #render} would return. A fast converter overrides this, to need no string.
   *
   * @param value the value, never null
   * @param out where the text goes
   */
  default void renderTo(T value, StringBuilder out) {
    out.append(render(value));
  }
}
