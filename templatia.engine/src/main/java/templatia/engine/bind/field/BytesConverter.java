package templatia.engine.bind.field;

import templatia.api.Shape;
import templatia.api.TypeConverter;
import templatia.engine.value.coding.Base64Coding;

/**
 * A {@code byte[]} under {@code base64}: the bytes themselves are encoded, not a list of numbers.
 */
public final class BytesConverter implements TypeConverter<byte[]> {
  @Override
  public Class<byte[]> type() {
    return byte[].class;
  }

  @Override
  public Shape shape() {
    return Shape.chars("A-Za-z0-9+/=").length(0, Integer.MAX_VALUE);
  }

  @Override
  public byte[] parseOrNull(String text, int start, int end) {
    return Base64Coding.decodeBytes(text, start, end);
  }

  @Override
  public byte[] parse(String text) {
    byte[] bytes = parseOrNull(text, 0, text.length());
    if (bytes == null) {
      throw new IllegalArgumentException("it is not well-formed Base64");
    }
    return bytes;
  }

  @Override
  public String render(byte[] bytes) {
    return Base64Coding.encodeBytes(bytes);
  }
}
