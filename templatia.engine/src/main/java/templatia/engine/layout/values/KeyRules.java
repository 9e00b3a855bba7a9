package templatia.engine.layout.values;

import templatia.engine.layout.entry.EntrySyntax;
import templatia.engine.layout.entry.KeyedEntry;
import templatia.engine.layout.keys.LeafCodec;

/**
 * How a layout treats keys.
 *
 * @param noun what a message calls a key
 * @param collectsRepeats whether a collection takes all the values of a repeated key
 */
public record KeyRules(
    String noun, char joiner, boolean lastWins, boolean collectsRepeats, boolean skipsUnknown) {
  public static KeyRules of(EntrySyntax syntax, boolean skipsUnknown) {
    return new KeyRules(
        "the key", syntax.joiner(), syntax.lastWins(), syntax.hasSections(), skipsUnknown);
  }

  /**
   * Tells whether an entry, with the earlier ones of its key, gives a collection in several texts.
   */
  boolean hasSeveralTexts(LeafCodec codec, KeyedEntry last) {
    return collectsRepeats
        && codec.container != null
        && (last.earlier != null || last.lines != null);
  }

  String join(String prefix, String key) {
    return prefix.isEmpty() ? key : key.isEmpty() ? prefix : prefix + joiner + key;
  }
}
