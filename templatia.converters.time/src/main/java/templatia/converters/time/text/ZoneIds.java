package templatia.converters.time.text;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Set;

/** Finds zones and offsets as {@link ZoneId#of} does, but with null in place of an exception. */
public final class ZoneIds {
  public static final String ID_START = "ABCDEFGHIJKLMNOPQRSTUVWXYZ+-";
  public static final String ID_CHARACTERS = ID_START + "abcdefghijklmnopqrstuvwxyz0123456789/_:";

  /** The longest in the tz database has 32 characters. */
  public static final int MAX_ID_LENGTH = 40;

  static final int MAX_OFFSET = 18 * 3600;

  private static final int QUARTER_HOUR = 900;
  private static final String[] PREFIXES = {"UTC", "GMT", "UT"};

  /** Filled on demand; a race is harmless. ZoneOffset's own look-up boxes its key on JDK 17. */
  private static final ZoneOffset[] QUARTER_HOURS =
      new ZoneOffset[2 * MAX_OFFSET / QUARTER_HOUR + 1];

  /**
   * The first and last second that have a date in every zone, with a year to spare for its rules.
   */
  private static final long FIRST_SECOND = Instant.MIN.getEpochSecond() + 732 * 86_400L;

  private static final long LAST_SECOND = Instant.MAX.getEpochSecond() - 732 * 86_400L;

  private ZoneIds() {}

  /** Loads the tz database only for text that could name a region. */
  private static final class Regions {
    static final Set<String> IDS = ZoneId.getAvailableZoneIds();
  }

  public static ZoneOffset offset(int seconds) {
    if (seconds % QUARTER_HOUR != 0) {
      return ZoneOffset.ofTotalSeconds(seconds);
    }
    int index = (seconds + MAX_OFFSET) / QUARTER_HOUR;
    ZoneOffset offset = QUARTER_HOURS[index];
    if (offset == null) {
      offset = ZoneOffset.ofTotalSeconds(seconds);
      QUARTER_HOURS[index] = offset;
    }
    return offset;
  }

  /** Returns null at the very ends of time. */
  public static ZonedDateTime atZone(Instant instant, ZoneId zone) {
    long second = instant.getEpochSecond();
    return second < FIRST_SECOND || second > LAST_SECOND ? null : instant.atZone(zone);
  }

  public static ZoneId find(String text, int start, int end) {
    if (start == end || end - start > MAX_ID_LENGTH) {
      return null;
    }
    ZoneOffset offset = findOffset(text, start, end);
    if (offset != null) {
      return offset;
    }
    for (String prefix : PREFIXES) {
      int after = start + prefix.length();
      if (after <= end && text.startsWith(prefix, start)) {
        offset = after == end ? ZoneOffset.UTC : signedOffset(text, after, end);
        if (offset != null) {
          return ZoneId.ofOffset(prefix, offset);
        }
      }
    }
    String id = text.substring(start, end);
    return Regions.IDS.contains(id) ? ZoneId.of(id) : null;
  }

  public static ZoneOffset findOffset(String text, int start, int end) {
    return end - start == 1 && text.charAt(start) == 'Z'
        ? ZoneOffset.UTC
        : signedOffset(text, start, end);
  }

  /** Reads +h, +hh, +hhmm, +hh:mm, +hhmmss or +hh:mm:ss. */
  private static ZoneOffset signedOffset(String text, int start, int end) {
    if (end - start == 2) {
      char sign = text.charAt(start);
      int hours = (int) DateDigits.read(text, start + 1, end);
      boolean valid = hours >= 0 && (sign == '+' || sign == '-');
      return valid ? offset((sign == '-' ? -hours : hours) * 3600) : null;
    }
    boolean colons = end - start > 3 && text.charAt(start + 3) == ':';
    long read = (colons ? OffsetStyle.EXTENDED : OffsetStyle.BASIC).read(text, start, end);
    return read >= 0 && OffsetStyle.end(read) == end ? offset(OffsetStyle.seconds(read)) : null;
  }
}
