package templatia.converters.time.formatter;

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
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import templatia.api.TypeConverter;
import templatia.converters.time.check.OptionalSections;
import templatia.converters.time.names.ZoneMention;
import templatia.converters.time.names.ZoneNameResolver;
import templatia.converters.time.text.FormatToken;
import templatia.converters.time.text.SubstringConverter;
import templatia.converters.time.text.TextExtent;
import templatia.converters.time.text.ZoneIds;
import templatia.converters.time.value.LossErrors;
import templatia.converters.time.value.PackedFields;
import templatia.converters.time.value.TargetType;
import templatia.converters.time.value.TemporalKind;

/**
 * Any format letters, through DateTimeFormatter. Nothing is proved about such a format, so each
 * text that is written is read again.
 */
public final class FormatterConverter<T> extends SubstringConverter<T> {
  private static final ZoneId UTC = ZoneId.of("UTC");

  /** What no format may lose. Anything finer than the hour is precision. */
  private static final List<ChronoField> KEPT =
      List.of(
          ChronoField.MONTH_OF_YEAR,
          ChronoField.DAY_OF_MONTH,
          ChronoField.DAY_OF_WEEK,
          ChronoField.HOUR_OF_DAY,
          ChronoField.OFFSET_SECONDS);

  /** A format has few choices of sections that real text makes. */
  private static final int MOST_READERS_KEPT = 64;

  private final TargetType<T> target;
  private final List<FormatToken> tokens;
  private final Locale locale;
  private final boolean anyCase;
  private final DateTimeFormatter writer;
  private final Respeller respeller;
  private final TextExtent extent;
  private final ZoneNameResolver zoneNames;

  /** Reads the usual text at once. Null if the format has a zone's name, which it would guess. */
  private final DateTimeFormatter usualReader;

  /** The readers of respelled text, by the tokens that it lacks. */
  private final Map<BitSet, DateTimeFormatter> readers = new ConcurrentHashMap<>();

  /** A text that was written, and what it reads as. */
  private record Written<T>(String text, T readBack) {}

  /**
   * The engine reads a text again just after it was written, and here that is dear. Any thread's
   * will do.
   */
  private Written<T> lastWritten;

  private FormatterConverter(
      TargetType<T> target,
      List<FormatToken> tokens,
      Locale locale,
      boolean anyCase,
      boolean strict,
      Respeller respeller) {
    super(target.type, respeller.extent(), FormatShapes.of(tokens, locale));
    this.target = target;
    this.tokens = tokens;
    this.locale = locale;
    this.anyCase = anyCase;
    this.writer = Formatters.writer(OptionalSections.written(tokens, target.kind), locale, true);
    this.respeller = respeller;
    this.extent = respeller.extent();
    this.zoneNames =
        new ZoneNameResolver(locale, target.kind == TemporalKind.ZONED_DATE_TIME && !strict);
    this.usualReader = FormatToken.find(tokens, "zv") == null ? readerWithout(new BitSet()) : null;
  }

  public static <T> TypeConverter<T> of(
      TargetType<T> target,
      List<FormatToken> tokens,
      Locale locale,
      boolean anyCase,
      boolean strict) {
    // This reports the letters that have no meaning, before anything else meets them.
    Formatters.writer(tokens, locale, true);
    Respeller respeller = new Respeller(tokens, locale, target.zone, anyCase);
    FormatterConverter<T> converter =
        new FormatterConverter<>(target, tokens, locale, anyCase, strict, respeller);
    converter.tryExample();
    return converter;
  }

  private DateTimeFormatter readerWithout(BitSet omitted) {
    DateTimeFormatter reader = readers.get(omitted);
    if (reader == null) {
      reader = Formatters.reader(tokens, omitted, target.year, locale, anyCase);
      if (readers.size() < MOST_READERS_KEPT) {
        readers.put(omitted, reader);
      }
    }
    return reader;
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
  public T read(String text, int start, int end, boolean explain) {
    Written<T> known = lastWritten;
    if (known != null && known.text.length() == end - start && text.startsWith(known.text, start)) {
      return known.readBack;
    }
    boolean covered = extent.covers(text, start, end);
    if (!covered && !explain) {
      return null;
    }
    String own = text.substring(start, end);
    boolean isUsual = covered && usualReader != null && fitsUsualReader(own);
    T value = isUsual ? resolve(usualReader, own, List.of(), false) : null;
    if (value != null || (!explain && !respeller.mayChange(text, start, end))) {
      return value;
    }
    Respeller.Outcome outcome = respeller.respell(own);
    List<Respeller.Respelling> matches = covered ? outcome.matches() : List.of();
    for (int i = 0; value == null && i < matches.size(); i++) {
      value = resolve(matches.get(i), false);
    }
    if (value != null || !explain) {
      return value;
    }
    return matches.isEmpty()
        ? reject(
            true, mismatch(own, outcome.matches().isEmpty() ? outcome.reached() : own.length()))
        : resolve(matches.get(0), true);
  }

  /** Unlike parse, this builds no exception for a mismatch. */
  private boolean fitsUsualReader(String text) {
    try {
      ParsePosition position = new ParsePosition(0);
      return usualReader.parseUnresolved(text, position) != null
          && position.getIndex() == text.length();
    } catch (DateTimeException | IndexOutOfBoundsException invalid) {
      // JDK 17 reads past the end of an offset such as "GMT+".
      return false;
    }
  }

  private T resolve(Respeller.Respelling match, boolean explain) {
    return resolve(readerWithout(match.omitted()), match.text(), match.zoneNames(), explain);
  }

  private T resolve(
      DateTimeFormatter reader, String text, List<ZoneMention> names, boolean explain) {
    try {
      return build(reader.parse(text), names, explain);
    } catch (DateTimeParseException invalid) {
      // Its own message would repeat the whole text. Text that fits piece by piece has no cause.
      Throwable cause = invalid.getCause();
      return reject(
          explain, cause != null ? cause.getMessage() : "a field is shown twice, with two values");
    } catch (DateTimeException | ArithmeticException invalid) {
      return reject(explain, invalid.getMessage());
    }
  }

  private String mismatch(String text, int at) {
    String place = at < text.length() ? " at character " + (text.codePointCount(0, at) + 1) : "";
    return "it leaves the format"
        + place
        + "; expected text such as "
        + format(asWritten(target.example()));
  }

  @SuppressWarnings("JavaLocalTimeGetNano") // The seconds are among the packed fields.
  private T build(TemporalAccessor parsed, List<ZoneMention> names, boolean explain) {
    TemporalKind kind = target.kind;
    LocalTime time = parsed.query(TemporalQueries.localTime());
    ZoneOffset offset = parsed.query(TemporalQueries.offset());
    ZoneId zone = parsed.query(TemporalQueries.zoneId());
    int year = kind.has(TemporalKind.YEAR) ? get(parsed, ChronoField.YEAR) : 0;
    long fields =
        PackedFields.ofDate(
            kind.has(TemporalKind.MONTH) ? get(parsed, ChronoField.MONTH_OF_YEAR) : 0,
            kind.has(TemporalKind.DAY) ? get(parsed, ChronoField.DAY_OF_MONTH) : 0);
    if (!kind.has(TemporalKind.DATE) || time == null) {
      checkUnusedFields(parsed);
    }
    if (kind == TemporalKind.WEEKDAY_ONLY) {
      fields |= PackedFields.of(PackedFields.WEEKDAY, get(parsed, ChronoField.DAY_OF_WEEK));
    }
    if (kind.has(TemporalKind.TIME) && time == null) {
      return reject(explain, "the text has no time of day");
    }
    if (kind.has(TemporalKind.ZONE) && !names.isEmpty()) {
      ZoneNameResolver.ResolvedZone place =
          zoneNames.resolve(
              names, LocalDateTime.from(parsed), offset, zone != null ? zone : target.zone);
      offset = place.offset();
      zone = zone != null ? zone : place.zone();
    }
    boolean zoned = target.zone != null || (zone != null && kind.has(TemporalKind.ZONE));
    if (kind.has(TemporalKind.OFFSET) && offset == null && !zoned) {
      return reject(explain, "the text has no offset, and no zone: supplies one");
    }
    fields |= time == null ? 0 : PackedFields.ofTime(time);
    fields |= offset == null ? 0 : PackedFields.ofOffset(offset.getTotalSeconds());
    return target.build(year, fields, time == null ? 0 : time.getNano(), zone, explain);
  }

  /** The JDK checks only those fields of which it makes a whole date or time. */
  private static void checkUnusedFields(TemporalAccessor parsed) {
    for (ChronoField field : KEPT) {
      if (parsed.isSupported(field)) {
        field.checkValidValue(parsed.getLong(field));
      }
    }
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
    T readBack = readBack(text);
    TemporalAccessor again = readBack == null ? null : asWritten(readBack);
    if (written.isSupported(ChronoField.YEAR)) {
      checkYear(written.get(ChronoField.YEAR), again);
    }
    if (written instanceof ZonedDateTime time && again instanceof ZonedDateTime other) {
      checkZone(time, other);
    }
    if (again == null
        && usualReader == null
        && value instanceof ZonedDateTime time
        && target.zone == null) {
      throw LossErrors.zoneLost(time.getZone());
    }
    if (again == null
        || !(again.equals(written) || (agree(written, again) && format(again).equals(text)))) {
      throw new IllegalArgumentException(
          text
              + (readBack == null ? " would not read back" : " would read back as " + readBack)
              + "; use a format that shows the whole value, such as "
              + target.kind.exampleFormat.replace("XXX", "XXXXX"));
    }
    lastWritten = new Written<>(text, readBack);
    out.append(text);
  }

  /** A written text is likely to fit, so it is not tried first. */
  private T readBack(String text) {
    Written<T> known = lastWritten;
    boolean isNew = known == null || !known.text.equals(text);
    T value =
        isNew && usualReader != null && extent.covers(text, 0, text.length())
            ? resolve(usualReader, text, List.of(), false)
            : null;
    return value != null ? value : parseOrNull(text, 0, text.length());
  }

  private void checkYear(int year, TemporalAccessor again) {
    if (again != null && again.get(ChronoField.YEAR) != year) {
      throw LossErrors.yearChanges(
          year, again.get(ChronoField.YEAR), target.year != TargetType.NO_YEAR);
    }
    if (again == null && (year < 0 || year > 9999)) {
      throw LossErrors.yearTooWide(year);
    }
  }

  private void checkZone(ZonedDateTime time, ZonedDateTime again) {
    if (!time.getZone().equals(again.getZone())) {
      if (target.kind == TemporalKind.ZONED_DATE_TIME) {
        throw LossErrors.zoneLost(time.getZone());
      }
    } else if (!time.getOffset().equals(again.getOffset())) {
      throw LossErrors.offsetLost(time.toLocalDateTime(), time.getZone());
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
      ZonedDateTime time = ZoneIds.atZone(instant, UTC);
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
