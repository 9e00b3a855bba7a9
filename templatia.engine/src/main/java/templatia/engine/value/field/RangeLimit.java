package templatia.engine.value.field;

import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;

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
    return isSameInstant(value, bound) ? 0 : ((Comparable<Object>) value).compareTo(bound);
  }

  /** The own order of these types tells two spellings of one instant apart. */
  private static boolean isSameInstant(Object value, Object bound) {
    return (value instanceof OffsetDateTime time && time.isEqual((OffsetDateTime) bound))
        || (value instanceof ZonedDateTime zoned && zoned.isEqual((ZonedDateTime) bound))
        || (value instanceof OffsetTime clock && clock.isEqual((OffsetTime) bound));
  }
}
