package templatia.acceptance.release.corpus;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import templatia.api.FormatSpec;
import templatia.api.Shape;
import templatia.api.Template;
import templatia.api.TemplateOption;
import templatia.api.TemplateParseException;
import templatia.api.TypeConverter;

/**
 * A template as data.
 *
 * @param type one of {@link Types}, {@code Map} or {@code HandWritten}
 * @param pattern empty for the type's own
 * @param settings options, and calls of the builder such as {@code locale de-DE}
 */
record Recipe(String type, String pattern, List<String> settings) {
  String fileName() {
    return settings.stream()
        .filter(setting -> setting.startsWith("file "))
        .map(setting -> setting.substring("file ".length()))
        .findFirst()
        .orElse("x.txt");
  }

  @SuppressWarnings("unchecked") // A recipe is only given values of its type.
  Template<Object> build() {
    if (type.equals("HandWritten")) {
      return new HandWritten(pattern);
    }
    Template.Builder<?> builder =
        type.equals("Map") ? Template.mapBuilder() : Template.builder(typeClass());
    if (!pattern.isEmpty()) {
      builder.pattern(pattern);
    }
    settings.forEach(setting -> apply(setting.split(" ", 3), builder));
    return (Template<Object>) builder.build();
  }

  private Class<?> typeClass() {
    try {
      return Class.forName(Types.class.getName() + "$" + type);
    } catch (ClassNotFoundException missing) {
      throw new IllegalArgumentException(missing);
    }
  }

  private static void apply(String[] words, Template.Builder<?> builder) {
    switch (words[0]) {
      case "file" -> {}
      case "locale" -> builder.locale(Locale.forLanguageTag(words[1]));
      case "escape" -> builder.escape(words[1]);
      case "partial" -> builder.partial(words[1], words[2]);
      case "delimiters" -> builder.delimiters(words[1], words[2]);
      case "token" -> builder.token(words[1], words[2]);
      case "computed" -> builder.computed(words[1], value -> ((Types.Numbered) value).n() % 7);
      case "resolver" -> builder.resolver((value, name) -> name + ((Types.Numbered) value).n());
      case "modifier" -> builder.modifier(words[1], new Reversal(""));
      case "converter" -> builder.converter(new HexColor());
      case "converterOf" -> builder.converter(words[1], new Reversal(""));
      default -> builder.options(TemplateOption.valueOf(words[0]));
    }
  }

  /** Writes a string and then an ending. */
  private record HandWritten(String ending) implements Template<Object> {
    @Override
    public String render(Object value) {
      return value + ending;
    }

    @Override
    public Object parse(CharSequence text) {
      if (!text.toString().endsWith(ending)) {
        throw new TemplateParseException("The ending is missing.");
      }
      return text.toString().substring(0, text.length() - ending.length());
    }
  }

  /** Writes text backwards, after its arguments. */
  private record Reversal(String prefix) implements TypeConverter<String> {
    @Override
    public Class<String> type() {
      return String.class;
    }

    @Override
    public String render(String value) {
      return prefix + new StringBuilder(value).reverse();
    }

    @Override
    public String parse(String text) {
      return new StringBuilder(text.substring(prefix.length())).reverse().toString();
    }

    @Override
    public TypeConverter<String> withFormat(FormatSpec spec) {
      return new Reversal(String.join("", spec.arguments()));
    }
  }

  private static final class HexColor implements TypeConverter<Types.Color> {
    @Override
    public Class<Types.Color> type() {
      return Types.Color.class;
    }

    @Override
    public String render(Types.Color color) {
      return HexFormat.of().toHexDigits(color.rgb()).substring(2);
    }

    @Override
    public Types.Color parse(String text) {
      return new Types.Color(HexFormat.fromHexDigits(text));
    }

    @Override
    public Shape shape() {
      return Shape.chars("0-9a-f").length(6, 6);
    }
  }
}
