package templatia.engine.run.generate.bytecode;

import java.util.Arrays;

/** A growing array of big-endian numbers. */
final class ByteSink {
  private byte[] data = new byte[256];
  private int size;

  int size() {
    return size;
  }

  ByteSink u1(int value) {
    if (size == data.length) {
      data = Arrays.copyOf(data, 2 * size);
    }
    data[size++] = (byte) value;
    return this;
  }

  ByteSink u2(int value) {
    return u1(value >> 8).u1(value);
  }

  ByteSink u4(int value) {
    return u2(value >> 16).u2(value);
  }

  ByteSink add(ByteSink other) {
    for (int i = 0; i < other.size; i++) {
      u1(other.data[i]);
    }
    return this;
  }

  /** Overwrites so many bytes at an index. */
  void patch(int index, int width, int value) {
    for (int i = 0; i < width; i++) {
      data[index + i] = (byte) (value >> (8 * (width - 1 - i)));
    }
  }

  byte[] toArray() {
    return Arrays.copyOf(data, size);
  }
}
