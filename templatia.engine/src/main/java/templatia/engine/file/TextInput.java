package templatia.engine.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.LimitExceeded;
import templatia.api.TemplateParseException.Place;
import templatia.engine.text.Limits;

/** Stored text as UTF-8, with gzip, the byte-order mark and any other charset taken off. */
final class TextInput implements AutoCloseable {
  private static final int BLOCK = 8 << 10;

  private final Gunzip gunzip;
  private final Encoding encoding;
  private final InputStream utf8;

  /** Reads the start of the stream. The charset is null unless the user named one. */
  static TextInput open(InputStream in, Charset charset, String source) throws IOException {
    PushbackInputStream stored = new PushbackInputStream(in, Encoding.SAMPLE_LENGTH);
    if (!isGzip(stored)) {
      return new TextInput(stored, null, charset);
    }
    Gunzip gunzip = new Gunzip(stored, source);
    try {
      return new TextInput(
          new PushbackInputStream(gunzip, Encoding.SAMPLE_LENGTH), gunzip, charset);
    } catch (IOException | RuntimeException e) {
      gunzip.close();
      throw e;
    }
  }

  private TextInput(PushbackInputStream in, Gunzip gunzip, Charset asked) throws IOException {
    byte[] sample = new byte[Encoding.SAMPLE_LENGTH];
    int length = readSample(in, sample);
    this.gunzip = gunzip;
    this.encoding = Encoding.detect(sample, length, asked);
    in.unread(sample, encoding.markLength(), length - encoding.markLength());
    InputStream text = new SampleFirst(in, length - encoding.markLength());
    this.utf8 = encoding.isUtf8() ? text : new Transcoder(text, encoding.charset());
  }

  private static boolean isGzip(PushbackInputStream in) throws IOException {
    int first = in.read();
    int second = first == Gunzip.MAGIC_1 ? in.read() : -1;
    if (second >= 0) {
      in.unread(second);
    }
    if (first >= 0) {
      in.unread(first);
    }
    return second == Gunzip.MAGIC_2;
  }

  /** Stops early where a read ends with a plain line, since a live stream may have no more yet. */
  private static int readSample(InputStream in, byte[] sample) throws IOException {
    int length = 0;
    boolean hasZero = false;
    while (length < sample.length) {
      int count = in.read(sample, length, sample.length - length);
      if (count < 0) {
        break;
      }
      for (int end = length + count; length < end; length++) {
        hasZero |= sample[length] == 0;
      }
      if (length > 1 && sample[length - 1] == '\n' && !hasZero) {
        break;
      }
    }
    return length;
  }

  Encoding encoding() {
    return encoding;
  }

  /** Returns the text's bytes, which are yet to be checked. */
  InputStream utf8() {
    return utf8;
  }

  /** Tells whether the stored bytes are those of {@link #utf8}, after any byte-order mark. */
  boolean isStoredAsUtf8() {
    return gunzip == null && encoding.isUtf8();
  }

  /**
   * Returns the whole text, with its own line ends.
   *
   * @throws TemplateParseException if it is too long or cannot be decoded
   */
  String readAll() throws IOException {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer bytes = ByteBuffer.allocate(BLOCK);
    CharBuffer chars = CharBuffer.allocate(BLOCK);
    StringBuilder text = new StringBuilder();
    int count;
    do {
      count = utf8.read(bytes.array(), bytes.position(), bytes.remaining());
      bytes.position(bytes.position() + Math.max(count, 0)).flip();
      CoderResult result = decoder.decode(bytes, chars.clear(), count < 0);
      if (text.length() + chars.position() > Limits.FILE_LENGTH) {
        throw tooLong(text.append(chars.array(), 0, Limits.FILE_LENGTH - text.length()));
      }
      text.append(chars.array(), 0, chars.position());
      if (result.isError()) {
        throw encoding.undecodable(Lines.withLineFeeds(text.toString()), bytes.get());
      }
      bytes.compact();
    } while (count >= 0);
    return text.toString();
  }

  private static LimitExceeded tooLong(StringBuilder text) {
    int line = 1;
    int lineStart = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Lines.isBreak(c)) {
        line += c == '\n' && i > 0 && text.charAt(i - 1) == '\r' ? 0 : 1;
        lineStart = i + 1;
      }
    }
    int column = text.codePointCount(lineStart, text.length()) + 1;
    return new LimitExceeded(
        "the text is longer than "
            + Limits.FILE_LENGTH
            + " characters, the limit for one value. Use lines(..) for a file of many records.",
        new Place("", line, column, text.length(), ""),
        "file length");
  }

  /** Frees what decoding holds, and leaves the stream to its owner. */
  @Override
  public void close() {
    if (gunzip != null) {
      gunzip.close();
    }
  }

  /** Hands out the pushed-back sample by itself, so that its lines never wait for later input. */
  private static final class SampleFirst extends BlockInput {
    private final InputStream in;
    private int sampleLeft;

    SampleFirst(InputStream in, int sampleLength) {
      this.in = in;
      this.sampleLeft = sampleLength;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (sampleLeft == 0) {
        return in.read(into, offset, length);
      }
      int count = in.read(into, offset, Math.min(length, sampleLeft));
      sampleLeft -= count;
      return count;
    }
  }
}
