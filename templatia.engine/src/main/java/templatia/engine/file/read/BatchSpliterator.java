package templatia.engine.file.read;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.Spliterator;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import templatia.engine.file.decode.LineScanner;

/**
 * The lines of a source that can only be read from front to back. It splits by reading a batch of
 * lines ahead for another thread to parse, and bounds the text that waits in such batches.
 */
final class BatchSpliterator<T> extends LineSpliterator<T> {
  // A weight is a number of characters, with a share for the objects that hold them.
  private static final int RECORD_WEIGHT = 64;
  private static final int DEFECT_WEIGHT = 2 << 10;
  private static final int FIRST_BATCH_WEIGHT = 4 << 10;
  private static final int BATCH_WEIGHT = 512 << 10;
  private static final int WAITING_WEIGHT = 6 << 20;

  /** If no thread takes up a batch in this time, the rest is read without splitting. */
  private static final long PATIENCE_MILLIS = 250;

  private final LineReading<T> reading;
  private final LineRecords<T> records;
  private final Semaphore room = new Semaphore(WAITING_WEIGHT);
  private int batchWeight = FIRST_BATCH_WEIGHT;

  /** What a large last line took beyond its batch's room; the next batch waits for that too. */
  private int excess;

  BatchSpliterator(LineReading<T> reading, LineScanner scanner) {
    this.reading = reading;
    this.records = reading.records(scanner, Long.MAX_VALUE, true);
  }

  @Override
  T nextValue() throws IOException {
    return reading.nextValue(records, () -> 0);
  }

  @Override
  Spliterator<T> split() throws IOException {
    int reserved = Math.min(WAITING_WEIGHT, batchWeight + excess);
    if (!reserve(reserved)) {
      return null;
    }
    Queue<LineRecord<T>> batch = new ArrayDeque<>();
    int weight = 0;
    LineRecord<T> record;
    while (weight < batchWeight && (record = records.next()) != null) {
      batch.add(record);
      weight += record.text().length() + (record.defect() == null ? RECORD_WEIGHT : DEFECT_WEIGHT);
    }
    excess = Math.max(0, weight - batchWeight);
    batchWeight = Math.min(BATCH_WEIGHT, batchWeight + batchWeight / 2);
    return batch.isEmpty() ? null : new Batch(batch, reserved);
  }

  private boolean reserve(int weight) {
    try {
      return room.tryAcquire(weight, PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  @Override
  public long estimateSize() {
    return Long.MAX_VALUE;
  }

  private final class Batch extends LineSpliterator<T> implements LineRecords<T> {
    private Queue<LineRecord<T>> waiting;
    private int reserved;

    Batch(Queue<LineRecord<T>> waiting, int reserved) {
      this.waiting = waiting;
      this.reserved = reserved;
    }

    @Override
    public LineRecord<T> next() {
      // Batches in progress are bounded by the number of threads.
      if (reserved > 0) {
        room.release(reserved);
        reserved = 0;
      }
      LineRecord<T> record = waiting.poll();
      if (record == null) {
        // A stream's tasks may keep their spliterators to the end.
        waiting = new ArrayDeque<>(0);
      }
      return record;
    }

    @Override
    T nextValue() throws IOException {
      return reading.nextValue(this, () -> 0);
    }

    @Override
    Spliterator<T> split() {
      return null;
    }

    @Override
    public long estimateSize() {
      return waiting.size();
    }
  }
}
