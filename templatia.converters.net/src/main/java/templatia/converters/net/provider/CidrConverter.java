package templatia.converters.net.provider;

import templatia.api.Shape;
import templatia.api.TypeConverter;
import templatia.converters.net.Cidr;
import templatia.converters.net.text.NetworkPrefix;

/** A block of IP addresses. */
public final class CidrConverter implements TypeConverter<Cidr> {
  /** For {@link java.util.ServiceLoader}. */
  public CidrConverter() {}

  @Override
  public Class<Cidr> type() {
    return Cidr.class;
  }

  /** From {@code ::/0} to the longest IPv6 address and {@code /128}. */
  @Override
  public Shape shape() {
    return Shape.chars("0-9A-Fa-f:./").startingWith("0-9A-Fa-f:").length(4, 49);
  }

  @Override
  public Cidr parse(String text) {
    return Cidr.parse(text);
  }

  @Override
  public Cidr parseOrNull(String text, int start, int end) {
    NetworkPrefix prefix = NetworkPrefix.read(text, start, end, false);
    return prefix == null ? null : Cidr.of(prefix.address(), prefix.length());
  }
}
