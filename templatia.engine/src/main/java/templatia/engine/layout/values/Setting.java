package templatia.engine.layout.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import templatia.engine.layout.keys.LeafCodec;

/**
 * A key with the text to write under it.
 *
 * @param section the key of the record or map that it is in; empty at the top
 * @param key null where it only notes that something is present
 * @param isFixed whether the key is data or was given, and so has no other spelling
 * @param exactFrom the index in the section from which it is data, so that its spelling counts
 * @param codec null where it only notes that something is present
 */
public record Setting(
    String section, String key, boolean isFixed, int exactFrom, String text, LeafCodec codec) {
  /** Tells whether two values have the same settings, in whatever order. */
  static boolean areSame(List<Setting> some, List<Setting> others) {
    return some.size() == others.size() && byKey(some).equals(byKey(others));
  }

  private static Map<List<String>, List<String>> byKey(List<Setting> settings) {
    Map<List<String>, List<String>> texts = new HashMap<>();
    for (Setting setting : settings) {
      List<String> key = Arrays.asList(setting.section, setting.key);
      texts.putIfAbsent(key, new ArrayList<>(1));
      texts.get(key).add(setting.text);
    }
    return texts;
  }
}
