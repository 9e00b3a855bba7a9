package templatia.engine.layout.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import templatia.engine.layout.entry.EntrySyntax;
import templatia.engine.layout.entry.GitSections;
import templatia.engine.layout.entry.KeyedEntry;
import templatia.engine.text.KeySpelling;
import templatia.engine.text.LineBreaks;

/** Spells a new entry as its neighbours are spelled. */
final class EntryStyle {
  /** So many entries before a new one are looked at. */
  private static final int NEIGHBOURS = 32;

  /** They are sought only so far, or many empty sections would take quadratic time. */
  private static final int REACH = 256;

  private final String text;
  private final EntrySyntax syntax;
  private final List<KeyedEntry> neighbours = new ArrayList<>();

  /** Takes the entries up to an index; the nearest counts most. */
  EntryStyle(String text, EntrySyntax syntax, List<KeyedEntry> entries, int last) {
    this.text = text;
    this.syntax = syntax;
    for (int i = last; i >= Math.max(0, last - REACH) && neighbours.size() < NEIGHBOURS; i--) {
      if (entries.get(i).key != null) {
        neighbours.add(entries.get(i));
      }
    }
    for (int i = last + 1;
        i < Math.min(entries.size(), last + REACH) && neighbours.isEmpty();
        i++) {
      if (entries.get(i).key != null) {
        neighbours.add(entries.get(i));
      }
    }
  }

  /**
   * Returns a component's key with its words parted, and its first letter, as its neighbours have
   * them.
   */
  String key(String key) {
    if (!syntax.hasKeyStyles()) {
      return key;
    }
    String parted = KeySpelling.splitWords(key, '_').equals(key) ? key : withPartedWords(key);
    boolean takesCapital =
        !parted.isEmpty()
            && !neighbours.isEmpty()
            && neighbours.stream().allMatch(EntryStyle::hasCapital);
    return takesCapital ? Character.toUpperCase(parted.charAt(0)) + parted.substring(1) : parted;
  }

  private static boolean hasCapital(KeyedEntry entry) {
    String own = KeySpelling.lastPart(entry.key);
    return !own.isEmpty()
        && Character.isUpperCase(own.charAt(0))
        && !own.equals(own.toUpperCase(Locale.ROOT));
  }

  private String withPartedWords(String key) {
    for (KeyedEntry neighbour : neighbours) {
      String own = KeySpelling.lastPart(neighbour.key);
      for (char separator : new char[] {'_', '-', ' '}) {
        if (own.indexOf(separator) > 0) {
          String words = KeySpelling.splitWords(key, separator);
          return own.equals(own.toUpperCase(Locale.ROOT))
              ? words.toUpperCase(Locale.ROOT)
              : words.toLowerCase(Locale.ROOT);
        }
      }
      if (!KeySpelling.splitWords(own, '_').equals(own)) {
        break;
      }
    }
    return key;
  }

  /** Returns the name of a section, as Git spells it if a neighbour's section is spelled so. */
  String section(String name) {
    return neighbours.stream().anyMatch(neighbour -> GitSections.isOne(neighbour.section))
        ? GitSections.spelled(name)
        : name;
  }

  /** Returns a line up to its value: the indent, any {@code export}, the key and the separator. */
  String head(String key) {
    String indent = neighbours.isEmpty() || syntax.isOneLine() ? "" : indentOf(neighbours.get(0));
    return indent + key + separator(key);
  }

  String indentOf(KeyedEntry entry) {
    return LineBreaks.withoutMarks(text.substring(entry.start, entry.keyStart));
  }

  String separator(String key) {
    for (KeyedEntry neighbour : syntax.isOneLine() ? List.<KeyedEntry>of() : neighbours) {
      String separator =
          syntax.separatorLike(text.substring(neighbour.keyEnd, neighbour.valueStart));
      if (neighbour.valueStart < neighbour.valueEnd
          && !separator.isEmpty()
          && !LineBreaks.hasBreak(separator)) {
        // Several blanks line the separators up.
        int column =
            separator.length()
                - separator.stripLeading().length()
                + neighbour.keyEnd
                - neighbour.keyStart;
        return separator.startsWith("  ")
            ? " ".repeat(Math.max(1, column - key.length())) + separator.stripLeading()
            : separator;
      }
    }
    return syntax.separator();
  }
}
