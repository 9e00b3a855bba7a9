package templatia.converters.time;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The names of months, days and the like, as other versions of the JDK spell them. */
final class NameVariants {
  /** Locale data moves between these from version to version, and people type the first. */
  static final String BLANKS = " \u00a0\u202f";

  private NameVariants() {}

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

  /** Returns each spelling of a token's names with the name on this JDK. Its own come first. */
  static Map<String, String> of(Token token, Locale locale) {
    List<String> names = Formatters.names(token, locale);
    Map<String, String> spellings = new LinkedHashMap<>();
    for (String name : names) {
      spellings.put(name, name);
    }
    String pairs =
        Names.isPlainEnglish(locale) || token.count() == 5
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

  private static char tableLetter(Token token) {
    return switch (token.letter()) {
      case 'L' -> 'M';
      case 'e', 'c' -> 'E';
      case 'q' -> 'Q';
      default -> token.letter();
    };
  }

  static String withPlainBlanks(String text) {
    return text.replace('\u00a0', ' ').replace('\u202f', ' ');
  }
}
