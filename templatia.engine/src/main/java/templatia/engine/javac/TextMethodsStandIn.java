package templatia.engine.javac;

import templatia.api.TypeConverter;

/**
 * Stands for a class's own {@code valueOf}, which javac cannot run. Like the real one it has any
 * shape and no format, but it finds every text valid and every range in order.
 */
final class TextMethodsStandIn implements TypeConverter<Object> {
  private record Unread(String text) implements Comparable<Unread> {
    @Override
    public int compareTo(Unread other) {
      return 0;
    }
  }

  @Override
  public Class<Object> type() {
    return Object.class;
  }

  @Override
  public Object parse(String text) {
    return new Unread(text);
  }
}
