package templatia.engine.layout.values;

import java.util.List;
import templatia.engine.layout.entry.KeyedEntry;
import templatia.engine.layout.keys.LeafCodec;

/** Takes what differs between the value that some entries gave and another. */
public interface EntryChanges {
  /** The entry is the last one of its key. The text is null for a collection of several texts. */
  void change(KeyedEntry entry, LeafCodec codec, Object content, String text);

  /** Gives the entries of a repeated key, up to this one, other texts. */
  void changeRepeats(KeyedEntry entry, List<String> texts);

  /** Removes the entry and the earlier ones of its key. */
  void remove(KeyedEntry entry);

  /**
   * Removes an entry of a map's value that is gone, and the header above it if nothing is left
   * there.
   */
  void removeWithSection(KeyedEntry entry);

  void add(Setting setting);
}
