package templatia.converters.net.text;

/**
 * Writes an IPv4 address. Its table is apart from {@link Ipv4Text}, so that reading does not build
 * it.
 */
final class Ipv4Writer {
  private static final int NUMBER_WIDTH = "255.".length();

  /** The characters of each number and of the dot after it, the first in the lowest byte. */
  private static final int[] NUMBERS = new int[256];

  static {
    for (int number = 0; number < NUMBERS.length; number++) {
      String digits = Integer.toString(number);
      NUMBERS[number] = '.';
      for (int i = digits.length() - 1; i >= 0; i--) {
        NUMBERS[number] = (NUMBERS[number] << Byte.SIZE) | digits.charAt(i);
      }
    }
  }

  private Ipv4Writer() {}

  /** It has no branch on a number's size, which would often be mispredicted. */
  @SuppressWarnings(
      "deprecation") // The text is ASCII, and a charset's constructor is too long to inline.
  static String write(byte[] bytes, int offset) {
    byte[] text = new byte[4 * NUMBER_WIDTH];
    int at = 0;
    for (int part = 0; part < 4; part++) {
      int characters = NUMBERS[bytes[offset + part] & 0xFF];
      for (int i = 0; i < NUMBER_WIDTH; i++) {
        text[at + i] = (byte) (characters >>> (i * Byte.SIZE));
      }
      at += NUMBER_WIDTH - (Integer.numberOfLeadingZeros(characters) >>> 3);
    }
    return new String(text, 0, 0, at - 1);
  }
}
