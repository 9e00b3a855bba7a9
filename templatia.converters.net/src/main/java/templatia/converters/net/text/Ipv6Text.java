package templatia.converters.net.text;

import static templatia.converters.net.text.AddressScanning.reject;

import java.net.Inet6Address;
import java.net.UnknownHostException;
import java.util.Arrays;

/** Reads every spelling of RFC 4291 and writes that of RFC 5952, with a zone as a number. */
public final class Ipv6Text {
  static final int BYTES = 16;
  static final int IPV4_OFFSET = 12;

  private static final int GROUPS = 8;
  private static final String BAD_GROUP =
      "an IPv6 address has groups of one to four hexadecimal digits with colons between them";
  private static final String BAD_COUNT = "an IPv6 address has eight groups, or fewer and ::";

  private Ipv6Text() {}

  /** Reads an address. One that maps an IPv4 address is an {@code Inet6Address} like any other. */
  public static Inet6Address read(String text, int start, int end, boolean explain) {
    int percent = AddressScanning.find('%', text, start, end);
    byte[] bytes = readBytes(text, start, percent, explain);
    if (bytes == null) {
      return null;
    }
    int zone =
        percent == end ? 0 : AddressScanning.decimal(text, percent + 1, end, Integer.MAX_VALUE);
    if (zone < 0) {
      return reject(
          explain, "a zone must be an interface's number, as in %2; a name is never looked up");
    }
    return address(bytes, zone);
  }

  private static byte[] readBytes(String text, int start, int end, boolean explain) {
    byte[] bytes = new byte[BYTES];
    boolean opensWithGap = end - start >= 2 && text.startsWith("::", start);
    int gap = opensWithGap ? 0 : -1;
    int index = opensWithGap ? start + 2 : start;
    int filled = 0;
    while (index < end) {
      int groupStart = index;
      int group = 0;
      while (index < end && AddressScanning.hexDigit(text.charAt(index)) >= 0) {
        group = (group << 4) | AddressScanning.hexDigit(text.charAt(index++));
      }
      if (index < end && text.charAt(index) == '.') {
        if (filled == 0 && gap < 0) {
          return reject(explain, "an IPv6 address does not begin with an IPv4 address");
        }
        if (filled > IPV4_OFFSET) {
          return reject(explain, BAD_COUNT);
        }
        byte[] ipv4 = Ipv4Text.readBytes(text, groupStart, end, explain);
        if (ipv4 == null) {
          return null;
        }
        System.arraycopy(ipv4, 0, bytes, filled, ipv4.length);
        filled += ipv4.length;
        break;
      }
      if (index == groupStart || index - groupStart > 4) {
        return reject(explain, BAD_GROUP);
      }
      if (filled == BYTES) {
        return reject(explain, BAD_COUNT);
      }
      bytes[filled++] = (byte) (group >> 8);
      bytes[filled++] = (byte) group;
      if (index < end && (text.charAt(index++) != ':' || index == end)) {
        return reject(explain, BAD_GROUP);
      }
      if (index < end && text.charAt(index) == ':') {
        if (gap >= 0) {
          return reject(explain, "an IPv6 address has :: at most once");
        }
        gap = filled;
        index++;
      }
    }
    if ((gap < 0) != (filled == BYTES)) {
      return reject(explain, BAD_COUNT);
    }
    if (gap >= 0) {
      int gapEnd = gap + BYTES - filled;
      System.arraycopy(bytes, gap, bytes, gapEnd, filled - gap);
      Arrays.fill(bytes, gap, gapEnd, (byte) 0);
    }
    return bytes;
  }

  /** Writes an address. */
  public static String write(Inet6Address address) {
    byte[] bytes = address.getAddress();
    String text =
        isMapped(bytes) ? "::ffff:" + Ipv4Writer.write(bytes, IPV4_OFFSET) : groups(bytes);
    return address.getScopeId() > 0 ? text + '%' + address.getScopeId() : text;
  }

  /** The first of the longest runs of two or more zero groups becomes the gap. */
  private static String groups(byte[] bytes) {
    int gapStart = 0;
    int gapEnd = 0;
    int zeros = 0;
    for (int i = 0; i < GROUPS; i++) {
      zeros = group(bytes, i) == 0 ? zeros + 1 : 0;
      if (zeros >= 2 && zeros > gapEnd - gapStart) {
        gapEnd = i + 1;
        gapStart = gapEnd - zeros;
      }
    }
    StringBuilder out = new StringBuilder(GROUPS * 5);
    for (int i = 0; i < GROUPS; i++) {
      if (i < gapStart || i >= gapEnd) {
        if (i != 0 && i != gapEnd) {
          out.append(':');
        }
        out.append(Integer.toHexString(group(bytes, i)));
      } else if (i == gapStart) {
        out.append("::");
      }
    }
    return out.toString();
  }

  private static int group(byte[] bytes, int index) {
    return ((bytes[2 * index] & 0xFF) << 8) | (bytes[2 * index + 1] & 0xFF);
  }

  /** Tells whether the bytes are an IPv6 address in {@code ::ffff:0:0/96}. */
  static boolean isMapped(byte[] bytes) {
    if (bytes.length != BYTES || group(bytes, 5) != 0xFFFF) {
      return false;
    }
    for (int i = 0; i < 5; i++) {
      if (group(bytes, i) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Zone 0 is the default zone, which needs no mention. */
  static Inet6Address address(byte[] bytes, int zone) {
    try {
      return Inet6Address.getByAddress(null, bytes, zone == 0 ? -1 : zone);
    } catch (UnknownHostException wrongLength) {
      throw new AssertionError(wrongLength);
    }
  }
}
