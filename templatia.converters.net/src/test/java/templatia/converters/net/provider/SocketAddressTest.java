package templatia.converters.net.provider;

import static java.net.InetSocketAddress.createUnresolved;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.List;
import org.junit.jupiter.api.Test;

class SocketAddressTest {
  private static final String BAD_NAME =
      "a host name has labels of 1 to 63 ASCII letters, digits, _ and inner -, with dots between"
          + " them";

  private final Checked<InetSocketAddress> socket = new Checked<>(new InetSocketAddressConverter());

  @Test
  void anIpAddressIsResolved() {
    assertFalse(socket.read("192.0.2.1:80").isUnresolved());
    socket.rewrites("192.0.2.1:0", "[::ffff:192.0.2.1]:0");
    socket.rewrites("[2001:db8::1]:80", "[2001:DB8:0::1]:80");
    socket.rewrites("[fe80::1%2]:65535");
  }

  @Test
  void aNameStaysUnresolved() {
    String longest = ("a".repeat(63) + ".").repeat(3) + "a".repeat(61) + ".";
    for (String name : List.of("localhost", "a", "Db-1.example.", "my_db", "3com", longest)) {
      assertEquals(name + ":65535", socket.write(createUnresolved(name, 65535)));
    }
    socket.rejects("a host name has at most 253 characters", longest + "a:1");
  }

  @Test
  void aResolvedNameIsWrittenAsItsAddress() throws UnknownHostException {
    InetAddress named = InetAddress.getByAddress("db.example", new byte[] {10, 0, 0, 1});
    assertEquals("10.0.0.1:5432", socket.write(new InetSocketAddress(named, 5432)));
  }

  @Test
  void refusesWhatWouldNotComeBackEqual() {
    for (String literal : List.of("192.0.2.1", "::1", "[::1]")) {
      socket.refuses(
          "it is unresolved but named by an IP address, so it would read back resolved; create it"
              + " from an InetAddress",
          createUnresolved(literal, 80));
    }
    socket.refuses("a host name does not end in a number", createUnresolved("1.2.3", 80));
    for (String name : List.of("", "a b", "a:b", "[", "[]", "bücher.example")) {
      socket.refuses(BAD_NAME, createUnresolved(name, 80));
    }
    socket.refuses(
        "an IPv4-mapped Inet6Address would read back as an Inet4Address; use the IPv4 address",
        new InetSocketAddress(new Inet6AddressConverter().parse("::ffff:192.0.2.1"), 80));
  }

  @Test
  void aMistypedAddressIsNoName() {
    socket.rejects(
        "an IPv4 address is four numbers with dots between them",
        "1.2.3:80",
        "1.2.3.4.:80",
        "0x7f000001:80",
        "a.1:80");
    socket.rejects("a number in an IPv4 address is at most 255", "1.2.3.256:80");
  }

  @Test
  void saysWhatIsWrong() {
    socket.rejects(
        "a socket address is a host, a colon and a port, as in [::1]:80",
        "",
        "db",
        "[::1]",
        "[::1:80",
        "[::1]80");
    socket.rejects("an IPv6 address before a port goes in brackets, as in [::1]:80", "::1:80");
    socket.rejects(
        "a port is a number from 0 to 65535, without a leading zero",
        "db:",
        "db:65536",
        "db:-1",
        "db:080",
        "db:http");
    socket.rejects(BAD_NAME, ":80", ".:80", "a..b:80", "-a:80", "a-:80", "a".repeat(64) + ":80");
  }
}
