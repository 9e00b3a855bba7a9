package templatia.engine.layout.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import templatia.api.TemplateRenderException;
import templatia.engine.layout.keys.KeyNode;
import templatia.engine.layout.keys.KeyNode.KeyGroup;
import templatia.engine.layout.keys.KeyNode.KeyLeaf;
import templatia.engine.layout.keys.KeyNode.KeyMap;
import templatia.engine.layout.keys.LeafCodec;
import templatia.engine.model.OptionalKind;
import templatia.engine.text.Wording;

/** Takes a value apart into settings. */
final class SettingsWriter {
  /** Where a node is written: in which section, under which key. */
  record KeySpot(String section, String key, boolean isFixed, int exactFrom) {
    static final KeySpot TOP = new KeySpot("", "", false, Integer.MAX_VALUE);

    Setting with(String text, LeafCodec codec) {
      return new Setting(section, key, isFixed, exactFrom, text, codec);
    }

    KeySpot of(KeyGroup group, KeyNode child, KeyRules rules) {
      return group.isJustItsValue
          ? this
          : new KeySpot(rules.join(section, key), child.key, child.hasGivenKey, exactFrom);
    }

    KeySpot of(KeyMap map, Object mapKey, KeyRules rules) {
      if (mapKey == null) {
        throw refusal(map, "a key is null.");
      }
      String own = rules.join(section, key);
      return new KeySpot(own, map.keys.write(mapKey), true, Math.min(exactFrom, own.length() + 1));
    }
  }

  final List<Setting> settings = new ArrayList<>();
  private final KeyRules rules;
  private final boolean skipsDefaults;

  SettingsWriter(KeyRules rules, boolean skipsDefaults) {
    this.rules = rules;
    this.skipsDefaults = skipsDefaults;
  }

  void write(KeyNode node, Object content, KeySpot spot) {
    if (node instanceof KeyLeaf leaf) {
      String text = textOf(leaf, content);
      if (text != null
          && !(skipsDefaults
              && !leaf.fullKey.isEmpty()
              && leaf.codec.isSame(leaf.codec.whenMissing(), content))) {
        settings.add(spot.with(text, leaf.codec));
      }
      return;
    }
    if (node.fullKey.isEmpty() || (content != null && node.wrapper != OptionalKind.NONE)) {
      settings.add(new Setting(rules.join(spot.section, spot.key), null, true, 0, "", null));
    }
    if (content == null) {
      requireOptional(node);
      return;
    }
    if (node instanceof KeyGroup group) {
      for (KeyNode child : group.children) {
        write(child, contentOf(group, content, child), spot.of(group, child, rules));
      }
    } else {
      KeyMap map = (KeyMap) node;
      for (Map.Entry<?, ?> element : ((Map<?, ?>) content).entrySet()) {
        write(
            map.element.root,
            OptionalKind.unwrap(element.getValue()),
            spot.of(map, element.getKey(), rules));
      }
    }
  }

  /**
   * Returns null if the key is to be left out. A map's key must be there even if its value is
   * absent.
   */
  static String textOf(KeyLeaf leaf, Object content) {
    String text = leaf.codec.write(content);
    return text == null && leaf.fullKey.isEmpty() ? "" : text;
  }

  static void requireOptional(KeyNode node) {
    if (node.wrapper == OptionalKind.NONE) {
      throw refusal(node, "it is null. Give it a value, or make it an Optional.");
    }
  }

  static Object contentOf(KeyGroup group, Object content, KeyNode child) {
    if (group.access != null && content.getClass() != group.access.type()) {
      throw refusal(
          group,
          "a "
              + Wording.visible(content.getClass().getName(), 80)
              + " would read back as a "
              + group.typeName
              + ". Give it a converter.");
    }
    Object held;
    try {
      held = group.get(content, child);
    } catch (RuntimeException failed) {
      throw new TemplateRenderException(
          "Cannot render {" + child.path + "}: " + Wording.sentenceEnd(failed), child.path, failed);
    }
    if (held == null && child.wrapper != OptionalKind.NONE) {
      throw refusal(child, "it is null. Use an empty Optional.");
    }
    return OptionalKind.unwrap(held);
  }

  static TemplateRenderException refusal(KeyNode node, String reason) {
    return new TemplateRenderException(
        "Cannot render "
            + (node.path.isEmpty() ? "the value" : "{" + node.path + "}")
            + ": "
            + reason,
        node.path,
        null);
  }
}
