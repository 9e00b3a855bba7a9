package templatia.engine.layout;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import templatia.api.TemplateOption;
import templatia.api.TemplateParseException;
import templatia.engine.layout.csv.CsvLine;
import templatia.engine.layout.csv.CsvRowWriter;
import templatia.engine.layout.csv.CsvRows;
import templatia.engine.layout.csv.CsvTable;
import templatia.engine.layout.entry.EntrySyntax;
import templatia.engine.layout.entry.KeyedEntry;
import templatia.engine.run.update.EditableText;
import templatia.engine.text.ParseErrors;

/** The layout {@code CSV}, in which a value is a row. */
public final class TableLayout extends KeyedLayout {
  /** The one row of a text, with the rows that it was found by. */
  private record OnlyRow(CsvRows rows, CsvLine row) {
    Object value() {
      try {
        return rows.reader().read(row.text());
      } catch (TemplateParseException error) {
        throw ParseErrors.inText(error, row.number(), row.start());
      }
    }
  }

  /** RFC 4180's. */
  public static final String LINE_END = "\r\n";

  public final CsvTable table;

  TableLayout(CsvTable table) {
    super(TemplateOption.CSV);
    this.table = table;
  }

  @Override
  public Object parse(String text) {
    return onlyRow(text, !table.hasColumns()).value();
  }

  @Override
  public Object read(String text) {
    return onlyRow(text, true).value();
  }

  /** A text of one row needs no header if the template has columns of its own. */
  private OnlyRow onlyRow(String text, boolean prefersHeader) {
    CsvRows preferred = rowsOf(text, prefersHeader);
    try {
      return onlyRow(text, preferred);
    } catch (TemplateParseException error) {
      if (!table.hasColumns() || (prefersHeader && !preferred.lacksHeader())) {
        throw error;
      }
      try {
        return onlyRow(text, rowsOf(text, !prefersHeader));
      } catch (TemplateParseException neither) {
        throw error;
      }
    }
  }

  private CsvRows rowsOf(String text, boolean hasHeader) {
    CsvLine.LineSource lines = CsvLine.linesOf(text);
    return hasHeader ? table.rows(lines) : table.rowsWithoutHeader(lines);
  }

  private static OnlyRow onlyRow(String text, CsvRows rows) {
    try {
      CsvLine row = rows.next();
      CsvLine second = row == null ? null : rows.next();
      if (row == null) {
        throw EntrySyntax.expected(
            "", "The text has no row of values.", text, text.length(), text.length());
      }
      OnlyRow only = new OnlyRow(rows, row);
      if (second != null) {
        only.value();
        throw EntrySyntax.expected(
            "",
            "A second row follows. Under CSV a value is one row, so use lines(..).",
            text,
            second.start(),
            text.length());
      }
      return only;
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  @Override
  public String render(Object value) {
    CsvRowWriter writer = table.writerFor(value);
    return table.hasColumns()
        ? writer.write(value)
        : writer.header() + LINE_END + writer.write(value);
  }

  @Override
  public String renderFile(Object value) {
    CsvRowWriter writer = table.writerFor(value);
    return writer.header() + LINE_END + writer.write(value) + LINE_END;
  }

  @Override
  public EditableText open(String text, int lastPlainCharacter) {
    OnlyRow only = onlyRow(text, true);
    CsvLine row = only.row;
    return new EditableText() {
      @Override
      public Object value() {
        return only.value();
      }

      @Override
      public String with(Object value) {
        only.value();
        return text.substring(0, row.start())
            + only.rows.writerLike(row.text()).edit(row.text(), value)
            + text.substring(row.start() + row.text().length());
      }
    };
  }

  @Override
  List<KeyedEntry> entriesOf(String text) {
    try {
      OnlyRow only = onlyRow(text, !table.hasColumns());
      List<KeyedEntry> cells = CsvTable.cellsOf(only.rows.reader(), only.row.text());
      for (KeyedEntry cell : cells) {
        cell.valueStart += only.row.start();
        cell.valueEnd += only.row.start();
      }
      return cells;
    } catch (TemplateParseException malformed) {
      return List.of();
    }
  }
}
