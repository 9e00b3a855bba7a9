package templatia.engine.run.generate.support;

/** How long one template's texts tend to be, so that a builder seldom has to grow. */
public final class UsualLength {
  private static final int MOST = 1 << 16;

  // Shared without a lock: any thread's value will do, and it changes only if it is far off.
  private int capacity = 64;

  public UsualLength() {}

  public StringBuilder newBuilder() {
    return new StringBuilder(capacity);
  }

  /** Returns a builder's text, and learns from its length. */
  public String finish(StringBuilder builder) {
    int length = Math.min(builder.length(), MOST);
    if (length > capacity || length < capacity / 4) {
      capacity = length + length / 8;
    }
    return builder.toString();
  }
}
