package templatia.engine.file.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.LimitExceeded;
import templatia.api.TemplateParseException.Place;
import templatia.engine.text.LineBreaks;

/** Stored text as UTF-8, without gzip, leading zeros, the byte-order mark or another charset. */
public final class TextInput implements AutoCloseable {
  /** The bytes that tell gzip. */
  private static final int PEEK = 2;

  /** A text of fewer bytes is read without a buffer of the usual size. */
  private static final int SMALL = 512;

  private final Gunzip gunzip;
  private final ExpectedControls controls;
  private StoredForm form;
  private final InputStream utf8;
  private boolean isUndecodable;

  /** Reads the start of the stream. The charset is null unless the user named one. */
  public static TextInput open(
      InputStream in, Charset charset, ExpectedControls controls, String source)
      throws IOException {
    PushbackInputStream stored = new PushbackInputStream(in, PEEK);
    if (!isGzip(stored)) {
      return new TextInput(stored, null, charset, controls);
    }
    Gunzip gunzip = new Gunzip(stored, source);
    try {
      return new TextInput(new PushbackInputStream(gunzip, PEEK), gunzip, charset, controls);
    } catch (IOException | RuntimeException e) {
      gunzip.close();
      throw e;
    }
  }

  /**
   * Likewise for a stream that will be read to its end, so that it can wait for a whole sample.
   * That spares a small file all but two calls to the system.
   */
  public static TextInput openWhole(InputStream in, ExpectedControls controls, String source)
      throws IOException {
    byte[] sample = new byte[Encoding.SAMPLE_LENGTH / 4];
    int length = fill(sample, 0, in);
    if (length == sample.length) {
      sample = Arrays.copyOf(sample, Encoding.SAMPLE_LENGTH);
      length = fill(sample, length, in);
    }
    InputStream start = new ByteArrayInputStream(sample, 0, length);
    if (length == sample.length) {
      PushbackInputStream both = new PushbackInputStream(in, length);
      both.unread(sample);
      start = both;
    }
    return WideText.isPlainAscii(sample, length, controls)
        ? new TextInput(start, controls)
        : open(start, null, controls, source);
  }

  /** Not by {@code readNBytes}: a subclass of {@code ByteArrayInputStream} may stop that early. */
  private static int fill(byte[] sample, int from, InputStream in) throws IOException {
    int length = from;
    int count;
    while (length < sample.length
        && (count = in.read(sample, length, sample.length - length)) >= 0) {
      length += count;
    }
    return length;
  }

  private TextInput(InputStream utf8, ExpectedControls controls) {
    this.gunzip = null;
    this.controls = controls;
    this.form = new StoredForm(false, 0, Encoding.PLAIN);
    this.utf8 = utf8;
  }

  private TextInput(
      PushbackInputStream stored, Gunzip gunzip, Charset asked, ExpectedControls controls)
      throws IOException {
    this.gunzip = gunzip;
    this.controls = controls;
    PushbackInputStream in = NulRuns.withRoomToCount(stored);
    long zeros = controls.isStray(0) ? NulRuns.countLeading(in) : 0;
    int inSample = zeros < NulRuns.SECTOR ? (int) zeros : 0;
    byte[] sample = new byte[Encoding.SAMPLE_LENGTH];
    int length = readSample(in, sample, inSample);
    boolean isRun = NulRuns.isRotation(zeros, sample, inSample, length);
    if (isRun) {
      length -= inSample;
      System.arraycopy(sample, inSample, sample, 0, length);
    }
    Encoding encoding;
    long skipped = 0;
    long zerosLeft = 0;
    if (!isRun) {
      encoding = Encoding.detect(sample, length, asked, controls);
    } else if (length == 0 || sample[0] == 0) {
      // No text comes after the run, or none in reach. So it is reported like any other.
      encoding = asked == null ? Encoding.PLAIN : new Encoding(asked, 0, null);
      zerosLeft = zeros;
    } else {
      encoding = detectAfter(zeros, sample, length, asked);
      zerosLeft = encoding.markLength() > 0 ? 0 : zeros % Encoding.unitLength(encoding.charset());
      skipped = zeros - zerosLeft;
    }
    this.form = new StoredForm(gunzip != null, skipped, encoding);
    InputStream text = new Replay(zerosLeft, sample, encoding.markLength(), length, in);
    this.utf8 = encoding.isUtf8() ? text : new Transcoder(text, encoding.charset());
  }

  /** The last zeros of a run may be the start of a wide character, which its length tells. */
  private Encoding detectAfter(long zeros, byte[] sample, int length, Charset asked) {
    for (int unit : new int[] {4, 2}) {
      int own = (int) (zeros % unit);
      byte[] aligned = new byte[own + length];
      System.arraycopy(sample, 0, aligned, own, length);
      Encoding found = Encoding.detect(aligned, aligned.length, asked, controls);
      if (own > 0 && found.markLength() == 0 && Encoding.unitLength(found.charset()) == unit) {
        return found;
      }
    }
    return Encoding.detect(sample, length, asked, controls);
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

  /**
   * Fills a sample that begins with so many zeros, and returns its length. It stops early where a
   * read ends with a plain line, since a live stream may have no more yet.
   */
  private int readSample(InputStream in, byte[] sample, int zeros) throws IOException {
    int length = zeros;
    boolean hasZero = zeros > 0;
    while (length < zeros + WideText.SHORT_SAMPLE) {
      int count = in.read(sample, length, sample.length - length);
      if (count < 0) {
        break;
      }
      for (int end = length + count; length < end; length++) {
        hasZero |= sample[length] == 0;
      }
      if (length > 1 && sample[length - 1] == '\n' && !hasZero && !mayBeHalfFeed(sample, length)) {
        break;
      }
    }
    return length;
  }

  /** Tells whether the sample's last byte is likely to begin a line feed of UTF-16LE. */
  private boolean mayBeHalfFeed(byte[] sample, int length) {
    return length % 2 == 1 && !WideText.detect(sample, length - 1, controls).isUtf8();
  }

  public StoredForm form() {
    return form;
  }

  /** Returns the lines from the text's start. */
  public LineScanner lines() {
    return new LineScanner(utf8, form.encoding(), controls);
  }

  /** Returns the lines from any place, given the channel of a text that is stored as UTF-8. */
  public SeekableText seekable(FileChannel channel) throws IOException {
    return new SeekableText(channel, form, controls);
  }

  /** Tells whether the stored bytes are UTF-8, from the text's start on. */
  public boolean isStoredAsUtf8() {
    return !form.isGzip() && form.encoding().isUtf8();
  }

  /**
   * Returns the whole text, with its own line ends.
   *
   * @param limit the most characters
   * @param mayBeLatin1 whether bytes that are not UTF-8 make it ISO 8859-1
   * @throws TemplateParseException if it is too long, cannot be decoded or has lost text
   */
  public String readAll(int limit, boolean mayBeLatin1) throws IOException {
    // A character takes three bytes at most.
    byte[] bytes = readBytes((int) Math.min(Integer.MAX_VALUE - 8, 3L * limit + 4));
    String whole = new String(bytes, UTF_8);
    if (whole.length() > limit) {
      throw tooLong(whole, limit);
    }
    if (whole.indexOf('\uFFFD') >= 0) {
      whole = checked(bytes, whole, mayBeLatin1);
    }
    if (form.encoding().suspected() != null) {
      isUndecodable = true;
      throw form.encoding().doubtful();
    }
    int run = NulRuns.indexIn(whole, controls);
    if (run >= 0) {
      throw NulRuns.error(LineBreaks.withLineFeeds(whole.substring(0, run)));
    }
    return whole;
  }

  /** Tells whether {@link #readAll} has failed where naming a charset might help. */
  public boolean lacksCharset() {
    return isUndecodable && form.encoding().markLength() == 0;
  }

  private byte[] readBytes(int most) throws IOException {
    byte[] start = utf8.readNBytes(Math.min(most, SMALL));
    if (start.length < SMALL) {
      return start;
    }
    byte[] rest = utf8.readNBytes(most - SMALL);
    byte[] all = Arrays.copyOf(start, SMALL + rest.length);
    System.arraycopy(rest, 0, all, SMALL, rest.length);
    return all;
  }

  /** Returns the text of bytes that gave replacement characters, which may be the file's own. */
  private String checked(byte[] bytes, String replaced, boolean mayBeLatin1) {
    ByteBuffer rest = ByteBuffer.wrap(bytes);
    CharBuffer chars = CharBuffer.allocate(replaced.length());
    if (!UTF_8.newDecoder().decode(rest, chars, true).isError()) {
      return replaced;
    }
    Encoding encoding = form.encoding();
    if (!mayBeLatin1
        || !encoding.isUtf8()
        || encoding.markLength() > 0
        || encoding.suspected() != null) {
      isUndecodable = true;
      throw encoding.undecodable(LineBreaks.withLineFeeds(chars.flip().toString()), rest.get());
    }
    form =
        new StoredForm(
            form.isGzip(), form.leadingZeros(), new Encoding(StandardCharsets.ISO_8859_1, 0, null));
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  private static LimitExceeded tooLong(String whole, int limit) {
    String text = whole.substring(0, limit);
    int line = 1;
    int lineStart = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (LineBreaks.isBreak(c)) {
        line += c == '\n' && i > 0 && text.charAt(i - 1) == '\r' ? 0 : 1;
        lineStart = i + 1;
      }
    }
    int column = text.codePointCount(lineStart, text.length()) + 1;
    return new LimitExceeded(
        "the text is longer than "
            + limit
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

  /** Hands out what was read ahead by itself, so that its lines never wait for later input. */
  private static final class Replay extends BlockInput {
    private final ByteBuffer sample;
    private final InputStream rest;
    private long zeros;

    Replay(long zeros, byte[] sample, int from, int to, InputStream rest) {
      this.zeros = zeros;
      this.sample = ByteBuffer.wrap(sample, from, to - from);
      this.rest = rest;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (zeros > 0) {
        int count = (int) Math.min(length, zeros);
        Arrays.fill(into, offset, offset + count, (byte) 0);
        zeros -= count;
        return count;
      }
      if (!sample.hasRemaining()) {
        return rest.read(into, offset, length);
      }
      int count = Math.min(length, sample.remaining());
      sample.get(into, offset, count);
      return count;
    }
  }
}
