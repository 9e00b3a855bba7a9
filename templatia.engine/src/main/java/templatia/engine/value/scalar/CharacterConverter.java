package templatia.engine.value.scalar;

import java.util.Optional;
import templatia.api.Shape;
import templatia.api.TypeConverter;

/** One char that is a whole character. */
final class CharacterConverter implements TypeConverter<Character> {
  @Override
  public Class<Character> type() {
    return Character.class;
  }

  @Override
  public Shape shape() {
    return Shape.fixed(1);
  }

  @Override
  public Optional<Character> defaultValue() {
    return Optional.of('\0');
  }

  @Override
  public Character parseOrNull(String text, int start, int end) {
    if (end - start != 1 || Character.isSurrogate(text.charAt(start))) {
      return null;
    }
    return text.charAt(start);
  }

  @Override
  public Character parse(String text) {
    Character value = parseOrNull(text, 0, text.length());
    if (value == null) {
      throw new IllegalArgumentException(
          text.codePointCount(0, text.length()) == 1
              ? "a char cannot hold this character; use a String"
              : "expected exactly one character");
    }
    return value;
  }

  @Override
  public String render(Character value) {
    if (Character.isSurrogate(value)) {
      throw new IllegalArgumentException("a surrogate is only half of a character; use a String");
    }
    return value.toString();
  }
}
