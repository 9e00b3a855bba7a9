package templatia.engine.layout.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import templatia.api.TemplateParseException;
import templatia.engine.layout.cells.CsvCells;
import templatia.engine.layout.entry.EntrySyntax;
import templatia.engine.layout.entry.KeyedEntry;
import templatia.engine.layout.keys.KeyNode;
import templatia.engine.layout.keys.KeyNode.KeyGroup;
import templatia.engine.layout.keys.KeyNode.KeyLeaf;
import templatia.engine.layout.keys.KeyNode.KeyMap;
import templatia.engine.layout.keys.KeyTable;
import templatia.engine.layout.keys.LeafCodec;
import templatia.engine.layout.values.FoundEntries;
import templatia.engine.layout.values.KeyRules;
import templatia.engine.layout.values.TypedEntries;
import templatia.engine.model.OptionalKind;
import templatia.engine.text.KeySpelling;
import templatia.engine.text.Wording;
import templatia.engine.value.coding.Formulas;

/** The columns of one table, each with the key that it stands for. */
public final class CsvColumns {
  /**
   * One column.
   *
   * @param place null if it is skipped
   */
  record CsvColumn(String name, FoundEntries.KeyPlace place) {
    LeafCodec codec() {
      return place.leaf().codec;
    }
  }

  final KeyTable table;
  final TypedEntries binding;
  final char separator;
  final CsvColumn[] columns;
  final CsvSettings settings;

  /** The header as it stands. */
  final String header;

  /** The columns up to the last one that has a name. */
  final int named;

  /** Whether the header has a blank after each separator, as in a table that was typed. */
  final boolean isSpaced;

  /** How many cells a row may have, if those beyond the named ones are empty. */
  int mostCells;

  /** The keys that need a column and have none. */
  final List<String> missing = new ArrayList<>();

  /** The first thing that is wrong with the header, apart from those; or null. */
  TemplateParseException fault;

  int known;

  /** False if a name is in doubt, as it may be that of a key which seems to be missing. */
  private boolean missingMatters = true;

  /** By slot, the column of each leaf, or -1. */
  final int[] columnOf;

  /** The columns of the keys of each map that has such. */
  final Map<KeyMap, Map<Object, Integer>> spread = new HashMap<>();

  CsvColumns(
      KeyTable table, CsvSettings settings, char separator, String header, List<KeyedEntry> names) {
    this.table = table;
    this.settings = settings;
    this.binding =
        new TypedEntries(
            table, new KeyRules("the column", '.', false, false, settings.skipsUnknown()));
    this.separator = separator;
    this.header = header;
    this.columns = new CsvColumn[names.size()];
    this.columnOf = new int[table.leaves.size()];
    this.mostCells = names.size();
    this.named = namedCount(names);
    this.isSpaced = named > 1 && isSpaced(header, names.subList(1, named));
    Arrays.fill(columnOf, -1);
    FoundEntries found = new FoundEntries(table);
    for (int i = 0; i < columns.length; i++) {
      columns[i] =
          new CsvColumn(names.get(i).key, i < named ? place(names.get(i), i, found) : null);
    }
    findMissing(table.root);
  }

  private static boolean isSpaced(String header, List<KeyedEntry> names) {
    for (KeyedEntry name : names) {
      if (name.start == 0 || !header.startsWith(" ", name.start)) {
        return false;
      }
    }
    return true;
  }

  /** Takes the blanks off a cell's start, and then any quotes around the rest. */
  private static void skipBlanks(String row, KeyedEntry cell) {
    cell.valueStart = KeySpelling.skipSpaces(row, cell.start, cell.end);
    boolean isQuoted =
        row.startsWith("\"", cell.valueStart)
            && CsvCells.closingEnd(row, cell.valueStart + 1) == cell.end;
    cell.quote = isQuoted ? '"' : 0;
    cell.value =
        isQuoted
            ? CsvCells.unquoted(row, cell.valueStart, cell.end)
            : row.substring(cell.valueStart, cell.end);
  }

  static int namedCount(List<KeyedEntry> names) {
    int count = names.size();
    while (count > 0 && names.get(count - 1).key.isEmpty()) {
      count--;
    }
    return count;
  }

  private FoundEntries.KeyPlace place(KeyedEntry name, int column, FoundEntries found) {
    FoundEntries.KeyPlace place;
    try {
      place = found.add(header, name, '.');
    } catch (TemplateParseException inDoubt) {
      known++;
      missingMatters = false;
      fault = fault != null ? fault : inDoubt;
      return null;
    }
    String problem = null;
    if (place == null) {
      problem = settings.skipsUnknown() ? null : "The column " + binding.unknown(name.key);
    } else if (name.earlier != null) {
      problem =
          "The columns "
              + Wording.quote(name.earlier.key)
              + " and "
              + Wording.quote(name.key)
              + " are for the same value. Remove or rename one.";
    } else if (place.map() != null) {
      spread.computeIfAbsent(place.map(), unused -> new HashMap<>()).put(place.mapKey(), column);
    } else {
      columnOf[place.leaf().slot] = column;
    }
    known += place == null ? 0 : 1;
    fault =
        fault != null || problem == null
            ? fault
            : EntrySyntax.expected("", problem, header, name.keyStart, name.keyEnd);
    return place;
  }

  private void findMissing(KeyNode node) {
    if (node instanceof KeyLeaf leaf
        && columnOf[leaf.slot] < 0
        && leaf.codec.whenMissing() == null
        && missingMatters) {
      missing.add(Wording.quoteOwn(leaf.fullKey));
    } else if (node instanceof KeyGroup group && group.wrapper == OptionalKind.NONE) {
      group.children.forEach(this::findMissing);
    }
  }

  /** Tells whether each value is a component of a record or class that is always there. */
  boolean areAllComponents() {
    return areAllComponents(table.root);
  }

  private static boolean areAllComponents(KeyNode node) {
    return node instanceof KeyLeaf
        || (node instanceof KeyGroup group
            && group.access != null
            && group.wrapper == OptionalKind.NONE
            && group.children.stream().allMatch(CsvColumns::areAllComponents));
  }

  /** Returns a row's cells as entries with their keys; the key is null where a cell is skipped. */
  List<KeyedEntry> cells(String row) {
    List<KeyedEntry> cells = CsvCells.split(row, separator);
    for (int i = 0; i < cells.size(); i++) {
      KeyedEntry cell = cells.get(i);
      if (isSpaced && i > 0 && cell.quote == 0) {
        skipBlanks(row, cell);
      }
      boolean isSurplus =
          i >= mostCells
              || (i >= named
                  && !cell.value.isBlank()
                  && !(i < columns.length && settings.skipsUnknown()));
      if (isSurplus) {
        throw wrongCount(
            row,
            cells.size(),
            cell.start,
            " A cell that holds "
                + Wording.quoteOwn(String.valueOf(separator))
                + " must be in quotes, with no blank before them.");
      }
      if (i < named && columns[i].place != null) {
        LeafCodec codec = columns[i].codec();
        boolean isNothing =
            cell.value.isEmpty()
                && (codec.keepsEmpty ? cell.quote == 0 : columns[i].place.map() != null);
        cell.key = isNothing ? null : columns[i].name;
        cell.value = codec.guardsFormulas ? Formulas.unmarked(cell.value) : cell.value;
      }
    }
    if (cells.size() < named) {
      throw wrongCount(
          row,
          cells.size(),
          row.length(),
          " It ends before the column " + Wording.quote(columns[cells.size()].name) + ".");
    }
    return cells;
  }

  private TemplateParseException wrongCount(String row, int count, int at, String hint) {
    String problem =
        "This row has "
            + count
            + (count == 1 ? " cell" : " cells")
            + ", but the table has "
            + named
            + (named == 1 ? " column." : " columns.");
    return EntrySyntax.expected(
        at == row.length() && count < named ? String.valueOf(separator) : "",
        problem + hint,
        row,
        at,
        row.length());
  }
}
