package templatia.engine.layout.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import templatia.engine.layout.entry.KeyedEntry;
import templatia.engine.layout.keys.LeafCodec;
import templatia.engine.layout.values.ElementText;
import templatia.engine.model.CollectionFactory;
import templatia.engine.model.OptionalKind;
import templatia.engine.run.update.Alignment;
import templatia.engine.run.update.TextEdit;
import templatia.engine.text.LineBreaks;

/**
 * Edits a collection that an INI file has as a repeated key, or as the lines of a continued value.
 */
final class RepeatsEditor {
  private final EntryEditor editor;
  private final KeyedEntry last;

  RepeatsEditor(EntryEditor editor, KeyedEntry last) {
    this.editor = editor;
    this.last = last;
  }

  /** Gives an untyped key other texts, one for each of its lines. */
  void changeTexts(List<String> texts) {
    List<ElementText> units = new ArrayList<>();
    List<Object> old = new ArrayList<>();
    for (KeyedEntry entry : last.withEarlier()) {
      units.add(new ElementText(entry, entry.valueStart, entry.valueEnd, entry.text(), false));
      old.add(entry.text());
    }
    Alignment aligned = new Alignment(old, texts).by(text -> text).settle(String::valueOf);
    int previous = -1;
    for (int i = 0; i <= texts.size(); i++) {
      int place = i == texts.size() ? units.size() : aligned.place[i];
      if (place < 0) {
        insert(units.get(Math.max(0, previous)), previous < 0, texts.get(i), null);
        continue;
      }
      units.subList(previous + 1, place).forEach(unit -> editor.removeOne(unit.entry()));
      if (place < units.size() && !texts.get(i).equals(old.get(place))) {
        editor.setValue(units.get(place).entry(), texts.get(i), null);
      }
      previous = place;
    }
  }

  void changeCollection(LeafCodec codec, Object collection) {
    List<ElementText> units = ElementText.of(editor.text, codec, last);
    List<Object> old = new ArrayList<>();
    List<Integer> unitOf = new ArrayList<>();
    BitSet lists = new BitSet();
    for (int i = 0; i < units.size(); i++) {
      ElementText unit = units.get(i);
      List<Object> own =
          unit.elementsOf(
              (unit.isOneElement() ? codec.element : codec)
                  .read(unit.value(), 0, unit.value().length()),
              codec);
      lists.set(i, own.size() > 1);
      old.addAll(own);
      unitOf.addAll(Collections.nCopies(own.size(), i));
    }
    List<Object> now = new ArrayList<>();
    CollectionFactory.iterate(collection).forEachRemaining(now::add);
    Function<Object, ?> key =
        element -> codec.container.isMap() ? ((Map.Entry<?, ?>) element).getKey() : element;
    now =
        collection instanceof Set<?> || codec.container.isMap()
            ? Alignment.inOldOrder(old, now, key)
            : now;
    Alignment aligned = new Alignment(old, now).by(key).settle(String::valueOf);
    Map<Integer, List<Object>> kept = new HashMap<>();
    int previous = -1;
    for (int i = 0; i < now.size(); i++) {
      if (aligned.place[i] >= 0) {
        previous = unitOf.get(aligned.place[i]);
      }
      ElementText unit = units.get(Math.max(0, previous));
      boolean isWithinList = previous >= 0 && lists.get(previous);
      if (aligned.place[i] >= 0 || isWithinList) {
        kept.computeIfAbsent(previous, unused -> new ArrayList<>()).add(now.get(i));
      } else {
        insert(
            unit,
            previous < 0,
            textOf(unit, codec, Collections.singletonList(now.get(i)), false),
            codec);
      }
    }
    for (int i = 0; i < units.size(); i++) {
      edit(units.get(i), codec, kept.get(i));
    }
  }

  private static String textOf(
      ElementText unit, LeafCodec codec, List<Object> elements, boolean keepsSpelling) {
    LeafCodec own = unit.isOneElement() ? codec.element : codec;
    Object content =
        unit.isOneElement()
            ? OptionalKind.unwrap(elements.get(0))
            : collect(codec.container, elements);
    if (keepsSpelling && own.isSame(own.read(unit.value(), 0, unit.value().length()), content)) {
      return unit.value();
    }
    String usual = Objects.requireNonNullElse(own.write(content), "");
    return keepsSpelling ? ValueEditor.edited(unit.value(), own, content, usual) : usual;
  }

  private static Object collect(CollectionFactory container, List<Object> elements) {
    if (!container.isMap()) {
      return container.collect(new ArrayList<>(elements));
    }
    Map<Object, Object> map = container.newMap();
    elements.forEach(
        pair -> map.put(((Map.Entry<?, ?>) pair).getKey(), ((Map.Entry<?, ?>) pair).getValue()));
    return container.seal(map);
  }

  private static boolean isLine(ElementText unit) {
    return unit.start() != unit.entry().valueStart || unit.end() != unit.entry().valueEnd;
  }

  /** The elements are null if none is left for the unit. */
  private void edit(ElementText unit, LeafCodec codec, List<Object> elements) {
    String text = elements == null ? "" : textOf(unit, codec, elements, true);
    if (text.equals(unit.value())) {
      return;
    }
    if (!isLine(unit) && elements == null) {
      editor.removeOne(unit.entry());
    } else if (!isLine(unit)) {
      editor.setValue(unit.entry(), text, codec);
    } else if (elements != null || unit.start() == unit.entry().valueStart) {
      editor.edits.add(TextEdit.replace(unit.start(), unit.end(), text));
    } else {
      editor.edits.add(
          TextEdit.replace(LineBreaks.startOfLine(editor.text, unit.start()), afterLine(unit), ""));
    }
  }

  private int afterLine(ElementText unit) {
    return LineBreaks.startOfNextLine(editor.text, LineBreaks.endOfLine(editor.text, unit.end()));
  }

  private void insert(ElementText beside, boolean isBefore, String text, LeafCodec codec) {
    KeyedEntry entry = beside.entry();
    String indent = editor.indentOfLines(entry);
    if (isLine(beside) && !(isBefore && beside.start() == entry.valueStart)) {
      int at = isBefore ? LineBreaks.startOfLine(editor.text, beside.start()) : afterLine(beside);
      editor.edits.add(TextEdit.replace(at, at, indent + text + editor.lineEnd()));
      return;
    }
    String head =
        LineBreaks.withoutMarks(editor.text.substring(entry.start, entry.valueStart))
            + (entry.value == null ? " = " : "");
    int at =
        isBefore
            ? entry.start + (editor.text.charAt(entry.start) == LineBreaks.BYTE_ORDER_MARK ? 1 : 0)
            : entry.end;
    editor.edits.add(
        TextEdit.replace(
            at, at, head + editor.valueText(text, entry.quote, indent, codec) + editor.lineEnd()));
  }
}
