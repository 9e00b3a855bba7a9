package templatia.engine.bind;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.field.Default;
import templatia.engine.plan.Fork;
import templatia.engine.plan.Op;
import templatia.engine.plan.Part;
import templatia.engine.plan.Text;
import templatia.engine.plan.Value;

/** Puts a choice around a record or collection, for the text of one that is absent or empty. */
final class Maybe {
  private final Graph graph;
  private final Part part;
  private final Spec spec;
  private final Context context;
  private final boolean isCollection;
  private final AbsenceRules rules;
  private final Default fallback;
  private final Fork fork;
  private final int first;

  /** Begins the choice; the value's own steps come next. */
  Maybe(Binder binder, Part part, Spec spec, Context context, boolean isCollection) {
    this.graph = binder.graph;
    this.part = part;
    this.spec = spec;
    this.context = context;
    this.isCollection = isCollection;
    this.rules = new AbsenceRules(binder, part, spec, context);
    this.fallback = spec.fallback == null ? null : binder.fields.wholeDefault(part, spec, context);
    boolean needed = isCollection || rules.whenEmpty || spec.none != null;
    this.fork = needed ? graph.add(new Fork(Fork.Kind.MAYBE, part, spec.span)) : null;
    if (needed) {
      graph.way(fork);
    }
    this.first = graph.ops.size();
  }

  /** Tells whether the steps so far are just free text, for which the shortest comes first. */
  boolean isFreeText() {
    boolean anyValue = false;
    for (Op op : graph.ops.subList(first, graph.ops.size())) {
      if (op instanceof Op.Call
          || (op instanceof Text text && text.role == Text.Role.PLAIN)
          || (op instanceof Value value && !value.lazy)) {
        return false;
      }
      anyValue |= op instanceof Value;
    }
    return anyValue;
  }

  /**
   * Ends the choice.
   *
   * @param empty the part whose container makes an empty collection, or null
   */
  void finish(Part empty) {
    if (fork == null) {
      return;
    }
    boolean lazy = isFreeText();
    List<Op> ends = new ArrayList<>();
    ends.add(graph.detach());
    Op usual = fork.ways.get(0);
    boolean emptyIsAbsent = rules.whenEmpty || (isCollection && rules.emptyMeansAbsent());
    if (emptyIsAbsent && fallback == null && ends.get(0) instanceof Op.Close close) {
      close.emptyIsAbsent = true;
    }
    Op blank = null;
    if (emptyIsAbsent || isCollection) {
      blank = graph.way(fork);
      graph.add(
          new Op.Absent(part, rules.whenEmpty ? fallback : null, emptyIsAbsent ? null : empty));
      ends.add(graph.detach());
    }
    Op none = null;
    boolean noneIsEmpty = isCollection && !part.isOptional() && !spec.nullable;
    if (spec.none != null) {
      none = graph.way(fork);
      if (!spec.none.joined().isEmpty()) {
        graph.add(context.literal(spec.none.joined(), Text.Role.PLAIN));
      }
      graph.add(new Op.Absent(part, null, noneIsEmpty ? empty : null));
      ends.add(graph.detach());
    }
    graph.join(ends);
    fork.ways.clear();
    for (Op way : new Op[] {none, lazy ? blank : usual, lazy ? usual : blank}) {
      if (way != null) {
        fork.ways.add(way);
      }
    }
    fork.usualWay = fork.ways.indexOf(usual);
    if (isCollection) {
      fork.emptyWay = fork.ways.indexOf(none != null && noneIsEmpty ? none : blank);
    }
    if (rules.writesAbsent) {
      fork.nullWay = fork.ways.indexOf(none != null ? none : blank);
    }
  }
}
