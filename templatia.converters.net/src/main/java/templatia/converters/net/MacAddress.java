package templatia.converters.net;

import java.util.Arrays;
import templatia.converters.net.text.MacText;

/**
 * The 48-bit hardware address of a network interface. It is immutable.
 *
 * <pre>{@code
 * MacAddress.parse("00-00-5E-00-53-01").toString();   // 00:00:5e:00:53:01
 * }</pre>
 */
public final class MacAddress {
  private final byte[] bytes;

  private MacAddress(byte[] bytes) {
    this.bytes = bytes;
  }

  /**
   * Returns the address of six bytes, as from {@link java.net.NetworkInterface#getHardwareAddress}.
   *
   * @param bytes the bytes in the order in which they are written; they are copied
   * @return the address
   * @throws IllegalArgumentException if there are more or fewer
   */
  public static MacAddress of(byte[] bytes) {
    if (bytes.length != MacText.BYTES) {
      throw new IllegalArgumentException("a MAC address has 6 bytes, not " + bytes.length);
    }
    return new MacAddress(bytes.clone());
  }

  /**
   * Reads an address, in upper or lower case.
   *
   * @param text as {@code 00:00:5e:00:53:01}, {@code 00-00-5E-00-53-01} or {@code 0000.5e00.5301}
   * @return the address
   * @throws IllegalArgumentException if the text has none of these forms
   */
  public static MacAddress parse(String text) {
    return new MacAddress(MacText.read(text, 0, text.length(), true));
  }

  /**
   * Returns the address's six bytes.
   *
   * @return a new array
   */
  public byte[] toByteArray() {
    return bytes.clone();
  }

  /**
   * Compares two addresses.
   *
   * @param other any object
   * @return whether it is an address with the same bytes
   */
  @Override
  public boolean equals(Object other) {
    return other instanceof MacAddress that && Arrays.equals(bytes, that.bytes);
  }

  /**
   * Returns a hash code that agrees with {@link #equals}.
   *
   * @return the hash code
   */
  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  /**
   * Returns the address in lower case, with colons.
   *
   * @return such as {@code 00:00:5e:00:53:01}
   */
  @Override
  public String toString() {
    return MacText.write(bytes);
  }
}
