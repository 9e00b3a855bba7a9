package templatia.engine.layout;

import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.ParseToType;
import templatia.api.Trace;
import templatia.engine.layout.entry.KeyedEntry;
import templatia.engine.run.trace.tree.TraceNode;
import templatia.engine.run.trace.view.Explanation;
import templatia.engine.text.Secrecy;

/** Shows how a keyed text was read: each entry with its value, up to the one at fault. */
public final class EntryTraces {
  private static final int MOST_SHOWN = 200;

  private EntryTraces() {}

  public static Trace of(KeyedLayout layout, String pattern, String text) {
    TemplateParseException error = null;
    try {
      layout.parse(text);
    } catch (TemplateParseException mismatch) {
      error = mismatch;
    }
    TraceNode root = new TraceNode(TraceNode.NodeKind.RECORD, null, 0);
    root.label = layout.option.name();
    root.end = text.length();
    root.status = error == null ? TraceNode.NodeStatus.MATCHED : TraceNode.NodeStatus.PARTLY;
    boolean isBlamed = false;
    for (KeyedEntry entry : layout.entriesOf(text)) {
      isBlamed =
          error != null && error.offset() < entry.valueEnd + (error instanceof ParseToType ? 1 : 0);
      if (entry.key != null && (isBlamed || root.children.size() < MOST_SHOWN)) {
        TraceNode node = new TraceNode(TraceNode.NodeKind.PLACEHOLDER, null, entry.valueStart);
        node.label = Secrecy.shown(entry.fullKey());
        node.end = entry.valueEnd;
        root.children.add(node);
      } else {
        root.hidden += entry.key == null ? 0 : 1;
        isBlamed = false;
      }
      if (isBlamed) {
        break;
      }
    }
    if (error != null) {
      TraceNode stop = isBlamed ? root.children.get(root.children.size() - 1) : root;
      stop.status = TraceNode.NodeStatus.FAILED;
      stop.blamed = true;
    }
    return new Explanation(pattern, text, root, error);
  }
}
