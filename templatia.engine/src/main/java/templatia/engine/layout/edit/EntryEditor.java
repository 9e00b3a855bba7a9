package templatia.engine.layout.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import templatia.api.TemplateRenderException;
import templatia.engine.layout.entry.EntrySyntax;
import templatia.engine.layout.entry.KeyedEntry;
import templatia.engine.layout.keys.LeafCodec;
import templatia.engine.layout.values.EntryChanges;
import templatia.engine.layout.values.Setting;
import templatia.engine.run.update.TextEdit;
import templatia.engine.text.FinalNewline;
import templatia.engine.text.LineBreaks;
import templatia.engine.text.Wording;

/** Turns changes of entries into edits of their text, every line of which has its line end. */
public final class EntryEditor implements EntryChanges {
  final String text;
  final List<TextEdit> edits = new ArrayList<>();

  private final FinalNewline saved;
  private final EntrySyntax syntax;
  private final List<KeyedEntry> entries;
  private final int lastPlain;
  private boolean hasChanges;
  private final List<Setting> added = new ArrayList<>();
  private final Set<KeyedEntry> removed = new HashSet<>();

  /** The sections whose records are gone. */
  private final Set<String> emptied = new HashSet<>();

  /** Starts on a text in which characters up to the last plain one need no escape. */
  public EntryEditor(
      FinalNewline saved, EntrySyntax syntax, List<KeyedEntry> entries, int lastPlainCharacter) {
    this.saved = saved;
    this.text = saved.completed();
    this.syntax = syntax;
    this.entries = entries;
    this.lastPlain = lastPlainCharacter;
  }

  /**
   * Returns the text after all changes, which may have come to nothing; null if none was asked for.
   */
  public String edited() {
    if (syntax.isOneLine()) {
      editLine();
    } else {
      addLines();
      removeEmptiedHeaders();
    }
    return edits.isEmpty() && !hasChanges ? null : saved.restore(TextEdit.apply(text, edits));
  }

  @Override
  public void change(KeyedEntry entry, LeafCodec codec, Object content, String usual) {
    hasChanges = true;
    if (usual == null) {
      new RepeatsEditor(this, entry).changeCollection(codec, content);
      return;
    }
    String value = ValueEditor.edited(entry.text(), codec, content, usual);
    // Unless the last one counts, they all have to agree.
    for (KeyedEntry each : syntax.lastWins() ? List.of(entry) : entry.withEarlier()) {
      setValue(each, value, codec);
    }
  }

  @Override
  public void changeRepeats(KeyedEntry entry, List<String> texts) {
    new RepeatsEditor(this, entry).changeTexts(texts);
  }

  void setValue(KeyedEntry entry, String value, LeafCodec codec) {
    if (value.equals(entry.value)) {
      return;
    }
    // An empty value would take the deeper lines below it.
    boolean needsQuotes = value.isEmpty() && entry.quote == 0 && isFollowedByDeeperLine(entry);
    String oldText = text.substring(entry.valueStart, entry.valueEnd);
    String broken =
        LineBreaks.hasBreak(oldText)
            ? syntax.keepingBreaks(oldText, entry.text(), value, lastPlain)
            : null;
    String written =
        broken != null
            ? broken
            : valueText(value, needsQuotes ? '"' : entry.quote, indentOfLines(entry), codec);
    edits.add(
        TextEdit.replace(entry.keyEnd, entry.valueEnd, separatorOf(entry, written) + written));
    keepInnerComments(entry, entry.lines == null ? -1 : entry.end);
  }

  private String separatorOf(KeyedEntry entry, String newValue) {
    String own = text.substring(entry.keyEnd, entry.valueStart);
    if (own.isEmpty()) {
      return new EntryStyle(text, syntax, entries, indexOf(entry)).separator(entry.key);
    }
    boolean lacksBlank =
        syntax.hasSections()
            && entry.valueStart == entry.valueEnd
            && own.startsWith(" ")
            && !own.endsWith(" ")
            && !newValue.isEmpty();
    return lacksBlank ? own + " " : syntax.separatorLike(own);
  }

  private int indexOf(KeyedEntry entry) {
    return Collections.binarySearch(entries, entry, Comparator.comparingInt(each -> each.start));
  }

  private boolean isFollowedByDeeperLine(KeyedEntry entry) {
    int next = syntax.hasSections() ? indexOf(entry) + 1 : entries.size();
    return next < entries.size()
        && entries.get(next).keyStart
                - entries.get(next).start
                - (entries.get(next).key == null ? 1 : 0)
            > entry.keyStart - entry.start;
  }

  /** Returns what the further lines of an entry's value begin with. */
  String indentOfLines(KeyedEntry entry) {
    if (entry.lines == null) {
      return LineBreaks.withoutMarks(text.substring(entry.start, entry.keyStart))
          + EntrySyntax.INDENT;
    }
    int second = entry.lines.get(1).start();
    return text.substring(LineBreaks.startOfLine(text, second), second);
  }

  /** The codec is null where the text is untyped. */
  String valueText(String value, char quote, String indent, LeafCodec codec) {
    try {
      String written = syntax.writeValue(value, quote, lastPlain);
      return saved.spell(
          syntax.hasSections()
              ? written.replace("\n" + EntrySyntax.INDENT, "\n" + indent)
              : written);
    } catch (IllegalArgumentException unwritable) {
      String reason = Wording.sentenceEnd(unwritable);
      throw codec != null
          ? codec.refusal(reason, unwritable)
          : new TemplateRenderException("Cannot render the value: " + reason, "", unwritable);
    }
  }

  String lineEnd() {
    return saved.lineEnd();
  }

  private void keepInnerComments(KeyedEntry entry, int at) {
    for (KeyedEntry.TextRange comment : entry.innerComments) {
      edits.add(
          TextEdit.replace(
              at, at, text.substring(comment.start(), comment.end()) + saved.lineEnd()));
    }
  }

  @Override
  public void remove(KeyedEntry last) {
    last.withEarlier().forEach(this::removeOne);
  }

  @Override
  public void removeWithSection(KeyedEntry last) {
    remove(last);
    emptied.add(last.section);
  }

  private void removeEmptiedHeaders() {
    if (emptied.isEmpty()) {
      return;
    }
    for (KeyedEntry entry : entries) {
      if (entry.key != null && !removed.contains(entry)) {
        emptied.remove(entry.section);
      }
    }
    for (KeyedEntry entry : entries) {
      if (entry.key == null && emptied.contains(entry.section)) {
        removeOne(entry);
      }
    }
  }

  void removeOne(KeyedEntry entry) {
    if (removed.add(entry) && !syntax.isOneLine()) {
      boolean hasMark = text.charAt(entry.start) == LineBreaks.BYTE_ORDER_MARK;
      edits.add(TextEdit.replace(entry.start + (hasMark ? 1 : 0), entry.end, ""));
      keepInnerComments(entry, entry.end);
    }
  }

  @Override
  public void add(Setting setting) {
    added.add(setting);
  }

  private String line(Setting setting, EntryStyle style) {
    String own = setting.isFixed() ? setting.key() : style.key(setting.key());
    try {
      String head =
          style.head(
              syntax.writeKey(
                  syntax.hasSections() ? own : syntax.join(setting.section(), own), lastPlain));
      String indent =
          head.substring(0, head.length() - head.stripLeading().length()) + EntrySyntax.INDENT;
      return head + valueText(setting.text(), (char) 0, indent, setting.codec());
    } catch (IllegalArgumentException unwritable) {
      throw setting.codec().refusal(Wording.sentenceEnd(unwritable), unwritable);
    }
  }

  /** On one line, a pair goes with the blanks before it, or after it if no pair stays before. */
  private void editLine() {
    KeyedEntry lastKept = null;
    for (int i = 0; i < entries.size(); i++) {
      KeyedEntry entry = entries.get(i);
      if (!removed.contains(entry)) {
        lastKept = entry;
      } else if (lastKept != null) {
        edits.add(TextEdit.replace(entries.get(i - 1).end, entry.end, ""));
      } else {
        edits.add(
            TextEdit.replace(
                entry.start, i + 1 < entries.size() ? entries.get(i + 1).start : entry.end, ""));
      }
    }
    EntryStyle style = new EntryStyle(text, syntax, entries, entries.size() - 1);
    StringJoiner pairs =
        new StringJoiner(
                " ", lastKept == null ? "" : " ", entries.isEmpty() && !text.isBlank() ? " " : "")
            .setEmptyValue("");
    added.forEach(setting -> pairs.add(line(setting, style)));
    int at = entries.isEmpty() ? 0 : entries.get(entries.size() - 1).end;
    if (!added.isEmpty()) {
      edits.add(TextEdit.replace(at, at, pairs.toString()));
    }
  }

  private void addLines() {
    if (added.isEmpty()) {
      return;
    }
    Map<String, List<Setting>> bySection = new LinkedHashMap<>();
    bySection.put("", new ArrayList<>());
    for (Setting setting : added) {
      bySection
          .computeIfAbsent(
              syntax.hasSections() ? setting.section() : "", unused -> new ArrayList<>())
          .add(setting);
    }
    SectionEnds ends = new SectionEnds(bySection.keySet(), entries, removed);
    StringBuilder newSections = new StringBuilder();
    bySection.forEach(
        (section, settings) -> {
          if (!settings.isEmpty()) {
            addTo(
                section,
                settings,
                ends.lastEntryOf(section, settings.get(0).exactFrom()),
                newSections);
          }
        });
    if (!newSections.isEmpty()) {
      boolean endsBlank =
          (LineBreaks.withoutMarks(text).isEmpty() && bySection.get("").isEmpty())
              || text.endsWith(lineEnd() + lineEnd());
      edits.add(
          TextEdit.replace(
              text.length(),
              text.length(),
              newSections.substring(endsBlank ? lineEnd().length() : 0)));
    }
  }

  private void addTo(String section, List<Setting> settings, int last, StringBuilder newSections) {
    EntryStyle style =
        new EntryStyle(
            text, syntax, entries, last >= 0 || section.isEmpty() ? last : entries.size() - 1);
    StringBuilder lines = new StringBuilder();
    for (Setting setting : settings) {
      lines.append(setting.key() == null ? "" : line(setting, style) + lineEnd());
    }
    if (last >= 0) {
      KeyedEntry anchor = entries.get(last);
      emptied.remove(anchor.section);
      edits.add(
          TextEdit.replace(anchor.end, anchor.end, (anchor.isOpenEnded ? lineEnd() : "") + lines));
    } else if (!section.isEmpty()) {
      newSections
          .append(lineEnd())
          .append(EntrySyntax.header(style.section(section)))
          .append(lineEnd())
          .append(lines);
    } else if (entries.isEmpty()) {
      edits.add(TextEdit.replace(text.length(), text.length(), lines.toString()));
    } else {
      int at = beforeItsComments(entries.get(0).start);
      edits.add(TextEdit.replace(at, at, lines + lineEnd()));
    }
  }

  /** Returns where the comment lines begin that stand directly above a line, or its own start. */
  private int beforeItsComments(int lineStart) {
    int start = text.startsWith("\uFEFF") ? 1 : 0;
    for (int at = start;
        at < lineStart;
        at = LineBreaks.startOfNextLine(text, LineBreaks.endOfLine(text, at))) {
      if (text.substring(at, LineBreaks.endOfLine(text, at)).isBlank()) {
        start = LineBreaks.startOfNextLine(text, LineBreaks.endOfLine(text, at));
      }
    }
    return start;
  }
}
