package templatia.engine.run.trace.view;

import java.util.Map;
import java.util.TreeMap;
import templatia.engine.run.trace.tree.TraceNode;

/** The line and column at which each node of a tree starts and ends, found in one pass. */
final class NodePlaces {
  private final Map<Integer, String> byOffset = new TreeMap<>();

  NodePlaces(String text, TraceNode root) {
    collect(root);
    int line = 1;
    int column = 1;
    int at = 0;
    for (Map.Entry<Integer, String> place : byOffset.entrySet()) {
      while (at < place.getKey()) {
        int codePoint = text.codePointAt(at);
        at += Character.charCount(codePoint);
        line += codePoint == '\n' ? 1 : 0;
        column = codePoint == '\n' ? 1 : column + 1;
      }
      place.setValue(line + ":" + column);
    }
  }

  private void collect(TraceNode node) {
    byOffset.put(node.start, "");
    byOffset.put(node.end, "");
    node.children.forEach(this::collect);
    node.attempts.forEach(this::collect);
  }

  String of(int offset) {
    return byOffset.get(offset);
  }
}
