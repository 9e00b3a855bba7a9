package templatia.converters.net.provider;

import java.net.InetSocketAddress;
import templatia.api.Shape;
import templatia.api.TypeConverter;
import templatia.converters.net.text.SocketText;

/** A host and a port. A host name stays unresolved. */
public final class InetSocketAddressConverter implements TypeConverter<InetSocketAddress> {
  /** For {@link java.util.ServiceLoader}. */
  public InetSocketAddressConverter() {}

  @Override
  public Class<InetSocketAddress> type() {
    return InetSocketAddress.class;
  }

  /** The longest host name has 254 characters with its final dot, and the longest port 5. */
  @Override
  public Shape shape() {
    return Shape.chars("0-9A-Za-z_.:%]-").startingWith("0-9A-Za-z_[").length(3, 260);
  }

  @Override
  public InetSocketAddress parse(String text) {
    return SocketText.read(text, 0, text.length(), true);
  }

  @Override
  public InetSocketAddress parseOrNull(String text, int start, int end) {
    return SocketText.read(text, start, end, false);
  }

  @Override
  public String render(InetSocketAddress value) {
    return SocketText.write(value);
  }
}
