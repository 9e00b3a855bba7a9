package templatia.engine.layout.csv;

import templatia.engine.layout.cells.UsualCells;
import templatia.engine.layout.keys.KeyNode;
import templatia.engine.layout.keys.KeyNode.KeyGroup;
import templatia.engine.layout.keys.KeyNode.KeyLeaf;
import templatia.engine.layout.keys.KeyNode.KeyMap;
import templatia.engine.layout.keys.LeafCodec;
import templatia.engine.layout.values.FoundEntries;
import templatia.engine.model.OptionalKind;
import templatia.engine.value.field.AbsentText;

/**
 * Makes a value from a row. A usual row goes straight from its cells to the constructors, in time
 * by generated code. Any other, and every error, goes through the entries that all layouts share.
 */
public final class CsvRowReader {
  final CsvColumns columns;

  private final char separator;
  private final LeafCodec[] codecs;
  private final int[] slots;
  private final boolean isDirect;

  private final HotReaders hotReaders;

  /** Found at the first row, which decides whether rows may end in a separator. */
  private HotRows hot;

  CsvRowReader(CsvColumns columns, HotReaders hotReaders) {
    this.hotReaders = hotReaders;
    this.columns = columns;
    this.separator = columns.separator;
    this.codecs = new LeafCodec[columns.named];
    this.slots = new int[columns.named];
    for (int i = 0; i < codecs.length; i++) {
      FoundEntries.KeyPlace place = columns.columns[i].place();
      codecs[i] = place == null ? null : place.leaf().codec;
      slots[i] = place == null ? -1 : place.leaf().slot;
    }
    this.isDirect = !columns.isSpaced && columns.spread.isEmpty() && isDirect(columns.table.root);
  }

  private static boolean isDirect(KeyNode node) {
    if (node instanceof KeyGroup group) {
      return group.wrapper == OptionalKind.NONE
          && group.children.stream().allMatch(CsvRowReader::isDirect);
    }
    return !(node instanceof KeyLeaf leaf && leaf.codec.keepsEmpty);
  }

  public Object read(String row) {
    Object value = isDirect ? hot().run(row) : null;
    return value != null ? value : readWithoutCode(row);
  }

  private HotRows hot() {
    HotRows known = hot;
    if (known == null) {
      known = hotReaders.of(columns, slots);
      hot = known;
    }
    return known;
  }

  private Object readWithoutCode(String row) {
    Object value = null;
    try {
      Object[] contents = isDirect ? convert(row) : null;
      value = contents == null ? null : create((KeyGroup) columns.table.root, contents);
    } catch (RuntimeException reportedBelow) {
      // The entries give the same refusal its place.
    }
    return value != null ? value : readEntries(row);
  }

  Object readEntries(String row) {
    return columns.binding.bind(row, columns.cells(row)).value();
  }

  /** Returns the content of each leaf that has a column, or null if the row is not a usual one. */
  private Object[] convert(String row) {
    Object[] contents = new Object[columns.columnOf.length];
    int end = -1;
    for (int i = 0; i < codecs.length; i++) {
      int start = end + 1;
      end = UsualCells.end(row, start, separator);
      if (end < 0) {
        return null;
      }
      if (codecs[i] != null) {
        Object content = UsualCells.read(codecs[i], row, start, end);
        if (content == null) {
          return null;
        }
        contents[slots[i]] = content;
      }
    }
    return end == row.length() || (codecs.length < columns.mostCells && end + 1 == row.length())
        ? contents
        : null;
  }

  private static Object create(KeyGroup group, Object[] bySlot) {
    Object[] contents = new Object[group.children.size()];
    for (int i = 0; i < contents.length; i++) {
      KeyNode child = group.children.get(i);
      if (child instanceof KeyGroup inner) {
        contents[i] = create(inner, bySlot);
      } else {
        KeyLeaf leaf = child instanceof KeyMap map ? map.whole : (KeyLeaf) child;
        Object content = bySlot[leaf.slot] != null ? bySlot[leaf.slot] : leaf.codec.whenMissing();
        contents[i] = AbsentText.ABSENT.equals(content) ? null : content;
      }
    }
    return group.create(contents);
  }
}
