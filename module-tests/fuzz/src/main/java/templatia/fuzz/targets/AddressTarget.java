package templatia.fuzz.targets;

import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import templatia.converters.net.Cidr;
import templatia.converters.net.MacAddress;

/** The network types. */
final class AddressTarget extends ValueTarget<AddressTarget.Addresses> {
  record Addresses(
      InetAddress ip,
      Inet4Address v4,
      Inet6Address v6,
      InetSocketAddress socket,
      URI uri,
      Cidr cidr,
      MacAddress mac,
      String rest) {}

  AddressTarget() {
    super(
        Addresses.class,
        """
        ip = 192.0.2.1
        ip = 2001:db8:0:0:1::ffff%2
        v4 = 198.51.100.255
        v6 = ::ffff:192.0.2.1
        socket = [2001:db8::1]:80
        socket = db1.example:65535
        uri = https://a@example.com:1/b%20c?d#e
        cidr = 192.0.2.0/24
        cidr = 2001:db8::/32
        mac = 00:00:5e:00:53:01
        mac = 0000.5E00.5301
        """);
  }

  @Override
  boolean mayLose(String placeholder) {
    return placeholder.contains("|");
  }
}
