package templatia.converters.time.check;

import java.util.List;
import templatia.converters.time.text.FormatToken;
import templatia.converters.time.value.TargetType;
import templatia.converters.time.value.TemporalKind;

/** Rejects format letters that are a known slip or cannot yield the type, with the remedy. */
public final class FormatCheck {
  private static final String HOURS = "HhKk";
  private static final String OFFSETS = "XxZO";
  private static final String ZONES = "Vzv";

  private final List<FormatToken> tokens;
  private final TargetType<?> target;
  private final TemporalKind kind;

  private FormatCheck(List<FormatToken> tokens, TargetType<?> target) {
    this.tokens = tokens;
    this.target = target;
    this.kind = target.kind;
  }

  public static void check(List<FormatToken> tokens, TargetType<?> target, boolean renderOnly) {
    FormatCheck check = new FormatCheck(tokens, target);
    check.letters();
    check.noWidth();
    check.slips();
    check.surplus();
    if (!renderOnly) {
      check.missing();
    }
  }

  /** Checks a format that others complete, by the rules that need no sight of those. */
  public static void checkPiece(List<FormatToken> tokens, TargetType<?> target) {
    FormatCheck check = new FormatCheck(tokens, target);
    check.letters();
    check.noWidth();
    check.surplus();
    for (FormatToken token : tokens) {
      if (needs(token) > 0) {
        return;
      }
    }
    throw new IllegalArgumentException("the format shows no field");
  }

  /** Checks only for mistyped letters. */
  public static void checkSlips(List<FormatToken> tokens, TargetType<?> target) {
    new FormatCheck(tokens, target).slips();
  }

  /** Returns the parts that a value needs for the token to be written, or -1 if it is unknown. */
  static int needs(FormatToken token) {
    return switch (token.letter()) {
      case FormatToken.LITERAL, '[', ']', 'p' -> 0;
      case 'G', 'y', 'u' -> TemporalKind.YEAR;
      case 'M', 'L', 'Q', 'q' -> TemporalKind.MONTH;
      case 'd' -> TemporalKind.DAY;
      case 'E', 'e', 'c' -> TemporalKind.WEEKDAY;
      case 'D', 'Y', 'w', 'W', 'F', 'g' -> TemporalKind.DATE;
      case 'H', 'h', 'K', 'k', 'm', 's', 'S', 'n', 'N', 'A', 'a', 'B' -> TemporalKind.TIME;
      case 'X', 'x', 'Z', 'O' -> TemporalKind.OFFSET;
      case 'V', 'z', 'v' -> TemporalKind.ZONE;
      default -> -1;
    };
  }

  private void letters() {
    for (FormatToken token : tokens) {
      if (needs(token) < 0) {
        throw new IllegalArgumentException(
            token.letter()
                + " is not a format letter; put literal text in quotes, as in '"
                + token.text()
                + "'"
                + (kind.has(TemporalKind.ZONE) ? ", or use epoch, epochMillis or rfc1123" : ""));
      }
    }
  }

  private void noWidth() {
    boolean opensWithText = !tokens.isEmpty() && tokens.get(0).letter() == FormatToken.LITERAL;
    String start = opensWithText ? tokens.get(0).text() : "";
    for (int i = 0; i < 2 && i + 1 < start.length(); i++) {
      if ("<>^".indexOf(start.charAt(i)) >= 0 && Character.isDigit(start.charAt(i + 1))) {
        throw new IllegalArgumentException(
            "a width cannot be combined with format letters; pad a field with p, as in ppd, or write the text outside the braces");
      }
    }
  }

  private void slips() {
    if (has("Y") && !has("w")) {
      throw slip("Y", "the week-based year, which is wrong around New Year", "yyyy for the year");
    }
    if (has("D") && has("ML") && !has("d")) {
      throw slip("D", "the day of the year", "dd for the day of the month");
    }
    if (has("m") && !has(HOURS) && kind.has(TemporalKind.MONTH) && !has("ML")) {
      throw slip("m", "the minute", "MM for the month");
    }
    for (int i = 0; i + 2 < tokens.size(); i++) {
      FormatToken first = tokens.get(i);
      FormatToken second = tokens.get(i + 2);
      boolean colon = tokens.get(i + 1).text().equals(":");
      if (first.isAnyOf(HOURS) && colon && second.letter() == 'M' && !has("m")) {
        throw slip(second, "the month", "mm for the minute");
      }
      if (first.isAnyOf("yud") && !colon && second.letter() == 'm' && !has("MLD")) {
        throw slip(second, "the minute", "MM for the month");
      }
    }
    if (has("hK") && !has("aBHk")) {
      throw slip("hK", "the hour on a 12-hour clock", "HH for 0 to 23, or add a for AM and PM");
    }
    if (has("S") && !has("sAN")) {
      throw slip("S", "the fraction of a second", "ss for the second");
    }
    for (FormatToken token : tokens) {
      if (token.letter() == 's' && token.count() > 2) {
        throw slip(token, "too long for the second", "SSS for milliseconds");
      }
    }
  }

  private void surplus() {
    for (FormatToken token : tokens) {
      if (!token.optional() && !kind.has(needs(token))) {
        throw new IllegalArgumentException(
            kind.noun()
                + " has no "
                + partName(needs(token))
                + " for "
                + token.text()
                + "; remove it, put it in quotes if it is literal text, or use a type that has one");
      }
      if (!token.optional() && token.isAnyOf("yuYg") && target.year != TargetType.NO_YEAR) {
        throw new IllegalArgumentException("the format has a year of its own; remove year:");
      }
    }
  }

  private void missing() {
    if (kind.has(TemporalKind.YEAR) && !has("yuYg") && target.year == TargetType.NO_YEAR) {
      throw lacks("year", "add yyyy, or supply one as in |year:2031");
    }
    if (kind.has(TemporalKind.MONTH) && !has("MLDwg")) {
      throw lacks("month", "add MM");
    }
    if (kind.has(TemporalKind.DAY) && !has("dDwWFg")) {
      throw lacks("day", kind == TemporalKind.LOCAL_DATE ? "add dd, or use a YearMonth" : "add dd");
    }
    if (kind == TemporalKind.WEEKDAY_ONLY && !has("Eec")) {
      throw lacks("weekday", "add EEE");
    }
    if (kind.has(TemporalKind.TIME) && !has(HOURS + "AN")) {
      throw lacks("hour", kind.has(TemporalKind.DATE) ? "add HH:mm, or use a LocalDate" : "add HH");
    }
    if (has("s") && !has("mAN")) {
      throw lacks("minute", "add mm");
    }
    if (kind.has(TemporalKind.OFFSET) && !has(OFFSETS + ZONES) && target.zone == null) {
      throw lacks(
          "offset",
          kind.has(TemporalKind.TIME) ? "add XXX, or supply a zone as in |zone:UTC" : "add XXX");
    }
    if (kind == TemporalKind.YEAR_ONLY && !has("yu")) {
      throw lacks("year", "add yyyy");
    }
  }

  private static String partName(int part) {
    return switch (part) {
      case TemporalKind.YEAR -> "year";
      case TemporalKind.MONTH -> "month";
      case TemporalKind.DAY -> "day of the month";
      case TemporalKind.WEEKDAY -> "weekday";
      case TemporalKind.TIME -> "time of day";
      case TemporalKind.OFFSET -> "offset";
      case TemporalKind.ZONE -> "zone";
      default -> "full date";
    };
  }

  private boolean has(String letters) {
    return FormatToken.find(tokens, letters) != null;
  }

  private IllegalArgumentException slip(String letters, String meaning, String remedy) {
    return slip(FormatToken.find(tokens, letters), meaning, remedy);
  }

  private static IllegalArgumentException slip(FormatToken token, String meaning, String remedy) {
    return new IllegalArgumentException(token.text() + " is " + meaning + "; write " + remedy);
  }

  private IllegalArgumentException lacks(String part, String remedy) {
    return new IllegalArgumentException(
        "the format has no " + part + ", which " + kind.noun() + " needs; " + remedy);
  }
}
