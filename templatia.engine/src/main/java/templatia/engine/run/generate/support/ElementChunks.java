package templatia.engine.run.generate.support;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * The elements of a collection while it is read. A long list stays in small pieces: G1 puts one
 * large array among the old objects, from where it keeps all its elements alive long after its own
 * end.
 */
public final class ElementChunks {
  private static final int CHUNK = 1 << 14;

  /** After so many elements, their length so far is taken for typical. */
  private static final int SAMPLE = 32;

  private ArrayList<Object> newest = new ArrayList<>();

  /** Null until one is full. */
  private List<List<Object>> full;

  private ElementChunks() {}

  public static ElementChunks begin() {
    return new ElementChunks();
  }

  public void add(Object element) {
    if (newest.size() == CHUNK) {
      full = full != null ? full : new ArrayList<>();
      full.add(newest);
      newest = new ArrayList<>(CHUNK);
    }
    newest.add(element);
  }

  /** Makes room, once, for a collection that runs from a start to the end of the text. */
  public void reserve(int start, int position, int length) {
    if (newest.size() == SAMPLE) {
      long expected = (SAMPLE + 1L) * (length - start) / Math.max(SAMPLE, position - start);
      newest.ensureCapacity((int) Math.min(expected, CHUNK));
    }
  }

  /** Returns the elements so far. A long list cannot be changed. */
  public List<Object> toList() {
    if (full == null) {
      return newest;
    }
    List<List<Object>> all = new ArrayList<>(full);
    all.add(newest);
    return new ChunkedList(all);
  }

  /** Full chunks, and a last one. */
  @SuppressWarnings("serial") // No field is written: see writeReplace.
  private static final class ChunkedList extends AbstractList<Object>
      implements RandomAccess, Serializable {
    private static final long serialVersionUID = 1;

    private final List<List<Object>> chunks;
    private final int size;

    ChunkedList(List<List<Object>> chunks) {
      this.chunks = chunks;
      this.size = (chunks.size() - 1) * CHUNK + chunks.get(chunks.size() - 1).size();
    }

    @Override
    public Object get(int index) {
      return chunks.get(Objects.checkIndex(index, size) / CHUNK).get(index % CHUNK);
    }

    @Override
    public int size() {
      return size;
    }

    private Object writeReplace() {
      return new ArrayList<>(this);
    }
  }
}
