package templatia.engine.value.scalar;

import java.util.List;
import java.util.Locale;
import templatia.api.Shape;
import templatia.api.TypeConverter;

/**
 * A boolean as settings files have it: its own two words, and the other usual pairs in any case.
 */
public final class BooleanWords implements TypeConverter<Object> {
  /** Each word for true, and then its opposite. */
  private static final List<String> WORDS =
      List.of("true", "false", "yes", "no", "on", "off", "1", "0");

  private final TypeConverter<Object> own;

  private BooleanWords(TypeConverter<Object> own) {
    this.own = own;
  }

  /** Widens the built-in converter of booleans, and returns any other as it is. */
  public static TypeConverter<Object> around(TypeConverter<Object> converter) {
    return BooleanConverter.class.isInstance(converter) ? new BooleanWords(converter) : converter;
  }

  /** Returns the word for a value in the pair and the case of an older one, else the usual word. */
  public static String like(String old, boolean value, String usual) {
    int known = WORDS.indexOf(old.toLowerCase(Locale.ROOT));
    String word = known < 0 ? usual : WORDS.get(known - known % 2 + (value ? 0 : 1));
    if (known < 0 || old.equals(old.toLowerCase(Locale.ROOT))) {
      return word;
    }
    String upper = word.toUpperCase(Locale.ROOT);
    return old.equals(old.toUpperCase(Locale.ROOT)) ? upper : upper.charAt(0) + word.substring(1);
  }

  @Override
  public Class<Object> type() {
    return own.type();
  }

  @Override
  public Shape shape() {
    return own.shape().or(WORDS.toArray(new String[0]));
  }

  @Override
  public Object parseOrNull(String text, int start, int end) {
    Object value = own.parseOrNull(text, start, end);
    String word = value != null ? null : text.substring(start, end);
    for (int i = 0; value == null && i < 2; i++) {
      value = own.render(i == 0).equalsIgnoreCase(word) ? (Object) (i == 0) : null;
    }
    for (int i = 0; value == null && i < WORDS.size(); i++) {
      value = WORDS.get(i).equalsIgnoreCase(word) ? (Object) (i % 2 == 0) : null;
    }
    return value;
  }

  @Override
  public Object parse(String text) {
    Object value = parseOrNull(text, 0, text.length());
    if (value == null) {
      throw new IllegalArgumentException(
          "expected " + own.render(true) + "/" + own.render(false) + ", yes/no, on/off or 1/0");
    }
    return value;
  }

  @Override
  public String render(Object value) {
    return own.render(value);
  }
}
