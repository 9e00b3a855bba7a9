package templatia.converters.time.names;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import templatia.converters.time.text.EnglishNames;
import templatia.converters.time.text.FormatToken;

/** The names of months, days and the like in a locale, on this JDK and on others. */
public final class LocalizedNames {
  /** Locale data moves between these from version to version, and people type the first. */
  public static final String BLANKS = " \u00a0\u202f";

  private LocalizedNames() {}

  private static final class Changes {
    /** The pairs of each language and letter. */
    static final Map<String, String> PAIRS = new HashMap<>();

    static {
      for (String line : DataFile.lines("name-changes.txt")) {
        int bar = line.indexOf('|');
        PAIRS.put(line.substring(0, bar), line.substring(bar + 1));
      }
    }
  }

  /** Returns every name of a token, in the order of its field's values. */
  public static List<String> names(FormatToken token, Locale locale) {
    if (token.isAnyOf("MLEa") && token.count() < 5 && EnglishNames.areThoseOf(locale)) {
      List<String> words = token.letter() == 'E' ? EnglishNames.WEEKDAYS : EnglishNames.MONTHS;
      return token.letter() == 'a'
          ? List.of("AM", "PM")
          : token.count() == 4 ? words : EnglishNames.abbreviated(words);
    }
    DateTimeFormatter formatter = DateTimeFormatter.ofPattern(token.text(), locale);
    LocalDateTime mondayInJanuary = LocalDateTime.of(2024, 1, 1, 0, 0);
    List<String> names = new ArrayList<>();
    for (int i = 0; ; i++) {
      LocalDateTime sample =
          switch (token.letter()) {
            case 'E', 'e', 'c' -> i < 7 ? mondayInJanuary.plusDays(i) : null;
            case 'a' -> i < 2 ? mondayInJanuary.plusHours(12L * i) : null;
            case 'B' -> i < 48 ? mondayInJanuary.plusMinutes(30L * i) : null;
            case 'G' -> i < 2 ? mondayInJanuary.withYear(i) : null;
            case 'Q', 'q' -> i < 4 ? mondayInJanuary.plusMonths(3L * i) : null;
            default -> i < 12 ? mondayInJanuary.plusMonths(i) : null;
          };
      if (sample == null) {
        return names;
      }
      names.add(formatter.format(sample));
    }
  }

  /** Returns each spelling of a token's names with the name on this JDK. Its own come first. */
  public static Map<String, String> spellings(FormatToken token, Locale locale) {
    List<String> names = names(token, locale);
    Map<String, String> spellings = new LinkedHashMap<>();
    for (String name : names) {
      spellings.put(name, name);
    }
    String pairs =
        EnglishNames.areThoseOf(locale) || token.count() == 5
            ? null
            : Changes.PAIRS.get(locale.getLanguage() + " " + tableLetter(token));
    if (pairs == null) {
      return spellings;
    }
    Set<String> inDoubt = new HashSet<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      for (String other : otherSpellings(withPlainBlanks(name), i + 1, pairs)) {
        String earlier = spellings.putIfAbsent(other, name);
        if (earlier != null && !earlier.equals(name) && !names.contains(other)) {
          inDoubt.add(other);
        }
      }
    }
    spellings.keySet().removeAll(inDoubt);
    return spellings;
  }

  /** Follows chains of pairs too, such as from "Sep." over "Sep" to "Sept". */
  private static List<String> otherSpellings(String name, int number, String pairs) {
    List<String> found = new ArrayList<>(List.of(name));
    for (int i = 0; i < found.size(); i++) {
      for (String entry : pairs.split("\\|", -1)) {
        String[] pair = entry.split("=", -1);
        String other =
            found.get(i).equals(pair[1]) ? pair[2] : found.get(i).equals(pair[2]) ? pair[1] : name;
        if (Integer.parseInt(pair[0]) == number && !found.contains(other)) {
          found.add(other);
        }
      }
    }
    return found.subList(1, found.size());
  }

  private static char tableLetter(FormatToken token) {
    return switch (token.letter()) {
      case 'L' -> 'M';
      case 'e', 'c' -> 'E';
      case 'q' -> 'Q';
      default -> token.letter();
    };
  }

  public static String withPlainBlanks(String text) {
    return text.replace('\u00a0', ' ').replace('\u202f', ' ');
  }
}
