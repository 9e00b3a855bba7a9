package templatia.engine.run.update;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Finds the records that have both changed and moved, by the first column that tells all records
 * apart.
 */
final class KeyColumn {
  private static final Pattern SEPARATOR = Pattern.compile("[,;:|\\s]");
  private static final int MOST_COLUMNS = 8;

  private final List<String[]> old;
  private final List<String[]> now;
  private int column = -1;
  private Map<String, Integer> oldByKey = Map.of();

  KeyColumn(List<?> old, List<?> now, Function<Object, String> text) {
    this.old = cellsOf(old, text);
    this.now = cellsOf(now, text);
    for (int i = 0; i < MOST_COLUMNS && column < 0; i++) {
      Map<String, Integer> byKey = byKey(this.old, i);
      if (byKey != null && byKey(this.now, i) != null) {
        column = i;
        oldByKey = byKey;
      }
    }
  }

  private static List<String[]> cellsOf(List<?> records, Function<Object, String> text) {
    return records.stream().map(record -> SEPARATOR.split(text.apply(record), -1)).toList();
  }

  /** Returns null unless each row has a cell of its own there. */
  private static Map<String, Integer> byKey(List<String[]> rows, int column) {
    Map<String, Integer> byKey = new HashMap<>();
    for (String[] row : rows) {
      if (column >= row.length || byKey.put(row[column], byKey.size()) != null) {
        return null;
      }
    }
    return byKey;
  }

  /** Returns the old record with the key of a new one, or -1. */
  int originOf(int record) {
    return column < 0 ? -1 : oldByKey.getOrDefault(now.get(record)[column], -1);
  }

  /** Counts the cells that two records have in common. */
  int shared(int oldRecord, int record) {
    String[] before = old.get(oldRecord);
    String[] after = now.get(record);
    int shared = 0;
    for (int i = 0; i < before.length && i < after.length; i++) {
      shared += before[i].equals(after[i]) ? 1 : 0;
    }
    return shared;
  }
}
