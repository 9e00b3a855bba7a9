package templatia.converters.net.text;

/** Six bytes in hexadecimal: in pairs with colons or hyphens, or in fours with dots. */
public final class MacText {
  /** The number of bytes in an address. */
  public static final int BYTES = 6;

  private static final int PAIRED_LENGTH = 17;
  private static final int DOTTED_LENGTH = 14;
  private static final String BAD_FORM =
      "a MAC address is written as 00:00:5e:00:53:01, 00-00-5E-00-53-01 or 0000.5e00.5301";

  private MacText() {}

  /** Reads an address's bytes. */
  public static byte[] read(String text, int start, int end, boolean explain) {
    boolean dotted = end - start == DOTTED_LENGTH;
    if (!dotted && end - start != PAIRED_LENGTH) {
      return AddressScanning.reject(explain, BAD_FORM);
    }
    char separator = dotted ? '.' : text.charAt(start + 2) == '-' ? '-' : ':';
    byte[] bytes = new byte[BYTES];
    int index = start;
    for (int i = 0; i < BYTES; i++) {
      boolean startsGroup = i > 0 && (!dotted || i % 2 == 0);
      if (startsGroup && text.charAt(index++) != separator) {
        return AddressScanning.reject(explain, BAD_FORM);
      }
      int high = AddressScanning.hexDigit(text.charAt(index++));
      int low = AddressScanning.hexDigit(text.charAt(index++));
      if (high < 0 || low < 0) {
        return AddressScanning.reject(explain, BAD_FORM);
      }
      bytes[i] = (byte) ((high << 4) | low);
    }
    return bytes;
  }

  /** Writes an address in lower case, with colons. */
  public static String write(byte[] bytes) {
    StringBuilder out = new StringBuilder(PAIRED_LENGTH + 1);
    for (byte octet : bytes) {
      out.append(Character.forDigit((octet >> 4) & 0xF, 16));
      out.append(Character.forDigit(octet & 0xF, 16)).append(':');
    }
    return out.substring(0, PAIRED_LENGTH);
  }
}
