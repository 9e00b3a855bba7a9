package templatia.engine.layout.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import templatia.api.TemplateRenderException;
import templatia.engine.layout.cells.CsvCells;
import templatia.engine.layout.cells.CsvOutput;
import templatia.engine.layout.edit.ValueEditor;
import templatia.engine.layout.entry.KeyedEntry;
import templatia.engine.layout.keys.KeyNode;
import templatia.engine.layout.keys.KeyNode.KeyGroup;
import templatia.engine.layout.keys.KeyNode.KeyLeaf;
import templatia.engine.layout.keys.KeyNode.KeyMap;
import templatia.engine.layout.keys.LeafCodec;
import templatia.engine.layout.values.ReadBack;
import templatia.engine.layout.values.TypedEntries;
import templatia.engine.model.OptionalKind;
import templatia.engine.run.update.TextEdit;
import templatia.engine.text.Limits;
import templatia.engine.text.Wording;
import templatia.engine.value.coding.Formulas;
import templatia.engine.value.field.AbsentText;

/** Writes a value as a row of some columns, or edits the row that it had. */
public final class CsvRowWriter {
  /** In place of a content: the column is skipped, or its record or key is absent. */
  private static final Object NO_CELL = new Object();

  /** No row of this length is too long for a file, however many lines it has. */
  private static final int USUAL_LENGTH = Limits.LINE_LENGTH / 32;

  private final CsvRowReader reader;
  private final CsvColumns columns;
  private final char separator;
  private final boolean quotesAll;

  /** Whether only reading a row can tell that it gives its value. */
  private final boolean needsReadBack;

  private final HotRows hot;

  /** Only a writer of the template's own columns, without needless quotes, may get hot. */
  CsvRowWriter(CsvRowReader reader, boolean quotesAll, int hotAfter) {
    this.hot = new HotRows(hotAfter, () -> new RowWriterCompiler(this, reader.columns).compile());
    this.reader = reader;
    this.columns = reader.columns;
    this.separator = columns.separator;
    this.quotesAll = quotesAll;
    this.needsReadBack = !columns.spread.isEmpty() || hasOptionalGroup(columns.table.root);
  }

  private static boolean hasOptionalGroup(KeyNode node) {
    return node instanceof KeyGroup group
        && (group.wrapper != OptionalKind.NONE
            || group.children.stream().anyMatch(CsvRowWriter::hasOptionalGroup));
  }

  public String header() {
    return columns.header;
  }

  /**
   * Adds a value's row if generated code can vouch that it reads back, also from a file. Else it
   * adds nothing and returns false.
   */
  public boolean addUsual(Object value, CsvOutput out) {
    int start = out.length();
    boolean isUsual =
        hot.run(new RowWriterCompiler.RowJob(value, out)) != null
            && out.length() - start <= USUAL_LENGTH
            && !mayBeSkipped(out, start);
    if (!isUsual) {
      out.cutAt(start);
    }
    return isUsual;
  }

  /** Adds any cell for generated code, and tells whether a file is sure to give it back. */
  boolean addSureCell(int column, Object content, CsvOutput out) {
    String text = textOf(column, content);
    StringBuilder cell = new StringBuilder();
    appendCell(column, content, text, false, cell);
    out.add(cell.toString());
    return !isDoubtful(column, content, text) && isStorable(cell);
  }

  private static boolean isStorable(StringBuilder cell) {
    int at = 0;
    while (at < cell.length()) {
      int c = cell.codePointAt(at);
      if (c == 0
          || c == '\uFEFF'
          || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)) {
        return false;
      }
      at += Character.charCount(c);
    }
    return true;
  }

  private boolean isDoubtful(int column, Object content, String text) {
    return text != null
        && !columns.settings.renderOnly()
        && !columns.columns[column].codec().readsBackExactly(text, content);
  }

  /**
   * Tells whether the row from an index on may be taken for a blank one, the header or {@code
   * sep=,}.
   */
  private boolean mayBeSkipped(CsvOutput out, int start) {
    boolean isBlank = true;
    boolean isHeader = out.length() - start == columns.header.length();
    for (int i = start; i < out.length() && (isBlank || isHeader); i++) {
      isBlank = isBlank && CsvCells.isFiller(out.charAt(i), separator);
      isHeader = isHeader && out.charAt(i) == columns.header.charAt(i - start);
    }
    return isBlank
        || isHeader
        || (out.length() - start == "sep=,".length() && out.charAt(start + 3) == '=');
  }

  public String write(Object value) {
    CsvOutput usual = new CsvOutput();
    if (addUsual(value, usual)) {
      return usual.take();
    }
    StringBuilder row = new StringBuilder(128);
    Object[] contents = contentsOf(value);
    boolean isDoubtful = needsReadBack;
    for (int i = 0; i < contents.length; i++) {
      if (i > 0) {
        row.append(separator);
      }
      String text = textOf(i, contents[i]);
      appendCell(i, contents[i], text, quotesAll, row);
      isDoubtful = isDoubtful || isDoubtful(i, contents[i], text);
    }
    return checked(row.toString(), value, isDoubtful);
  }

  /** Returns the row with only the cells changed whose contents differ. */
  public String edit(String row, Object value) {
    Object oldValue = reader.read(row);
    Object[] old = contentsOf(oldValue);
    Object[] contents = contentsOf(value);
    List<KeyedEntry> cells = columns.cells(row);
    List<TextEdit> edits = new ArrayList<>();
    for (int i = 0; i < columns.named; i++) {
      boolean hasCells = !NO_CELL.equals(old[i]) && !NO_CELL.equals(contents[i]);
      if (hasCells
          ? !columns.columns[i].codec().isSame(old[i], contents[i])
          : !Objects.equals(old[i], contents[i])) {
        KeyedEntry cell = cells.get(i);
        LeafCodec codec = columns.columns[i].codec();
        String text = textOf(i, contents[i]);
        StringBuilder written = new StringBuilder();
        appendCell(
            i,
            contents[i],
            text == null ? null : ValueEditor.edited(cell.value, codec, contents[i], text),
            cell.quote != 0,
            written);
        // Quotes hide a separator only where they begin the cell.
        int start = written.indexOf("\"") == 0 ? cell.start : cell.valueStart;
        edits.add(TextEdit.replace(start, cell.valueEnd, written.toString()));
      }
    }
    // A record that is present with nothing in it changes no cell.
    boolean isSame = edits.isEmpty() && (!needsReadBack || Objects.deepEquals(oldValue, value));
    return isSame ? row : checked(TextEdit.apply(row, edits), value, true);
  }

  private String textOf(int column, Object content) {
    return NO_CELL.equals(content) ? null : columns.columns[column].codec().write(content);
  }

  private void appendCell(
      int column, Object content, String text, boolean quotes, StringBuilder row) {
    LeafCodec codec =
        columns.columns[column].place() == null ? null : columns.columns[column].codec();
    if (text == null) {
      row.append(
          quotes && column < columns.named && (codec == null || !codec.keepsEmpty) ? "\"\"" : "");
    } else {
      String cell =
          codec.guardsFormulas && !(content instanceof Number) ? Formulas.marked(text) : text;
      boolean mustQuote =
          cell.isEmpty()
              ? codec.keepsEmpty
              : column == 0 && cell.charAt(0) == '#' && columns.settings.hasComments();
      CsvCells.append(cell, separator, quotes || mustQuote, row);
    }
  }

  /** Keeps a row from being skipped as a blank one, the header or {@code sep=,}. */
  private String checked(String written, Object value, boolean isDoubtful) {
    boolean isSkipped = CsvRows.isNoRow(written, separator) || written.equals(columns.header);
    String row = isSkipped ? withOtherQuotes(written) : written;
    if ((isDoubtful || isSkipped) && !columns.settings.renderOnly()) {
      ReadBack.check(columns.binding, value, row, reader::read);
    }
    return row;
  }

  private String withOtherQuotes(String row) {
    List<KeyedEntry> cells = CsvCells.split(row, separator);
    int column = 0;
    while (column + 1 < columns.named
        && columns.columns[column].place() != null
        && columns.columns[column].codec().keepsEmpty) {
      column++;
    }
    KeyedEntry cell = cells.get(column);
    // A blank may follow a closing quote, and counts for nothing.
    String other =
        cell.quote == 0
            ? '"' + CsvCells.withQuotesDoubled(cell.value) + '"'
            : row.substring(cell.valueStart, cell.valueEnd) + " ";
    return row.substring(0, cell.valueStart) + other + row.substring(cell.valueEnd);
  }

  private Object[] contentsOf(Object value) {
    Object[] contents = new Object[columns.columns.length];
    Arrays.fill(contents, NO_CELL);
    collect((KeyGroup) columns.table.root, value, contents);
    if (columns.table.isOpenEnded
        && !((Map<?, ?>) value)
            .keySet().stream()
                .allMatch(
                    key -> key instanceof String name && columns.table.exactly(name) != null)) {
      throw new TemplateRenderException(
          "Cannot render the row: it has a key that the header lacks. Give every row the same keys.",
          "",
          null);
    }
    return contents;
  }

  private void collect(KeyGroup group, Object content, Object[] contents) {
    for (int i = 0; i < group.children.size(); i++) {
      KeyNode child = group.children.get(i);
      Object inner = TypedEntries.contentOf(group, content, child);
      if (child instanceof KeyGroup nested) {
        if (inner != null || group.access == null) {
          collect(nested, inner == null ? Map.of() : inner, contents);
        }
      } else if (child instanceof KeyMap map
          && columns.spread.containsKey(map)
          && columns.columnOf[map.whole.slot] < 0) {
        collectKeys(map, inner == null ? Map.of() : (Map<?, ?>) inner, contents);
      } else {
        KeyLeaf leaf = child instanceof KeyMap map ? map.whole : (KeyLeaf) child;
        if (columns.columnOf[leaf.slot] >= 0) {
          contents[columns.columnOf[leaf.slot]] = inner;
        } else if (inner != null
            ? !leaf.codec.isSame(leaf.codec.whenMissing(), inner)
            : !AbsentText.ABSENT.equals(leaf.codec.whenMissing())) {
          throw noColumn(leaf, leaf.fullKey);
        }
      }
    }
  }

  private void collectKeys(KeyMap map, Map<?, ?> content, Object[] contents) {
    for (Map.Entry<?, ?> element : content.entrySet()) {
      Integer column = columns.spread.get(map).get(element.getKey());
      if (column == null) {
        throw noColumn(map.whole, map.fullKey + "." + element.getKey());
      }
      contents[column] = OptionalKind.unwrap(element.getValue());
    }
  }

  private static TemplateRenderException noColumn(KeyLeaf leaf, String key) {
    return leaf.codec.refusal(
        "the table has no column "
            + Wording.quote(key)
            + ". Add it to the file, or use writeLines.",
        null);
  }
}
