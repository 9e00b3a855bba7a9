package templatia.converters.time.compiled;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import templatia.converters.time.text.DateDigits;
import templatia.converters.time.value.PackedFields;
import templatia.converters.time.value.TargetType;

/** What a compiled format shows of a value, and so which values it writes without loss. */
@SuppressWarnings({
  "JavaInstantGetSecondsGetNano",
  "JavaLocalDateTimeGetNano"
}) // Only the digits count.
final class KeptFields {
  private static final long START_OF_YEAR_0 = -62_167_219_200L;
  private static final long START_OF_YEAR_10000 = 253_402_300_800L;

  private final boolean keepsDate;
  private final boolean keepsTime;
  private final boolean keepsOffset;

  /** The nanoseconds in the last digit of the time. */
  private final int tick;

  KeptFields(TargetType<?> target, FormatStep[] steps) {
    long fields = 0;
    boolean year = false;
    boolean offset = false;
    boolean namesAreCertain = true;
    int fractionDigits = 0;
    for (FormatStep step : steps) {
      switch (step.operation) {
        case FormatStep.TWO_DIGITS,
            FormatStep.NUMBER,
            FormatStep.SPACED_NUMBER,
            FormatStep.NAME -> {
          fields |= 1L << step.field;
          namesAreCertain &= step.names == null || step.names.allHaveThreeCharacters();
        }
        case FormatStep.YEAR, FormatStep.ISO_YEAR -> year = true;
        case FormatStep.OFFSET -> offset = true;
        case FormatStep.FRACTION -> fractionDigits = step.width;
        case FormatStep.ISO_FRACTION -> fractionDigits = 9;
        default -> {}
      }
    }
    long date = (1L << PackedFields.MONTH) | (1L << PackedFields.DAY);
    long time =
        (1L << PackedFields.HOUR) | (1L << PackedFields.MINUTE) | (1L << PackedFields.SECOND);
    this.keepsDate = target.zone == null && namesAreCertain && year && (fields & date) == date;
    this.keepsTime = keepsDate && (fields & time) == time;
    this.keepsOffset = keepsTime && offset;
    this.tick = DateDigits.powerOfTen(9 - fractionDigits);
  }

  /** Tells whether a value that the writer has not refused is sure to read back equal. */
  boolean areAllOf(Object value) {
    if (value instanceof OffsetDateTime time) {
      return keepsOffset && hasFourDigits(time.getYear()) && keeps(time.getNano());
    } else if (value instanceof LocalDateTime time) {
      return keepsTime && hasFourDigits(time.getYear()) && keeps(time.getNano());
    } else if (value instanceof Instant instant) {
      long second = instant.getEpochSecond();
      return keepsOffset
          && second >= START_OF_YEAR_0
          && second < START_OF_YEAR_10000
          && keeps(instant.getNano());
    }
    return value instanceof LocalDate date && keepsDate && hasFourDigits(date.getYear());
  }

  private boolean keeps(int nano) {
    return nano == 0 || nano % tick == 0;
  }

  private static boolean hasFourDigits(int year) {
    return year >= 0 && year <= 9999;
  }
}
