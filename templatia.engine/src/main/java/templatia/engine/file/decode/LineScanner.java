package templatia.engine.file.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.util.Arrays;
import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.LimitExceeded;
import templatia.engine.text.Limits;
import templatia.engine.text.LineBreaks;

/** Cuts UTF-8 into lines, and holds no more than the longest line allowed. */
public final class LineScanner {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  /** Just over a power of two, so that doubling it passes the limit by a little only. */
  private static final int BLOCK = (64 << 10) + 1;

  /** A character takes three bytes at most; there is room for a byte-order mark too. */
  private static final int MAX_BYTES = 3 * Limits.LINE_LENGTH + 4;

  private final InputStream in;
  private final Encoding encoding;
  private final ExpectedControls controls;
  private byte[] buffer = new byte[BLOCK];
  private long bufferOffset;
  private int position;
  private int limit;
  private boolean ended;
  private boolean afterReturn;
  private boolean insideLine;

  private String breakBefore = "\n";
  private long number;
  private long offset;
  private TemplateParseException defect;

  LineScanner(InputStream in, Encoding encoding, ExpectedControls controls) {
    this.in = in;
    this.encoding = encoding;
    this.controls = controls;
  }

  /** Returns the next line, or null at the end. A line with a {@link #defect} has no text. */
  public String next() throws IOException {
    defect = null;
    if (!reachLineStart()) {
      return null;
    }
    number++;
    offset = bufferOffset + position;
    int end = indexOfBreak(buffer, position, limit);
    while (end == limit && !ended) {
      if (limit - position == buffer.length && !grow()) {
        // The rest is passed over only if the caller goes on, as it may never end.
        defect = tooLong("line");
        insideLine = true;
        return "";
      }
      int scanned = limit - position;
      fill();
      end = indexOfBreak(buffer, position + scanned, limit);
    }
    String line = decode(position, end);
    passBreak(end);
    return line;
  }

  /** Moves past the line end at an index, or to the buffer's end if that is the index. */
  private void passBreak(int end) {
    afterReturn = end < limit && buffer[end] == '\r';
    position = Math.min(end + 1, limit);
  }

  /** Returns the last line's number, from 1 at the start of the stream. */
  public long number() {
    return number;
  }

  /** Returns the line end before the last line. */
  public String breakBefore() {
    return breakBefore;
  }

  /** Returns the bytes in the stream before the last line. */
  public long offset() {
    return offset;
  }

  /** Returns why the last line could not be read, or null. */
  public TemplateParseException defect() {
    return defect;
  }

  public static LimitExceeded tooLong(String what) {
    return new LimitExceeded(
        "the " + what + " is longer than the limit of " + Limits.LINE_LENGTH + " characters.",
        null,
        "line length");
  }

  /** Returns the index of the first CR or LF, or {@code to}. It looks at eight bytes at a time. */
  static int indexOfBreak(byte[] bytes, int from, int to) {
    int i = from;
    for (; i < to - 7; i += 8) {
      long word = (long) WORDS.get(bytes, i);
      long found = zeroBytes(word ^ (ONES * '\n')) | zeroBytes(word ^ (ONES * '\r'));
      if (found != 0) {
        return i + (Long.numberOfTrailingZeros(found) >>> 3);
      }
    }
    while (i < to && !LineBreaks.isBreak(bytes[i])) {
      i++;
    }
    return i;
  }

  /** The lowest bit set is in the first byte that is zero. */
  private static long zeroBytes(long word) {
    return (word - ONES) & ~word & HIGH_BITS;
  }

  private boolean reachLineStart() throws IOException {
    while (insideLine && hasInput()) {
      int end = indexOfBreak(buffer, position, limit);
      insideLine = end == limit;
      passBreak(end);
    }
    breakBefore = afterReturn ? "\r" : "\n";
    if (afterReturn && hasInput() && buffer[position] == '\n') {
      position++;
      breakBefore = "\r\n";
    }
    afterReturn = false;
    return hasInput();
  }

  private boolean hasInput() throws IOException {
    while (position == limit && !ended) {
      fill();
    }
    return position < limit;
  }

  private void fill() throws IOException {
    if (position > 0) {
      System.arraycopy(buffer, position, buffer, 0, limit - position);
      bufferOffset += position;
      limit -= position;
      position = 0;
    }
    // A channel would copy a larger read through a native buffer of the same size.
    int count = in.read(buffer, limit, Math.min(BLOCK, buffer.length - limit));
    ended = count < 0;
    limit += Math.max(count, 0);
  }

  /** Makes room for more of a line that fills the buffer, unless it is too long already. */
  private boolean grow() {
    if (buffer.length == MAX_BYTES) {
      return false;
    }
    int characters = 0;
    for (byte b : buffer) {
      characters += (b & 0xC0) == 0x80 ? 0 : (b & 0xF8) == 0xF0 ? 2 : 1;
    }
    if (characters > Limits.LINE_LENGTH + 1) {
      return false;
    }
    buffer = Arrays.copyOf(buffer, Math.min(2 * buffer.length, MAX_BYTES));
    return true;
  }

  private String decode(int from, int to) {
    String line = new String(buffer, from, to - from, UTF_8);
    // Both searches cost nothing for Latin-1 text, which cannot hold either character.
    if (line.indexOf('\uFFFD') >= 0) {
      defect = undecodable(from, to);
    }
    line = LineBreaks.withoutMarks(line);
    if (line.length() > Limits.LINE_LENGTH) {
      defect = tooLong("line");
    } else if (defect == null && encoding.suspected() != null) {
      defect = encoding.doubtful();
    } else {
      int run = NulRuns.indexIn(line, controls);
      defect = run < 0 ? defect : NulRuns.error(line.substring(0, run));
    }
    return defect == null ? line : "";
  }

  /** Returns null if the line's replacement characters are its own. */
  private TemplateParseException undecodable(int from, int to) {
    ByteBuffer bytes = ByteBuffer.wrap(buffer, from, to - from);
    CharBuffer chars = CharBuffer.allocate(to - from);
    return UTF_8.newDecoder().decode(bytes, chars, true).isError()
        ? encoding.undecodable(LineBreaks.withoutMarks(chars.flip().toString()), bytes.get())
        : null;
  }
}
