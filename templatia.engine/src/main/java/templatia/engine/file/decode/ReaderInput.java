package templatia.engine.file.decode;

import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** A reader's text as UTF-8. Half a surrogate pair becomes a byte that is reported at its place. */
public final class ReaderInput extends BlockInput {
  private static final int BLOCK = 4 << 10;

  private final Reader in;
  private final CharsetEncoder encoder = StandardCharsets.UTF_8.newEncoder();
  private final CharBuffer chars = CharBuffer.allocate(BLOCK);
  private final ByteBuffer bytes = ByteBuffer.allocate(3 * BLOCK).flip();
  private boolean ended;

  public ReaderInput(Reader in) {
    this.in = Objects.requireNonNull(in, "in");
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (!bytes.hasRemaining()) {
      if (ended) {
        return -1;
      }
      ended = in.read(chars) < 0;
      chars.flip();
      bytes.clear();
      while (encoder.reset().encode(chars, bytes, ended).isError()) {
        chars.get();
        bytes.put(Transcoder.NEVER_UTF_8);
      }
      chars.compact();
      bytes.flip();
    }
    int count = Math.min(length, bytes.remaining());
    bytes.get(into, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
