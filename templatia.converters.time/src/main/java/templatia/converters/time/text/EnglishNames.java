package templatia.converters.time.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The English names of months and weekdays, for formats and messages. */
public final class EnglishNames {
  public static final List<String> MONTHS =
      List.of(
          "January",
          "February",
          "March",
          "April",
          "May",
          "June",
          "July",
          "August",
          "September",
          "October",
          "November",
          "December");
  public static final List<String> WEEKDAYS =
      List.of("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday");

  private EnglishNames() {}

  public static String month(int month) {
    return MONTHS.get(month - 1);
  }

  public static String weekday(int weekday) {
    return WEEKDAYS.get(weekday - 1);
  }

  public static List<String> abbreviated(List<String> words) {
    List<String> abbreviations = new ArrayList<>();
    for (String word : words) {
      abbreviations.add(word.substring(0, 3));
    }
    return abbreviations;
  }

  /** These names are the same on every JDK, and need no locale data. */
  public static boolean areThoseOf(Locale locale) {
    return locale.equals(Locale.ENGLISH) || locale.equals(Locale.US);
  }
}
