package templatia.converters.time.formatter;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import templatia.api.TypeConverter;
import templatia.converters.time.text.FormatToken;
import templatia.converters.time.value.PackedFields;
import templatia.converters.time.value.TargetType;

/**
 * Format letters for text that is never read, and so may show just a part, as in {@code d MMMM}.
 * Only the arguments of {@code default:} and {@code range:} are parsed.
 */
public final class OneWayConverter<T> implements TypeConverter<T> {
  private static final ZoneId UTC = ZoneId.of("UTC");

  /** Within so many years, a day of the year falls on each weekday. */
  private static final int YEARS_TRIED = 28;

  private final TargetType<T> target;
  private final DateTimeFormatter formatter;
  private final List<TypeConverter<T>> readers;

  /** Writes the same text faster, or refuses a value that would not read back; may be null. */
  private final TypeConverter<T> quick;

  /** For a format that only DateTimeFormatter writes. */
  public OneWayConverter(
      TargetType<T> target,
      List<FormatToken> tokens,
      Locale locale,
      List<TypeConverter<T>> readers) {
    this(target, tokens, locale, readers, null);
  }

  /**
   * Takes the tokens to write.
   *
   * @param readers those of whole values, in the order in which they are tried
   */
  public OneWayConverter(
      TargetType<T> target,
      List<FormatToken> tokens,
      Locale locale,
      List<TypeConverter<T>> readers,
      TypeConverter<T> quick) {
    this.target = target;
    this.formatter = Formatters.writer(tokens, locale, false);
    this.readers = readers;
    this.quick = quick;
  }

  @Override
  public Class<T> type() {
    return target.type;
  }

  @Override
  public T parse(String text) {
    for (TypeConverter<T> reader : readers) {
      T value = reader.parseOrNull(text, 0, text.length());
      if (value != null) {
        return value;
      }
    }
    TemporalAccessor shown = formatter.parseUnresolved(text, new ParsePosition(0));
    for (int i = 0; shown != null && i < YEARS_TRIED; i++) {
      T value = completed(shown, target.year == TargetType.NO_YEAR ? 2000 + i : target.year);
      if (value != null && render(value).equals(text)) {
        return value;
      }
    }
    throw new IllegalArgumentException(
        "expected text such as " + render(target.example()) + ", or ISO 8601");
  }

  /** Returns a value that has the fields shown, and the start of a year for the others; or null. */
  @SuppressWarnings("JavaLocalTimeGetNano") // The seconds are among the packed fields.
  private T completed(TemporalAccessor shown, int year) {
    ZoneId zone = target.zone != null ? target.zone : shown.query(TemporalQueries.zone());
    ZonedDateTime time = ZonedDateTime.of(year, 1, 1, 0, 0, 0, 0, zone == null ? UTC : zone);
    ChronoField[] fields = ChronoField.values();
    try {
      // From the era down to the nanosecond.
      for (int i = fields.length - 1; i >= 0; i--) {
        time = shown.isSupported(fields[i]) ? time.with(fields[i], shown.getLong(fields[i])) : time;
      }
    } catch (DateTimeException notInThisYear) {
      return null;
    }
    long packed =
        PackedFields.ofDate(time.getMonthValue(), time.getDayOfMonth())
            | PackedFields.of(PackedFields.WEEKDAY, time.getDayOfWeek().getValue())
            | PackedFields.ofTime(time.toLocalTime())
            | PackedFields.ofOffset(time.getOffset().getTotalSeconds());
    return target.build(time.getYear(), packed, time.toLocalTime().getNano(), zone, false);
  }

  @Override
  public String render(T value) {
    try {
      return quick != null && !mayNeedEra(value) ? quick.render(value) : format(value);
    } catch (IllegalArgumentException wouldNotReadBack) {
      return format(value);
    }
  }

  /** Here y is the year of the era, so the year 0 is written as 1. */
  private static boolean mayNeedEra(Object value) {
    TemporalAccessor time = (TemporalAccessor) value;
    return time instanceof Instant instant
        ? instant.isBefore(Instant.EPOCH)
        : time.isSupported(ChronoField.YEAR) && time.get(ChronoField.YEAR) <= 1;
  }

  private String format(T value) {
    TemporalAccessor shown = target.inZone(value);
    if (shown instanceof Instant instant) {
      shown = instant.atZone(UTC);
    }
    return formatter.format(shown instanceof OffsetDateTime time ? time.toZonedDateTime() : shown);
  }
}
