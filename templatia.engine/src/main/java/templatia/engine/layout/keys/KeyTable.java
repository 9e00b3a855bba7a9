package templatia.engine.layout.keys;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import templatia.engine.layout.keys.KeyNode.KeyGroup;
import templatia.engine.layout.keys.KeyNode.KeyLeaf;
import templatia.engine.layout.keys.KeyNode.KeyMap;
import templatia.engine.text.KeySpelling;
import templatia.engine.text.Wording;

/** The keys of one value, and how a key in a text finds its leaf. */
public final class KeyTable {
  /** A map, with the loose spelling of its key. */
  public record MapPrefix(String loose, KeyMap map) {}

  public KeyNode root;
  public final List<KeyLeaf> leaves = new ArrayList<>();

  /** The longest key first. */
  public final List<MapPrefix> maps = new ArrayList<>();

  /** Whether it was made from the keys that some text or value has, and so knows no others. */
  public boolean isOpenEnded;

  private final Map<String, KeyLeaf> exact = new HashMap<>();
  private final Map<String, List<KeyLeaf>> loose = new HashMap<>();

  /**
   * A key that is longer in its loose spelling finds no leaf, which spares most keys of a map a
   * search.
   */
  private int longestLoose = -1;

  /** Returns the table of an untyped map with some keys, all of one codec. */
  public static KeyTable ofKeys(List<String> keys, LeafCodec codec) {
    KeyTable table = new KeyTable();
    KeyGroup root = new KeyGroup();
    table.root = root;
    table.isOpenEnded = true;
    for (String key : new LinkedHashSet<>(keys)) {
      KeyLeaf leaf = new KeyLeaf();
      leaf.name = key;
      leaf.path = key;
      leaf.key = key;
      leaf.fullKey = key;
      leaf.codec = codec.at(key);
      leaf.getter = map -> ((Map<?, ?>) map).get(key);
      root.children.add(leaf);
      table.add(leaf);
      table.exact.put(key, leaf);
    }
    return table;
  }

  void add(KeyLeaf leaf) {
    leaf.slot = leaves.size();
    leaves.add(leaf);
  }

  void add(KeyMap map) {
    map.slot = maps.size();
    MapPrefix prefix = new MapPrefix(KeySpelling.loose(map.fullKey), map);
    int place = 0;
    while (place < maps.size() && maps.get(place).loose.length() >= prefix.loose.length()) {
      place++;
    }
    maps.add(place, prefix);
  }

  /** Lets a spelling find a leaf, and returns the other leaf that has just this one, or null. */
  KeyLeaf spell(String key, KeyLeaf leaf) {
    String spelling = KeySpelling.loose(key);
    loose.putIfAbsent(spelling, new ArrayList<>(1));
    longestLoose = Math.max(longestLoose, spelling.length());
    List<KeyLeaf> alike = loose.get(spelling);
    if (!alike.contains(leaf)) {
      alike.add(leaf);
    }
    KeyLeaf other = exact.putIfAbsent(key, leaf);
    return leaf.equals(other) ? null : other;
  }

  /** Returns the leaf that is spelled just so, or null. */
  public KeyLeaf exactly(String key) {
    return exact.get(key);
  }

  /** Returns the leaves that a key may mean. */
  public List<KeyLeaf> loosely(String key) {
    return loose.getOrDefault(KeySpelling.loose(key), List.of());
  }

  /** Tells whether a key is worth looking up. */
  public boolean mayHave(String key) {
    int room = longestLoose;
    for (int i = 0; room >= 0 && key.length() - i > room; i++) {
      room -= KeySpelling.isSeparator(key.charAt(i)) ? 0 : 1;
    }
    return room >= 0 || isOpenEnded;
  }

  /** Returns a sentence, with a space before it, that offers the nearest key; else empty text. */
  public String didYouMean(String key) {
    List<String> known = new ArrayList<>();
    for (KeyLeaf leaf : leaves) {
      known.add(leaf.fullKey);
    }
    String nearest = KeySpelling.nearest(key, known);
    return nearest == null ? "" : " Did you mean " + Wording.quoteOwn(nearest) + "?";
  }
}
