package templatia.engine.layout.values;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import templatia.api.TemplateParseException.LimitExceeded;
import templatia.engine.layout.entry.EntrySyntax;
import templatia.engine.layout.entry.GitSections;
import templatia.engine.layout.entry.KeyedEntry;
import templatia.engine.layout.keys.KeyNode;
import templatia.engine.layout.keys.KeyNode.KeyGroup;
import templatia.engine.layout.keys.KeyNode.KeyLeaf;
import templatia.engine.layout.keys.KeyNode.KeyMap;
import templatia.engine.layout.keys.KeyTable;
import templatia.engine.text.Excerpt;
import templatia.engine.text.KeySpelling;
import templatia.engine.text.Limits;
import templatia.engine.text.Wording;

/** The entries of a text, sorted to the leaves and maps of one key table. */
public final class FoundEntries {
  /** Where a key belongs. For a map's key, {@code within} holds the leaf. */
  public record KeyPlace(FoundEntries within, KeyLeaf leaf, KeyMap map, Object mapKey) {}

  final KeyTable table;

  /** By slot, the last entry of each leaf. */
  private final KeyedEntry[] leaves;

  private final List<Map<Object, FoundEntries>> maps;

  /** How many keys a map starts with room for. */
  private final int room;

  public FoundEntries(KeyTable table) {
    this(table, 0);
  }

  /** Makes room for so many entries, if there is just one map to take them. */
  FoundEntries(KeyTable table, int entries) {
    this.room = table.maps.size() == 1 ? Math.max(entries, 12) : 12;
    this.table = table;
    this.leaves = new KeyedEntry[table.leaves.size()];
    this.maps =
        table.maps.isEmpty()
            ? List.of()
            : new ArrayList<>(Collections.nCopies(table.maps.size(), null));
  }

  public KeyedEntry of(KeyLeaf leaf) {
    return leaf == null ? null : leaves[leaf.slot];
  }

  Map<Object, FoundEntries> of(KeyMap map) {
    return maps.get(map.slot) == null ? Map.of() : maps.get(map.slot);
  }

  /**
   * Gives an entry to its leaf, and returns where that is; null if its key is unknown.
   *
   * @param joiner what parts a map's key from the keys of its value
   */
  public KeyPlace add(String text, KeyedEntry entry, char joiner) {
    String section = GitSections.dotted(entry.section);
    String key = section.isEmpty() ? entry.key : section + "." + entry.key;
    return add(text, entry, key, section.isEmpty() ? -1 : section.length(), joiner);
  }

  private KeyPlace add(String text, KeyedEntry entry, String key, int sectionEnd, char joiner) {
    boolean mayBeLeaf = table.mayHave(key);
    KeyLeaf leaf = mayBeLeaf ? table.exactly(key) : null;
    entry.isExact = leaf != null && key.equals(leaf.fullKey);
    if (mayBeLeaf && leaf == null) {
      List<KeyLeaf> alike = table.loosely(key);
      if (alike.size() > 1) {
        throw EntrySyntax.expected(
            "",
            "The key "
                + Wording.quote(key)
                + " may mean "
                + Wording.quoteOwn(alike.get(0).fullKey)
                + " or "
                + Wording.quoteOwn(alike.get(1).fullKey)
                + ". Spell it as one of them.",
            text,
            entry.keyStart,
            entry.keyEnd);
      }
      leaf = alike.isEmpty() ? null : alike.get(0);
    }
    if (leaf != null) {
      return take(entry, leaf);
    }
    for (int i = 0; i < table.maps.size(); i++) {
      KeyTable.MapPrefix prefix = table.maps.get(i);
      int after =
          prefix.map().fullKey.isEmpty() ? -1 : KeySpelling.afterPrefix(key, prefix.loose());
      if (prefix.map().fullKey.isEmpty()
          || (after > 0 && after < key.length() && KeySpelling.isSeparator(key.charAt(after)))) {
        KeyPlace place =
            addToMap(
                text,
                entry,
                prefix.map(),
                key.substring(after + 1),
                sectionEnd - after - 1,
                joiner);
        if (place != null) {
          // The map's own key must be exact too. What follows it in a map of single values is data.
          String own = prefix.map().fullKey;
          boolean hasExactStart =
              own.isEmpty()
                  || (after == own.length() && key.startsWith(own) && key.charAt(after) == joiner);
          entry.isExact =
              hasExactStart && (entry.isExact || prefix.map().element.root instanceof KeyLeaf);
          return place;
        }
      }
    }
    return null;
  }

  /** Where the last entry wins, one that is only spelled alike does not beat the exact key. */
  void preferExact(KeyLeaf leaf) {
    KeyedEntry last = of(leaf);
    KeyedEntry before = last.earlier;
    if (!last.isExact && before != null && before.isExact) {
      last.earlier = before.earlier;
      before.earlier = last;
      leaves[leaf.slot] = before;
    }
  }

  private KeyPlace take(KeyedEntry entry, KeyLeaf leaf) {
    entry.earlier = leaves[leaf.slot];
    leaves[leaf.slot] = entry;
    return new KeyPlace(this, leaf, null, null);
  }

  /**
   * The map's key is the section, or else the shortest beginning after which a known key follows.
   */
  private KeyPlace addToMap(
      String text, KeyedEntry entry, KeyMap map, String rest, int sectionEnd, char joiner) {
    boolean hasParts = !(map.element.root instanceof KeyLeaf);

    KeyPlace place =
        hasParts && sectionEnd > 0
            ? addElement(text, entry, map, rest, sectionEnd, sectionEnd, joiner)
            : null;
    int parts = 1;
    for (int split = hasParts ? rest.indexOf(joiner) : -1;
        place == null && split >= 0;
        split = rest.indexOf(joiner, split + 1)) {
      if (++parts > Limits.KEY_PARTS) {
        throw new LimitExceeded(
            "This key has more than the limit of " + Limits.KEY_PARTS + " parts.",
            Excerpt.placeInFile(text, entry.keyStart, entry.keyEnd),
            "key parts");
      }
      place = addElement(text, entry, map, rest, split, sectionEnd, joiner);
    }
    return place != null || (hasParts && map.element.exactly("") == null)
        ? place
        : addElement(text, entry, map, rest, rest.length(), sectionEnd, joiner);
  }

  private KeyPlace addElement(
      String text,
      KeyedEntry entry,
      KeyMap map,
      String rest,
      int split,
      int sectionEnd,
      char joiner) {
    Object key = map.keys.read(rest, 0, split);
    FoundEntries known = key == null ? null : of(map).get(key);
    FoundEntries element = known != null ? known : new FoundEntries(map.element);
    KeyPlace inside =
        map.element.root instanceof KeyLeaf only
            ? element.take(entry, only)
            : element.add(
                text,
                entry,
                split == rest.length() ? "" : rest.substring(split + 1),
                sectionEnd - split - 1,
                joiner);
    if (inside == null) {
      return null;
    }
    if (key == null) {
      throw map.keys.error(
          rest.substring(0, split),
          "a key of " + map.path,
          Excerpt.placeInFile(text, entry.keyStart, entry.keyEnd));
    }
    if (known == null) {
      if (maps.get(map.slot) == null) {
        maps.set(map.slot, new LinkedHashMap<>(room + room / 3));
      }
      maps.get(map.slot).put(key, element);
    }
    return new KeyPlace(inside.within, inside.leaf, map, key);
  }

  /** Returns the last entry of each key at or under a node. */
  List<KeyedEntry> under(KeyNode node) {
    List<KeyedEntry> all = new ArrayList<>();
    collect(node, all);
    return all;
  }

  private void collect(KeyNode node, List<KeyedEntry> all) {
    if (node instanceof KeyGroup group) {
      for (KeyNode child : group.children) {
        collect(child, all);
      }
      return;
    }
    KeyedEntry own = of(node instanceof KeyMap map ? map.whole : (KeyLeaf) node);
    if (own != null) {
      all.add(own);
    }
    if (node instanceof KeyMap map) {
      for (FoundEntries element : of(map).values()) {
        element.collect(map.element.root, all);
      }
    }
  }

  /**
   * Tells whether anything at or under a node has a value, so that an {@code Optional} is present.
   */
  boolean hasText(KeyNode node, KeyRules rules) {
    if (node instanceof KeyGroup group) {
      for (KeyNode child : group.children) {
        if (hasText(child, rules)) {
          return true;
        }
      }
      return false;
    }
    if (node instanceof KeyMap map) {
      return !of(map).isEmpty() || (map.whole != null && hasText(map.whole, rules));
    }
    KeyLeaf leaf = (KeyLeaf) node;
    for (KeyedEntry entry = of(leaf);
        entry != null;
        entry = rules.lastWins() ? null : entry.earlier) {
      if (leaf.codec.keepsEmpty || entry.value == null || !entry.value.isEmpty()) {
        return true;
      }
    }
    return false;
  }
}
