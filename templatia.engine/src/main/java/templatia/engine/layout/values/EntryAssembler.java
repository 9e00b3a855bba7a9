package templatia.engine.layout.values;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.InconsistentValues;
import templatia.api.TemplateParseException.LimitExceeded;
import templatia.api.TemplateParseException.Place;
import templatia.engine.layout.entry.EntrySyntax;
import templatia.engine.layout.entry.KeyedEntry;
import templatia.engine.layout.keys.KeyNode;
import templatia.engine.layout.keys.KeyNode.KeyGroup;
import templatia.engine.layout.keys.KeyNode.KeyLeaf;
import templatia.engine.layout.keys.KeyNode.KeyMap;
import templatia.engine.layout.keys.LeafCodec;
import templatia.engine.model.OptionalKind;
import templatia.engine.text.Excerpt;
import templatia.engine.text.Limits;
import templatia.engine.text.LineBreaks;
import templatia.engine.text.Secrecy;
import templatia.engine.text.Wording;
import templatia.engine.value.field.AbsentText;

/** Makes one value from sorted entries. */
final class EntryAssembler {
  private final String text;
  private final KeyRules rules;
  private final List<KeyedEntry> entries;
  private final List<String> missing = new ArrayList<>(0);

  EntryAssembler(String text, List<KeyedEntry> entries, KeyRules rules) {
    this.text = text;
    this.entries = entries;
    this.rules = rules;
  }

  Object assemble(FoundEntries found) {
    Object value = content(found.table.root, found, "");
    if (missing.isEmpty()) {
      return value;
    }
    int end = LineBreaks.contentEnd(text);
    String problem =
        missing.size() == 1
            ? "The key "
                + missing.get(0)
                + " is missing. Add it, or give its component a default: or make it an Optional."
            : "The keys "
                + String.join(", ", missing.subList(0, missing.size() - 1))
                + " and "
                + missing.get(missing.size() - 1)
                + " are missing. Add them, or give their components a default: or make them Optional.";
    throw new TemplateParseException(
        problem + sectionHint(), Excerpt.placeInFile(text, end, end), null);
  }

  /** Says so if a missing key is there, but in a section that the type does not know. */
  private String sectionHint() {
    Set<String> keys = new HashSet<>(missing);
    for (KeyedEntry entry : entries) {
      if (entry.key != null
          && !entry.section.isEmpty()
          && keys.contains(Wording.quoteOwn(entry.key))) {
        return " The section "
            + Wording.quote(entry.section)
            + " has "
            + Wording.quoteOwn(entry.key)
            + "; to read it, give the type a record component of that name.";
      }
    }
    return "";
  }

  /** Returns null for none. The prefix is the key of the map's value that the node is in. */
  private Object content(KeyNode node, FoundEntries found, String prefix) {
    if (node instanceof KeyLeaf leaf) {
      return leaf(leaf, found.of(leaf), prefix);
    }
    if (node.wrapper != OptionalKind.NONE && !found.hasText(node, rules)) {
      return null;
    }
    return node instanceof KeyGroup group
        ? group(group, found, prefix)
        : map((KeyMap) node, found, prefix);
  }

  private Object leaf(KeyLeaf leaf, KeyedEntry entry, String prefix) {
    Object content = entry == null ? leaf.codec.whenMissing() : read(leaf.codec, entry);
    if (content == null && missing.size() < Limits.PATTERN_PARTS) {
      missing.add(
          Wording.quoteOwn(
              rules.join(prefix.isEmpty() ? "" : Secrecy.shown(prefix), leaf.fullKey)));
    }
    return AbsentText.ABSENT.equals(content) ? null : content;
  }

  private Object read(LeafCodec codec, KeyedEntry last) {
    if (rules.hasSeveralTexts(codec, last)) {
      return collect(codec, last);
    }
    Object content = readOne(codec, last);
    for (KeyedEntry other = last.earlier;
        other != null && !rules.lastWins();
        other = other.earlier) {
      if (!Objects.equals(other.value, last.value)
          && !codec.isSame(readOne(codec, other), content)) {
        throw repeated(text, codec.path, other, last);
      }
    }
    return content;
  }

  static InconsistentValues repeated(
      String text, String path, KeyedEntry first, KeyedEntry second) {
    Place earlier = Excerpt.placeInFile(text, first.keyStart, first.keyEnd);
    Place later = Excerpt.placeInFile(text, second.keyStart, second.valueEnd);
    String where =
        earlier.line() == later.line()
            ? "at column " + earlier.column()
            : "in line " + earlier.line();
    return new InconsistentValues(
        "The key "
            + Wording.quote(second.fullKey())
            + " is "
            + Wording.quote(second.text())
            + " here, but "
            + Wording.quote(first.text())
            + " "
            + where
            + ". Remove one of them.",
        later,
        path,
        first.text(),
        second.text());
  }

  private Object readOne(LeafCodec codec, KeyedEntry entry) {
    if (entry.value == null && codec.isBoolean) {
      return true;
    }
    return read(codec, entry.text(), entry, entry.valueStart, entry.valueEnd);
  }

  private Object read(LeafCodec codec, String value, KeyedEntry entry, int start, int end) {
    Object content;
    try {
      content = codec.read(value, 0, value.length());
    } catch (LimitExceeded inner) {
      throw new LimitExceeded(
          inner.problem(), Excerpt.placeInFile(text, start, end), inner.limit());
    }
    if (content == null) {
      throw codec.error(
          value,
          Secrecy.isOn()
              ? "{" + codec.path + "}"
              : rules.noun() + " " + Wording.quote(entry.fullKey()),
          Excerpt.placeInFile(text, start, end));
    }
    return content;
  }

  /** A collection takes the values of a repeated key, and the lines of a continued one. */
  private Object collect(LeafCodec codec, KeyedEntry last) {
    List<Object> elements = new ArrayList<>();
    for (ElementText unit : ElementText.of(text, codec, last)) {
      Object content =
          read(
              unit.isOneElement() ? codec.element : codec,
              unit.value(),
              unit.entry(),
              unit.start(),
              unit.end());
      elements.addAll(unit.elementsOf(content, codec));
    }
    if (elements.isEmpty()) {
      return codec.whenMissing();
    }
    if (!codec.container.isMap()) {
      return codec.container.collect(elements);
    }
    Map<Object, Object> map = codec.container.newMap();
    for (Object element : elements) {
      Map.Entry<?, ?> pair = (Map.Entry<?, ?>) element;
      if (map.put(pair.getKey(), pair.getValue()) != null) {
        throw new TemplateParseException(
            "{"
                + codec.path
                + "} has the key "
                + Wording.quote(String.valueOf(pair.getKey()))
                + " twice.",
            Excerpt.placeInFile(text, last.keyStart, last.valueEnd),
            null);
      }
    }
    return codec.container.seal(map);
  }

  private Object group(KeyGroup group, FoundEntries found, String prefix) {
    Object[] contents = new Object[group.children.size()];
    for (int i = 0; i < contents.length; i++) {
      contents[i] = content(group.children.get(i), found, prefix);
    }
    try {
      return missing.isEmpty() ? group.create(contents) : null;
    } catch (RuntimeException refused) {
      List<KeyedEntry> own = found.under(group);
      int start =
          own.isEmpty() ? (entries.isEmpty() ? 0 : entries.get(0).keyStart) : own.get(0).keyStart;
      throw new TemplateParseException(
          group.typeName + " refuses these values: " + Wording.sentenceEnd(refused),
          Excerpt.placeInFile(text, start, start),
          refused);
    }
  }

  private Object map(KeyMap map, FoundEntries found, String prefix) {
    KeyedEntry whole = found.of(map.whole);
    if (whole != null && found.of(map).isEmpty()) {
      return leaf(map.whole, whole, prefix);
    }
    if (whole != null && found.hasText(map.whole, rules)) {
      throw EntrySyntax.expected(
          "",
          Wording.quote(whole.fullKey())
              + " has both a value and keys under it. Keep one of the two.",
          text,
          whole.keyStart,
          whole.valueEnd);
    }
    Map<Object, Object> values = map.container.newMap(found.of(map).size());
    KeyNode root = map.element.root;
    for (Map.Entry<Object, FoundEntries> element : found.of(map).entrySet()) {
      String key =
          root instanceof KeyLeaf
              ? ""
              : rules.join(rules.join(prefix, map.fullKey), map.keys.write(element.getKey()));
      Object content = content(root, element.getValue(), key);
      if (missing.isEmpty()) {
        values.put(element.getKey(), root.wrapper.wrap(content));
      }
    }
    return map.container.seal(values);
  }
}
