package templatia.converters.time.text;

import java.time.ZoneOffset;

/**
 * One way to spell an offset. Its parts are the hours, the minutes and the seconds.
 *
 * @param zero the word for UTC, or empty if that is written in digits
 * @param colons whether colons stand between the parts
 * @param leastRead how many parts text must have
 * @param leastWritten how many parts are written even if they are zero
 * @param most how many parts there is room for
 */
public record OffsetStyle(String zero, boolean colons, int leastRead, int leastWritten, int most) {
  public static final OffsetStyle ISO = new OffsetStyle("Z", true, 1, 2, 3);
  public static final OffsetStyle RFC_1123 = new OffsetStyle("GMT", false, 2, 2, 2);
  static final OffsetStyle BASIC = new OffsetStyle("", false, 1, 2, 3);
  static final OffsetStyle EXTENDED = new OffsetStyle("", true, 1, 2, 3);

  /** Returns the style of the letters X, x or Z, or null for any other token. */
  public static OffsetStyle of(FormatToken token) {
    char letter = token.letter();
    int count = token.count();
    if (letter == 'Z' && count != 4) {
      letter = count < 4 ? 'x' : 'X';
      count = count < 4 ? 2 : count;
    }
    if ((letter != 'X' && letter != 'x') || count > 5) {
      return null;
    }
    int least = Math.min(count, 2);
    return new OffsetStyle(
        letter == 'X' ? "Z" : "", count == 3 || count == 5, least, least, count > 3 ? 3 : 2);
  }

  /** Returns -1, or a result for {@link #end} and {@link #seconds}. */
  public long read(String text, int start, int limit) {
    if (start == limit) {
      return -1;
    }
    char sign = text.charAt(start);
    if (sign != '+' && sign != '-') {
      return readZero(text, start, limit);
    }
    int hours = limit - start < 3 ? -1 : DateDigits.readTwo(text, start + 1);
    int at = start + 3;
    int minutes = hours < 0 ? -1 : part(text, at, limit);
    if (hours < 0 || (minutes < 0 && leastRead > 1)) {
      return -1;
    }
    int total = hours * 3600;
    if (minutes >= 0) {
      total += minutes * 60;
      at += partWidth();
      int seconds = most == 3 ? part(text, at, limit) : -1;
      if (seconds >= 0) {
        total += seconds;
        at += partWidth();
      }
    }
    return total > ZoneIds.MAX_OFFSET ? -1 : result(at, sign == '-' ? -total : total);
  }

  private long readZero(String text, int start, int limit) {
    int end = start + zero.length();
    boolean found =
        end > start
            && end <= limit
            && (text.startsWith(zero, start) || (isIso() && text.charAt(start) == 'z'));
    return found ? result(end, 0) : -1;
  }

  private int part(String text, int at, int limit) {
    if (limit - at < partWidth() || (colons && text.charAt(at) != ':')) {
      return -1;
    }
    int value = DateDigits.readTwo(text, colons ? at + 1 : at);
    return value < 60 ? value : -1;
  }

  private static long result(int end, int seconds) {
    return (long) end << 32 | Integer.toUnsignedLong(seconds);
  }

  public static int end(long result) {
    return (int) (result >>> 32);
  }

  public static int seconds(long result) {
    return (int) result;
  }

  /** Writes an offset at an index, and returns the index after it. */
  public int write(int seconds, char[] out, int start) {
    if (seconds == 0 && !zero.isEmpty()) {
      zero.getChars(0, zero.length(), out, start);
      return start + zero.length();
    }
    int size = Math.abs(seconds);
    if (size % 60 != 0 && most < 3) {
      throw new IllegalArgumentException(
          "the format has no room for the seconds of the offset "
              + ZoneOffset.ofTotalSeconds(seconds)
              + "; write the offset as XXXXX");
    }
    out[start] = seconds < 0 ? '-' : '+';
    int at = DateDigits.writeTwo(size / 3600, out, start + 1);
    if (leastWritten > 1 || size % 3600 != 0) {
      at = writePart(size / 60 % 60, out, at);
    }
    return size % 60 != 0 ? writePart(size % 60, out, at) : at;
  }

  private int writePart(int value, char[] out, int at) {
    out[at] = ':';
    return DateDigits.writeTwo(value, out, colons ? at + 1 : at);
  }

  public TextExtent extent() {
    String first = "+-" + (zero.isEmpty() ? "" : zero.substring(0, 1)) + (isIso() ? "z" : "");
    return TextExtent.run(
        first,
        first + zero + TextExtent.DIGITS + (colons ? ":" : ""),
        zero.isEmpty() ? 3 + (leastRead - 1) * partWidth() : zero.length(),
        3 + (most - 1) * partWidth());
  }

  public String expectation() {
    String limit = colons ? "18:00" : "1800";
    return (zero.isEmpty() ? "" : zero + " or ") + "an offset from -" + limit + " to +" + limit;
  }

  private int partWidth() {
    return colons ? 3 : 2;
  }

  /** No format letter lets the minutes be left out and yet writes them. */
  private boolean isIso() {
    return leastRead < leastWritten && !zero.isEmpty();
  }
}
