package templatia.converters.net.provider;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IpAddressTest {
  private final Checked<InetAddress> any = new Checked<>(new InetAddressConverter());
  private final Checked<Inet4Address> ipv4 = new Checked<>(new Inet4AddressConverter());
  private final Checked<Inet6Address> ipv6 = new Checked<>(new Inet6AddressConverter());

  @Test
  void ipv4AgreesWithTheJdk() throws UnknownHostException {
    Random random = new Random(791);
    for (int round = 0; round < 3000; round++) {
      byte[] bytes = new byte[4];
      random.nextBytes(bytes);
      InetAddress address = InetAddress.getByAddress(bytes);
      assertEquals(address.getHostAddress(), any.write(address));
      assertEquals(address.getHostAddress(), ipv4.write((Inet4Address) address));
    }
    ipv4.rewrites("0.0.0.0");
    ipv4.rewrites("255.255.255.255");
  }

  @Test
  void ipv4IsStrict() {
    for (Checked<?> reader : new Checked<?>[] {any, ipv4}) {
      reader.rejects(
          "an IPv4 address is four numbers with dots between them",
          "",
          "1",
          "1.2.3",
          "1.2.3.",
          "1..2.3",
          "1.2.3.4.5",
          " 1.2.3.4",
          "+1.2.3.4",
          "0x1.2.3.4",
          "1.2.3.４",
          "1.2.3.4:80",
          "1.2.3.4%1");
      reader.rejects(
          "a number in an IPv4 address has no leading zero, which some read as octal",
          "010.0.0.1",
          "1.2.3.00");
      reader.rejects("a number in an IPv4 address is at most 255", "256.1.1.1", "1.1.1.4294967297");
    }
  }

  @Test
  void namesAreNeitherReadNorWritten() throws UnknownHostException {
    any.rejects("a host name is no IP address, and is never looked up", "localhost", "db.example");
    InetAddress named = InetAddress.getByAddress("db.example", new byte[] {10, 0, 0, 1});
    assertEquals("10.0.0.1", any.write(named));
  }

  @Test
  void readsTheExamplesOfRfc4291() {
    ipv6.rewrites(
        "abcd:ef01:2345:6789:abcd:ef01:2345:6789", "ABCD:EF01:2345:6789:ABCD:EF01:2345:6789");
    ipv6.rewrites(
        "2001:db8::8:800:200c:417a", "2001:DB8:0:0:8:800:200C:417A", "2001:DB8::8:800:200C:417A");
    ipv6.rewrites("ff01::101", "FF01:0:0:0:0:0:0:101");
    ipv6.rewrites("::1", "0:0:0:0:0:0:0:1");
    ipv6.rewrites("::", "0:0:0:0:0:0:0:0");
    ipv6.rewrites("::d01:4403", "0:0:0:0:0:0:13.1.68.3", "::13.1.68.3");
    ipv6.rewrites("::ffff:129.144.52.38", "0:0:0:0:0:FFFF:129.144.52.38", "::FFFF:8190:3426");
  }

  @Test
  void writesTheExamplesOfRfc5952() {
    any.rewrites(
        "2001:db8::1:0:0:1",
        "2001:db8:0:0:1:0:0:1",
        "2001:0db8:0:0:1:0:0:1",
        "2001:db8::0:1:0:0:1",
        "2001:0db8::1:0:0:1",
        "2001:db8:0:0:1::1",
        "2001:db8:0000:0:1::1",
        "2001:DB8:0:0:1::1");
    any.rewrites("2001:db8::1", "2001:0db8::0001", "2001:db8::0:1");
    any.rewrites("2001:db8::2:1", "2001:db8:0:0:0:0:2:1");
    any.rewrites("2001:db8:0:1:1:1:1:1", "2001:db8::1:1:1:1:1");
    any.rewrites("2001:0:0:1::1", "2001:0:0:1:0:0:0:1");
    any.rewrites("1:2:3:4:5:6:7:0", "1:2:3:4:5:6:7::");
    any.rewrites("0:2:3:4:5:6:7:8", "::2:3:4:5:6:7:8");
  }

  @Test
  void everyPatternOfZeroGroupsComesBack() throws UnknownHostException {
    Random random = new Random(5952);
    for (int zeros = 0; zeros < 256; zeros++) {
      byte[] bytes = new byte[16];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) (((zeros >> (i / 2)) & 1) == 1 ? 0 : 1 + random.nextInt(254));
      }
      InetAddress address = InetAddress.getByAddress(bytes);
      assertArrayEquals(bytes, ipv6.read(any.write(address)).getAddress());
      assertEquals(address, any.read(address.getHostAddress().toUpperCase(Locale.ROOT)));
    }
  }

  @Test
  void ipv6IsStrict() {
    ipv6.rejects(
        "an IPv6 address has groups of one to four hexadecimal digits with colons between them",
        ":",
        ":::",
        ":1::",
        "1::2:",
        "1:::2",
        "12345::",
        "g::",
        "[::1]",
        "::1 ");
    ipv6.rejects(
        "an IPv6 address has eight groups, or fewer and ::",
        "",
        "1:2:3:4:5:6:7",
        "1:2:3:4:5:6:7:8:9",
        "1:2:3:4::5:6:7:8",
        "1:2:3:4:5:6:7:1.2.3.4");
    ipv6.rejects("an IPv6 address has :: at most once", "1::2::3", "::1::");
    ipv6.rejects("an IPv6 address does not begin with an IPv4 address", "1.2.3.4", "1.2.3.4::");
    ipv6.rejects(
        "an IPv4 address is four numbers with dots between them", "::1.2.3", "::1.2.3.4:5");
  }

  @Test
  void aZoneIsKeptAsANumber() {
    assertEquals(3, ipv6.read("fe80::1%3").getScopeId());
    any.rewrites("fe80::1%3");
    any.rewrites("::1", "0:0:0:0:0:0:0:1%0");
    assertEquals(
        Integer.MAX_VALUE,
        ipv6.read("ffff:ffff:ffff:ffff:ffff:ffff:255.255.255.255%2147483647").getScopeId());
    any.rejects(
        "a zone must be an interface's number, as in %2; a name is never looked up",
        "fe80::1%eth0", "fe80::1%", "fe80::1%-1", "fe80::1%2147483648");
  }

  @Test
  void aMappedAddressIsIpv4UnlessTheTypeSaysIpv6() {
    assertEquals(ipv4.read("192.0.2.1"), any.read("::ffff:192.0.2.1"));
    assertEquals(ipv4.read("192.0.2.1"), any.read("::ffff:c000:201"));
    any.rejects("an IPv4-mapped address has no zone", "::ffff:192.0.2.1%1");
    any.refuses(
        "an IPv4-mapped Inet6Address would read back as an Inet4Address; use the IPv4 address",
        ipv6.read("::ffff:192.0.2.1"));
    ipv6.rewrites("::ffff:192.0.2.1%1");
    ipv4.rejects("an IPv4 address is four numbers with dots between them", "::ffff:192.0.2.1");
  }
}
