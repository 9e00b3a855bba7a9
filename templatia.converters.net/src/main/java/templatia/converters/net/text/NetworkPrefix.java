package templatia.converters.net.text;

import static templatia.converters.net.text.AddressScanning.reject;

import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.Arrays;

/** The parts of a CIDR block. {@link #read} and {@link #of} check them. */
public record NetworkPrefix(InetAddress address, int length) {
  private static final String NO_ZONE = "a network has no zone";

  /** Reads an address, a slash and a length. */
  public static NetworkPrefix read(String text, int start, int end, boolean explain) {
    int slash = AddressScanning.find('/', text, start, end);
    if (slash == end) {
      return reject(
          explain, "a network is an address, a slash and a prefix length, as in 10.0.0.0/8");
    }
    if (AddressScanning.find('%', text, start, slash) < slash) {
      return reject(explain, NO_ZONE);
    }
    InetAddress address = IpText.readAsSpelled(text, start, slash, explain);
    int length = AddressScanning.decimal(text, slash + 1, end, Integer.MAX_VALUE);
    return address == null ? null : of(address, length, explain);
  }

  /** Checks the parts as {@link #read} does, and drops the address's host name. */
  public static NetworkPrefix of(InetAddress address, int length, boolean explain) {
    byte[] bytes = address.getAddress();
    if (length < 0 || length > Byte.SIZE * bytes.length) {
      return reject(
          explain,
          address instanceof Inet4Address
              ? "the prefix length of an IPv4 network is a number from 0 to 32"
              : "the prefix length of an IPv6 network is a number from 0 to 128");
    }
    if (address instanceof Inet6Address ipv6 && ipv6.getScopeId() != 0) {
      return reject(explain, NO_ZONE);
    }
    byte[] network = keepBits(bytes, length);
    NetworkPrefix prefix =
        new NetworkPrefix(
            address instanceof Inet4Address
                ? Ipv4Text.address(network)
                : Ipv6Text.address(network, 0),
            length);
    if (Arrays.equals(network, bytes)) {
      return prefix;
    }
    if (explain) {
      throw new IllegalArgumentException("host bits are set; the network is " + prefix.write());
    }
    return null;
  }

  /** Writes the address, a slash and the length. */
  public String write() {
    return IpText.writeAsItIs(address) + '/' + length;
  }

  /** Tells whether an address begins with this prefix. On both sides, IPv4-mapped means IPv4. */
  public boolean covers(InetAddress other) {
    byte[] spelled = address.getAddress();
    byte[] network = unmapped(spelled);
    int bits = length - Byte.SIZE * (spelled.length - network.length);
    return Arrays.equals(network, keepBits(unmapped(other.getAddress()), bits));
  }

  private static byte[] unmapped(byte[] bytes) {
    return Ipv6Text.isMapped(bytes)
        ? Arrays.copyOfRange(bytes, Ipv6Text.IPV4_OFFSET, Ipv6Text.BYTES)
        : bytes;
  }

  private static byte[] keepBits(byte[] bytes, int bits) {
    byte[] kept = new byte[bytes.length];
    for (int i = 0; i < bytes.length && Byte.SIZE * i < bits; i++) {
      kept[i] = (byte) (bytes[i] & (0xFF00 >> Math.min(Byte.SIZE, bits - Byte.SIZE * i)));
    }
    return kept;
  }
}
