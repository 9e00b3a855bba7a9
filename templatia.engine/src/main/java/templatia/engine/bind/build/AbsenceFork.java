package templatia.engine.bind.build;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.bind.context.BindContext;
import templatia.engine.bind.context.PlaceholderSpec;
import templatia.engine.bind.context.StepGraph;
import templatia.engine.bind.field.AbsenceRules;
import templatia.engine.plan.Fork;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.plan.scope.Part;
import templatia.engine.value.field.DefaultValue;

/** Puts a choice around a record or collection, for the text of one that is absent or empty. */
final class AbsenceFork {
  private final StepGraph graph;
  private final Part part;
  private final PlaceholderSpec spec;
  private final BindContext context;
  private final boolean isCollection;
  private final AbsenceRules rules;
  private final DefaultValue fallback;
  private final Fork fork;
  private final int first;

  /** Begins the choice; the value's own steps come next. */
  AbsenceFork(
      Binder binder, Part part, PlaceholderSpec spec, BindContext context, boolean isCollection) {
    this.graph = binder.graph;
    this.part = part;
    this.spec = spec;
    this.context = context;
    this.isCollection = isCollection;
    this.rules = new AbsenceRules(binder, part, spec, context);
    this.fallback = spec.fallback == null ? null : binder.fields.wholeDefault(part, spec, context);
    boolean needed = isCollection || rules.whenEmpty || spec.none != null;
    this.fork = needed ? graph.add(new Fork(Fork.ForkKind.MAYBE, part, spec.span)) : null;
    if (needed) {
      graph.way(fork);
    }
    this.first = graph.steps.size();
  }

  /** Tells whether the steps so far are just free text, for which the shortest comes first. */
  boolean isFreeText() {
    boolean anyValue = false;
    for (Step step : graph.steps.subList(first, graph.steps.size())) {
      if (step instanceof Step.Call
          || (step instanceof LiteralStep text && text.role == LiteralStep.Role.PLAIN)
          || (step instanceof ValueStep value && !value.lazy)) {
        return false;
      }
      anyValue |= step instanceof ValueStep;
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
    List<Step> ends = new ArrayList<>();
    ends.add(graph.detach());
    Step usual = fork.ways.get(0);
    boolean emptyIsAbsent = rules.whenEmpty || (isCollection && rules.emptyMeansAbsent());
    if (emptyIsAbsent && fallback == null && ends.get(0) instanceof Step.Close close) {
      close.emptyIsAbsent = true;
    }
    Step blank = null;
    if (emptyIsAbsent || isCollection) {
      blank = graph.way(fork);
      graph.add(
          new Step.Absent(part, rules.whenEmpty ? fallback : null, emptyIsAbsent ? null : empty));
      ends.add(graph.detach());
    }
    Step none = null;
    boolean noneIsEmpty = isCollection && !part.isOptional() && !spec.nullable;
    if (spec.none != null) {
      none = graph.way(fork);
      if (!spec.none.joined().isEmpty()) {
        graph.add(context.literal(spec.none.joined(), LiteralStep.Role.PLAIN));
      }
      graph.add(new Step.Absent(part, null, noneIsEmpty ? empty : null));
      ends.add(graph.detach());
    }
    graph.join(fork, ends);
    fork.ways.clear();
    for (Step way : new Step[] {none, lazy ? blank : usual, lazy ? usual : blank}) {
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
