package templatia.converters.time.formatter;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import templatia.converters.time.text.FormatToken;
import templatia.converters.time.text.TextExtent;
import templatia.converters.time.value.TargetType;

/** Reads the fields that some format letters show, without making a value of them. */
public final class UnresolvedFields {
  private final List<FormatToken> tokens;
  private final Locale locale;
  private final boolean anyCase;
  private final Respeller respeller;
  private final DateTimeFormatter writer;
  private final DateTimeFormatter usualReader;

  public UnresolvedFields(List<FormatToken> tokens, Locale locale, boolean anyCase) {
    this.tokens = tokens;
    this.locale = locale;
    this.anyCase = anyCase;
    this.writer = Formatters.writer(tokens, locale, true);
    this.respeller = new Respeller(tokens, locale, null, anyCase);
    this.usualReader = readerWithout(new BitSet());
  }

  private DateTimeFormatter readerWithout(BitSet omitted) {
    return Formatters.reader(tokens, omitted, TargetType.NO_YEAR, locale, anyCase);
  }

  public TextExtent extent() {
    return respeller.extent();
  }

  public TextExtent usualExtent() {
    return FormatShapes.of(tokens, locale);
  }

  /** Returns the fields of a text, if each is within its range; else null. */
  public TemporalAccessor read(String text) {
    for (Respeller.Respelling match : respeller.respell(text).matches()) {
      DateTimeFormatter reader =
          match.omitted().isEmpty() ? usualReader : readerWithout(match.omitted());
      TemporalAccessor fields = reader.parseUnresolved(match.text(), new ParsePosition(0));
      if (fields != null && isInRange(fields)) {
        return fields;
      }
    }
    return null;
  }

  private static boolean isInRange(TemporalAccessor fields) {
    for (ChronoField field : ChronoField.values()) {
      if (fields.isSupported(field) && !field.range().isValidValue(fields.getLong(field))) {
        return false;
      }
    }
    return true;
  }

  /** Returns a text as it would be written; null if it is invalid, or names a zone. */
  public String usualSpelling(String text) {
    TemporalAccessor fields = read(text);
    try {
      return fields == null ? null : writer.format(fields);
    } catch (DateTimeException zoneWasSetAside) {
      return null;
    }
  }
}
