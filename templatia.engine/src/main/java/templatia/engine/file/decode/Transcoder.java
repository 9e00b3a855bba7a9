package templatia.engine.file.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;

/**
 * Turns any charset into UTF-8, so that the rest of the package knows only one. Input that does not
 * fit becomes a byte that UTF-8 never has, and is so reported at its own place.
 *
 * <p>The JDK's {@code InputStreamReader} will not do. If it reports bad input, it loses the good
 * text before it and cannot go on. If it replaces it, the result looks like a real U+FFFD, and the
 * line end after half a surrogate pair is swallowed too.
 */
final class Transcoder extends BlockInput {
  static final byte NEVER_UTF_8 = (byte) 0xFF;
  private static final int BLOCK = 8 << 10;

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final CharsetEncoder encoder = UTF_8.newEncoder();
  private final int unitLength;
  private final ByteBuffer input = ByteBuffer.allocate(BLOCK).flip();
  private final CharBuffer chars = CharBuffer.allocate(BLOCK);
  private final ByteBuffer output = ByteBuffer.allocate(3 * BLOCK + 1).flip();
  private boolean needsInput = true;
  private boolean inputEnded;
  private boolean finished;

  Transcoder(InputStream in, Charset charset) {
    this.in = in;
    this.decoder = charset.newDecoder();
    this.unitLength = Encoding.unitLength(charset);
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (!output.hasRemaining()) {
      if (finished) {
        return -1;
      }
      convertBlock();
    }
    int count = Math.min(length, output.remaining());
    output.get(into, offset, count);
    return count;
  }

  private void convertBlock() throws IOException {
    if (needsInput) {
      input.compact();
      int count = in.read(input.array(), input.position(), input.remaining());
      inputEnded = count < 0;
      input.position(input.position() + Math.max(count, 0)).flip();
    }
    CoderResult result = decoder.decode(input, chars.clear(), inputEnded);
    needsInput = result.isUnderflow() && !inputEnded;
    if (result.isUnderflow() && inputEnded) {
      finished = decoder.flush(chars).isUnderflow();
    }
    chars.flip();
    output.clear();
    while (encoder.reset().encode(chars, output, true).isError()) {
      chars.get();
      output.put(NEVER_UTF_8);
    }
    if (result.isError()) {
      // A decoder may blame the line end after a bad unit too, so only that unit is skipped.
      input.position(input.position() + Math.min(unitLength, result.length()));
      output.put(NEVER_UTF_8);
    }
    output.flip();
  }
}
