package templatia.converters.net.text;

/** The small steps that all readers share. Digits are ASCII alone. */
final class AddressScanning {
  private AddressScanning() {}

  /** Throws with the reason, or returns null. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // Null is a value of every type.
  static <T> T reject(boolean explain, String reason) {
    if (explain) {
      throw new IllegalArgumentException(reason);
    }
    return null;
  }

  /** Returns the character's first index in the range, or {@code end}. */
  static int find(char wanted, String text, int start, int end) {
    int index = start;
    while (index < end && text.charAt(index) != wanted) {
      index++;
    }
    return index;
  }

  /** Reads a number from 0 to {@code max} that has no sign or leading zero, or returns -1. */
  static int decimal(String text, int start, int end, int max) {
    if (start >= end || (text.charAt(start) == '0' && end - start > 1)) {
      return -1;
    }
    long number = 0;
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      number = number * 10 + (c - '0');
      if (!isDigit(c) || number > max) {
        return -1;
      }
    }
    return (int) number;
  }

  /** Returns a hexadecimal digit's value, or -1. */
  static int hexDigit(char c) {
    if (isDigit(c)) {
      return c - '0';
    }
    int lower = c | 0x20;
    return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : -1;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
