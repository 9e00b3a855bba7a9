package templatia.engine.run.trace.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import templatia.engine.plan.Fork;
import templatia.engine.run.trace.tree.TraceNode;
import templatia.engine.run.trace.tree.TraceNode.NodeKind;
import templatia.engine.run.trace.tree.TraceNode.NodeStatus;

/**
 * Shows a trace as a page. All text goes in through {@link #escape}, and none into an attribute.
 */
final class HtmlView {
  private static final int ROW_WIDTH = 64;
  private static final int DETAIL_WIDTH = 240;
  private static final int INPUT_WIDTH = 2000;

  /** A larger match is at first open only at its top, and a failure along its path. */
  private static final int OPEN_NODES = 60;

  private final Explanation trace;
  private final NodeLabels labels;
  private final StringBuilder out = new StringBuilder();

  HtmlView(Explanation trace) {
    this.trace = trace;
    this.labels = trace.labels;
  }

  String page() {
    out.append(HtmlStyle.HEAD);
    element("title", "", trace.verdict());
    out.append("\n</head>\n<body>\n");
    header();
    out.append("<main>\n");
    node(trace.root, true);
    return out.append("</main>\n</body>\n</html>\n").toString();
  }

  private void header() {
    out.append("<header class=\"").append(trace.matched() ? "matched" : "failed").append("\">\n");
    element("h1", "", trace.verdict());
    if (!trace.matched()) {
      element("p", "problem", trace.placedProblem());
    }
    out.append("<dl>");
    if (!trace.pattern.isEmpty()) {
      element("dt", "", "Pattern");
      element("dd", "", trace.pattern);
    }
    element("dt", "", "Text");
    out.append("<dd>");
    TraceNode shown = trace.root.stop();
    snippet(Snippet.of(trace.text, shown.start, shown.end, INPUT_WIDTH));
    out.append("</dd></dl>\n</header>\n");
  }

  private void node(TraceNode node, boolean mayOpen) {
    boolean isLeaf = node.children.isEmpty();
    boolean isOpen = node.blamed || (!isLeaf && (mayOpen || node.status != NodeStatus.MATCHED));
    out.append("<details class=\"").append(node.status.name().toLowerCase(Locale.ROOT));
    out.append(
        node.kind == NodeKind.GAP ? " gap" : node.kind == NodeKind.ATTEMPT ? " attempt" : "");
    out.append(isOpen && node.kind != NodeKind.ATTEMPT ? "\" open>" : "\">");
    summary(node);
    if (node.blamed) {
      element("p", "facts problem", trace.problem());
    } else if (isLeaf) {
      facts(node);
    }
    String ruledOut = labels.ruledOut(node);
    if (isLeaf && !ruledOut.isEmpty()) {
      element("p", "facts", "Ruled out by how the text begins: " + ruledOut + ".");
    }
    boolean isSmall = trace.root.weight <= OPEN_NODES || node.children.size() == 1;
    for (TraceNode child : node.children) {
      node(child, trace.matched() && isSmall);
    }
    for (TraceNode attempt : node.attempts) {
      node(attempt, false);
    }
    if (node.hiddenAttempts > 0) {
      element("p", "facts", "Also tried " + NodeLabels.hiddenAttempts(node) + ".");
    }
    out.append("</details>\n");
  }

  private void summary(TraceNode node) {
    out.append("<summary><span class=\"what\">");
    if (node.kind != NodeKind.GAP) {
      element("span", "status", node.status.word);
    }
    if (node.kind == NodeKind.ATTEMPT) {
      element("span", "note", "tried");
    }
    element("b", "", labels.name(node));
    element("span", "type", labels.type(node));
    element("span", "note", remarks(node));
    out.append("</span><code>");
    snippet(Snippet.of(trace.text, node.start, node.end, ROW_WIDTH));
    out.append("</code></summary>\n");
  }

  private String remarks(TraceNode node) {
    List<String> remarks = new ArrayList<>();
    if (node.variants != null && !(node.step instanceof Fork)) {
      remarks.add("variant");
    }
    remarks.add(node.blamed ? "stopped here" : labels.note(node));
    long tried = node.attempts.size() + node.hiddenAttempts;
    if (tried > 0) {
      remarks.add(tried + (tried == 1 ? " other way tried" : " other ways tried"));
    }
    remarks.removeIf(String::isEmpty);
    return String.join("; ", remarks);
  }

  private void facts(TraceNode node) {
    out.append("<p class=\"facts\">");
    element("code", "", labels.source(node));
    String place = "from " + trace.places.of(node.start) + " to " + trace.places.of(node.end);
    element("span", "", node.end > node.start ? place : "at " + trace.places.of(node.start));
    if (node.end > node.start) {
      element("code", "", Snippet.quoted(trace.text, node.start, node.end, DETAIL_WIDTH));
    }
    out.append("</p>\n");
  }

  private void snippet(Snippet snippet) {
    escape(snippet.before());
    out.append("<mark>");
    escape(snippet.stretch());
    out.append("</mark>");
    escape(snippet.after());
  }

  /** Writes an element, unless its text is empty. */
  private void element(String tag, String style, String text) {
    if (!text.isEmpty()) {
      out.append('<').append(tag).append(style.isEmpty() ? ">" : " class=\"" + style + "\">");
      escape(text);
      out.append("</").append(tag).append("> ");
    }
  }

  private void escape(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '&' -> out.append("&amp;");
        case '"' -> out.append("&quot;");
        default -> out.append(c);
      }
    }
  }
}
