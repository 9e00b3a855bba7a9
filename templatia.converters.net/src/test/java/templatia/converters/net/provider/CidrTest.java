package templatia.converters.net.provider;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.InetAddress;
import java.net.UnknownHostException;
import org.junit.jupiter.api.Test;
import templatia.converters.net.Cidr;

class CidrTest {
  private final Checked<Cidr> cidr = new Checked<>(new CidrConverter());

  @Test
  void readsAndWritesBothVersions() {
    cidr.rewrites("0.0.0.0/0");
    cidr.rewrites("192.0.2.255/32");
    cidr.rewrites("::/0");
    cidr.rewrites("::ffff:0.0.0.0/96", "::ffff:0:0/96");
    cidr.rewrites(
        "::ffff:255.255.255.255/128", "0000:0000:0000:0000:0000:ffff:255.255.255.255/128");
  }

  @Test
  void agreesWithTheExamplesOfRfc4291() {
    cidr.rewrites(
        "2001:db8:0:cd30::/60",
        "2001:0DB8:0000:CD30:0000:0000:0000:0000/60",
        "2001:0DB8::CD30:0:0:0:0/60",
        "2001:0DB8:0:CD30::/60");
    cidr.rejects("an IPv6 address has eight groups, or fewer and ::", "2001:0DB8:0:CD3/60");
    cidr.rejects(
        "host bits are set; the network is 2001:db8::/60",
        "2001:0DB8::CD30/60",
        "2001:0DB8::CD3/60");
  }

  @Test
  void saysWhatIsWrong() {
    cidr.rejects("host bits are set; the network is 192.0.2.0/24", "192.0.2.7/24");
    cidr.rejects("host bits are set; the network is 172.16.0.0/12", "172.31.0.0/12");
    cidr.rejects(
        "a network is an address, a slash and a prefix length, as in 10.0.0.0/8", "", "10.0.0.0");
    cidr.rejects(
        "the prefix length of an IPv4 network is a number from 0 to 32",
        "10.0.0.0/33",
        "10.0.0.0/",
        "10.0.0.0/08",
        "10.0.0.0/255.0.0.0");
    cidr.rejects("the prefix length of an IPv6 network is a number from 0 to 128", "::/129");
    cidr.rejects("a network has no zone", "fe80::%1/64", "fe80::%0/64", "fe80::%eth0/64");
  }

  @Test
  void isAValue() throws UnknownHostException {
    Cidr block = Cidr.of(InetAddress.getByAddress("lan", new byte[] {10, 0, 0, 0}), 8);
    assertEquals("/10.0.0.0", block.address().toString());
    assertEquals(8, block.prefixLength());
    assertEquals(Cidr.parse("10.0.0.0/8"), block);
    assertEquals(Cidr.parse("10.0.0.0/8").hashCode(), block.hashCode());
    assertNotEquals(Cidr.parse("10.0.0.0/9"), block);
    assertNotEquals(Cidr.parse("11.0.0.0/8"), block);
    assertEquals(
        "a network has no zone",
        assertThrows(IllegalArgumentException.class, () -> Cidr.of(ip("fe80::%1"), 64))
            .getMessage());
  }

  @Test
  void anAddressThatDiffersInOneBitIsInsideIfThatIsAHostBit() throws UnknownHostException {
    for (int size : new int[] {4, 16}) {
      for (int length = 0; length <= 8 * size; length++) {
        Cidr block = Cidr.of(InetAddress.getByAddress(new byte[size]), length);
        for (int bit = 0; bit < 8 * size; bit++) {
          byte[] bytes = new byte[size];
          bytes[bit / 8] = (byte) (0x80 >> (bit % 8));
          assertEquals(bit >= length, block.contains(InetAddress.getByAddress(bytes)));
        }
      }
    }
  }

  @Test
  void versionsMixOnlyThroughMappedAddresses() {
    InetAddress mapped = new Inet6AddressConverter().parse("::ffff:10.1.2.3");
    assertTrue(Cidr.parse("10.0.0.0/8").contains(mapped));
    assertTrue(Cidr.parse("::ffff:10.0.0.0/104").contains(ip("10.1.2.3")));
    assertFalse(Cidr.parse("::ffff:10.0.0.0/104").contains(ip("11.1.2.3")));
    assertFalse(Cidr.parse("::/0").contains(ip("10.1.2.3")));
    assertFalse(Cidr.parse("0.0.0.0/0").contains(ip("::1")));
    assertTrue(Cidr.parse("fe80::/10").contains(ip("fe80::1%2")));
  }

  private static InetAddress ip(String text) {
    return new InetAddressConverter().parse(text);
  }
}
