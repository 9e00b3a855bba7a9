package templatia.engine.layout.cells;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.layout.entry.EntrySyntax;
import templatia.engine.layout.entry.KeyedEntry;
import templatia.engine.text.KeySpelling;

/** Cuts a row of RFC 4180 into cells, and writes cells. A quote inside an unquoted cell is text. */
public final class CsvCells {
  /** How a line leaves its row. */
  public enum RowState {
    COMPLETE,
    IN_QUOTES,
    /** Text follows a closing quote. */
    MALFORMED
  }

  private CsvCells() {}

  /** Returns the index after the quote that closes a cell whose text goes on at an index, or -1. */
  public static int closingEnd(String row, int from) {
    int quote = row.indexOf('"', from);
    while (quote >= 0 && quote + 1 < row.length() && row.charAt(quote + 1) == '"') {
      quote = row.indexOf('"', quote + 2);
    }
    return quote < 0 ? -1 : quote + 1;
  }

  /** Returns the end of the cell whose closing quote ends at an index, or -1 if text follows. */
  public static int cellEnd(String row, int closed, char separator) {
    int at = closed;
    while (at < row.length() && row.charAt(at) == ' ' && separator != ' ') {
      at++;
    }
    return at == row.length() || row.charAt(at) == separator ? at : -1;
  }

  public static int unquotedEnd(String row, int start, char separator) {
    int end = row.indexOf(separator, start);
    return end < 0 ? row.length() : end;
  }

  public static String unquoted(String row, int start, int closed) {
    String inside = row.substring(start + 1, closed - 1);
    return inside.indexOf('"') < 0 ? inside : inside.replace("\"\"", "\"");
  }

  public static RowState scan(String line, boolean beginsInQuotes, char separator) {
    int quote = beginsInQuotes ? -1 : opening(line, 0, separator);
    while (quote < line.length()) {
      int closed = closingEnd(line, quote + 1);
      int end = closed < 0 ? -1 : cellEnd(line, closed, separator);
      if (end < 0) {
        return closed < 0 ? RowState.IN_QUOTES : RowState.MALFORMED;
      }
      quote = opening(line, end, separator);
    }
    return RowState.COMPLETE;
  }

  /** Returns the next quote that begins a cell, else the line's end. */
  private static int opening(String line, int from, char separator) {
    int quote = line.indexOf('"', from);
    while (quote > 0 && line.charAt(quote - 1) != separator) {
      quote = line.indexOf('"', quote + 1);
    }
    return quote < 0 ? line.length() : quote;
  }

  /** Returns the cells as entries without keys, or throws if a quote is wrong. */
  public static List<KeyedEntry> split(String row, char separator) {
    List<KeyedEntry> cells = new ArrayList<>();
    for (int start = 0; start <= row.length(); start = cells.get(cells.size() - 1).end + 1) {
      KeyedEntry cell = new KeyedEntry();
      cell.start = start;
      cell.keyStart = start;
      cell.valueStart = start;
      if (row.startsWith("\"", start)) {
        cell.valueEnd = closingEnd(row, start + 1);
        if (cell.valueEnd < 0) {
          throw EntrySyntax.expected(
              "\"",
              "The closing quote is missing. A quote inside a quoted cell is written twice.",
              row,
              start,
              row.length());
        }
        cell.end = cellEnd(row, cell.valueEnd, separator);
        if (cell.end < 0) {
          throw EntrySyntax.expected(
              String.valueOf(separator),
              "Text follows the closing quote. A quote inside a quoted cell is written twice.",
              row,
              cell.valueEnd,
              cell.valueEnd);
        }
        cell.quote = '"';
        cell.value = unquoted(row, start, cell.valueEnd);
      } else {
        cell.end = unquotedEnd(row, start, separator);
        cell.valueEnd = cell.end;
        cell.value = row.substring(start, cell.end);
      }
      cell.keyEnd = cell.valueEnd;
      cells.add(cell);
    }
    return cells;
  }

  /** Tells whether a line has nothing but separators and blanks. */
  public static boolean isEmpty(String line, char separator) {
    for (int i = 0; i < line.length(); i++) {
      if (!isFiller(line.charAt(i), separator)) {
        return false;
      }
    }
    return true;
  }

  public static boolean isFiller(char c, char separator) {
    return c == separator || c == ' ' || c == '\t';
  }

  public static void append(String cell, char separator, boolean quotes, StringBuilder out) {
    if (quotes || needsQuotes(cell, separator)) {
      out.append('"').append(withQuotesDoubled(cell)).append('"');
    } else {
      out.append(cell);
    }
  }

  public static String withQuotesDoubled(String cell) {
    return cell.indexOf('"') < 0 ? cell : cell.replace("\"", "\"\"");
  }

  private static boolean needsQuotes(String cell, char separator) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c == separator || (c <= '"' && (c == '"' || c == '\n' || c == '\r'))) {
        return true;
      }
    }
    return KeySpelling.hasOuterSpace(cell) || cell.startsWith("\uFEFF");
  }
}
