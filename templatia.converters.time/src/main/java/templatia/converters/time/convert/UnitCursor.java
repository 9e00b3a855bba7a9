package templatia.converters.time.convert;

import templatia.converters.time.text.DateDigits;

/** A cursor over the numbers and units of a duration or period, such as {@code 1H-30M2.5S}. */
final class UnitCursor {
  /** A sign, 19 digits, a point, 9 digits and a unit of two letters. */
  static final int MAX_LENGTH = 32;

  private final String text;
  private final int end;
  private int at;

  /** The last number's sign (1 or -1), whole part, and billionths (-1 if it has no fraction). */
  int sign;

  long whole;
  int fraction;

  UnitCursor(String text, int start, int end) {
    this.text = text;
    this.at = start;
    this.end = end;
  }

  boolean atEnd() {
    return at == end;
  }

  /** Takes exactly this text, if it comes next. */
  boolean take(String word) {
    boolean found = end - at >= word.length() && text.startsWith(word, at);
    at += found ? word.length() : 0;
    return found;
  }

  /** Takes a capital letter in either case, if it comes next. */
  boolean takeLetter(char capital) {
    boolean found = at < end && (text.charAt(at) | 0x20) == (capital | 0x20);
    at += found ? 1 : 0;
    return found;
  }

  /** Takes a sign if there is one, and returns 1 or -1. */
  int takeSign() {
    return take("+") || !take("-") ? 1 : -1;
  }

  /** Takes a number. Its whole part is negative if it overflows. */
  boolean takeNumber(boolean iso) {
    sign = iso ? takeSign() : 1;
    int last = DateDigits.skip(text, at, end);
    if (last == at) {
      return false;
    }
    whole = DateDigits.read(text, at, last);
    at = last;
    fraction = -1;
    if (take(".") || (iso && take(","))) {
      last = DateDigits.skip(text, at, end);
      if (last == at || last - at > 9) {
        return false;
      }
      fraction = DateDigits.readFraction(text, at, last);
      at = last;
    }
    return true;
  }

  /** Takes one of the letters from an index on, and returns its index or -1. */
  int takeUnit(String letters, int from) {
    for (int unit = from; unit < letters.length(); unit++) {
      if (takeLetter(letters.charAt(unit))) {
        return unit;
      }
    }
    return -1;
  }
}
