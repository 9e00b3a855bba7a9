package templatia.converters.net.text;

import java.net.URI;
import java.net.URISyntaxException;

/** A URI reference, absolute or relative, as {@link URI} reads it. */
public final class UriText {
  private static final String NEVER_IN_A_URI = "\"<>\\^`{|}";

  private UriText() {}

  /** Reads a URI. */
  public static URI read(String text, int start, int end, boolean explain) {
    if (!explain && holdsBarredCharacter(text, start, end)) {
      return null;
    }
    try {
      return new URI(text.substring(start, end));
    } catch (URISyntaxException malformed) {
      return AddressScanning.reject(explain, reason(malformed));
    } catch (NumberFormatException overflow) {
      // Some JDKs let this out, for an IPv4 address inside an IPv6 one.
      return AddressScanning.reject(explain, "a number in its host's address is too large");
    }
  }

  /** Spares the usual mismatches an exception, which is the only way that URI says no. */
  private static boolean holdsBarredCharacter(String text, int start, int end) {
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (c <= ' ' || NEVER_IN_A_URI.indexOf(c) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static String reason(URISyntaxException malformed) {
    String reason = malformed.getReason();
    if (reason.length() > 1 && Character.isLowerCase(reason.charAt(1))) {
      reason = Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }
    int index = malformed.getIndex();
    return index < 0 ? reason : reason + ", at character " + (index + 1);
  }

  /**
   * Writes a URI, or throws with a clause if it would not come back equal. {@code relativize} and
   * {@code resolve} can give a path, such as {@code a:b}, that reads as another component.
   */
  public static String write(URI uri) {
    String text = uri.toString();
    String path = uri.getRawPath();
    boolean certain = uri.isOpaque() || (path.startsWith("/") && !path.startsWith("//"));
    if (!certain && !uri.equals(read(text, 0, text.length(), false))) {
      throw new IllegalArgumentException(
          "its path would not read back as a path; begin it with a single / or with ./");
    }
    return text;
  }
}
