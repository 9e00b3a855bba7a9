package templatia.engine.trace;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import templatia.engine.model.Types;
import templatia.engine.plan.Fork;
import templatia.engine.plan.Lookahead;
import templatia.engine.plan.Op;
import templatia.engine.plan.Part;
import templatia.engine.plan.Text;
import templatia.engine.plan.Value;
import templatia.engine.syntax.Span;
import templatia.engine.text.Wording;
import templatia.engine.trace.Node.Kind;

/** Words the nodes for both views. Every result is short and on one line. */
final class Labels {
  private static final int NAME_LENGTH = 40;
  private static final int NOTE_LENGTH = 160;

  private final String text;

  Labels(String text) {
    this.text = text;
  }

  /** Returns what the pattern calls the node; empty if only its type names it. */
  String name(Node node) {
    return Wording.visible(node.label != null ? node.label : usualName(node), NAME_LENGTH);
  }

  private String usualName(Node node) {
    if (node.kind == Kind.GAP) {
      return node.hidden + " more";
    } else if (node.kind == Kind.ATTEMPT) {
      return way(node);
    } else if (node.kind == Kind.SECTION || node.op instanceof Op.Assume) {
      return span(node.op).source();
    } else if (node.kind == Kind.STOP && !readsValue(node)) {
      return stopName(node);
    } else if (node.ordinal >= 0) {
      return "#" + node.ordinal;
    }
    String name = node.part != null ? nameInScope(node.part) : node.op instanceof Value ? "_" : "";
    return name.isEmpty() ? "" : "{" + name + "}";
  }

  private String stopName(Node stop) {
    if (stop.op instanceof Text literal) {
      return Wording.quote(literal.literal);
    } else if (stop.op instanceof Op.End) {
      return "the end of the text";
    }
    return isRefusal(stop.op, stop.end) ? "the whole value" : "what comes next";
  }

  /** Tells whether a step failed to make a value, though the text could have gone on. */
  private boolean isRefusal(Op op, int position) {
    return op instanceof Op.Close close
        && (close.next == null || close.follow.admits(text, position, Text.NO_VALUE));
  }

  private static boolean readsValue(Node stop) {
    return stop.op instanceof Value
        || stop.op instanceof Op.Call
        || (stop.op instanceof Fork fork && fork.kind == Fork.Kind.VARIANT);
  }

  /** The nodes above already show the rest of the path. */
  private static String nameInScope(Part part) {
    String outer = part.scope.root.path;
    return outer.isEmpty() || !part.path.startsWith(outer + ".")
        ? part.path.substring(outer.lastIndexOf('.') + 1)
        : part.path.substring(outer.length() + 1);
  }

  private String way(Node attempt) {
    if (!(attempt.choice instanceof Fork fork)) {
      return Snippet.quoted(text, attempt.start, attempt.way.position(), NAME_LENGTH - 8);
    }
    int way = fork.ways.indexOf(attempt.way.op());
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
  String type(Node node) {
    if (node.label != null || node.kind == Kind.ATTEMPT || node.kind == Kind.SECTION) {
      return "";
    }
    String type = "";
    if (node.op instanceof Value value) {
      type = value.field.typeName();
    } else if (node.op instanceof Op.Call call) {
      type = call.rule.typeName;
    } else if (node.op instanceof Op.Open open && open.scope.root.content != null) {
      type = Types.displayName(open.scope.root.content);
    } else if (node.op instanceof Op.Absent || (node.kind == Kind.STOP && readsValue(node))) {
      type = node.part.content == null ? "" : Types.displayName(node.part.content);
    }
    return Wording.visible(type, NAME_LENGTH);
  }

  /** Returns what else there is to say, or empty text. */
  String note(Node node) {
    String note = node.note == null ? "" : node.note;
    if (node.kind == Kind.STOP || node.kind == Kind.ATTEMPT) {
      note = failure(node.op, node.end);
    } else if (node.hidden > 0 && node.kind != Kind.GAP) {
      note = node.hidden + (node.hidden == 1 ? " part" : " parts") + " inside not shown";
    }
    return Wording.visible(note, NOTE_LENGTH);
  }

  private String failure(Op op, int position) {
    if (op instanceof Value value) {
      return "expected " + describe(value) + ", then " + describe(value.follow);
    } else if (op instanceof Op.Skip) {
      return "the text beside the section holds its literal";
    } else if (op instanceof Op.RowsEnd) {
      return "a line is missing";
    } else if (isRefusal(op, position)) {
      return "the value is refused";
    }
    Lookahead ahead = new Lookahead(op);
    return ahead.admits(text, position, Text.NO_VALUE)
        ? "no other way leads on"
        : "expected " + describe(ahead);
  }

  private static String describe(Lookahead ahead) {
    Set<String> all = new LinkedHashSet<>();
    for (Op leader : ahead.leaders) {
      if (leader instanceof Text literal) {
        all.add(Wording.quote(literal.literal));
      } else if (leader instanceof Value value) {
        all.add(describe(value));
      } else {
        all.add(leader instanceof Op.End ? "the end of the text" : "the end of the line");
      }
    }
    return all.isEmpty() ? "the end of the text" : Wording.list(all, "or");
  }

  private static String describe(Value value) {
    String name = value.part == null ? "_" : nameInScope(value.part);
    return "{" + name + "} (" + value.field.typeName() + ")";
  }

  /** Returns the variants that cannot begin where the node does, or empty text. */
  String ruledOut(Node node) {
    List<String> names = new ArrayList<>();
    for (int i = 0; node.variants != null && i < node.variants.ways.size(); i++) {
      if (!node.variants.starts[i].admits(text, node.start, Text.NO_VALUE)) {
        names.add(node.variants.variants.get(i).getSimpleName());
      }
    }
    return Wording.visible(Wording.list(names, "and"), NOTE_LENGTH);
  }

  /** Returns the placeholder as typed, or empty text. */
  String source(Node node) {
    if (node.kind == Kind.ATTEMPT || !(node.op instanceof Value value) || value.span == null) {
      return "";
    }
    // The one component of a record without a pattern has only the span of some other placeholder.
    String source = value.span.source();
    boolean isOwn = value.part == null || source.contains(nameInScope(value.part));
    return isOwn ? Wording.visible(source, NOTE_LENGTH) : "";
  }

  private static Span span(Op op) {
    return op instanceof Op.Assume assume ? assume.condition.span : ((Fork) op).span;
  }

  /** Says how many attempts are not shown, or returns empty text. */
  static String hiddenAttempts(Node node) {
    long count = node.hiddenAttempts;
    String more = node.attempts.isEmpty() ? " other " : " more ";
    return count == 0 ? "" : count + more + (count == 1 ? "way" : "ways");
  }
}
