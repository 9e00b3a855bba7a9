package templatia.engine.file.read;

import java.io.IOException;
import java.util.Spliterator;
import java.util.function.LongSupplier;
import templatia.engine.file.decode.SeekableText;

/** The lines of a range of bytes in a plain UTF-8 file. It splits in the middle. */
final class RangeSpliterator<T> extends LineSpliterator<T> implements LongSupplier {
  /** A range of fewer bytes is not split. */
  static final int SMALL = 4 << 10;

  private final SeekableText file;
  private final LineReading<T> reading;
  private final long end;
  private long start;
  private LineRecords<T> records;
  private long linesBefore = -1;

  RangeSpliterator(SeekableText file, LineReading<T> reading, long start, long end) {
    this.file = file;
    this.reading = reading;
    this.start = start;
    this.end = end;
  }

  @Override
  T nextValue() throws IOException {
    if (records == null) {
      records = reading.records(file.linesFrom(start), end - start, start == file.start());
    }
    return reading.nextValue(records, this);
  }

  /** Returns the lines before this range, which are counted only when an error needs them. */
  @Override
  public long getAsLong() {
    if (linesBefore < 0) {
      linesBefore = file.linesBefore(start);
    }
    return linesBefore;
  }

  @Override
  Spliterator<T> split() throws IOException {
    long length = estimateSize();
    if (records != null || length < SMALL) {
      return null;
    }
    long middle = file.nextLineStart(start + length / 2);
    if (middle >= start + length) {
      return null;
    }
    Spliterator<T> first = new RangeSpliterator<>(file, reading, start, middle);
    start = middle;
    return first;
  }

  @Override
  public long estimateSize() {
    return Math.min(end, file.size()) - start;
  }
}
