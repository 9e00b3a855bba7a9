package templatia.engine.file.decode;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;

/**
 * Unpacks every member of a gzip stream (RFC 1952). The JDK's {@code GZIPInputStream} will not do:
 * it ends silently where a later member has a damaged header, or on JDK 17 is slow to arrive, and
 * so would lose lines. It also ignores the reserved flags.
 */
final class Gunzip extends BlockInput {
  static final int MAGIC_1 = 0x1F;
  static final int MAGIC_2 = 0x8B;

  private static final int DEFLATE = 8;
  private static final int HAS_HEADER_CRC = 2;
  private static final int HAS_EXTRA = 4;
  private static final int HAS_NAME = 8;
  private static final int HAS_COMMENT = 16;
  private static final int RESERVED_FLAGS = 0xE0;

  private final InputStream in;
  private final String subject;
  private final Inflater inflater = new Inflater(true);

  /** Covers a member's header while that is read, and then its data. */
  private final CRC32 checksum = new CRC32();

  private final byte[] packed = new byte[16 << 10];
  private int position;
  private int limit;
  private boolean inMember;

  Gunzip(InputStream in, String source) {
    this.in = in;
    this.subject = source.isEmpty() ? "The gzip data" : source + ": the gzip data";
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (length > 0) {
      if (!inMember && !readHeader()) {
        return -1;
      }
      if (inflater.finished()) {
        readTrailer();
        continue;
      }
      int count = inflate(into, offset, length);
      if (count > 0) {
        checksum.update(into, offset, count);
        return count;
      }
      if (!inflater.finished() && !hasInput()) {
        throw cutShort();
      }
    }
    return 0;
  }

  private int inflate(byte[] into, int offset, int length) throws ZipException {
    inflater.setInput(packed, position, limit - position);
    try {
      int count = inflater.inflate(into, offset, length);
      position = limit - inflater.getRemaining();
      return count;
    } catch (DataFormatException e) {
      throw damaged(e.getMessage());
    }
  }

  /**
   * Returns false at the end of the stream, which may be padded with zeros. So may each member,
   * where the JDK would drop the rest.
   */
  private boolean readHeader() throws IOException {
    int first = 0;
    while (first == 0) {
      if (!hasInput()) {
        return false;
      }
      checksum.reset();
      first = nextByte();
    }
    if (first != MAGIC_1 || nextByte() != MAGIC_2) {
      throw damaged("other data follows it");
    }
    if (nextByte() != DEFLATE) {
      throw damaged("unknown compression method");
    }
    int flags = nextByte();
    if ((flags & RESERVED_FLAGS) != 0) {
      throw damaged("its header has a reserved flag set");
    }
    skipBytes(6);
    if ((flags & HAS_EXTRA) != 0) {
      skipBytes(nextNumber(2));
    }
    if ((flags & HAS_NAME) != 0) {
      skipText();
    }
    if ((flags & HAS_COMMENT) != 0) {
      skipText();
    }
    int headerChecksum = (int) checksum.getValue() & 0xFFFF;
    if ((flags & HAS_HEADER_CRC) != 0 && nextNumber(2) != headerChecksum) {
      throw damaged("its header's checksum is wrong");
    }
    inflater.reset();
    checksum.reset();
    inMember = true;
    return true;
  }

  private void readTrailer() throws IOException {
    int dataChecksum = (int) checksum.getValue();
    if (nextNumber(4) != dataChecksum || nextNumber(4) != (int) inflater.getBytesWritten()) {
      throw damaged("its checksum is wrong");
    }
    inMember = false;
  }

  private void skipBytes(int count) throws IOException {
    for (int i = 0; i < count; i++) {
      nextByte();
    }
  }

  private void skipText() throws IOException {
    int last;
    do {
      last = nextByte();
    } while (last != 0);
  }

  private int nextNumber(int bytes) throws IOException {
    int number = 0;
    for (int i = 0; i < bytes; i++) {
      number |= nextByte() << (8 * i);
    }
    return number;
  }

  private int nextByte() throws IOException {
    if (!hasInput()) {
      throw cutShort();
    }
    checksum.update(packed[position]);
    return packed[position++] & 0xFF;
  }

  private boolean hasInput() throws IOException {
    while (position == limit) {
      int count = in.read(packed, 0, packed.length);
      if (count < 0) {
        return false;
      }
      position = 0;
      limit = count;
    }
    return true;
  }

  private EOFException cutShort() {
    return new EOFException(
        subject + " is cut short. The file is truncated, or is still being written.");
  }

  private ZipException damaged(String reason) {
    return new ZipException(subject + " is damaged: " + reason + ".");
  }

  /** Frees the inflater, and leaves the source to its owner. */
  @Override
  public void close() {
    inflater.end();
  }
}
