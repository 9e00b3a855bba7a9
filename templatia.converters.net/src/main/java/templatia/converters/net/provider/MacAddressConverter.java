package templatia.converters.net.provider;

import templatia.api.Shape;
import templatia.api.TypeConverter;
import templatia.converters.net.MacAddress;
import templatia.converters.net.text.MacText;

/** A MAC address. */
public final class MacAddressConverter implements TypeConverter<MacAddress> {
  /** For {@link java.util.ServiceLoader}. */
  public MacAddressConverter() {}

  @Override
  public Class<MacAddress> type() {
    return MacAddress.class;
  }

  /** The form with dots has 14 characters, and the others 17. */
  @Override
  public Shape shape() {
    return Shape.chars("0-9A-Fa-f:.-").startingWith("0-9A-Fa-f").length(14, 17);
  }

  @Override
  public MacAddress parse(String text) {
    return MacAddress.parse(text);
  }

  @Override
  public MacAddress parseOrNull(String text, int start, int end) {
    byte[] bytes = MacText.read(text, start, end, false);
    return bytes == null ? null : MacAddress.of(bytes);
  }
}
