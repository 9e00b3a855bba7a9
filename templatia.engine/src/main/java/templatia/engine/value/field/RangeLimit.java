package templatia.engine.value.field;

/**
 * The limit {@code range:low:high}, which includes both ends.
 *
 * @param source the modifier as typed
 * @param low a comparable value, or null for no bound
 */
public record RangeLimit(String source, Object low, Object high) {

  public boolean contains(Object value) {
    if (value instanceof Number number && (value instanceof Double || value instanceof Float)) {
      // Unlike compareTo, these operators keep NaN out and take -0.0 for 0.0.
      double size = number.doubleValue();
      return (low == null || size >= ((Number) low).doubleValue())
          && (high == null || size <= ((Number) high).doubleValue());
    }
    return (low == null || compare(value, low) >= 0) && (high == null || compare(value, high) <= 0);
  }

  @SuppressWarnings("unchecked") // Both come from one converter, of a comparable type.
  private static int compare(Object value, Object bound) {
    return ((Comparable<Object>) value).compareTo(bound);
  }
}
