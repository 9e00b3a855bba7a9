package templatia.converters.time.convert;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import templatia.converters.time.compiled.CompiledConverter;
import templatia.converters.time.text.DateDigits;
import templatia.converters.time.text.SubstringConverter;
import templatia.converters.time.value.TargetType;

/** ISO 8601 with a week date, as in {@code 2031-W11-5}. Any time after it is the usual one. */
final class WeekDateConverter<T> extends SubstringConverter<T> {
  private static final String EXPECTED = "expected an ISO 8601 week date such as 2031-W47-7";

  /** This day is always in the first week. */
  private static final String JANUARY_4 = "-01-04";

  private final CompiledConverter<T> iso;
  private final CompiledConverter<LocalDate> isoDate;

  WeekDateConverter(CompiledConverter<T> iso, CompiledConverter<LocalDate> isoDate) {
    super(iso.type(), iso.extent().alsoHolding("W"), iso.usualExtent().alsoHolding("W"));
    this.iso = iso;
    this.isoDate = isoDate;
  }

  @Override
  public String overrun() {
    return iso.overrun();
  }

  @Override
  protected T read(String text, int start, int end, boolean explain) {
    int week = DateDigits.skip(text, Math.min(start + 1, end), end) + 2;
    if (week + 4 > end || !text.startsWith("-W", week - 2) || text.charAt(week + 2) != '-') {
      return reject(explain, EXPECTED);
    }
    String anchor = text.substring(start, week - 2) + JANUARY_4;
    LocalDate january4 = isoDate.parseOrNull(anchor, 0, anchor.length());
    int number = DateDigits.readTwo(text, week);
    int weekday = text.charAt(week + 3) - '0';
    if (january4 == null || number < 1 || weekday < 1 || weekday > 7) {
      return reject(explain, EXPECTED);
    }
    if (number > january4.range(IsoFields.WEEK_OF_WEEK_BASED_YEAR).getMaximum()) {
      return explain ? reject(true, january4.getYear() + " has no week " + number) : null;
    }
    LocalDate date;
    try {
      date = january4.plusDays(7L * (number - 1) + weekday - january4.getDayOfWeek().getValue());
    } catch (DateTimeException tooFar) {
      return reject(explain, "the year is outside the range of a date");
    }
    String usual = isoDate.render(date) + text.substring(week + 4, end);
    T value = iso.parseOrNull(usual, 0, usual.length());
    if (value == null && explain) {
      try {
        return iso.parse(usual);
      } catch (IllegalArgumentException invalid) {
        String reason = invalid.getMessage();
        // The example in that message has no week.
        int example = reason.indexOf(", as in ");
        throw new IllegalArgumentException(
            example < 0 ? reason : reason.substring(0, example), invalid);
      }
    }
    return value;
  }

  @Override
  public void renderTo(T value, StringBuilder out) {
    String usual = iso.render(value);
    int dateEnd = DateDigits.skip(usual, 1, usual.length()) + JANUARY_4.length();
    LocalDate date = isoDate.parseOrNull(usual, 0, dateEnd);
    int year = date == null ? Integer.MAX_VALUE : date.get(IsoFields.WEEK_BASED_YEAR);
    if (Math.abs(year) > TargetType.MAX_YEAR) {
      throw new IllegalArgumentException("the year is too far away for a week date; use ISO 8601");
    }
    String anchor = isoDate.render(LocalDate.of(year, 1, 4));
    int week = date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
    out.append(anchor, 0, anchor.length() - JANUARY_4.length());
    out.append(week < 10 ? "-W0" : "-W").append(week);
    out.append('-').append(date.getDayOfWeek().getValue()).append(usual, dateEnd, usual.length());
  }
}
