package templatia.engine.value.scalar;

import java.util.Optional;
import templatia.api.FormatSpec;
import templatia.api.TypeConverter;
import templatia.engine.value.scalar.format.StandardFormat;

/** Free text, as it is. */
final class StringConverter implements TypeConverter<String> {
  static final StringConverter INSTANCE = new StringConverter();

  private StringConverter() {}

  @Override
  public Class<String> type() {
    return String.class;
  }

  @Override
  public Optional<String> defaultValue() {
    return Optional.of("");
  }

  @Override
  public TypeConverter<String> withFormat(FormatSpec spec) {
    if (spec.format().isEmpty()) {
      return this;
    }
    StandardFormat format = StandardFormat.parse(spec.format());
    if (format != null && format.precision() >= 0 && format.type() == 0) {
      throw new IllegalArgumentException(
          "text is never cut short; to refuse longer text, use the modifier length:0:"
              + format.precision());
    }
    throw new IllegalArgumentException(
        "text takes only a fill, an alignment and a width, as in <12 or 0>5");
  }

  @Override
  public String parse(String text) {
    return text;
  }

  @Override
  public String parseOrNull(String text, int start, int end) {
    return text.substring(start, end);
  }

  @Override
  public String render(String value) {
    return value;
  }
}
