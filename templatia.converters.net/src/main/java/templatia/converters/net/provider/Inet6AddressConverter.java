package templatia.converters.net.provider;

import java.net.Inet6Address;
import templatia.api.Shape;
import templatia.api.TypeConverter;
import templatia.api.internal.ExactConverter;
import templatia.converters.net.text.Ipv6Text;

/** An IPv6 address, which may be IPv4-mapped. */
public final class Inet6AddressConverter implements TypeConverter<Inet6Address>, ExactConverter {
  /** For {@link java.util.ServiceLoader}. */
  public Inet6AddressConverter() {}

  @Override
  public Class<Inet6Address> type() {
    return Inet6Address.class;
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
  public Inet6Address parse(String text) {
    return Ipv6Text.read(text, 0, text.length(), true);
  }

  @Override
  public Inet6Address parseOrNull(String text, int start, int end) {
    return Ipv6Text.read(text, start, end, false);
  }

  @Override
  public String render(Inet6Address value) {
    return Ipv6Text.write(value);
  }
}
