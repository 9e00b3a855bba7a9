package templatia.engine.javac;

import templatia.api.TypeConverter;

/**
 * Stands for a class's own {@code valueOf}, which javac cannot run. Like the real one it has any
 * shape and no format, but it finds every text valid and every range in order.
 */
record TextMethodsStandIn(boolean isComparable) implements TypeConverter<Object> {
  private record Unordered(String text) {}

  private record Ordered(String text) implements Comparable<Ordered> {
    @Override
    public int compareTo(Ordered other) {
      return 0;
    }
  }

  @Override
  public Class<Object> type() {
    return Object.class;
  }

  @Override
  public Object parse(String text) {
    return isComparable ? new Ordered(text) : new Unordered(text);
  }
}
