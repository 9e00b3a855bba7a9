package templatia.engine.file.decode;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import templatia.engine.text.LineBreaks;

/**
 * Recognises UTF-16 and UTF-32 without a byte-order mark, from a text's first bytes.
 *
 * <p>Such text is often valid UTF-8 too, with control characters in it. And a file that this
 * library writes may hold those in its values. But that file is always valid UTF-8 and ends in a
 * line break, so bytes of which both are true need the strongest evidence.
 */
final class WideText {
  /** Text in Latin letters shows itself within so many bytes, and ideographs break UTF-8. */
  static final int SHORT_SAMPLE = 256;

  private final byte[] sample;
  private final int length;
  private final Charset charset;
  private final int highByte;

  // The sample's units of UTF-16, by kind.
  private int units;
  private int latin;
  private int lineBreaks;
  private int alphabetic;
  private int indic;
  private int rare;
  private boolean isBroken;
  private boolean endsInLineBreak;

  /** The bytes that would be line feeds in UTF-8, but are parts of other characters here. */
  private int hiddenFeeds;

  /** The bytes beyond ASCII. Ideographs have many, and narrow text with a bad byte has few. */
  private int upperBytes;

  private WideText(byte[] sample, int length, Charset charset) {
    this.sample = sample;
    this.length = length;
    this.charset = charset;
    this.highByte = charset.equals(UTF_16LE) ? 1 : 0;
  }

  /** Returns the wide encoding that the bytes have, else UTF-8 with any that they may have. */
  static Encoding detect(byte[] sample, int length, ExpectedControls controls) {
    if (isPlainAscii(sample, length, controls)) {
      return Encoding.PLAIN;
    }
    WideText little = new WideText(sample, length, UTF_16LE);
    WideText big = new WideText(sample, length, UTF_16BE);
    if (little.hasPlainZeros() || big.hasPlainZeros()) {
      return new Encoding(little.hasPlainZeros() ? UTF_16LE : UTF_16BE, 0, null);
    }
    int strays = 0;
    int zeros = 0;
    for (int i = 0; i < length; i++) {
      if (controls.isStray(sample[i])) {
        strays++;
        zeros += sample[i] == 0 ? 1 : 0;
      }
    }
    boolean isUtf8 = isUtf8(sample, length);
    if (isUtf8 && strays == 0) {
      return Encoding.PLAIN;
    }
    if (isUtf32(sample, length, ByteOrder.LITTLE_ENDIAN, isUtf8)) {
      return new Encoding(Charset.forName("UTF-32LE"), 0, null);
    }
    if (isUtf32(sample, length, ByteOrder.BIG_ENDIAN, isUtf8)) {
      return new Encoding(Charset.forName("UTF-32BE"), 0, null);
    }
    little.count();
    big.count();
    WideText best = big.likelihood() > little.likelihood() ? big : little;
    return best.likelihood() < 0 ? Encoding.PLAIN : best.judge(isUtf8, strays > zeros);
  }

  static boolean isPlainAscii(byte[] sample, int length, ExpectedControls controls) {
    for (int i = 0; i < length; i++) {
      if (sample[i] < ' ' && (sample[i] <= 0 || controls.isStray(sample[i]))) {
        return false;
      }
    }
    return true;
  }

  /**
   * In UTF-16, zeros keep to the high byte of each pair. Latin text has one in most pairs; other
   * scripts have one at least in each line feed.
   */
  private boolean hasPlainZeros() {
    int end = Math.min(length, SHORT_SAMPLE);
    int highZeros = 0;
    int lowZeros = 0;
    int wideFeeds = 0;
    int otherFeeds = 0;
    for (int i = 0; i + 1 < end; i += 2) {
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
        && (highZeros > end / 4 || (wideFeeds > 0 && otherFeeds == 0));
  }

  private static boolean isUtf8(byte[] sample, int length) {
    ByteBuffer bytes = ByteBuffer.wrap(sample, 0, length);
    boolean isWhole = length < SHORT_SAMPLE;
    return !UTF_8.newDecoder().decode(bytes, CharBuffer.allocate(length), isWhole).isError();
  }

  private static boolean isUtf32(byte[] sample, int length, ByteOrder order, boolean isUtf8) {
    ByteBuffer bytes = ByteBuffer.wrap(sample, 0, length).order(order);
    int characters = 0;
    int faults = 0;
    int c = 0;
    while (bytes.remaining() >= Integer.BYTES) {
      c = bytes.getInt();
      faults += isText(c) ? 0 : 1;
      characters += LineBreaks.isBreak(c) ? 0 : 1;
    }
    faults += bytes.hasRemaining() ? 1 : 0;
    // A short text whose last byte is a line break by chance is UTF-8 with NULs in it.
    boolean endsLikeUtf8 =
        isUtf8
            && length < SHORT_SAMPLE
            && LineBreaks.isBreak(sample[length - 1])
            && !LineBreaks.isBreak(c);
    return characters > 0 && faults * 8 <= characters && !endsLikeUtf8;
  }

  /** Goes by ranges, so that the answer does not depend on the JDK's version of Unicode. */
  private static boolean isText(int c) {
    return c >= 0 && c < 0x40000 && (c & 0xFFFE) != 0xFFFE && !ExpectedControls.USUAL.isStray(c);
  }

  private void count() {
    isBroken = length < SHORT_SAMPLE && length % 2 != 0;
    boolean afterHighSurrogate = false;
    for (int i = 0; i + 1 < length; i += 2) {
      int high = sample[i + highByte] & 0xFF;
      int low = sample[i + 1 - highByte] & 0xFF;
      char c = (char) (high << 8 | low);
      isBroken |= !isText(c) || afterHighSurrogate != Character.isLowSurrogate(c);
      // These are line breaks in the other byte order.
      isBroken |= c == 0x0A00 || c == 0x0D00;
      afterHighSurrogate = Character.isHighSurrogate(c);
      endsInLineBreak = LineBreaks.isBreak(c);
      lineBreaks += endsInLineBreak ? 1 : 0;
      hiddenFeeds += high == '\n' || (high != 0 && low == '\n') ? 1 : 0;
      upperBytes += (high >> 7) + (low >> 7);
      units++;
      if (high <= 0x02) {
        latin++;
      } else if (high < 0x20 && ExpectedControls.USUAL.isStray(high)) {
        alphabetic++;
      } else if (high < 0x20) {
        // In UTF-8 their high byte is a tab or a line end, so by themselves they prove nothing.
        indic++;
      } else if (!isEastAsianOrSymbol(c)) {
        rare++;
      }
    }
  }

  private static boolean isEastAsianOrSymbol(char c) {
    return (c >= 0x2010 && c <= 0x2122)
        || (c >= 0x3000 && c <= 0x30FF)
        || (c >= 0x4E00 && c <= 0x9FFF)
        || (c >= 0xAC00 && c <= 0xDFFF)
        || c >= 0xFE00;
  }

  /** Ranks the byte orders; it is negative if the units are no text. */
  private int likelihood() {
    if (isBroken || units == 0 || rare * (lineBreaks == 0 ? 16 : 4) > units) {
      return -1;
    }
    return units - rare + latin + alphabetic + 2 * lineBreaks;
  }

  private Encoding judge(boolean isUtf8, boolean hasOtherControlsThanNul) {
    boolean hasLines = lineBreaks > 0 && hiddenFeeds <= 4 * lineBreaks;
    boolean isAlphabet = isMostly(alphabetic + indic) && (hasLines || indic == 0);
    boolean isCertain;
    boolean isPossible;
    if (length >= SHORT_SAMPLE) {
      boolean isDense = !isUtf8 && upperBytes * 4 >= units;
      isCertain = isAlphabet || (isDense && lineBreaks > 0) || (!isUtf8 && hasLines);
      isPossible = isDense || (isMostly(indic) && hiddenFeeds == 0);
    } else if (isUtf8 && LineBreaks.isBreak(sample[length - 1])) {
      isCertain = endsInLineBreak && (isAlphabet || (hasOtherControlsThanNul && units > 3));
      isPossible = false;
    } else {
      isCertain = isAlphabet || hasLines;
      isPossible = isUtf8 || hiddenFeeds == 0 || latin > 0 || upperBytes * 2 >= units;
    }
    if (isCertain) {
      return new Encoding(charset, 0, null);
    }
    return isPossible ? new Encoding(UTF_8, 0, charset) : Encoding.PLAIN;
  }

  /** Tells whether these letters, with blanks, digits and Latin ones, are most of the text. */
  private boolean isMostly(int letters) {
    return letters >= 2 && (letters + latin) * 4 >= units * 3;
  }
}
