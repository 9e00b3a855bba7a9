package templatia.engine.run.trace.view;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import templatia.engine.run.trace.tree.TraceNode;
import templatia.engine.run.trace.tree.TraceNode.NodeKind;
import templatia.engine.run.trace.tree.TraceNode.NodeStatus;
import templatia.engine.text.Excerpt;

/** Shows a trace in a terminal: a row for each node, and one for each attempt. */
final class TextView {
  private static final int STATUS_WIDTH = 9;
  private static final int NAME_WIDTH = 48;
  private static final int TEXT_WIDTH = 48;

  /** A row without a place is not split into columns. */
  private record ViewRow(String status, String name, String place, String taken) {}

  private final Explanation trace;
  private final NodeLabels labels;
  private final List<ViewRow> rows = new ArrayList<>();

  TextView(Explanation trace) {
    this.trace = trace;
    this.labels = trace.labels;
  }

  String lines() {
    add(trace.root, "");
    int nameWidth = 0;
    int placeWidth = 0;
    for (ViewRow row : rows) {
      if (!row.place.isEmpty()) {
        nameWidth = Math.max(nameWidth, Math.min(NAME_WIDTH, row.name.length()));
        placeWidth = Math.max(placeWidth, row.place.length());
      }
    }
    StringJoiner out = new StringJoiner("\n");
    out.add(trace.verdict() + ".");
    if (!trace.pattern.isEmpty()) {
      out.add(pad("pattern", STATUS_WIDTH) + trace.pattern);
    }
    for (ViewRow row : rows) {
      String columns = pad(row.name, nameWidth) + "  " + pad(row.place, placeWidth) + "  ";
      out.add((pad(row.status, STATUS_WIDTH) + columns + row.taken).stripTrailing());
    }
    if (trace.error != null) {
      out.add(trace.placedProblem());
      if (trace.error.place().isPresent()) {
        int offset = Math.max(0, Math.min(trace.text.length(), trace.error.offset()));
        TraceNode stop = trace.root.stop();
        out.add(Excerpt.of(trace.text, offset, stop.blamed ? stop.end : offset));
      }
    }
    return out.toString();
  }

  private void add(TraceNode node, String indent) {
    if (node.kind == NodeKind.GAP) {
      rows.add(new ViewRow("", indent + "... " + labels.name(node), "", ""));
    } else {
      String name = (labels.name(node) + " " + labels.type(node)).strip();
      String status = node.status == NodeStatus.PARTLY ? "partly" : node.status.word;
      rows.add(new ViewRow(status, indent + name, trace.places.of(node.start), taken(node)));
    }
    String inner = indent + "  ";
    for (TraceNode child : node.children) {
      add(child, inner);
    }
    for (TraceNode attempt : node.attempts) {
      String outcome = ": at " + trace.places.of(attempt.end) + ", " + labels.note(attempt);
      rows.add(new ViewRow("tried", inner + labels.name(attempt) + outcome, "", ""));
    }
    if (node.hiddenAttempts > 0) {
      rows.add(new ViewRow("tried", inner + NodeLabels.hiddenAttempts(node), "", ""));
    }
  }

  private String taken(TraceNode node) {
    String note = node.blamed ? "<- stopped here" : labels.note(node);
    boolean showsText =
        node.end > node.start || (note.isEmpty() && node.status == NodeStatus.MATCHED);
    String text = showsText ? Snippet.quoted(trace.text, node.start, node.end, TEXT_WIDTH) : "";
    return text.isEmpty() ? note : text + "  " + note;
  }

  private static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }
}
