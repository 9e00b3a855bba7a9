package templatia.api;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A placeholder's settings, for {@link TypeConverter#withFormat}. In {@code {day:d
 * MMM|locale:de|year:2031}} the format is {@code d MMM}, the locale is German, and {@code
 * modifier("year")} gives {@code ["2031"]}.
 *
 * <p>The engine notes what a converter asks for. A modifier or {@code locale:} that it never asks
 * for makes the template invalid, so a converter need not look for unknown ones.
 */
public interface FormatSpec {
  /**
   * Returns the format as typed, with its quotes.
   *
   * @return the format, or empty text
   */
  String format();

  /**
   * Returns the placeholder's locale, else the builder's. The JVM's default is never used.
   *
   * @return the locale, or {@link Locale#ROOT} if none is given
   */
  Locale locale();

  /**
   * Looks for a modifier that the engine does not handle itself.
   *
   * @param name the modifier's name
   * @return its arguments without their quotes, or empty if the placeholder lacks the modifier
   */
  Optional<List<String>> modifier(String name);

  /**
   * Returns the arguments of a {@linkplain Template.Builder#modifier user's modifier}, whose {@link
   * #format} is these joined by colons.
   *
   * @return the arguments without their quotes; none for the converter of a type
   */
  List<String> arguments();

  /**
   * Tells whether the template is {@link TemplateOption#RENDER_ONLY}, so that a format need not
   * show all of the value.
   *
   * @return whether the text is never read
   */
  default boolean renderOnly() {
    return false;
  }
}
