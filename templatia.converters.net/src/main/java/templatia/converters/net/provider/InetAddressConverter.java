package templatia.converters.net.provider;

import java.net.InetAddress;
import templatia.api.Shape;
import templatia.api.TypeConverter;
import templatia.api.internal.ExactConverter;
import templatia.converters.net.text.IpText;

/** An IPv4 or IPv6 address, never a host name. */
public final class InetAddressConverter implements TypeConverter<InetAddress>, ExactConverter {
  /** For {@link java.util.ServiceLoader}. */
  public InetAddressConverter() {}

  @Override
  public Class<InetAddress> type() {
    return InetAddress.class;
  }

  /** The longest IPv6 address has 45 characters, and the longest zone 11. */
  @Override
  public Shape shape() {
    return Shape.chars("0-9A-Fa-f:.%").startingWith("0-9A-Fa-f:").length(2, 56);
  }

  @Override
  public Shape writtenShape() {
    return shape();
  }

  @Override
  public InetAddress parse(String text) {
    return IpText.read(text, 0, text.length(), true);
  }

  @Override
  public InetAddress parseOrNull(String text, int start, int end) {
    return IpText.read(text, start, end, false);
  }

  @Override
  public String render(InetAddress value) {
    return IpText.write(value);
  }
}
