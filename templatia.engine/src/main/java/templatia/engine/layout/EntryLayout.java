package templatia.engine.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import templatia.api.TemplateOption;
import templatia.api.TemplateParseException;
import templatia.engine.layout.edit.EntryEditor;
import templatia.engine.layout.entry.EntrySyntax;
import templatia.engine.layout.entry.KeyedEntry;
import templatia.engine.layout.values.EntryBinding;
import templatia.engine.layout.values.ReadBack;
import templatia.engine.layout.values.Setting;
import templatia.engine.layout.values.UntypedEntries;
import templatia.engine.run.update.EditableText;
import templatia.engine.text.FinalNewline;
import templatia.engine.text.Wording;

/** A layout of keys and values: any but {@code CSV}. */
public final class EntryLayout extends KeyedLayout {
  private final EntrySyntax syntax;
  private final EntryBinding binding;
  private final boolean renderOnly;

  EntryLayout(TemplateOption option, EntrySyntax syntax, EntryBinding binding, boolean renderOnly) {
    super(option);
    this.syntax = syntax;
    this.binding = binding;
    this.renderOnly = renderOnly;
  }

  @Override
  public Object parse(String text) {
    return binding.bind(text, syntax.read(text)).value();
  }

  @Override
  public Object read(String text) {
    return parse(text);
  }

  /** Tells whether a line holds nothing but a comment. */
  public boolean isComment(String line) {
    return syntax.hasComments() && line.stripLeading().startsWith("#");
  }

  /**
   * Returns the value of a line whose last value goes on in further lines, or null if it cannot.
   */
  public Object parseContinued(String line, String further) {
    List<KeyedEntry> entries = syntax.read(line);
    if (entries.isEmpty()) {
      return null;
    }
    Object alone = binding.bind(line, entries).value();
    KeyedEntry last = entries.get(entries.size() - 1);
    last.value = last.text() + further;
    try {
      Object value = binding.bind(line, entries).value();
      // If the last key is skipped, the lines would be lost with it.
      return binding.isSame(alone, value) ? null : value;
    } catch (TemplateParseException refused) {
      return null;
    }
  }

  @Override
  public String render(Object value) {
    Map<String, StringJoiner> sections = new LinkedHashMap<>();
    sections.put("", new StringJoiner(syntax.isOneLine() ? " " : "\n"));
    for (Setting setting : binding.settings(value)) {
      String section = syntax.hasSections() ? setting.section() : "";
      if (setting.key() != null || binding instanceof UntypedEntries) {
        if (!sections.containsKey(section)) {
          sections.put(section, new StringJoiner("\n").add(EntrySyntax.header(section)));
        }
        if (setting.key() != null) {
          sections.get(section).add(line(setting));
        }
      }
    }
    StringJoiner text = new StringJoiner("\n\n");
    for (StringJoiner section : sections.values()) {
      if (section.length() > 0) {
        text.add(section.toString());
      }
    }
    if (!renderOnly) {
      ReadBack.check(binding, value, text.toString(), this::parse);
    }
    return text.toString();
  }

  private String line(Setting setting) {
    try {
      String key =
          syntax.writeKey(
              syntax.hasSections() ? setting.key() : syntax.join(setting.section(), setting.key()),
              EntrySyntax.ASCII);
      String value = syntax.writeValue(setting.text(), (char) 0, EntrySyntax.ASCII);
      return key
          + (value.isEmpty() || value.startsWith("\n")
              ? syntax.separator().stripTrailing()
              : syntax.separator())
          + value;
    } catch (IllegalArgumentException unwritable) {
      throw setting.codec().refusal(Wording.sentenceEnd(unwritable), unwritable);
    }
  }

  @Override
  public String renderFile(Object value) {
    String text = render(value);
    return text.isEmpty() ? text : text + "\n";
  }

  @Override
  public EditableText open(String text, int lastPlainCharacter) {
    FinalNewline saved = FinalNewline.of(text);
    List<KeyedEntry> entries = syntax.read(saved.completed());
    EntryBinding.BoundEntries bound = binding.bind(saved.completed(), entries);
    return new EditableText() {
      @Override
      public Object value() {
        return bound.value();
      }

      @Override
      public String with(Object value) {
        EntryEditor editor = new EntryEditor(saved, syntax, entries, lastPlainCharacter);
        bound.compare(bound.value(), value, editor);
        String edited = editor.edited();
        if (edited == null) {
          return text;
        }
        ReadBack.check(binding, value, edited, EntryLayout.this::parse);
        return edited;
      }
    };
  }

  @Override
  List<KeyedEntry> entriesOf(String text) {
    try {
      return syntax.read(text);
    } catch (TemplateParseException malformed) {
      return List.of();
    }
  }
}
