package templatia.converters.time.convert;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import templatia.api.Shape;
import templatia.converters.time.text.DateDigits;
import templatia.converters.time.text.SubstringConverter;
import templatia.converters.time.text.ZoneIds;
import templatia.converters.time.value.TemporalKind;

/** Whole seconds or milliseconds since 1970. Anything finer is dropped, towards the past. */
final class EpochConverter<T> extends SubstringConverter<T> {
  private static final int MAX_SECOND_DIGITS = 17;
  private static final int MAX_MILLI_DIGITS = 19;

  private final TemporalKind kind;
  private final boolean millis;
  private final ZoneId zone;

  EpochConverter(Class<T> type, String format, ZoneId zone) {
    super(
        type,
        Shape.chars("0-9")
            .startingWith("0-9-")
            .length(1, 1 + (format.equals("epoch") ? MAX_SECOND_DIGITS : MAX_MILLI_DIGITS)));
    this.kind = TemporalKind.of(type);
    this.millis = !format.equals("epoch");
    this.zone = zone;
    if (!kind.has(TemporalKind.DATE | TemporalKind.TIME)) {
      throw new IllegalArgumentException(
          format + " is a point in time, which " + kind.noun() + " is not; use an Instant");
    }
    if (kind != TemporalKind.INSTANT && zone == null) {
      throw new IllegalArgumentException(
          format
              + " has no zone, which "
              + kind.noun()
              + " needs; supply one as in |zone:UTC, or use an Instant");
    }
  }

  @Override
  protected T read(String text, int start, int end, boolean explain) {
    boolean negative = start < end && text.charAt(start) == '-';
    int first = negative ? start + 1 : start;
    if (first == end || DateDigits.skip(text, first, end) < end) {
      return reject(
          explain,
          millis
              ? "expected whole milliseconds since 1970, such as 1953222356000"
              : "expected whole seconds since 1970, such as 1953222356");
    }
    long size = DateDigits.read(text, first, end);
    boolean fits =
        (size >= 0 || (negative && size == Long.MIN_VALUE))
            && (millis || end - first <= MAX_SECOND_DIGITS);
    Object value = fits ? valueAt(negative ? -size : size) : null;
    return value != null ? type().cast(value) : reject(explain, "it is too far from 1970");
  }

  private Object valueAt(long count) {
    if (!millis && (count < Instant.MIN.getEpochSecond() || count > Instant.MAX.getEpochSecond())) {
      return null;
    }
    Instant instant = millis ? Instant.ofEpochMilli(count) : Instant.ofEpochSecond(count);
    if (kind == TemporalKind.INSTANT) {
      return instant;
    }
    ZonedDateTime time = ZoneIds.atZone(instant, zone);
    if (time == null || kind == TemporalKind.ZONED_DATE_TIME) {
      return time;
    }
    return kind == TemporalKind.OFFSET_DATE_TIME ? time.toOffsetDateTime() : time.toLocalDateTime();
  }

  @Override
  public void renderTo(T value, StringBuilder out) {
    Instant instant =
        value instanceof LocalDateTime local
            ? instantOf(local)
            : Instant.from((TemporalAccessor) value);
    if (kind != TemporalKind.INSTANT && ZoneIds.atZone(instant, zone) == null) {
      throw new IllegalArgumentException("it is too far from 1970 for a zone; use an Instant");
    }
    try {
      out.append(millis ? instant.toEpochMilli() : instant.getEpochSecond());
    } catch (ArithmeticException overflow) {
      throw new IllegalArgumentException(
          "it is too far from 1970 to count in milliseconds; use epoch", overflow);
    }
  }

  private Instant instantOf(LocalDateTime local) {
    if (zone.getRules().getValidOffsets(local).isEmpty()) {
      throw new IllegalArgumentException(
          "the clocks in "
              + zone
              + " skip "
              + local
              + "; use a zone that has it, such as zone:UTC");
    }
    return local.atZone(zone).toInstant();
  }
}
