package templatia.engine.layout.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import templatia.engine.layout.entry.GitSections;
import templatia.engine.layout.entry.KeyedEntry;
import templatia.engine.text.KeySpelling;

/** Finds where the sections end that are to get new keys. */
final class SectionEnds {
  /** By a section's name as the text has it, the index of its last entry or header. */
  private final Map<String, Integer> lastOf = new HashMap<>();

  /** By loose name, the names that the text has. */
  private final Map<String, List<String>> spellings = new HashMap<>();

  /** A header that is removed does not count. */
  SectionEnds(Set<String> sought, List<KeyedEntry> entries, Set<KeyedEntry> removed) {
    sought.forEach(section -> spellings.put(looseName(section), new ArrayList<>(1)));
    String section = null;
    List<String> alike = null;
    for (int i = 0; i < entries.size(); i++) {
      KeyedEntry entry = entries.get(i);
      if (!entry.section.equals(section)) {
        section = entry.section;
        alike = spellings.get(looseName(section));
      }
      boolean counts = alike != null && (entry.key != null || !removed.contains(entry));
      if (counts && lastOf.put(section, i) == null) {
        alike.add(section);
      }
    }
  }

  private static String looseName(String section) {
    return KeySpelling.loose(GitSections.dotted(section));
  }

  /**
   * Returns the index of a section's last entry or header, or -1. A record's section may be spelled
   * otherwise.
   *
   * @param exactFrom the index in the name from which its spelling counts
   */
  int lastEntryOf(String section, int exactFrom) {
    int last = lastOf.getOrDefault(section, -1);
    if (last < 0 && exactFrom > 0 && !section.isEmpty()) {
      for (String own : spellings.get(looseName(section))) {
        if (GitSections.dotted(own)
            .endsWith(section.substring(Math.min(exactFrom, section.length())))) {
          last = Math.max(last, lastOf.get(own));
        }
      }
    }
    return last;
  }
}
