package templatia.engine.layout.values;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import templatia.engine.layout.entry.KeyedEntry;
import templatia.engine.layout.keys.KeyNode;
import templatia.engine.layout.keys.KeyNode.KeyGroup;
import templatia.engine.layout.keys.KeyNode.KeyLeaf;
import templatia.engine.layout.keys.KeyNode.KeyMap;
import templatia.engine.layout.keys.LeafCodec;
import templatia.engine.layout.values.SettingsWriter.KeySpot;
import templatia.engine.model.CollectionFactory;
import templatia.engine.model.OptionalKind;

/** Walks an old and a new value side by side, and reports the entries that must change. */
final class EntryComparison {
  private final KeyRules rules;
  private final EntryChanges changes;

  EntryComparison(KeyRules rules, EntryChanges changes) {
    this.rules = rules;
    this.changes = changes;
  }

  void compare(KeyNode node, FoundEntries found, Object old, Object content, KeySpot spot) {
    if (node instanceof KeyLeaf leaf) {
      leaf(leaf, found.of(leaf), old, content, spot);
    } else if (content == null) {
      SettingsWriter.requireOptional(node);
      if (old != null) {
        removeAll(node, found);
      }
    } else if (old == null) {
      Map<LeafCodec, KeyedEntry> blanks = new HashMap<>();
      findBlanks(node, found, blanks);
      add(node, content, spot, blanks);
    } else if (node instanceof KeyGroup group) {
      for (KeyNode child : group.children) {
        compare(
            child,
            found,
            SettingsWriter.contentOf(group, old, child),
            SettingsWriter.contentOf(group, content, child),
            spot.of(group, child, rules));
      }
    } else {
      map((KeyMap) node, found, (Map<?, ?>) old, (Map<?, ?>) content, spot);
    }
  }

  private void leaf(KeyLeaf leaf, KeyedEntry entry, Object old, Object content, KeySpot spot) {
    if (leaf.codec.isSame(old, content)) {
      return;
    }
    boolean hasUnits = entry != null && rules.hasSeveralTexts(leaf.codec, entry);
    if (hasUnits && content != null && !CollectionFactory.isEmpty(content)) {
      changes.change(entry, leaf.codec, content, null);
      return;
    }
    String text = SettingsWriter.textOf(leaf, content);
    if (entry != null && text != null && !hasUnits) {
      changes.change(entry, leaf.codec, content, text);
      return;
    }
    if (entry != null) {
      changes.remove(entry);
    }
    if (text != null) {
      changes.add(spot.with(text, leaf.codec));
    }
  }

  private void map(KeyMap map, FoundEntries found, Map<?, ?> old, Map<?, ?> content, KeySpot spot) {
    Map<Object, FoundEntries> elements = found.of(map);
    if (elements.isEmpty() && map.whole != null && found.hasText(map.whole, rules)) {
      leaf(map.whole, found.of(map.whole), old, content, spot);
      return;
    }
    KeyNode root = map.element.root;
    int kept = 0;
    for (Map.Entry<?, ?> element : content.entrySet()) {
      FoundEntries own = elements.get(element.getKey());
      Object value = OptionalKind.unwrap(element.getValue());
      Object before = own == null ? null : OptionalKind.unwrap(old.get(element.getKey()));
      kept += own == null ? 0 : 1;
      if (own == null) {
        add(root, value, spot.of(map, element.getKey(), rules), Map.of());
      } else if (!Objects.deepEquals(before, value)) {
        compare(root, own, before, value, spot.of(map, element.getKey(), rules));
      }
    }
    for (Map.Entry<Object, FoundEntries> element :
        kept < elements.size() ? elements.entrySet() : Set.<Map.Entry<Object, FoundEntries>>of()) {
      if (!content.containsKey(element.getKey())) {
        removeElement(root, element.getValue());
      }
    }
  }

  /** Finds the keys that stand without a value where a record is absent. Repeated ones go. */
  private void findBlanks(KeyNode node, FoundEntries found, Map<LeafCodec, KeyedEntry> blanks) {
    if (node instanceof KeyGroup group) {
      group.children.forEach(child -> findBlanks(child, found, blanks));
    } else if (node instanceof KeyLeaf leaf
        && found.of(leaf) != null
        && (found.of(leaf).earlier == null || rules.lastWins())) {
      blanks.put(leaf.codec, found.of(leaf));
    } else {
      removeAll(node, found);
    }
  }

  /**
   * What equals its default stays missing, unless nothing else would show that its record is there.
   */
  private void add(KeyNode node, Object content, KeySpot spot, Map<LeafCodec, KeyedEntry> blanks) {
    List<Setting> settings = settingsOf(node, content, spot, true);
    settings = settings.isEmpty() ? settingsOf(node, content, spot, false) : settings;
    if (settings.isEmpty()) {
      throw SettingsWriter.refusal(node, ReadBack.NO_TEXT + ". Change the value.");
    }
    for (Setting setting : settings) {
      KeyedEntry blank = blanks.get(setting.codec());
      if (blank != null) {
        // An empty value has no spelling for the content to follow.
        changes.change(blank, setting.codec(), null, setting.text());
      } else {
        changes.add(setting);
      }
    }
  }

  private List<Setting> settingsOf(
      KeyNode node, Object content, KeySpot spot, boolean skipsDefaults) {
    SettingsWriter writer = new SettingsWriter(rules, skipsDefaults);
    writer.write(node, content, spot);
    return writer.settings.stream().filter(setting -> setting.key() != null).toList();
  }

  /** A section's header is the text of its key in the map, so it goes too. */
  private void removeElement(KeyNode node, FoundEntries found) {
    found
        .under(node)
        .forEach(node instanceof KeyLeaf ? changes::remove : changes::removeWithSection);
  }

  private void removeAll(KeyNode node, FoundEntries found) {
    found.under(node).forEach(changes::remove);
  }
}
