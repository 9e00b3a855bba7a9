package templatia.converters.net.text;

import static templatia.converters.net.text.AddressScanning.reject;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;

/** A host and a port. An IP address gives a resolved value, and a name an unresolved one. */
public final class SocketText {
  private static final int MAX_PORT = 65_535;
  private static final int MAX_NAME_LENGTH = 253;
  private static final int MAX_LABEL_LENGTH = 63;
  private static final String BAD_NAME =
      "a host name has labels of 1 to 63 ASCII letters, digits, _ and inner -, with dots between"
          + " them";

  private SocketText() {}

  /** Reads a socket address. */
  public static InetSocketAddress read(String text, int start, int end, boolean explain) {
    boolean bracketed = start < end && text.charAt(start) == '[';
    int colon =
        bracketed
            ? AddressScanning.find(']', text, start, end) + 1
            : AddressScanning.find(':', text, start, end);
    if (colon >= end || text.charAt(colon) != ':') {
      return reject(explain, "a socket address is a host, a colon and a port, as in [::1]:80");
    }
    int port = AddressScanning.decimal(text, colon + 1, end, MAX_PORT);
    if (port < 0) {
      return reject(
          explain,
          !bracketed && AddressScanning.find(':', text, colon + 1, end) < end
              ? "an IPv6 address before a port goes in brackets, as in [::1]:80"
              : "a port is a number from 0 to 65535, without a leading zero");
    }
    InetAddress address;
    if (bracketed) {
      Inet6Address ipv6 = Ipv6Text.read(text, start + 1, colon - 1, explain);
      address = ipv6 == null ? null : IpText.unmap(ipv6, explain);
    } else if (endsInNumber(text, start, colon)) {
      address = Ipv4Text.read(text, start, colon, explain);
    } else {
      String fault = nameFault(text, start, colon);
      if (fault != null) {
        return reject(explain, fault);
      }
      return InetSocketAddress.createUnresolved(text.substring(start, colon), port);
    }
    return address == null ? null : new InetSocketAddress(address, port);
  }

  /** Writes a socket address, or throws with a clause if it would not come back equal. */
  public static String write(InetSocketAddress socket) {
    if (socket.isUnresolved()) {
      return checkedName(socket.getHostString()) + ':' + socket.getPort();
    }
    InetAddress address = socket.getAddress();
    String host = IpText.write(address);
    return (address instanceof Inet6Address ? '[' + host + ']' : host) + ':' + socket.getPort();
  }

  private static String checkedName(String name) {
    int length = name.length();
    String fault =
        endsInNumber(name, 0, length)
            ? "a host name does not end in a number"
            : nameFault(name, 0, length);
    if (fault == null) {
      return name;
    }
    int brackets = name.startsWith("[") && name.endsWith("]") ? 1 : 0;
    if (IpText.readAsSpelled(name, brackets, length - brackets, false) != null) {
      fault =
          "it is unresolved but named by an IP address, so it would read back resolved; create it"
              + " from an InetAddress";
    }
    throw new IllegalArgumentException(fault);
  }

  /** Resolvers take such a host for an IPv4 address, even {@code 1.2.3} or {@code 0x7f000001}. */
  private static boolean endsInNumber(String text, int start, int end) {
    int labelEnd = withoutRootDot(text, start, end);
    int labelStart = labelEnd;
    while (labelStart > start && text.charAt(labelStart - 1) != '.') {
      labelStart--;
    }
    boolean hex = labelEnd - labelStart >= 2 && text.regionMatches(true, labelStart, "0x", 0, 2);
    for (int i = hex ? labelStart + 2 : labelStart; i < labelEnd; i++) {
      char c = text.charAt(i);
      if (hex ? AddressScanning.hexDigit(c) < 0 : !AddressScanning.isDigit(c)) {
        return false;
      }
    }
    return labelStart < labelEnd;
  }

  /** Returns why the range is no host name, or null. */
  private static String nameFault(String text, int start, int end) {
    int nameEnd = withoutRootDot(text, start, end);
    if (nameEnd - start > MAX_NAME_LENGTH) {
      return "a host name has at most 253 characters";
    }
    int labelStart = start;
    do {
      int labelEnd = AddressScanning.find('.', text, labelStart, nameEnd);
      if (!isLabel(text, labelStart, labelEnd)) {
        return BAD_NAME;
      }
      labelStart = labelEnd + 1;
    } while (labelStart <= nameEnd);
    return null;
  }

  private static boolean isLabel(String text, int start, int end) {
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
      boolean innerHyphen = c == '-' && i > start && i < end - 1;
      if (!letter && !innerHyphen && !AddressScanning.isDigit(c) && c != '_') {
        return false;
      }
    }
    return start < end && end - start <= MAX_LABEL_LENGTH;
  }

  private static int withoutRootDot(String text, int start, int end) {
    return start < end && text.charAt(end - 1) == '.' ? end - 1 : end;
  }
}
