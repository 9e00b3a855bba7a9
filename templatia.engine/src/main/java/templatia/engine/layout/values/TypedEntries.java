package templatia.engine.layout.values;

import java.util.List;
import templatia.engine.layout.entry.EntrySyntax;
import templatia.engine.layout.entry.KeyedEntry;
import templatia.engine.layout.keys.KeyNode;
import templatia.engine.layout.keys.KeyNode.KeyGroup;
import templatia.engine.layout.keys.KeyNode.KeyLeaf;
import templatia.engine.layout.keys.KeyTable;
import templatia.engine.text.Wording;

/** Binds entries to the keys of a type. */
public final class TypedEntries implements EntryBinding {
  private final KeyTable table;
  private final KeyRules rules;

  public TypedEntries(KeyTable table, KeyRules rules) {
    this.table = table;
    this.rules = rules;
  }

  @Override
  public BoundEntries bind(String text, List<KeyedEntry> entries) {
    FoundEntries found = new FoundEntries(table, entries.size());
    for (KeyedEntry entry : entries) {
      FoundEntries.KeyPlace place =
          entry.key == null ? null : found.add(text, entry, rules.joiner());
      if (place != null && rules.lastWins()) {
        place.within().preferExact(place.leaf());
      } else if (place == null && entry.key != null && !rules.skipsUnknown()) {
        throw EntrySyntax.expected(
            "", "The key " + unknown(entry.fullKey()), text, entry.keyStart, entry.keyEnd);
      }
    }
    return new BoundEntries() {
      @Override
      public Object value() {
        return new EntryAssembler(text, entries, rules).assemble(found);
      }

      @Override
      public void compare(Object old, Object value, EntryChanges changes) {
        new EntryComparison(rules, changes)
            .compare(table.root, found, old, value, SettingsWriter.KeySpot.TOP);
      }
    };
  }

  /** Goes on from "The key" or "The column". */
  public String unknown(String key) {
    return Wording.quote(key)
        + " is unknown."
        + table.didYouMean(key)
        + (key.startsWith("[") && key.endsWith("]")
            ? " For a file with sections, use the option INI."
            : " To skip what the template does not know, use IGNORE_UNKNOWN.");
  }

  @Override
  public List<Setting> settings(Object value) {
    SettingsWriter writer = new SettingsWriter(rules, false);
    writer.write(table.root, value, SettingsWriter.KeySpot.TOP);
    return writer.settings;
  }

  /** Returns a child's content, or null for none; it refuses what would not read back. */
  public static Object contentOf(KeyGroup group, Object content, KeyNode child) {
    Object inner = SettingsWriter.contentOf(group, content, child);
    if (inner == null && !(child instanceof KeyLeaf) && group.access != null) {
      SettingsWriter.requireOptional(child);
    }
    return inner;
  }
}
