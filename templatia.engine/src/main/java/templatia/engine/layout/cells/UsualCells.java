package templatia.engine.layout.cells;

import templatia.engine.layout.keys.LeafCodec;
import templatia.engine.text.KeySpelling;
import templatia.engine.value.coding.Formulas;

/** Reads the cells of a usual row where they stand, without making entries of them. */
public final class UsualCells {
  private UsualCells() {}

  /** Returns the end of a cell, or -1 if the row has ended before it or its quotes are unusual. */
  public static int end(String row, int start, char separator) {
    if (start >= row.length()) {
      return start == row.length() ? start : -1;
    }
    if (row.charAt(start) != '"') {
      return CsvCells.unquotedEnd(row, start, separator);
    }
    int end = CsvCells.closingEnd(row, start + 1);
    return end < 0 || endsAt(row, end, separator) ? end : -1;
  }

  public static boolean endsAt(String row, int index, char separator) {
    return index == row.length() || row.charAt(index) == separator;
  }

  /** Tells whether a cell is just its text, and that is not empty. */
  public static boolean isUnmarked(String row, int start, int end) {
    return start < end && row.charAt(start) != '"' && row.charAt(start) != '\'';
  }

  /** Tells whether it also has no blanks around it. */
  public static boolean isTight(String row, int start, int end) {
    return isUnmarked(row, start, end)
        && !KeySpelling.isSpace(row.charAt(start))
        && !KeySpelling.isSpace(row.charAt(end - 1));
  }

  /** Does what {@link #read} does, for a string that is its own text. */
  public static Object readText(LeafCodec codec, String row, int start, int end) {
    boolean isJustQuoted =
        end - start > 2 && row.charAt(start) == '"' && row.charAt(start + 1) != '\'';
    return isJustQuoted ? CsvCells.unquoted(row, start, end) : read(codec, row, start, end);
  }

  /** Returns the content of any cell, {@code ABSENT}, or null if it is not valid. */
  public static Object read(LeafCodec codec, String row, int start, int end) {
    if (start == end || isUnmarked(row, start, end)) {
      return codec.read(row, start, end);
    }
    String cell =
        row.charAt(start) == '"' ? CsvCells.unquoted(row, start, end) : row.substring(start, end);
    cell = codec.guardsFormulas ? Formulas.unmarked(cell) : cell;
    return codec.read(cell, 0, cell.length());
  }
}
