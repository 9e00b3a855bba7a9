package templatia.converters.time.check;

import java.time.ZoneOffset;
import java.time.temporal.WeekFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import templatia.converters.time.text.FormatToken;
import templatia.converters.time.value.TargetType;
import templatia.converters.time.value.TemporalKind;

/** Finds the slips in a format that works, but gives other values than its author would expect. */
public final class MisleadingFormats {
  private static final List<String> WORDS_FOR_UTC = List.of("Z", "UTC", "GMT", "+0000", "+00:00");

  private MisleadingFormats() {}

  /** Returns what each slip means, and what to write. */
  public static List<String> slips(
      List<FormatToken> tokens, TargetType<?> target, Locale locale, boolean isRead) {
    List<String> slips = new ArrayList<>(0);
    FormatToken week = null;
    for (int i = 0; i < tokens.size(); i++) {
      FormatToken token = tokens.get(i);
      if (token.isAnyOf("wW") || (week == null && token.isAnyOf("ec") && !token.isName())) {
        week = token;
      }
      if (token.letter() == 'n' && token.count() < 9 && followsPoint(tokens, i)) {
        slips.add(
            token.text()
                + " counts nanoseconds, so that .5 is five of them; write SSS for milliseconds, or"
                + " SSSSSSSSS for nanoseconds");
      }
      if (isRead
          && token.isAnyOf("yY")
          && token.count() == 1
          && FormatToken.find(tokens, "G") == null) {
        slips.add(
            (token.text() + " reads 31 as the year 31; write " + token.text().repeat(2))
                + (" for 2000 to 2099, or " + token.text().repeat(4)));
      }
      if (claimsUtc(token) && !isInUtc(target) && FormatToken.find(tokens, "XxZOVzv") == null) {
        slips.add(
            ("'" + token.text().strip() + "' says UTC, but the time is that of ")
                + (target.zone == null ? "its own zone" : target.zone)
                + "; write XXX for the offset, or |zone:UTC");
      }
    }
    if (week != null
        && locale.getCountry().isEmpty()
        && !WeekFields.of(locale).equals(WeekFields.ISO)) {
      slips.add(
          week.text()
              + " goes by the weeks of the US, which begin on Sunday, since no country is given; for"
              + " those of ISO 8601 write the format isoWeek, or name a country as in |locale:en-GB");
    }
    return slips;
  }

  private static boolean followsPoint(List<FormatToken> tokens, int index) {
    int before = index - 1;
    while (before >= 0 && tokens.get(before).isAnyOf("[]")) {
      before--;
    }
    return before >= 0 && List.of(".", ",").contains(tokens.get(before).text());
  }

  private static boolean claimsUtc(FormatToken token) {
    return token.letter() == FormatToken.LITERAL && WORDS_FOR_UTC.contains(token.text().strip());
  }

  /** A local time has no zone that the text could be wrong about. */
  private static boolean isInUtc(TargetType<?> target) {
    return target.zone != null
        ? target.zone.normalized().equals(ZoneOffset.UTC)
        : target.kind == TemporalKind.INSTANT || !target.kind.has(TemporalKind.OFFSET);
  }
}
