package templatia.converters.time.compiled;

import templatia.converters.time.text.DateDigits;
import templatia.converters.time.value.PackedFields;

/**
 * The leading steps of a compiled format whose text usually has a fixed width. It reads and writes
 * each field at its known position, with no dispatch. Where the text is otherwise, the steps
 * themselves decide.
 */
final class FixedWidthHead {
  static final long UNUSUAL = -1;

  private static final int ABSENT = -1;

  /** A head has no offset, so the year travels in the bits above the other fields. */
  private static final int YEAR_SHIFT = 42;

  /** The only step after the head, if that is an offset; else null. It is not worth a loop. */
  final FormatStep closingOffset;

  // Nothing below changes after the constructor.
  private int stepCount;
  private int width;
  private int centuryAt = ABSENT;
  private int yearAt = ABSENT;
  private int monthAt = ABSENT;
  private int dayAt = ABSENT;
  private int weekdayAt = ABSENT;
  private int hourAt = ABSENT;
  private int minuteAt = ABSENT;
  private int secondAt = ABSENT;
  private NameTable months;
  private NameTable weekdays;

  private FixedCharacter literals;

  /** Whether the day, and whether any other field, is written without a leading zero. */
  private boolean dayMayBeShort;

  private boolean otherMayBeShort;

  /** A linked list: for so few, the set-up of a loop over an array costs more than the checks. */
  private record FixedCharacter(int position, char character, FixedCharacter next) {}

  FixedWidthHead(FormatStep[] steps) {
    while (stepCount < steps.length && fits(steps[stepCount])) {
      add(steps[stepCount++]);
    }
    boolean isOneLeft = stepCount == steps.length - 1;
    this.closingOffset =
        isOneLeft && steps[stepCount].operation == FormatStep.OFFSET ? steps[stepCount] : null;
  }

  private boolean fits(FormatStep step) {
    return switch (step.operation) {
      case FormatStep.TWO_DIGITS, FormatStep.SPACED_NUMBER ->
          step.field != PackedFields.HOUR || step.min == 0;
      case FormatStep.NUMBER -> step.field == PackedFields.DAY && step.width == 2;
      case FormatStep.NAME ->
          step.field != PackedFields.HALF_DAY && step.names.allHaveThreeCharacters();
      case FormatStep.LITERAL, FormatStep.YEAR, FormatStep.ISO_YEAR, FormatStep.ISO_T -> true;
      // Taken as present. The next step has to confirm that, by its lead or its names.
      case FormatStep.OPTIONAL -> step.text.equals(":") || stepCount == 0;
      default -> false;
    };
  }

  private void add(FormatStep step) {
    if (step.lead != FormatStep.NO_LEAD) {
      addLiteral(String.valueOf((char) step.lead));
    }
    switch (step.operation) {
      case FormatStep.OPTIONAL -> {}
      case FormatStep.LITERAL, FormatStep.ISO_T -> addLiteral(step.text);
      case FormatStep.YEAR, FormatStep.ISO_YEAR -> {
        centuryAt = step.width == 4 ? width : ABSENT;
        yearAt = width + step.width - 2;
        width += step.width;
      }
      default -> addField(step);
    }
  }

  private void addField(FormatStep step) {
    boolean mayBeShort = step.operation == FormatStep.SPACED_NUMBER;
    dayMayBeShort |= mayBeShort && step.field == PackedFields.DAY;
    otherMayBeShort |= mayBeShort && step.field != PackedFields.DAY;
    switch (step.field) {
      case PackedFields.MONTH -> {
        monthAt = width;
        months = step.names;
      }
      case PackedFields.WEEKDAY -> {
        weekdayAt = width;
        weekdays = step.names;
      }
      case PackedFields.DAY -> dayAt = width;
      case PackedFields.HOUR -> hourAt = width;
      case PackedFields.MINUTE -> minuteAt = width;
      default -> secondAt = width;
    }
    width += step.names != null ? 3 : 2;
  }

  private void addLiteral(String text) {
    for (int i = 0; i < text.length(); i++) {
      literals = new FixedCharacter(width++, text.charAt(i), literals);
    }
  }

  int stepCount() {
    return stepCount;
  }

  int width() {
    return width;
  }

  /** Returns {@link #UNUSUAL}, or a result for {@link #fields} and {@link #year}. */
  long read(String text, int start, int end) {
    if (end - start < width) {
      return UNUSUAL;
    }
    for (FixedCharacter literal = literals; literal != null; literal = literal.next) {
      if (text.charAt(start + literal.position) != literal.character) {
        return UNUSUAL;
      }
    }
    int century = centuryAt < 0 ? 20 : DateDigits.readTwo(text, start + centuryAt);
    int year = twoDigits(text, start, yearAt);
    int month =
        months != null ? months.find(text, start + monthAt, end) : twoDigits(text, start, monthAt);
    int day = twoDigits(text, start, dayAt);
    int weekday = weekdays != null ? weekdays.find(text, start + weekdayAt, end) : 0;
    int hour = twoDigits(text, start, hourAt);
    int minute = twoDigits(text, start, minuteAt);
    int second = twoDigits(text, start, secondAt);
    if ((century | year | month | day | hour | minute | second) < 0
        || month > 12
        || day > 31
        || hour > 23
        || minute > 59
        || second > 59
        || (month == 0 && monthAt >= 0)
        || (day == 0 && dayAt >= 0)
        || (weekday == 0 && weekdayAt >= 0)) {
      return UNUSUAL;
    }
    return (long) (century * 100 + year) << YEAR_SHIFT
        | PackedFields.ofDate(month, day)
        | PackedFields.of(PackedFields.WEEKDAY, weekday)
        | PackedFields.of(PackedFields.HOUR, hour)
        | PackedFields.of(PackedFields.MINUTE, minute)
        | PackedFields.of(PackedFields.SECOND, second);
  }

  private static int twoDigits(String text, int start, int position) {
    return position < 0 ? 0 : DateDigits.readTwo(text, start + position);
  }

  /** Returns room for a text, with the head's literals in their places. */
  char[] blank(int capacity) {
    char[] blank = new char[capacity];
    for (FixedCharacter literal = literals; literal != null; literal = literal.next) {
      blank[literal.position] = literal.character;
    }
    return blank;
  }

  /** Fills a {@link #blank} in, unless a field is unusual; it tells which. */
  boolean write(int year, long fields, char[] out) {
    int day = PackedFields.get(fields, PackedFields.DAY);
    boolean yearFits = centuryAt >= 0 ? year >= 0 && year <= 9999 : year >= 2000 && year <= 2099;
    if ((yearAt >= 0 && !yearFits) || (dayMayBeShort && day < 10) || otherMayBeShort) {
      return false;
    }
    put(year / 100, null, out, centuryAt);
    put(year % 100, null, out, yearAt);
    put(PackedFields.get(fields, PackedFields.MONTH), months, out, monthAt);
    put(day, null, out, dayAt);
    put(PackedFields.get(fields, PackedFields.WEEKDAY), weekdays, out, weekdayAt);
    put(PackedFields.get(fields, PackedFields.HOUR), null, out, hourAt);
    put(PackedFields.get(fields, PackedFields.MINUTE), null, out, minuteAt);
    put(PackedFields.get(fields, PackedFields.SECOND), null, out, secondAt);
    return true;
  }

  private static void put(int value, NameTable names, char[] out, int position) {
    if (names != null) {
      names.writeThree(value, out, position);
    } else if (position >= 0) {
      DateDigits.writeTwo(value, out, position);
    }
  }

  static long fields(long result) {
    return result & ((1L << YEAR_SHIFT) - 1);
  }

  int year(long result, int otherwise) {
    return yearAt < 0 ? otherwise : (int) (result >>> YEAR_SHIFT);
  }
}
