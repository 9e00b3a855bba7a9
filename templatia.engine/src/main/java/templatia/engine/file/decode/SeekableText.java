package templatia.engine.file.decode;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A plain UTF-8 file that several threads read at different places. */
public final class SeekableText {
  private static final int BLOCK = 16 << 10;

  private final FileChannel channel;
  private final StoredForm form;
  private final ExpectedControls controls;
  private final long size;

  /** The number of lines before each line start that was asked about. */
  private final NavigableMap<Long, Long> lineCounts = new TreeMap<>();

  SeekableText(FileChannel channel, StoredForm form, ExpectedControls controls) throws IOException {
    this.channel = channel;
    this.form = form;
    this.controls = controls;
    this.size = channel.size();
    lineCounts.put(form.textStart(), 0L);
  }

  /** Returns where the first line begins. */
  public long start() {
    return form.textStart();
  }

  /** Returns the size that the file had when it was opened. */
  public long size() {
    return size;
  }

  public LineScanner linesFrom(long lineStart) {
    return new LineScanner(bytesFrom(lineStart), form.encoding(), controls);
  }

  /** Returns the start of the first line after a position, or the file's size. */
  public long nextLineStart(long position) throws IOException {
    InputStream in = bytesFrom(position);
    byte[] block = new byte[BLOCK];
    int count;
    for (long at = position; (count = in.read(block, 0, BLOCK)) >= 0; at += count) {
      int index = LineScanner.indexOfBreak(block, 0, count);
      if (index < count) {
        long after = at + index + 1;
        return block[index] == '\r' && bytesFrom(after).read() == '\n' ? after + 1 : after;
      }
    }
    return size;
  }

  /** Counts from the nearest line already known, in either direction, so little is read twice. */
  public synchronized long linesBefore(long lineStart) {
    Map.Entry<Long, Long> below = lineCounts.floorEntry(lineStart);
    Map.Entry<Long, Long> above = lineCounts.higherEntry(lineStart);
    long count =
        above != null && above.getKey() - lineStart < lineStart - below.getKey()
            ? above.getValue() - countLines(lineStart, above.getKey())
            : below.getValue() + countLines(below.getKey(), lineStart);
    lineCounts.put(lineStart, count);
    return count;
  }

  private long countLines(long from, long to) {
    InputStream in = bytesFrom(from);
    byte[] block = new byte[BLOCK];
    long lines = 0;
    long afterReturn = -1;
    try {
      int count;
      for (long at = from;
          at < to && (count = in.read(block, 0, (int) Math.min(BLOCK, to - at))) >= 0;
          at += count) {
        for (int i = 0; (i = LineScanner.indexOfBreak(block, i, count)) < count; i++) {
          if (block[i] == '\r') {
            afterReturn = at + i + 1;
          }
          lines += at + i == afterReturn ? 0 : 1;
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return lines;
  }

  private InputStream bytesFrom(long start) {
    return new BlockInput() {
      private long position = start;

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        int count = channel.read(ByteBuffer.wrap(into, offset, length), position);
        position += Math.max(count, 0);
        return count;
      }
    };
  }
}
