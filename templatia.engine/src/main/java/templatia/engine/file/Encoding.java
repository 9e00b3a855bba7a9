package templatia.engine.file;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.HexFormat;
import templatia.api.TemplateParseException;
import templatia.engine.text.Excerpt;

/**
 * How a text's characters are stored.
 *
 * @param markLength the bytes of the byte-order mark, or 0
 */
record Encoding(Charset charset, int markLength) {
  /** How many bytes at the start of a text {@link #detect} goes by. */
  static final int SAMPLE_LENGTH = 256;

  /** Goes by a byte-order mark, then by the charset asked for (or null), then by zero bytes. */
  static Encoding detect(byte[] sample, int length, Charset asked) {
    if (startsWith(sample, length, 0xEF, 0xBB, 0xBF)) {
      return new Encoding(UTF_8, 3);
    }
    if (startsWith(sample, length, 0xFF, 0xFE, 0, 0)) {
      return new Encoding(Charset.forName("UTF-32LE"), 4);
    }
    if (startsWith(sample, length, 0, 0, 0xFE, 0xFF)) {
      return new Encoding(Charset.forName("UTF-32BE"), 4);
    }
    if (startsWith(sample, length, 0xFF, 0xFE)) {
      return new Encoding(UTF_16LE, 2);
    }
    if (startsWith(sample, length, 0xFE, 0xFF)) {
      return new Encoding(UTF_16BE, 2);
    }
    if (asked == null || asked.equals(UTF_16)) {
      if (isPlainlyUtf16(sample, length, 1)) {
        return new Encoding(UTF_16LE, 0);
      }
      if (isPlainlyUtf16(sample, length, 0)) {
        return new Encoding(UTF_16BE, 0);
      }
    }
    return new Encoding(asked == null ? UTF_8 : asked, 0);
  }

  private static boolean startsWith(byte[] sample, int length, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == length || sample[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }

  /**
   * In UTF-16, zeros keep to the high byte of each pair. Latin text has one in most pairs; other
   * scripts have one at least in each line feed.
   */
  private static boolean isPlainlyUtf16(byte[] sample, int length, int highByte) {
    int highZeros = 0;
    int lowZeros = 0;
    int wideFeeds = 0;
    int otherFeeds = 0;
    for (int i = 0; i + 1 < length; i += 2) {
      byte high = sample[i + highByte];
      byte low = sample[i + 1 - highByte];
      highZeros += high == 0 ? 1 : 0;
      lowZeros += low == 0 ? 1 : 0;
      if (high == 0 && low == '\n') {
        wideFeeds++;
      } else if (high == '\n' || low == '\n') {
        otherFeeds++;
      }
    }
    return highZeros >= 2
        && lowZeros * 8 <= highZeros
        && (highZeros > length / 4 || (wideFeeds > 0 && otherFeeds == 0));
  }

  boolean isUtf8() {
    return charset.equals(UTF_8);
  }

  /** Returns the error for a byte that cannot be decoded, placed after the text before it. */
  TemplateParseException undecodable(String before, byte bad) {
    String what =
        isUtf8()
            ? "the byte 0x" + HexFormat.of().withUpperCase().toHexDigits(bad) + " is"
            : "the bytes here are";
    String remedy =
        markLength > 0
            ? ", which the byte-order mark announces and charset(..) cannot override. Save the"
                + " file again in one charset."
            : ". Name the file's charset with reader().charset(..), or save it as UTF-8.";
    return new TemplateParseException(
        what + " not valid " + charset.name() + remedy,
        Excerpt.place(before, before.length(), before.length()),
        null);
  }
}
