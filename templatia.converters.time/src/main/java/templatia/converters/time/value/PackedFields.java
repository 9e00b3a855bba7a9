package templatia.converters.time.value;

import java.time.LocalTime;

/**
 * The small fields of a date and time, packed into one long so that they travel without an object.
 * Each constant is a field's shift. Zero stands for an absent weekday, half of the day or offset.
 */
public final class PackedFields {
  public static final int MONTH = 0;
  public static final int DAY = 6;
  public static final int WEEKDAY = 12;
  public static final int HOUR = 18;
  public static final int MINUTE = 24;
  public static final int SECOND = 30;

  /** 1 for AM and 2 for PM. Where it is present, the hour runs from 1 to 12. */
  public static final int HALF_DAY = 36;

  private static final int OFFSET = 42;
  private static final int OFFSET_BIAS = 1 << 16;

  private PackedFields() {}

  public static long of(int field, int value) {
    return (long) value << field;
  }

  public static long ofDate(int month, int day) {
    return of(MONTH, month) | of(DAY, day);
  }

  public static long ofTime(LocalTime time) {
    return of(HOUR, time.getHour()) | of(MINUTE, time.getMinute()) | of(SECOND, time.getSecond());
  }

  public static long ofOffset(int seconds) {
    return of(OFFSET, seconds + OFFSET_BIAS);
  }

  public static int get(long fields, int field) {
    return (int) (fields >>> field) & 63;
  }

  static boolean hasOffset(long fields) {
    return fields >>> OFFSET != 0;
  }

  public static int offset(long fields) {
    return (int) (fields >>> OFFSET) - OFFSET_BIAS;
  }

  static int hourOfDay(long fields) {
    int hour = get(fields, HOUR);
    int half = get(fields, HALF_DAY);
    return half == 0 ? hour : hour % 12 + (half - 1) * 12;
  }

  public static long onTwelveHourClock(long fields) {
    int hour = get(fields, HOUR);
    return (fields & ~of(HOUR, 63)) | of(HOUR, (hour + 11) % 12 + 1) | of(HALF_DAY, hour / 12 + 1);
  }

  public static String name(int field) {
    return switch (field) {
      case MONTH -> "month";
      case DAY -> "day";
      case WEEKDAY -> "weekday";
      case HOUR -> "hour";
      case MINUTE -> "minute";
      case SECOND -> "second";
      default -> "half of the day";
    };
  }
}
