package templatia.engine.file.read;

import java.io.IOException;
import templatia.api.TemplateParseException;
import templatia.engine.file.decode.LineScanner;
import templatia.engine.layout.TableLayout;
import templatia.engine.layout.csv.CsvLine;
import templatia.engine.layout.csv.CsvRows;
import templatia.engine.text.ParseErrors;

/**
 * The rows of a table as records. They share its header, so they can only be read from the start.
 */
final class TableRecords<T> implements LineRecords<T> {
  private final CsvRows rows;
  private final String source;

  TableRecords(TableLayout layout, LineScanner scanner, String source) {
    this.source = source;
    this.rows =
        layout.table.rows(
            () -> {
              String text = scanner.next();
              return text == null
                  ? null
                  : new CsvLine(scanner.number(), text, scanner.breakBefore(), scanner.defect(), 0);
            });
  }

  @Override
  public LineRecord<T> next() throws IOException {
    try {
      CsvLine row = rows.next();
      return row == null
          ? null
          : new LineRecord<>(row.number(), row.text(), false, null, row.defect());
    } catch (TemplateParseException inHeader) {
      // Without its header no row can be read, so this is no mere bad line.
      throw ParseErrors.inFile(inHeader, source, 1, "");
    }
  }

  @SuppressWarnings("unchecked") // The layout is that of a template for this type.
  T parse(String row) {
    return (T) rows.reader().read(row);
  }
}
