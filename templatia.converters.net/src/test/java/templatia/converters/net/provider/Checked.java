package templatia.converters.net.provider;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import templatia.api.Shape;
import templatia.api.TypeConverter;

/** Uses a converter, and on each use checks that its ways of reading and its shape agree. */
record Checked<T>(TypeConverter<T> converter) {
  T read(String text) {
    T value = converter.parse(text);
    assertEquals(value, readAmongOtherText(text), text);
    assertTrue(fitsShape(text), text);
    return value;
  }

  String write(T value) {
    String text = converter.render(value);
    StringBuilder appended = new StringBuilder("at ");
    converter.renderTo(value, appended);
    assertEquals("at " + text, appended.toString());
    assertEquals(value, read(text), text);
    return text;
  }

  void rewrites(String canonical, String... spellings) {
    assertEquals(canonical, write(read(canonical)));
    for (String spelling : spellings) {
      assertEquals(canonical, write(read(spelling)), spelling);
    }
  }

  void rejects(String reason, String... texts) {
    for (String text : texts) {
      assertEquals(reason, reasonAgainst(text), text);
    }
  }

  String reasonAgainst(String text) {
    assertNull(readAmongOtherText(text), text);
    return assertThrows(IllegalArgumentException.class, () -> converter.parse(text), text)
        .getMessage();
  }

  void refuses(String reason, T value) {
    assertEquals(
        reason,
        assertThrows(IllegalArgumentException.class, () -> converter.render(value)).getMessage());
  }

  private T readAmongOtherText(String text) {
    T alone = converter.parseOrNull(text, 0, text.length());
    for (String around : new String[] {"1", ":", ".", "]", "%", "/"}) {
      assertEquals(
          alone, converter.parseOrNull(around + text + around, 1, 1 + text.length()), text);
    }
    return alone;
  }

  private boolean fitsShape(String text) {
    Shape shape = converter.shape();
    return shape.isFreeText()
        || (text.length() >= shape.minLength()
            && text.length() <= shape.maxLength()
            && isIn(shape.firstCharacters().orElseThrow(), text.charAt(0))
            && text.chars().skip(1).allMatch(c -> isIn(shape.characters().orElseThrow(), c)));
  }

  private static boolean isIn(String set, int c) {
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
