package templatia.engine.value.scalar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import templatia.api.FormatSpec;
import templatia.api.Shape;
import templatia.api.TypeConverter;

/** Uses a converter, and on each use checks that its fast ways and its shape agree with it. */
public record Checked<T>(TypeConverter<T> converter) {
  private record Spec(String format, Locale locale, List<String> arguments) implements FormatSpec {
    @Override
    public Optional<List<String>> modifier(String name) {
      return Optional.empty();
    }
  }

  @SuppressWarnings("unchecked") // The converter's type is checked first.
  public static <T> Checked<T> of(Class<T> type) {
    TypeConverter<?> converter = Scalars.forType(type.getName());
    assertEquals(type, converter.type());
    return new Checked<>((TypeConverter<T>) converter);
  }

  public static <T> Checked<T> of(Class<T> type, String format) {
    return of(type, format, "und");
  }

  public static <T> Checked<T> of(Class<T> type, String format, String languageTag) {
    Spec spec = new Spec(format, Locale.forLanguageTag(languageTag), List.of());
    return new Checked<>(of(type).converter().withFormat(spec));
  }

  public static String reasonAgainstFormat(Class<?> type, String format) {
    return assertThrows(IllegalArgumentException.class, () -> of(type, format)).getMessage();
  }

  public T read(String text) {
    T value = converter.parse(text);
    assertEquals(value, readAmongOtherText(text), text);
    assertTrue(fitsShape(text), text);
    return value;
  }

  /** The text must be readable, but a format may have rounded the value. */
  public String write(T value) {
    String text = converter.render(value);
    StringBuilder appended = new StringBuilder("is ");
    converter.renderTo(value, appended);
    assertEquals("is " + text, appended.toString());
    read(text);
    return text;
  }

  public void bothWays(T value, String text) {
    assertEquals(text, write(value));
    assertEquals(value, read(text));
  }

  public void rejects(String reason, String... texts) {
    for (String text : texts) {
      assertEquals(reason, rejection(text).getMessage(), text);
    }
  }

  public RuntimeException rejection(String text) {
    assertNull(readAmongOtherText(text), text);
    return assertThrows(RuntimeException.class, () -> converter.parse(text), text);
  }

  public void refuses(String reason, T value) {
    assertEquals(
        reason,
        assertThrows(IllegalArgumentException.class, () -> converter.render(value)).getMessage());
  }

  private T readAmongOtherText(String text) {
    T alone = converter.parseOrNull(text, 0, text.length());
    for (String around : List.of("1", "-", ".", "e", "%")) {
      assertEquals(
          alone, converter.parseOrNull(around + text + around, 1, 1 + text.length()), text);
    }
    return alone;
  }

  private boolean fitsShape(String text) {
    Shape shape = converter.shape();
    int length = text.codePointCount(0, text.length());
    return shape.words().contains(text)
        || (length >= shape.minLength()
            && length <= shape.maxLength()
            && text.chars().limit(1).allMatch(c -> allows(shape.firstCharacters(), c))
            && text.chars().skip(1).allMatch(c -> allows(shape.characters(), c)));
  }

  private static boolean allows(Optional<String> characters, int c) {
    String set = characters.orElse("\0-" + Character.MAX_VALUE);
    int index = 0;
    while (index < set.length()) {
      int last = index + 2 < set.length() && set.charAt(index + 1) == '-' ? index + 2 : index;
      if (c >= set.charAt(index) && c <= set.charAt(last)) {
        return true;
      }
      index = last + 1;
    }
    return false;
  }
}
