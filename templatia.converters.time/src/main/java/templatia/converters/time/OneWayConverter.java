package templatia.converters.time;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import templatia.api.TypeConverter;

/**
 * Format letters for text that is never read, and so may show just a part, as in {@code d MMMM}.
 */
final class OneWayConverter<T> implements TypeConverter<T> {
  private final Target<T> target;
  private final DateTimeFormatter formatter;

  OneWayConverter(Target<T> target, String format, Locale locale) {
    this.target = target;
    this.formatter = DateTimeFormatter.ofPattern(format, locale);
  }

  @Override
  public Class<T> type() {
    return target.type;
  }

  @Override
  public T parse(String text) {
    throw new IllegalArgumentException("this format is for rendering only");
  }

  @Override
  public String render(T value) {
    TemporalAccessor shown = target.inZone(value);
    if (shown instanceof Instant instant) {
      shown = instant.atZone(ZoneId.of("UTC"));
    }
    return formatter.format(shown instanceof OffsetDateTime time ? time.toZonedDateTime() : shown);
  }
}
