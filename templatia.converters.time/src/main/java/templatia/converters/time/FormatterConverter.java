package templatia.converters.time;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import templatia.api.TypeConverter;

/**
 * Any format letters, through DateTimeFormatter. Nothing is proved about such a format, so each
 * text that is written is read again.
 */
final class FormatterConverter<T> extends RangeConverter<T> {
  private static final ZoneId UTC = ZoneId.of("UTC");

  /** What no format may lose. Anything finer than the hour is precision. */
  private static final List<ChronoField> KEPT =
      List.of(
          ChronoField.MONTH_OF_YEAR,
          ChronoField.DAY_OF_MONTH,
          ChronoField.DAY_OF_WEEK,
          ChronoField.HOUR_OF_DAY,
          ChronoField.OFFSET_SECONDS);

  private final Target<T> target;
  private final DateTimeFormatter reader;
  private final DateTimeFormatter writer;
  private final Extent extent;

  /** Writes the zone's name alone, if the format has one; else null. */
  private final DateTimeFormatter zoneName;

  private FormatterConverter(
      Target<T> target,
      List<Token> tokens,
      Locale locale,
      DateTimeFormatter writer,
      Extent extent) {
    super(target.type, extent.shape());
    this.target = target;
    this.reader = Formatters.build(tokens, target, locale, true);
    this.writer = writer;
    this.extent = extent;
    DateTimeFormatter name = null;
    for (Token token : tokens) {
      name = token.letter() == 'z' ? DateTimeFormatter.ofPattern(token.text(), locale) : name;
    }
    this.zoneName = name;
  }

  static <T> TypeConverter<T> of(Target<T> target, List<Token> tokens, Locale locale) {
    DateTimeFormatter writer = Formatters.build(tokens, target, locale, false);
    FormatterConverter<T> converter =
        new FormatterConverter<>(target, tokens, locale, writer, Formatters.extent(tokens, locale));
    converter.tryExample();
    return converter;
  }

  private void tryExample() {
    String text = format(asWritten(target.example()));
    if (parseOrNull(text, 0, text.length()) == null) {
      throw new IllegalArgumentException(
          "the format writes "
              + text
              + ", which does not read back as "
              + target.kind.noun()
              + "; give each field its full width or a separator, as in "
              + target.kind.exampleFormat);
    }
  }

  @Override
  T read(String text, int start, int end, boolean explain) {
    boolean covered = extent.covers(text, start, end);
    if (!covered && !explain) {
      return null;
    }
    String own = text.substring(start, end);
    try {
      // Unlike parse, this builds no exception for a mismatch.
      ParsePosition position = new ParsePosition(0);
      boolean matched = reader.parseUnresolved(own, position) != null;
      if (!matched || position.getIndex() < own.length() || !covered) {
        return explain ? reject(true, mismatch(own, matched, position)) : null;
      }
      return build(reader.parse(own), own, explain);
    } catch (DateTimeException | ArithmeticException invalid) {
      // The outer message would repeat the whole text.
      Throwable reason = invalid.getCause() != null ? invalid.getCause() : invalid;
      return reject(explain, reason.getMessage());
    } catch (IndexOutOfBoundsException cutShort) {
      // JDK 17 reads past the end of an offset such as "GMT+".
      return reject(explain, "the text ends inside the offset");
    }
  }

  private String mismatch(String text, boolean matched, ParsePosition position) {
    int at = matched ? position.getIndex() : position.getErrorIndex();
    String place = at < text.length() ? " at character " + (text.codePointCount(0, at) + 1) : "";
    return "it leaves the format"
        + place
        + "; expected text such as "
        + format(asWritten(target.example()));
  }

  @SuppressWarnings("JavaLocalTimeGetNano") // The seconds are among the packed fields.
  private T build(TemporalAccessor parsed, String text, boolean explain) {
    Kind kind = target.kind;
    LocalTime time = parsed.query(TemporalQueries.localTime());
    ZoneOffset offset = parsed.query(TemporalQueries.offset());
    ZoneId zone = parsed.query(TemporalQueries.zoneId());
    int year = kind.has(Kind.YEAR) ? get(parsed, ChronoField.YEAR) : 0;
    long fields =
        Fields.ofDate(
            kind.has(Kind.MONTH) ? get(parsed, ChronoField.MONTH_OF_YEAR) : 0,
            kind.has(Kind.DAY) ? get(parsed, ChronoField.DAY_OF_MONTH) : 0);
    if (kind == Kind.WEEKDAY_ONLY) {
      fields |= Fields.of(Fields.WEEKDAY, get(parsed, ChronoField.DAY_OF_WEEK));
    }
    if (kind.has(Kind.TIME) && time == null) {
      return reject(explain, "the text has no time of day");
    }
    if (kind.has(Kind.ZONE) && offset == null && zone != null && zoneName != null) {
      offset = namedOffset(LocalDateTime.from(parsed), zone, text);
    }
    boolean zoned = target.zone != null || (zone != null && kind.has(Kind.ZONE));
    if (kind.has(Kind.OFFSET) && offset == null && !zoned) {
      return reject(explain, "the text has no offset, and no zone: supplies one");
    }
    fields |= time == null ? 0 : Fields.ofTime(time);
    fields |= offset == null ? 0 : Fields.ofOffset(offset.getTotalSeconds());
    return target.build(year, fields, time == null ? 0 : time.getNano(), zone, explain);
  }

  /**
   * Returns the offset that the zone's name in the text stands for, or null if it has only the id.
   * DateTimeFormatter itself would take PST in July as PDT, an hour away.
   */
  private ZoneOffset namedOffset(LocalDateTime local, ZoneId zone, String text) {
    ZonedDateTime time = local.atZone(zone);
    List<ZonedDateTime> seasons =
        List.of(time, time.withLaterOffsetAtOverlap(), time.withMonth(1), time.withMonth(7));
    ZoneOffset offset = null;
    int longest = 0;
    for (ZonedDateTime season : seasons) {
      String name = zoneName.format(season);
      if (name.length() > longest && text.contains(name)) {
        offset = season.getOffset();
        longest = name.length();
      }
    }
    return offset;
  }

  private static int get(TemporalAccessor parsed, ChronoField field) {
    if (!parsed.isSupported(field)) {
      throw new DateTimeException("the text leaves out part of the date");
    }
    return field.checkValidIntValue(parsed.getLong(field));
  }

  @Override
  public void renderTo(T value, StringBuilder out) {
    TemporalAccessor written = asWritten(value);
    String text = format(written);
    T readBack = parseOrNull(text, 0, text.length());
    TemporalAccessor again = readBack == null ? null : asWritten(readBack);
    if (written.isSupported(ChronoField.YEAR)) {
      checkYear(written.get(ChronoField.YEAR), again);
    }
    if (written instanceof ZonedDateTime time && again instanceof ZonedDateTime other) {
      checkZone(time, other);
    }
    if (again == null || !agree(written, again) || !format(again).equals(text)) {
      throw new IllegalArgumentException(
          text
              + (readBack == null ? " would not read back" : " would read back as " + readBack)
              + "; use a format that shows the whole value, such as "
              + target.kind.exampleFormat.replace("XXX", "XXXXX"));
    }
    out.append(text);
  }

  private void checkYear(int year, TemporalAccessor again) {
    if (again != null && again.get(ChronoField.YEAR) != year) {
      throw Refusals.yearChanges(year, again.get(ChronoField.YEAR), target.year != Target.NO_YEAR);
    }
    if (again == null && (year < 0 || year > 9999)) {
      throw Refusals.yearTooWide(year);
    }
  }

  private void checkZone(ZonedDateTime time, ZonedDateTime again) {
    if (!time.getZone().equals(again.getZone())) {
      if (target.kind == Kind.ZONED_DATE_TIME) {
        throw Refusals.zoneLost(time.getZone());
      }
    } else if (!time.getOffset().equals(again.getOffset())) {
      throw Refusals.offsetLost(time.toLocalDateTime(), time.getZone());
    }
  }

  private static boolean agree(TemporalAccessor one, TemporalAccessor other) {
    for (ChronoField field : KEPT) {
      if (one.isSupported(field) && one.get(field) != other.get(field)) {
        return false;
      }
    }
    return true;
  }

  /** Gives every instant a zone, so that each letter has something to show. */
  private TemporalAccessor asWritten(T value) {
    TemporalAccessor moved = target.inZone(value);
    if (moved instanceof Instant instant) {
      ZonedDateTime time = Zones.atZone(instant, UTC);
      if (time == null) {
        throw new IllegalArgumentException("the year is too far away for a format; use ISO 8601");
      }
      return time;
    }
    return moved instanceof OffsetDateTime time ? time.toZonedDateTime() : moved;
  }

  private String format(TemporalAccessor value) {
    try {
      return writer.format(value);
    } catch (DateTimeException unfit) {
      throw new IllegalArgumentException(
          "the format cannot show " + value + " (" + unfit.getMessage() + "); widen the format",
          unfit);
    }
  }
}
