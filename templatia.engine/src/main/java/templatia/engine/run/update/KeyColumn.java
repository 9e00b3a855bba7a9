package templatia.engine.run.update;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Finds the records that have both changed and moved, by the first column that tells all records
 * apart.
 */
final class KeyColumn {
  private static final int MOST_COLUMNS = 64;

  private final List<List<String>> old;
  private final List<List<String>> now;
  private int column = -1;
  private Map<String, Integer> oldByKey = Map.of();

  KeyColumn(List<?> old, List<?> now, Function<Object, List<String>> cells) {
    this.old = old.stream().map(cells).toList();
    this.now = now.stream().map(cells).toList();
    for (int i = 0; i < MOST_COLUMNS && column < 0; i++) {
      Map<String, Integer> byKey = byKey(this.old, i);
      if (byKey != null && byKey(this.now, i) != null) {
        column = i;
        oldByKey = byKey;
      }
    }
  }

  /** Returns null unless each row has a cell of its own there. */
  private static Map<String, Integer> byKey(List<List<String>> rows, int column) {
    Map<String, Integer> byKey = new HashMap<>();
    for (List<String> row : rows) {
      if (column >= row.size() || byKey.put(row.get(column), byKey.size()) != null) {
        return null;
      }
    }
    return byKey;
  }

  /** Returns the old record with the key of a new one, or -1. */
  int originOf(int record) {
    return column < 0 ? -1 : oldByKey.getOrDefault(now.get(record).get(column), -1);
  }

  /** Counts the cells that two records have in common. */
  int shared(int oldRecord, int record) {
    List<String> before = old.get(oldRecord);
    List<String> after = now.get(record);
    int shared = 0;
    for (int i = 0; i < before.size() && i < after.size(); i++) {
      shared += before.get(i).equals(after.get(i)) ? 1 : 0;
    }
    return shared;
  }
}
