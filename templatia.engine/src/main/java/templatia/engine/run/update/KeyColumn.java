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
  private final List<Map<Object, String>> old;
  private final List<Map<Object, String>> now;

  /** Null if there is none. */
  private Object column;

  private Map<String, Integer> oldByKey = Map.of();

  /** There is at least one old record. */
  KeyColumn(List<?> old, List<?> now, Function<Object, Map<Object, String>> cells) {
    this.old = old.stream().map(cells).toList();
    this.now = now.stream().map(cells).toList();
    for (Object candidate : this.old.get(0).keySet()) {
      Map<String, Integer> byKey = byKey(this.old, candidate);
      if (byKey != null && byKey(this.now, candidate) != null) {
        column = candidate;
        oldByKey = byKey;
        break;
      }
    }
  }

  /** Returns null unless each row has a cell of its own there. */
  private static Map<String, Integer> byKey(List<Map<Object, String>> rows, Object column) {
    Map<String, Integer> byKey = new HashMap<>();
    for (Map<Object, String> row : rows) {
      if (!row.containsKey(column) || byKey.put(row.get(column), byKey.size()) != null) {
        return null;
      }
    }
    return byKey;
  }

  /** Returns the old record with the key of a new one, or -1. */
  int originOf(int record) {
    return column == null ? -1 : oldByKey.getOrDefault(now.get(record).get(column), -1);
  }

  /** Counts the cells that two records have in common. */
  long shared(int oldRecord, int record) {
    return old.get(oldRecord).entrySet().stream()
        .filter(now.get(record).entrySet()::contains)
        .count();
  }
}
