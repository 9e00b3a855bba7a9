package templatia.engine.run.trace.view;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import templatia.engine.model.Types;
import templatia.engine.plan.Fork;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Lookahead;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.plan.scope.Part;
import templatia.engine.run.trace.tree.TraceNode;
import templatia.engine.run.trace.tree.TraceNode.NodeKind;
import templatia.engine.syntax.Span;
import templatia.engine.text.Wording;

/** Words the nodes for both views. Every result is short and on one line. */
final class NodeLabels {
  private static final int NAME_LENGTH = 40;
  private static final int NOTE_LENGTH = 160;

  private final String text;

  /** The text as it may be quoted. */
  private final String shown;

  NodeLabels(String text, String shown) {
    this.text = text;
    this.shown = shown;
  }

  /** Returns what the pattern calls the node; empty if only its type names it. */
  String name(TraceNode node) {
    return Wording.visible(node.label != null ? node.label : usualName(node), NAME_LENGTH);
  }

  private String usualName(TraceNode node) {
    if (node.kind == NodeKind.GAP) {
      return node.hidden + " more";
    } else if (node.kind == NodeKind.ATTEMPT) {
      return way(node);
    } else if (node.kind == NodeKind.SECTION || node.step instanceof Step.Assume) {
      return span(node.step).source();
    } else if (node.kind == NodeKind.STOP && !readsValue(node)) {
      return stopName(node);
    } else if (node.ordinal >= 0) {
      return "#" + node.ordinal;
    }
    String name =
        node.part != null ? nameInScope(node.part) : node.step instanceof ValueStep ? "_" : "";
    return name.isEmpty() ? "" : "{" + name + "}";
  }

  private String stopName(TraceNode stop) {
    if (stop.step instanceof LiteralStep literal) {
      return Wording.quoteOwn(literal.literal);
    } else if (stop.step instanceof Step.End) {
      return "the end of the text";
    }
    return isRefusal(stop.step, stop.end) ? "the whole value" : "what comes next";
  }

  /** Tells whether a step failed to make a value, though the text could have gone on. */
  private boolean isRefusal(Step step, int position) {
    return step instanceof Step.Close close
        && (close.next == null || close.follow.admits(text, position, LiteralStep.NO_VALUE));
  }

  private static boolean readsValue(TraceNode stop) {
    return stop.step instanceof ValueStep
        || stop.step instanceof Step.Call
        || (stop.step instanceof Fork fork && fork.kind == Fork.ForkKind.VARIANT);
  }

  /** The nodes above already show the rest of the path. */
  private static String nameInScope(Part part) {
    String outer = part.scope.root.path;
    return outer.isEmpty() || !part.path.startsWith(outer + ".")
        ? part.path.substring(outer.lastIndexOf('.') + 1)
        : part.path.substring(outer.length() + 1);
  }

  private String way(TraceNode attempt) {
    if (!(attempt.choice instanceof Fork fork)) {
      return Snippet.quoted(shown, attempt.start, attempt.way.position(), NAME_LENGTH - 8);
    }
    int way = fork.ways.indexOf(attempt.way.step());
    return switch (fork.kind) {
      case VARIANT -> fork.variants.get(way).getSimpleName();
      case SECTION, REPETITION -> way == 0 ? "with the section" : "without the section";
      case LOOP -> way == fork.usualWay ? "one more" : "no more";
      case MAYBE -> way == fork.usualWay ? "with a value" : "without a value";
      case CONDITION -> "branch " + (way + 1);
      case ROWS -> "another line of the pattern";
    };
  }

  /** Returns the type of the node's value, or empty text. */
  String type(TraceNode node) {
    if (node.label != null || node.kind == NodeKind.ATTEMPT || node.kind == NodeKind.SECTION) {
      return "";
    }
    String type = "";
    if (node.step instanceof ValueStep value) {
      type = value.field.typeName();
    } else if (node.step instanceof Step.Call call) {
      type = call.rule.typeName;
    } else if (node.step instanceof Step.Open open && open.scope.root.content != null) {
      type = Types.displayName(open.scope.root.content);
    } else if (node.step instanceof Step.Absent
        || (node.kind == NodeKind.STOP && readsValue(node))) {
      type = node.part.content == null ? "" : Types.displayName(node.part.content);
    }
    return Wording.visible(type, NAME_LENGTH);
  }

  /** Returns what else there is to say, or empty text. */
  String note(TraceNode node) {
    String note = node.note == null ? "" : node.note;
    if (node.kind == NodeKind.STOP || node.kind == NodeKind.ATTEMPT) {
      note = failure(node.step, node.end);
    } else if (node.hidden > 0 && node.kind != NodeKind.GAP) {
      note = node.hidden + (node.hidden == 1 ? " part" : " parts") + " inside not shown";
    }
    return Wording.visible(note, NOTE_LENGTH);
  }

  private String failure(Step step, int position) {
    if (step instanceof ValueStep value) {
      return "expected " + describe(value) + ", then " + describe(value.follow);
    } else if (step instanceof Step.Skip) {
      return "the text beside the section holds its literal";
    } else if (step instanceof Step.RowsEnd) {
      return "a line is missing";
    } else if (isRefusal(step, position)) {
      return "the value is refused";
    }
    Lookahead ahead = new Lookahead(step);
    return ahead.admits(text, position, LiteralStep.NO_VALUE)
        ? "no other way leads on"
        : "expected " + describe(ahead);
  }

  private static String describe(Lookahead ahead) {
    Set<String> all = new LinkedHashSet<>();
    for (Step leader : ahead.leaders) {
      if (leader instanceof LiteralStep literal) {
        all.add(Wording.quoteOwn(literal.literal));
      } else if (leader instanceof ValueStep value) {
        all.add(describe(value));
      } else {
        all.add(leader instanceof Step.End ? "the end of the text" : "the end of the line");
      }
    }
    return all.isEmpty() ? "the end of the text" : Wording.list(all, "or");
  }

  private static String describe(ValueStep value) {
    String name = value.part == null ? "_" : nameInScope(value.part);
    return "{" + name + "} (" + value.field.typeName() + ")";
  }

  /** Returns the variants that cannot begin where the node does, or empty text. */
  String ruledOut(TraceNode node) {
    List<String> names = new ArrayList<>();
    for (int i = 0; node.variants != null && i < node.variants.ways.size(); i++) {
      if (!node.variants.starts[i].admits(text, node.start, LiteralStep.NO_VALUE)) {
        names.add(node.variants.variants.get(i).getSimpleName());
      }
    }
    return Wording.visible(Wording.list(names, "and"), NOTE_LENGTH);
  }

  /** Returns the placeholder as typed, or empty text. */
  String source(TraceNode node) {
    if (node.kind == NodeKind.ATTEMPT
        || !(node.step instanceof ValueStep value)
        || value.span == null) {
      return "";
    }
    // The one component of a record without a pattern has only the span of some other placeholder.
    String source = value.span.source();
    boolean isOwn = value.part == null || source.contains(nameInScope(value.part));
    return isOwn ? Wording.visible(source, NOTE_LENGTH) : "";
  }

  private static Span span(Step step) {
    return step instanceof Step.Assume assume ? assume.condition.span : ((Fork) step).span;
  }

  /** Says how many attempts are not shown, or returns empty text. */
  static String hiddenAttempts(TraceNode node) {
    long count = node.hiddenAttempts;
    String more = node.attempts.isEmpty() ? " other " : " more ";
    return count == 0 ? "" : count + more + (count == 1 ? "way" : "ways");
  }
}
