package templatia.engine.layout.values;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import templatia.api.TemplateRenderException;
import templatia.engine.layout.entry.EntrySyntax;
import templatia.engine.layout.entry.KeyedEntry;
import templatia.engine.layout.keys.LeafCodec;
import templatia.engine.model.OptionalKind;
import templatia.engine.text.Wording;

/** Binds every entry as a string under its key as spelled. A section is a nested map. */
public final class UntypedEntries implements EntryBinding {
  private final LeafCodec codec;
  private final KeyRules rules;

  public UntypedEntries(LeafCodec codec, KeyRules rules) {
    this.codec = codec;
    this.rules = rules;
  }

  @Override
  public BoundEntries bind(String text, List<KeyedEntry> entries) {
    Map<String, Map<String, KeyedEntry>> sections = new LinkedHashMap<>();
    Map<String, KeyedEntry> headers = new HashMap<>();
    Map<String, KeyedEntry> top = new LinkedHashMap<>();
    for (KeyedEntry entry : entries) {
      if (entry.key == null && top.containsKey(entry.section)) {
        throw EntrySyntax.expected(
            "",
            "The section "
                + Wording.quote(entry.section)
                + " has the name of a key above it. Rename one of them.",
            text,
            entry.keyStart,
            entry.keyEnd);
      } else if (entry.key == null && !entry.section.isEmpty()) {
        sections.putIfAbsent(entry.section, new LinkedHashMap<>());
        entry.earlier = headers.put(entry.section, entry);
      } else if (entry.key != null) {
        entry.earlier =
            (entry.section.isEmpty() ? top : sections.get(entry.section)).put(entry.key, entry);
        if (entry.earlier != null
            && !rules.lastWins()
            && !rules.collectsRepeats()
            && !entry.earlier.text().equals(entry.text())) {
          throw EntryAssembler.repeated(text, entry.key, entry.earlier, entry);
        }
      }
    }
    return new Sections(top, sections, headers);
  }

  private final class Sections implements BoundEntries {
    private final Map<String, KeyedEntry> top;
    private final Map<String, Map<String, KeyedEntry>> sections;
    private final Map<String, KeyedEntry> headers;

    Sections(
        Map<String, KeyedEntry> top,
        Map<String, Map<String, KeyedEntry>> sections,
        Map<String, KeyedEntry> headers) {
      this.top = top;
      this.sections = sections;
      this.headers = headers;
    }

    @Override
    public Object value() {
      Map<String, Object> all = valuesOf(top);
      for (Map.Entry<String, Map<String, KeyedEntry>> section : sections.entrySet()) {
        all.put(section.getKey(), Collections.unmodifiableMap(valuesOf(section.getValue())));
      }
      return Collections.unmodifiableMap(all);
    }

    private Map<String, Object> valuesOf(Map<String, KeyedEntry> entries) {
      Map<String, Object> values = new LinkedHashMap<>(2 * entries.size());
      for (KeyedEntry entry : entries.values()) {
        values.put(entry.key, isList(entry) ? textsOf(entry) : entry.text());
      }
      return values;
    }

    @Override
    public void compare(Object old, Object value, EntryChanges changes) {
      Map<?, ?> values = (Map<?, ?>) value;
      compare("", top, values, changes);
      for (Map.Entry<String, Map<String, KeyedEntry>> section : sections.entrySet()) {
        if (!(values.get(section.getKey()) instanceof Map<?, ?>)) {
          section.getValue().values().forEach(changes::remove);
          changes.remove(headers.get(section.getKey()));
        }
      }
    }

    private void compare(
        String section, Map<String, KeyedEntry> entries, Map<?, ?> values, EntryChanges changes) {
      int kept = 0;
      for (Map.Entry<?, ?> pair : values.entrySet()) {
        String key = keyOf(pair);
        KeyedEntry entry = entries.get(key);
        if (isSection(section, pair.getValue())) {
          if (!sections.containsKey(key)) {
            changes.add(new Setting(key, null, true, 0, "", null));
          }
          compare(key, sections.getOrDefault(key, Map.of()), (Map<?, ?>) pair.getValue(), changes);
        } else if (entry == null) {
          settingsOf(section, key, pair.getValue()).forEach(changes::add);
        } else {
          kept++;
          if (isList(entry) || !entry.text().equals(pair.getValue())) {
            change(entry, settingsOf(section, key, pair.getValue()), changes);
          }
        }
      }
      for (KeyedEntry entry : kept < entries.size() ? entries.values() : List.<KeyedEntry>of()) {
        if (!values.containsKey(entry.key) || isSection(section, values.get(entry.key))) {
          changes.remove(entry);
        }
      }
    }

    private void change(KeyedEntry entry, List<Setting> settings, EntryChanges changes) {
      List<String> texts = settings.stream().map(Setting::text).toList();
      if (texts.isEmpty()) {
        changes.remove(entry);
      } else if (isList(entry) || texts.size() > 1) {
        changes.changeRepeats(entry, texts);
      } else if (!texts.get(0).equals(entry.text())) {
        changes.change(entry, codec, texts.get(0), texts.get(0));
      }
    }
  }

  private boolean isList(KeyedEntry entry) {
    return entry.earlier != null && rules.collectsRepeats();
  }

  private static List<String> textsOf(KeyedEntry last) {
    return last.withEarlier().stream().map(KeyedEntry::text).toList();
  }

  private boolean isSection(String section, Object value) {
    return section.isEmpty() && rules.collectsRepeats() && value instanceof Map<?, ?>;
  }

  @Override
  public List<Setting> settings(Object value) {
    List<Setting> settings = new ArrayList<>();
    add("", (Map<?, ?>) value, settings);
    return settings;
  }

  private void add(String section, Map<?, ?> values, List<Setting> settings) {
    for (Map.Entry<?, ?> pair : values.entrySet()) {
      String key = keyOf(pair);
      if (isSection(section, pair.getValue())) {
        settings.add(new Setting(key, null, true, 0, "", null));
        add(key, (Map<?, ?>) pair.getValue(), settings);
      } else {
        settings.addAll(settingsOf(section, key, pair.getValue()));
      }
    }
  }

  private static String keyOf(Map.Entry<?, ?> pair) {
    if (pair.getKey() instanceof String key) {
      return key;
    }
    throw new TemplateRenderException(
        "Cannot render the value: its keys must be strings.", "", null);
  }

  private List<Setting> settingsOf(String section, String key, Object held) {
    Object value = OptionalKind.unwrap(held);
    List<Setting> settings = new ArrayList<>(1);
    Iterable<?> values =
        rules.collectsRepeats() && value instanceof Collection<?> many
            ? many
            : value == null ? List.of() : List.of(value);
    for (Object one : values) {
      String path = rules.join(section, key);
      if (one == null || one instanceof Map<?, ?>) {
        throw new TemplateRenderException(
            "Cannot render {"
                + Wording.visible(path, 80)
                + "}: "
                + (one == null
                    ? "an element is null."
                    : "without a type, only an INI file's sections nest. Give each value a key of its own."),
            path,
            null);
      }
      settings.add(
          new Setting(
              section, key, true, 0, one instanceof String text ? text : codec.write(one), codec));
    }
    return settings;
  }
}
