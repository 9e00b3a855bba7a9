package templatia.engine.value.scalar.format;

import java.text.DecimalFormatSymbols;
import java.util.Locale;
import templatia.engine.text.Wording;

/**
 * A locale's marks in a number whose digits are ASCII.
 *
 * @param point what comes before the fraction
 * @param group what is written between groups of three digits
 */
public record LocaleSeparators(char point, char group) {
  private static final char NO_BREAK_SPACE = '\u00a0';
  private static final char NARROW_NO_BREAK_SPACE = '\u202f';
  private static final char CURLY_APOSTROPHE = '\u2019';
  private static final char ARABIC_COMMA = '\u060c';

  static final LocaleSeparators ROOT = new LocaleSeparators('.', ',');

  static LocaleSeparators of(Locale locale) {
    if (locale.getLanguage().isEmpty()) {
      return ROOT;
    }
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
    if (symbols.getZeroDigit() != '0') {
      // A script's own marks go with its own digits.
      symbols =
          DecimalFormatSymbols.getInstance(
              new Locale.Builder().setLocale(locale).setUnicodeLocaleKeyword("nu", "latn").build());
    }
    char point = symbols.getDecimalSeparator();
    char group = symbols.getGroupingSeparator();
    if (point == ROOT.point && group == ROOT.group) {
      requireKnown(locale);
    }
    return new LocaleSeparators(point, group);
  }

  /** Java gives the root's marks for a language that it lacks, and 1,500 would be misread. */
  private static void requireKnown(Locale locale) {
    String language = locale.getLanguage();
    if (language.equals("en")) {
      return;
    }
    for (Locale known : DecimalFormatSymbols.getAvailableLocales()) {
      if (known.getLanguage().equals(language)) {
        return;
      }
    }
    throw new IllegalArgumentException(
        "this Java runtime has no number symbols for "
            + Wording.quote(locale.toLanguageTag())
            + "; check the tag, or add the module jdk.localedata");
  }

  /**
   * Returns the group mark's look-alike, which is also read, or the mark itself. A plain space is
   * never one: it may stand between two numbers.
   */
  char otherGroup() {
    return switch (group) {
      case NO_BREAK_SPACE -> NARROW_NO_BREAK_SPACE;
      case NARROW_NO_BREAK_SPACE -> NO_BREAK_SPACE;
      case CURLY_APOSTROPHE -> '\'';
      case '\'' -> CURLY_APOSTROPHE;
      default -> group;
    };
  }

  /** Returns what else keyboards and other programs put for the group mark. */
  public String typedGroupMarks() {
    return switch (group) {
      // The ordinary, the figure and the thin space.
      case NO_BREAK_SPACE, NARROW_NO_BREAK_SPACE -> " \u2007\u2009";
      // The left quotation mark, the letter apostrophe and the acute accent.
      case CURLY_APOSTROPHE, '\'' -> "\u2018\u02bc\u00b4";
      // Kashmiri has this mark on JDK 25, and a comma on JDK 17.
      case ARABIC_COMMA -> ",";
      default -> "";
    };
  }
}
