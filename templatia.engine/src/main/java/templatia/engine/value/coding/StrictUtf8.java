package templatia.engine.value.coding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Strict UTF-8: nothing is replaced by a question mark or U+FFFD. */
final class StrictUtf8 {
  private static final char REPLACEMENT = 0xFFFD;

  private StrictUtf8() {}

  /** Tells whether a result of {@link String#codePointAt} is half of a pair. */
  static boolean isLoneSurrogate(int codePoint) {
    return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
  }

  /** Returns the text's bytes, or throws with a clause if it has none. */
  static byte[] encode(String text) {
    int index = 0;
    while (index < text.length()) {
      int codePoint = text.codePointAt(index);
      if (isLoneSurrogate(codePoint)) {
        throw new IllegalArgumentException(
            "it holds half of a surrogate pair, which UTF-8 cannot express");
      }
      index += Character.charCount(codePoint);
    }
    return text.getBytes(UTF_8);
  }

  /** Returns the bytes' text, or null if they are not UTF-8. */
  static String decode(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    boolean replaced =
        text.indexOf(REPLACEMENT) >= 0 && !Arrays.equals(text.getBytes(UTF_8), bytes);
    return replaced ? null : text;
  }
}
