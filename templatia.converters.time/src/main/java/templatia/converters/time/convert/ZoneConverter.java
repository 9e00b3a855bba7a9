package templatia.converters.time.convert;

import java.time.ZoneId;
import java.time.ZoneOffset;
import templatia.api.Shape;
import templatia.converters.time.text.SubstringConverter;
import templatia.converters.time.text.TextExtent;
import templatia.converters.time.text.ZoneIds;

/** The id of a {@link ZoneId} or a {@link ZoneOffset}. */
final class ZoneConverter<T> extends SubstringConverter<T> {
  ZoneConverter(Class<T> type) {
    super(
        type,
        type == ZoneOffset.class
            ? Shape.chars("0-9:+-").startingWith("+-").length(2, 9).or("Z")
            : TextExtent.run(ZoneIds.ID_START, ZoneIds.ID_CHARACTERS, 1, ZoneIds.MAX_ID_LENGTH)
                .shape());
  }

  @Override
  protected T read(String text, int start, int end, boolean explain) {
    boolean offsetOnly = type() == ZoneOffset.class;
    ZoneId zone =
        offsetOnly ? ZoneIds.findOffset(text, start, end) : ZoneIds.find(text, start, end);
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
