package templatia.converters.time;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import templatia.api.FormatSpec;
import templatia.api.Shape;
import templatia.api.TypeConverter;
import templatia.api.internal.ExactConverter;

/** Obtains and checks converters as the engine uses them. */
final class Converters {
  private Converters() {}

  private record Spec(String format, Locale locale, Map<String, List<String>> modifiers)
      implements FormatSpec {
    @Override
    public Optional<List<String>> modifier(String name) {
      return Optional.ofNullable(modifiers.get(name));
    }

    @Override
    public List<String> arguments() {
      return List.of();
    }
  }

  @SuppressWarnings("unchecked") // The type is compared first.
  static <T> TypeConverter<T> of(Class<T> type) {
    for (TypeConverter<?> converter : ServiceLoader.load(TypeConverter.class)) {
      if (converter.type() == type) {
        return (TypeConverter<T>) converter;
      }
    }
    throw new AssertionError("No provider for " + type);
  }

  /** Takes settings as in a placeholder: {@code MMM d|year:2005|locale:de}. */
  static <T> TypeConverter<T> of(Class<T> type, String settings) {
    String[] parts = settings.split("\\|", -1);
    Map<String, List<String>> modifiers = new HashMap<>();
    for (int i = 1; i < parts.length; i++) {
      List<String> words = Arrays.asList(parts[i].split(":", -1));
      modifiers.put(words.get(0), words.subList(1, words.size()));
    }
    List<String> tag = modifiers.get("locale");
    Locale locale = tag == null ? Locale.ROOT : Locale.forLanguageTag(tag.get(0));
    return of(type).withFormat(new Spec(parts[0], locale, modifiers));
  }

  static Class<?> type(String name) throws ClassNotFoundException {
    return Class.forName("java.time." + name);
  }

  static <T> void assertBothWays(TypeConverter<T> converter, T value, String text) {
    assertEquals(text, converter.render(value));
    StringBuilder out = new StringBuilder(">");
    converter.renderTo(value, out);
    assertEquals(">" + text, out.toString());
    assertHasWrittenShape(converter, text);
    assertReads(converter, text, value);
  }

  static <T> void assertReads(TypeConverter<T> converter, String text, T value) {
    assertEquals(value, converter.parse(text), text);
    assertEquals(value, converter.parseOrNull("1" + text + "00", 1, 1 + text.length()), text);
    assertTrue(fits(converter.shape(), text), () -> text + " is outside the shape");
  }

  static String rejection(TypeConverter<?> converter, String text) {
    assertNull(converter.parseOrNull(text, 0, text.length()), text);
    return assertThrows(IllegalArgumentException.class, () -> converter.parse(text)).getMessage();
  }

  static <T> String refusal(TypeConverter<T> converter, T value) {
    StringBuilder out = new StringBuilder(">");
    Exception refused =
        assertThrows(IllegalArgumentException.class, () -> converter.renderTo(value, out));
    assertEquals(">", out.toString());
    return refused.getMessage();
  }

  /** Generated code relies on this in place of a check of its own. */
  static void assertHasWrittenShape(TypeConverter<?> converter, String text) {
    if (converter instanceof ExactConverter exact && exact.writtenShape() != null) {
      assertTrue(fits(exact.writtenShape(), text), () -> text + " is outside the written shape");
    }
  }

  static boolean fits(Shape shape, String text) {
    int[] points = text.codePoints().toArray();
    boolean fits = points.length >= shape.minLength() && points.length <= shape.maxLength();
    for (int i = 0; i < points.length; i++) {
      Optional<String> set = i == 0 ? shape.firstCharacters() : shape.characters();
      fits &= set.isEmpty() || contains(set.get(), points[i]);
    }
    return fits || shape.words().contains(text);
  }

  private static boolean contains(String set, int c) {
    int[] points = set.codePoints().toArray();
    int i = 0;
    while (i < points.length) {
      int last = i + 2 < points.length && points[i + 1] == '-' ? i + 2 : i;
      if (c >= points[i] && c <= points[last]) {
        return true;
      }
      i = last + 1;
    }
    return false;
  }
}
