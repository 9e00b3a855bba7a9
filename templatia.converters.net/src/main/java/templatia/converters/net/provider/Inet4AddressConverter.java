package templatia.converters.net.provider;

import java.net.Inet4Address;
import templatia.api.Shape;
import templatia.api.TypeConverter;
import templatia.api.internal.ExactConverter;
import templatia.converters.net.text.Ipv4Text;

/** An IPv4 address. */
public final class Inet4AddressConverter implements TypeConverter<Inet4Address>, ExactConverter {
  /** For {@link java.util.ServiceLoader}. */
  public Inet4AddressConverter() {}

  @Override
  public Class<Inet4Address> type() {
    return Inet4Address.class;
  }

  /** From {@code 0.0.0.0} to {@code 255.255.255.255}. */
  @Override
  public Shape shape() {
    return Shape.chars("0-9.").startingWith("0-9").length(7, 15);
  }

  @Override
  public Shape writtenShape() {
    return shape();
  }

  @Override
  public Inet4Address parse(String text) {
    return Ipv4Text.read(text, 0, text.length(), true);
  }

  @Override
  public Inet4Address parseOrNull(String text, int start, int end) {
    return Ipv4Text.read(text, start, end, false);
  }

  @Override
  public String render(Inet4Address value) {
    return Ipv4Text.write(value);
  }
}
