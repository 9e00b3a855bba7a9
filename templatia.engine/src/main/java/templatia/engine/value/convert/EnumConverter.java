package templatia.engine.value.convert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import templatia.api.FormatSpec;
import templatia.api.Shape;
import templatia.api.TypeConverter;
import templatia.engine.model.TypeModel;
import templatia.engine.model.TypeModel.EnumConstant;
import templatia.engine.text.Wording;

/** An enum's constants, by their own text or else by their name in one of four styles. */
public final class EnumConverter implements TypeConverter<Object> {
  private static final List<String> STYLES = List.of("lower", "kebab", "camel");

  private final List<EnumConstant> constants;
  private final String[] words;
  private final Map<String, Object> byWord = new HashMap<>();

  EnumConverter(TypeModel type) {
    this(type.constants(), "");
  }

  private EnumConverter(List<EnumConstant> constants, String style) {
    this.constants = constants;
    this.words = new String[constants.size()];
    for (int i = 0; i < words.length; i++) {
      EnumConstant constant = constants.get(i);
      words[i] = constant.text() != null ? constant.text() : styled(constant.name(), style);
      Object earlier = byWord.put(words[i], constant.value());
      if (earlier != null) {
        throw new IllegalArgumentException(
            ("The constants " + constants.get(Arrays.asList(words).indexOf(words[i])).name())
                + (" and " + constant.name() + " both have the text " + Wording.quote(words[i]))
                + ". Give one of them another text with @Templated.");
      }
    }
  }

  private static String styled(String name, String style) {
    if (style.isEmpty()) {
      return name;
    }
    if (style.equals("lower")) {
      return name.toLowerCase(Locale.ROOT);
    }
    List<String> parts = wordsOf(name);
    if (style.equals("kebab")) {
      return String.join("-", parts);
    }
    StringBuilder camel = new StringBuilder();
    for (String part : parts) {
      int first = part.codePointAt(0);
      camel.appendCodePoint(camel.isEmpty() ? first : Character.toUpperCase(first));
      camel.append(part, Character.charCount(first), part.length());
    }
    return camel.toString();
  }

  /** Splits at underscores, and where a capital follows a small letter. */
  private static List<String> wordsOf(String name) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= name.length(); i++) {
      boolean gap = i == name.length() || name.charAt(i) == '_';
      if (gap
          || (i > 0
              && Character.isUpperCase(name.charAt(i))
              && Character.isLowerCase(name.charAt(i - 1)))) {
        if (start < i) {
          parts.add(name.substring(start, i).toLowerCase(Locale.ROOT));
        }
        start = gap ? i + 1 : i;
      }
    }
    return parts;
  }

  @Override
  public Class<Object> type() {
    return Object.class;
  }

  @Override
  public Shape shape() {
    return Shape.oneOf(words);
  }

  @Override
  public TypeConverter<Object> withFormat(FormatSpec spec) {
    String style = spec.format();
    if (!style.isEmpty() && !STYLES.contains(style)) {
      throw new IllegalArgumentException("an enum's formats are lower, kebab and camel");
    }
    return new EnumConverter(constants, style);
  }

  @Override
  public Object parseOrNull(String text, int start, int end) {
    if (words.length > 12) {
      return byWord.get(text.substring(start, end));
    }
    for (int i = 0; i < words.length; i++) {
      if (words[i].length() == end - start && text.startsWith(words[i], start)) {
        return constants.get(i).value();
      }
    }
    return null;
  }

  @Override
  public Object parse(String text) {
    Object value = byWord.get(text);
    if (value == null) {
      List<String> all = List.of(words);
      throw new IllegalArgumentException(
          "expected " + Wording.list(all, "or") + "." + Wording.didYouMean(text, all));
    }
    return value;
  }

  @Override
  @SuppressWarnings("EnumOrdinal") // The words were listed from the same class, in this JVM.
  public String render(Object value) {
    return words[((Enum<?>) value).ordinal()];
  }
}
