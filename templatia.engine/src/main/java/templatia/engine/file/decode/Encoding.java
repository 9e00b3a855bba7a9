package templatia.engine.file.decode;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import templatia.api.TemplateParseException;
import templatia.engine.text.Excerpt;

/**
 * How a text's characters are stored.
 *
 * @param markLength the bytes of the byte-order mark, or 0
 * @param suspected a charset that unmarked bytes seem to have, too unsure to read them by; or null
 */
public record Encoding(Charset charset, int markLength, Charset suspected) {
  /** How many bytes at the start of a text {@link #detect} goes by, at most. */
  public static final int SAMPLE_LENGTH = 8 << 10;

  static final Encoding PLAIN = new Encoding(UTF_8, 0, null);

  /** Goes by a byte-order mark, then by the charset asked for (or null), then by the bytes. */
  static Encoding detect(byte[] sample, int length, Charset asked, ExpectedControls controls) {
    if (startsWith(sample, length, 0xEF, 0xBB, 0xBF)) {
      return new Encoding(UTF_8, 3, null);
    }
    if (startsWith(sample, length, 0xFF, 0xFE, 0, 0)) {
      return new Encoding(Charset.forName("UTF-32LE"), 4, null);
    }
    if (startsWith(sample, length, 0, 0, 0xFE, 0xFF)) {
      return new Encoding(Charset.forName("UTF-32BE"), 4, null);
    }
    if (startsWith(sample, length, 0xFF, 0xFE)) {
      return new Encoding(UTF_16LE, 2, null);
    }
    if (startsWith(sample, length, 0xFE, 0xFF)) {
      return new Encoding(UTF_16BE, 2, null);
    }
    if (asked == null) {
      return WideText.detect(sample, length, controls);
    }
    // These two names leave the byte order open.
    if (asked.equals(UTF_16) || asked.name().equals("UTF-32")) {
      Encoding found = WideText.detect(sample, length, controls);
      if (found.charset.name().startsWith(asked.name())) {
        return found;
      }
    }
    return new Encoding(asked, 0, null);
  }

  /** Tells whether UTF-8 that begins with these bytes is read as UTF-8. */
  public static boolean isReadAsUtf8(byte[] sample, int length, ExpectedControls controls) {
    Encoding found = detect(sample, Math.min(length, SAMPLE_LENGTH), null, controls);
    return found.isUtf8() && found.suspected == null;
  }

  /**
   * Tells whether bytes would be found to have an encoding. ISO 8859-1 is taken for UTF-8 at first.
   */
  public static boolean isReadAs(Encoding encoding, byte[] bytes, ExpectedControls controls) {
    Encoding found = detect(bytes, Math.min(bytes.length, SAMPLE_LENGTH), null, controls);
    boolean isLatin1 = encoding.charset.equals(StandardCharsets.ISO_8859_1);
    return bytes.length == 0
        || (found.suspected == null && found.charset.equals(isLatin1 ? UTF_8 : encoding.charset));
  }

  /** Returns the bytes of a charset's smallest character. */
  static int unitLength(Charset charset) {
    String name = charset.name();
    return name.contains("UTF-32") ? 4 : name.contains("UTF-16") ? 2 : 1;
  }

  private static boolean startsWith(byte[] sample, int length, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == length || sample[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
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
        what + " not valid " + charset.name() + remedy + suspicion(),
        Excerpt.place(before, before.length(), before.length()),
        null);
  }

  /** Returns the error for text that is valid UTF-8, while another charset is suspected. */
  TemplateParseException doubtful() {
    return new TemplateParseException(
        "the bytes do not look like UTF-8 text. Name the file's charset with reader().charset(..)."
            + suspicion());
  }

  private String suspicion() {
    return suspected == null
        ? ""
        : " It may be UTF-16 without a byte-order mark, most likely " + suspected.name() + ".";
  }
}
