package templatia.converters.time;

import java.time.ZoneId;
import java.time.ZoneOffset;
import templatia.api.Shape;

/** The id of a {@link ZoneId} or a {@link ZoneOffset}. */
final class ZoneConverter<T> extends RangeConverter<T> {
  ZoneConverter(Class<T> type) {
    super(
        type,
        type == ZoneOffset.class
            ? Shape.chars("0-9:+-").startingWith("+-").length(2, 9).or("Z")
            : Extent.run(Zones.ID_START, Zones.ID_CHARACTERS, 1, Zones.MAX_ID_LENGTH).shape());
  }

  @Override
  T read(String text, int start, int end, boolean explain) {
    boolean offsetOnly = type() == ZoneOffset.class;
    ZoneId zone = offsetOnly ? Zones.findOffset(text, start, end) : Zones.find(text, start, end);
    if (zone != null) {
      return type().cast(zone);
    }
    return reject(
        explain,
        offsetOnly
            ? "expected Z or an offset from -18:00 to +18:00"
            : "expected a zone such as Europe/Paris, UTC or +02:00");
  }

  @Override
  public void renderTo(T value, StringBuilder out) {
    out.append(((ZoneId) value).getId());
  }
}
