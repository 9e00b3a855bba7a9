package templatia.converters.net.text;

import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;

/** An address of either version. As in the JDK, an IPv4-mapped address is its IPv4 address. */
public final class IpText {
  private IpText() {}

  /** Reads an address. */
  public static InetAddress read(String text, int start, int end, boolean explain) {
    InetAddress address = readAsSpelled(text, start, end, explain);
    return address instanceof Inet6Address ipv6 ? unmap(ipv6, explain) : address;
  }

  /** Reads an address, and keeps the version in which it is spelled. */
  static InetAddress readAsSpelled(String text, int start, int end, boolean explain) {
    Inet4Address ipv4 = Ipv4Text.read(text, start, end, false);
    if (ipv4 != null) {
      return ipv4;
    }
    int colon = AddressScanning.find(':', text, start, end);
    if (colon < end && AddressScanning.find('.', text, start, colon) == colon) {
      return Ipv6Text.read(text, start, end, explain);
    }
    if (explain && start < end && Character.isLetter(text.charAt(start))) {
      throw new IllegalArgumentException("a host name is no IP address, and is never looked up");
    }
    return explain ? Ipv4Text.read(text, start, end, true) : null;
  }

  static InetAddress unmap(Inet6Address address, boolean explain) {
    byte[] bytes = address.getAddress();
    if (!Ipv6Text.isMapped(bytes)) {
      return address;
    }
    if (address.getScopeId() != 0) {
      return AddressScanning.reject(explain, "an IPv4-mapped address has no zone");
    }
    return Ipv4Text.address(bytes);
  }

  /** Writes an address, or throws with a clause if it would not come back equal. */
  public static String write(InetAddress address) {
    if (address instanceof Inet6Address && Ipv6Text.isMapped(address.getAddress())) {
      throw new IllegalArgumentException(
          "an IPv4-mapped Inet6Address would read back as an Inet4Address; use the IPv4 address");
    }
    return writeAsItIs(address);
  }

  static String writeAsItIs(InetAddress address) {
    return address instanceof Inet4Address ipv4
        ? Ipv4Text.write(ipv4)
        : Ipv6Text.write((Inet6Address) address);
  }
}
