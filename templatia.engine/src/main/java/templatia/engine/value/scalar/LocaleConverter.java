package templatia.engine.value.scalar;

import java.util.IllformedLocaleException;
import java.util.Locale;
import templatia.api.Shape;
import templatia.api.TypeConverter;

/** A well-formed BCP 47 tag. {@link Locale#forLanguageTag} would drop what it cannot read. */
final class LocaleConverter implements TypeConverter<Locale> {
  private static final int MAX_LENGTH = 255;
  private static final String EXPECTED = "expected a language tag such as en or de-CH";

  @Override
  public Class<Locale> type() {
    return Locale.class;
  }

  @Override
  public Shape shape() {
    return Shape.chars("a-zA-Z0-9-").startingWith("a-zA-Z").length(2, MAX_LENGTH);
  }

  @Override
  public Locale parseOrNull(String text, int start, int end) {
    if (end - start < 2 || end - start > MAX_LENGTH) {
      return null;
    }
    for (int index = start; index < end; index++) {
      char c = text.charAt(index);
      if (c != '-' && (c > 'z' || !Character.isLetterOrDigit(c))) {
        return null;
      }
    }
    try {
      return new Locale.Builder().setLanguageTag(text.substring(start, end)).build();
    } catch (IllformedLocaleException illFormed) {
      return null;
    }
  }

  @Override
  public Locale parse(String text) {
    Locale value = parseOrNull(text, 0, text.length());
    if (value == null) {
      throw new IllegalArgumentException(
          text.indexOf('_') < 0 ? EXPECTED : EXPECTED + ", with - and not _");
    }
    return value;
  }

  @Override
  public String render(Locale value) {
    String tag = value.toLanguageTag();
    if (!value.equals(parseOrNull(tag, 0, tag.length()))) {
      throw new IllegalArgumentException(
          "no language tag gives this locale back; make it with Locale.forLanguageTag");
    }
    return tag;
  }
}
