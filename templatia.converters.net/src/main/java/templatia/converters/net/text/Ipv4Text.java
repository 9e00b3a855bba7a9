package templatia.converters.net.text;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.UnknownHostException;

/** Four decimal numbers with dots between them. */
public final class Ipv4Text {
  private static final String NOT_FOUR_NUMBERS =
      "an IPv4 address is four numbers with dots between them";

  private Ipv4Text() {}

  /** Reads an address. */
  public static Inet4Address read(String text, int start, int end, boolean explain) {
    byte[] bytes = readBytes(text, start, end, explain);
    return bytes == null ? null : address(bytes);
  }

  static byte[] readBytes(String text, int start, int end, boolean explain) {
    int bits = 0;
    int index = start;
    for (int part = 0; part < 4; part++) {
      if (part > 0 && (index == end || text.charAt(index++) != '.')) {
        return AddressScanning.reject(explain, NOT_FOUR_NUMBERS);
      }
      int number = digit(text, index++, end);
      if (number < 0) {
        return AddressScanning.reject(explain, NOT_FOUR_NUMBERS);
      }
      for (int next = digit(text, index, end); next >= 0; next = digit(text, ++index, end)) {
        if (number == 0) {
          return AddressScanning.reject(
              explain, "a number in an IPv4 address has no leading zero, which some read as octal");
        }
        number = number * 10 + next;
        if (number > 255) {
          return AddressScanning.reject(explain, "a number in an IPv4 address is at most 255");
        }
      }
      bits = (bits << 8) | number;
    }
    if (index != end) {
      return AddressScanning.reject(explain, NOT_FOUR_NUMBERS);
    }
    return new byte[] {(byte) (bits >> 24), (byte) (bits >> 16), (byte) (bits >> 8), (byte) bits};
  }

  /** Returns the digit's value, or a negative number. */
  private static int digit(String text, int index, int end) {
    int digit = index < end ? text.charAt(index) - '0' : -1;
    return digit <= 9 ? digit : -1;
  }

  /** Writes an address. */
  public static String write(Inet4Address address) {
    return Ipv4Writer.write(address.getAddress(), 0);
  }

  static Inet4Address address(byte[] bytes) {
    try {
      return (Inet4Address) InetAddress.getByAddress(bytes);
    } catch (UnknownHostException wrongLength) {
      throw new AssertionError(wrongLength);
    }
  }
}
