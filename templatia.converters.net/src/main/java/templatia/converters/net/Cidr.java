package templatia.converters.net;

import java.net.InetAddress;
import templatia.converters.net.text.NetworkPrefix;

/**
 * A block of IPv4 or IPv6 addresses: a network's first address and the length of its prefix.
 *
 * <pre>{@code
 * Cidr office = Cidr.parse("192.0.2.0/24");
 * office.contains(client);      // true for 192.0.2.7
 * Cidr.parse("192.0.2.7/24");   // throws: host bits are set; the network is 192.0.2.0/24
 * }</pre>
 *
 * <p>It is immutable, and never looks a name up.
 */
public final class Cidr {
  private final NetworkPrefix prefix;

  private Cidr(NetworkPrefix prefix) {
    this.prefix = prefix;
  }

  /**
   * Returns the block that begins at an address.
   *
   * @param address the block's first address; its host name is dropped
   * @param prefixLength how many leading bits its addresses share: 0 to 32, or to 128 for IPv6
   * @return the block
   * @throws IllegalArgumentException if the length is out of range, or the address has a zone or a
   *     bit set after the prefix
   */
  public static Cidr of(InetAddress address, int prefixLength) {
    return new Cidr(NetworkPrefix.of(address, prefixLength, true));
  }

  /**
   * Reads a block.
   *
   * @param text such as {@code 10.0.0.0/8} or {@code 2001:db8::/32}
   * @return the block
   * @throws IllegalArgumentException if the text is malformed, or {@link #of} rejects its parts
   */
  public static Cidr parse(String text) {
    return new Cidr(NetworkPrefix.read(text, 0, text.length(), true));
  }

  /**
   * Returns the block's first address.
   *
   * @return an {@code Inet6Address} if the block was given as IPv6, else an {@code Inet4Address}
   */
  public InetAddress address() {
    return prefix.address();
  }

  /**
   * Returns how many leading bits the block's addresses share.
   *
   * @return 0 to 32 for IPv4, 0 to 128 for IPv6
   */
  public int prefixLength() {
    return prefix.length();
  }

  /**
   * Tells whether an address is in the block. Its zone is ignored. An IPv4-mapped address, and a
   * block within {@code ::ffff:0:0/96}, count as IPv4. Otherwise the versions never mix: {@code
   * ::/0} contains no IPv4 address.
   *
   * @param address the address
   * @return whether it begins with the block's prefix
   */
  public boolean contains(InetAddress address) {
    return prefix.covers(address);
  }

  /**
   * Compares two blocks.
   *
   * @param other any object
   * @return whether it is a block with an equal address and prefix length
   */
  @Override
  public boolean equals(Object other) {
    return other instanceof Cidr that
        && prefixLength() == that.prefixLength()
        && address().equals(that.address());
  }

  /**
   * Returns a hash code that agrees with {@link #equals}.
   *
   * @return the hash code
   */
  @Override
  public int hashCode() {
    return 31 * address().hashCode() + prefixLength();
  }

  /**
   * Returns text that {@link #parse} reads. IPv6 is written as RFC 5952 recommends.
   *
   * @return such as {@code 2001:db8::/32}
   */
  @Override
  public String toString() {
    return prefix.write();
  }
}
