package templatia.engine.value.scalar;

import java.util.UUID;
import templatia.api.Shape;
import templatia.api.TypeConverter;
import templatia.engine.value.scalar.format.AsciiDigits;

/**
 * The canonical 36 characters, in either case. {@link UUID#fromString} would also take 1-2-3-4-5.
 */
final class UuidConverter implements TypeConverter<UUID> {
  private static final int LENGTH = 36;

  @Override
  public Class<UUID> type() {
    return UUID.class;
  }

  @Override
  public Shape shape() {
    return Shape.chars("0-9a-fA-F-").startingWith("0-9a-fA-F").length(LENGTH, LENGTH);
  }

  @Override
  public UUID parseOrNull(String text, int start, int end) {
    if (end - start != LENGTH
        || text.charAt(start + 8) != '-'
        || text.charAt(start + 13) != '-'
        || text.charAt(start + 18) != '-'
        || text.charAt(start + 23) != '-') {
      return null;
    }
    long first = AsciiDigits.magnitude(text, start, start + 8, 16);
    long second = AsciiDigits.magnitude(text, start + 9, start + 13, 16);
    long third = AsciiDigits.magnitude(text, start + 14, start + 18, 16);
    long fourth = AsciiDigits.magnitude(text, start + 19, start + 23, 16);
    long fifth = AsciiDigits.magnitude(text, start + 24, end, 16);
    if ((first | second | third | fourth | fifth) < 0) {
      return null;
    }
    return new UUID((first << 32) | (second << 16) | third, (fourth << 48) | fifth);
  }

  @Override
  public UUID parse(String text) {
    UUID value = parseOrNull(text, 0, text.length());
    if (value == null) {
      throw new IllegalArgumentException("expected hexadecimal digits in groups of 8-4-4-4-12");
    }
    return value;
  }
}
