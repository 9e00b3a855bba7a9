package templatia.engine.layout.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import templatia.api.TemplateRenderException;
import templatia.engine.layout.cells.CsvCells;
import templatia.engine.layout.entry.KeyedEntry;
import templatia.engine.layout.keys.KeyNode.KeyLeaf;
import templatia.engine.layout.keys.KeyTable;
import templatia.engine.layout.keys.LeafCodec;
import templatia.engine.text.KeySpelling;
import templatia.engine.value.coding.Formulas;

/** What a template knows of its tables before it has seen one. */
public final class CsvTable {
  private final CsvSettings settings;
  private final HotReaders hotReaders = new HotReaders();

  /** Null without a type or a pattern, where the header gives the keys. */
  private final KeyTable table;

  private final LeafCodec untyped;

  /** For the template's own columns; null likewise. */
  private final CsvRowReader reader;

  private final CsvRowWriter writer;

  /** Takes the leaves in the order of their columns. */
  public CsvTable(CsvSettings settings, KeyTable table, List<KeyLeaf> order) {
    this.settings = settings;
    this.table = table;
    this.untyped = null;
    this.reader = readerOf(table, order.stream().map(leaf -> leaf.fullKey).toList());
    this.writer = new CsvRowWriter(reader, false, hotReaders.hotAfter);
  }

  public CsvTable(CsvSettings settings, LeafCodec untyped) {
    this.settings = settings;
    this.table = null;
    this.untyped = untyped;
    this.reader = null;
    this.writer = null;
  }

  private CsvRowReader readerOf(KeyTable keys, List<String> names) {
    StringBuilder header = new StringBuilder();
    List<KeyedEntry> cells = new ArrayList<>();
    for (String name : names) {
      KeyedEntry cell = new KeyedEntry();
      cell.key = name;
      header.append(cells.isEmpty() ? "" : settings.separator());
      // Another separator in a name could be taken for the table's.
      CsvCells.append(
          Formulas.marked(name),
          settings.separator(),
          name.matches("(?s)#.*|sep=.|.*[,;\t|].*"),
          header);
      cells.add(cell);
    }
    return new CsvRowReader(
        new CsvColumns(keys, settings, settings.separator(), header.toString(), cells), hotReaders);
  }

  /** Tells whether the template has columns of its own, so that a row needs no header. */
  public boolean hasColumns() {
    return table != null;
  }

  /**
   * Returns the writer of the template's own columns; without any, of those that a first value has.
   */
  public CsvRowWriter writerFor(Object first) {
    if (writer != null) {
      return writer;
    }
    List<String> names = new ArrayList<>();
    for (Object key : ((Map<?, ?>) first).keySet()) {
      if (!(key instanceof String name) || name.isEmpty() || KeySpelling.hasOuterSpace(name)) {
        throw new TemplateRenderException(
            "Cannot render the row: a column's name is a string that is not empty and has no blanks around it.",
            "",
            null);
      }
      names.add(name);
    }
    if (names.isEmpty()) {
      throw new TemplateRenderException(
          "Cannot render the row: it has no key, so it would have no column.", "", null);
    }
    return new CsvRowWriter(readerOf(KeyTable.ofKeys(names, untyped), names), false, HotRows.NEVER);
  }

  /** Returns the rows of a text, which begin after its header. */
  public CsvRows rows(CsvLine.LineSource lines) {
    return new CsvRows(
        lines,
        settings,
        names ->
            table != null
                ? table
                : KeyTable.ofKeys(names.stream().map(name -> name.key).toList(), untyped),
        hotReaders);
  }

  /** Returns the rows of a text that has the template's own columns and no header. */
  public CsvRows rowsWithoutHeader(CsvLine.LineSource lines) {
    return rows(lines).withoutHeader(reader);
  }

  /** Returns a row's cells with their keys, as far as they can be told. */
  public static List<KeyedEntry> cellsOf(CsvRowReader reader, String row) {
    return reader.columns.cells(row);
  }
}
