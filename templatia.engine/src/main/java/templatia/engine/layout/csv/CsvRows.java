package templatia.engine.layout.csv;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import templatia.engine.layout.cells.CsvCells;
import templatia.engine.layout.entry.KeyedEntry;
import templatia.engine.layout.keys.KeyTable;
import templatia.engine.text.Limits;

/**
 * The rows of a table, one after another. If a quote is not closed as it should be, only the line
 * that opens it is bad: the lines after it are read again as rows of their own.
 */
public final class CsvRows {
  /** A line takes room beyond its characters. */
  public static final int LINE_WEIGHT = 16;

  private final CsvLine.LineSource source;
  private final CsvSettings settings;
  private final Function<List<KeyedEntry>, KeyTable> tables;
  private final HotReaders hotReaders;

  /** Lines that were read ahead; those before {@link #next} are used up. */
  private final List<CsvLine> ahead = new ArrayList<>();

  private int next;
  private CsvRowReader reader;

  /** Null until the first row is asked for, and where no header is sought. */
  private CsvHeaderSearch search;

  private CsvLine header;
  private boolean hasBegun;
  private boolean hasRow;

  /** From any line before this one, a quote that stays open is known to end badly. */
  private long unclosedUntil;

  /** The last line in which the end of a row was sought. */
  private long lastLookedAt;

  CsvRows(
      CsvLine.LineSource source,
      CsvSettings settings,
      Function<List<KeyedEntry>, KeyTable> tables,
      HotReaders hotReaders) {
    this.hotReaders = hotReaders;
    this.source = source;
    this.settings = settings;
    this.tables = tables;
  }

  CsvRows withoutHeader(CsvRowReader own) {
    reader = own;
    hasBegun = true;
    hasRow = true;
    return this;
  }

  /** Returns what reads the rows; null before the first, and if the text is blank. */
  public CsvRowReader reader() {
    return reader;
  }

  public CsvLine header() {
    return header;
  }

  /** Tells whether reading has failed for no other fault than the lack of a header. */
  public boolean lacksHeader() {
    return search != null && search.foundNone;
  }

  /** Returns a writer of further rows, in the style of one that is there. */
  public CsvRowWriter writerLike(String row) {
    List<KeyedEntry> cells = CsvCells.split(row, reader.columns.separator);
    return new CsvRowWriter(
        reader,
        cells.subList(0, Math.min(cells.size(), reader.columns.named)).stream()
            .allMatch(cell -> cell.quote != 0),
        HotRows.NEVER);
  }

  /**
   * Returns the next row, or null at the end. The first call finds the header.
   *
   * @throws TemplateParseException if there is none, placed in the whole text
   */
  public CsvLine next() throws IOException {
    if (!hasBegun) {
      findHeader();
    }
    while (reader != null) {
      CsvLine line = take();
      if (line == null || line.defect() != null) {
        return line;
      }
      if (!isSkipped(line.text(), reader.columns.separator)) {
        CsvLine row = line.text().indexOf('"') < 0 ? line : withItsOtherLines(line);
        if (header == null || !row.text().equals(header.text())) {
          allowWidthOfFirst(row);
          return row;
        }
      }
    }
    return null;
  }

  private void findHeader() throws IOException {
    hasBegun = true;
    search = new CsvHeaderSearch(this, settings, tables);
    CsvColumns columns = search.find();
    reader = columns == null ? null : new CsvRowReader(columns, hotReaders);
    header = search.header;
    next = search.linesUsed;
  }

  boolean isSkipped(String line, char separator) {
    return isNoRow(line, separator) || (settings.hasComments() && line.startsWith("#"));
  }

  static boolean isNoRow(String line, char separator) {
    return CsvCells.isEmpty(line, separator)
        || (line.length() == 5 && CsvHeaderSearch.announced(line) == separator);
  }

  /** Some programs end each row with a separator, but not the header. */
  private void allowWidthOfFirst(CsvLine row) {
    CsvColumns columns = reader.columns;
    if (!hasRow
        && CsvCells.scan(row.text(), false, columns.separator) == CsvCells.RowState.COMPLETE) {
      List<KeyedEntry> cells = CsvCells.split(row.text(), columns.separator);
      if (cells.stream().skip(columns.mostCells).allMatch(cell -> cell.value.isEmpty())) {
        columns.mostCells = Math.max(columns.mostCells, cells.size());
      }
    }
    hasRow = true;
  }

  /**
   * Adds the separators at a row's end that the first row has, since only that row may bring them
   * in.
   */
  public String atFullWidth(String row) {
    CsvColumns columns = reader == null ? null : reader.columns;
    if (columns == null || columns.mostCells == columns.columns.length) {
      return row;
    }
    int lacking = columns.mostCells - CsvCells.split(row, columns.separator).size();
    return row + String.valueOf(columns.separator).repeat(Math.max(0, lacking));
  }

  private CsvLine take() throws IOException {
    if (next < ahead.size()) {
      return ahead.set(next++, null);
    }
    if (next > 0) {
      ahead.clear();
      next = 0;
    }
    return source.next();
  }

  /** Passes over the line that {@link #peek} has shown first. */
  void dropNext() {
    ahead.remove(next);
  }

  /** Returns a line that is still to come, or null beyond the end. */
  CsvLine peek(int index) throws IOException {
    while (ahead.size() <= next + index) {
      CsvLine line = source.next();
      if (line == null) {
        return null;
      }
      ahead.add(line);
    }
    return ahead.get(next + index);
  }

  private CsvLine withItsOtherLines(CsvLine first) throws IOException {
    if (first.number() < unclosedUntil) {
      return first;
    }
    lastLookedAt = first.number();
    int more = furtherLines(first, 0, reader.columns.separator, Integer.MAX_VALUE);
    if (more <= 0) {
      unclosedUntil = more < 0 ? lastLookedAt : unclosedUntil;
      return first;
    }
    CsvLine row = joined(first, 0, more);
    for (int i = 0; i < more; i++) {
      take();
    }
    return row;
  }

  /** Returns how many lines from an index on belong to a row, or -1 if its quotes are wrong. */
  int furtherLines(CsvLine first, int from, char separator, int most) throws IOException {
    CsvCells.RowState state = CsvCells.scan(first.text(), false, separator);
    long weight = first.text().length();
    int count = 0;
    while (state == CsvCells.RowState.IN_QUOTES) {
      CsvLine line = count < most && weight <= Limits.LINE_LENGTH ? peek(from + count++) : null;
      if (line == null) {
        return -1;
      }
      lastLookedAt = line.number();
      weight += line.text().length() + LINE_WEIGHT;
      state = CsvCells.scan(line.text(), true, separator);
    }
    return state == CsvCells.RowState.COMPLETE ? count : -1;
  }

  CsvLine joined(CsvLine first, int from, int count) throws IOException {
    StringBuilder text = new StringBuilder(first.text());
    for (int i = 0; i < count; i++) {
      CsvLine line = peek(from + i);
      if (line.defect() != null) {
        return line;
      }
      text.append(line.breakBefore()).append(line.text());
    }
    return new CsvLine(first.number(), text.toString(), first.breakBefore(), null, first.start());
  }
}
