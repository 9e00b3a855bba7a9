package templatia.engine.layout.csv;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import templatia.engine.plan.HotAfter;

/** Lets the tables of one template that have the same columns share their generated code. */
final class HotReaders {
  /** Files may have ever other columns. */
  private static final int MOST_KEPT = 16;

  final int hotAfter = HotAfter.calls();

  private final Map<String, HotRows> byColumns = new ConcurrentHashMap<>();

  /** Takes, for each column, the slot of its leaf or -1. */
  HotRows of(CsvColumns columns, int[] slots) {
    boolean mayEndInSeparator = slots.length < columns.mostCells;
    String key = columns.separator + Arrays.toString(slots) + mayEndInSeparator;
    if (byColumns.size() >= MOST_KEPT && !byColumns.containsKey(key)) {
      byColumns.clear();
    }
    return byColumns.computeIfAbsent(
        key,
        unused ->
            new HotRows(hotAfter, () -> new RowReaderCompiler(columns).compile(mayEndInSeparator)));
  }
}
