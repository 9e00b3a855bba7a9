package templatia.converters.time.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import templatia.converters.time.text.FormatToken;

/**
 * What abbreviations such as CEST stand for. The JDK's own guess changes with its version, and may
 * be a zone that never used the name: IST is Abidjan to JDK 17.
 */
public final class ZoneAbbreviations {
  /**
   * The uses of one abbreviation.
   *
   * @param seasons the usual one first
   * @param inDoubt whether a reader could not tell which is meant
   */
  record Meanings(List<ZoneSeason> seasons, boolean inDoubt) {}

  private static final Map<String, Meanings> LISTED = load();

  private ZoneAbbreviations() {}

  private static Map<String, Meanings> load() {
    Map<String, Meanings> listed = new HashMap<>();
    for (String line : DataFile.lines("zone-abbreviations.txt")) {
      String[] words = line.split(" ", -1);
      List<ZoneSeason> seasons = new ArrayList<>();
      for (int i = 1; i < words.length; i++) {
        seasons.add(new ZoneSeason(words[i].replace("+", ""), words[i].endsWith("+")));
      }
      listed.put(words[0].replace("?", ""), new Meanings(seasons, words[0].endsWith("?")));
    }
    return listed;
  }

  /** Returns null for a name that is not listed. */
  static Meanings of(String name) {
    return LISTED.get(name.toUpperCase(Locale.ROOT));
  }

  /** Returns the index after the listed word at an index, or that index. */
  public static int end(String text, int start, boolean anyCase) {
    int end = start;
    while (end < text.length()
        && FormatToken.isLetter(text.charAt(end))
        && (anyCase || text.charAt(end) <= 'Z')) {
      end++;
    }
    return of(text.substring(start, end)) != null ? end : start;
  }
}
