package templatia.engine.layout.csv;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import templatia.api.TemplateParseException;
import templatia.engine.layout.cells.CsvCells;
import templatia.engine.layout.entry.EntrySyntax;
import templatia.engine.layout.entry.KeyedEntry;
import templatia.engine.layout.keys.KeyTable;
import templatia.engine.text.KeySpelling;
import templatia.engine.text.ParseErrors;
import templatia.engine.text.Wording;
import templatia.engine.value.coding.Formulas;

/**
 * Finds a table's header, and by it the separator: the first row that names every required column.
 */
final class CsvHeaderSearch {
  /** Counted from the first that is not skipped. */
  private static final int MOST_LINES = 100;

  /** A column's name may be wrapped in its cell. */
  private static final int MOST_LINES_OF_HEADER = 32;

  CsvLine header;
  int linesUsed;

  /** Whether it has failed since no row names the columns. */
  boolean foundNone;

  private final CsvRows rows;
  private final CsvSettings settings;
  private final Function<List<KeyedEntry>, KeyTable> tables;

  /** The row that names the most columns, though not enough. */
  private CsvColumns nearest;

  private long nearestLine;

  CsvHeaderSearch(CsvRows rows, CsvSettings settings, Function<List<KeyedEntry>, KeyTable> tables) {
    this.rows = rows;
    this.settings = settings;
    this.tables = tables;
  }

  /** Returns the separator of Excel's line {@code sep=;}, or -1 for any other line. */
  static int announced(String line) {
    String bare =
        line.length() == 7 && line.startsWith("\"") && line.endsWith("\"")
            ? line.substring(1, 6)
            : line;
    return bare.length() == 5 && bare.regionMatches(true, 0, "sep=", 0, 4) ? bare.charAt(4) : -1;
  }

  /** Returns null if there is no text at all. */
  CsvColumns find() throws IOException {
    String separators = settings.separator() + ",;\t|";
    int index = 0;
    while (index < MOST_LINES && rows.peek(index) != null) {
      CsvLine line = rows.peek(index);
      if (line.defect() != null) {
        throw ParseErrors.inFile(line.defect(), "", line.number(), "");
      }
      if (nearest == null && announced(line.text()) >= 0) {
        separators = Character.toString(announced(line.text()));
      } else {
        CsvColumns found = bestOf(line, index, separators);
        if (found != null && found.fault != null) {
          throw ParseErrors.inFile(found.fault, "", line.number(), "");
        } else if (found != null) {
          return found;
        }
      }
      if (nearest == null) {
        rows.dropNext();
      } else {
        index++;
      }
    }
    if (nearest != null) {
      foundNone = true;
      throw noHeader();
    }
    return null;
  }

  private CsvColumns bestOf(CsvLine line, int index, String separators) throws IOException {
    CsvColumns best = null;
    for (int i = 0; i < separators.length(); i++) {
      char separator = separators.charAt(i);
      if (rows.isSkipped(line.text(), separator)) {
        return null;
      }
      int more = rows.furtherLines(line, index + 1, separator, MOST_LINES_OF_HEADER);
      CsvLine row = more <= 0 ? line : rows.joined(line, index + 1, more);
      CsvColumns columns = columnsOf(row.text(), separator, more >= 0 && row.defect() == null);
      if (more >= 0
          && columns.missing.isEmpty()
          && columns.known > 0
          && (best == null || columns.known > best.known)) {
        best = columns;
        header = row;
        linesUsed = index + 1 + more;
      } else if (nearest == null
          || columns.known > nearest.known
          || (nearestLine == line.number()
              && columns.known == nearest.known
              && columns.named > nearest.named)) {
        nearest = columns;
        nearestLine = line.number();
      }
    }
    return best;
  }

  private CsvColumns columnsOf(String row, char separator, boolean isWellFormed) {
    List<KeyedEntry> names = isWellFormed ? CsvCells.split(row, separator) : List.of();
    for (KeyedEntry name : names) {
      int start = KeySpelling.skipSpaces(name.value, 0, name.value.length());
      name.key =
          Formulas.unmarked(
              name.value.substring(
                  start, KeySpelling.trimSpaces(name.value, start, name.value.length())));
    }
    return new CsvColumns(
        tables.apply(names.subList(0, CsvColumns.namedCount(names))),
        settings,
        separator,
        row,
        names);
  }

  private TemplateParseException noHeader() {
    List<String> names = Arrays.stream(nearest.columns).map(CsvColumns.CsvColumn::name).toList();
    List<String> lacking = new ArrayList<>();
    for (String key : nearest.missing) {
      String near = KeySpelling.nearest(key.substring(1, key.length() - 1), names);
      lacking.add(near == null ? key : key + " (it has " + Wording.quote(near) + ")");
    }
    String problem =
        "No header was found in the first "
            + MOST_LINES
            + " lines. The nearest row "
            + (lacking.isEmpty() ? "names no column" : "lacks " + Wording.list(lacking, "and"))
            + ". Give a column its name with @TemplateField(key = ..); for a file without a header, use a pattern with csv and not the option CSV.";
    return ParseErrors.inFile(
        EntrySyntax.expected("", problem, nearest.header, 0, nearest.header.length()),
        "",
        nearestLine,
        "");
  }
}
