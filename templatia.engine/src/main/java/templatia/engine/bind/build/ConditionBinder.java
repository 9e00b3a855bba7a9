package templatia.engine.bind.build;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.bind.context.BindContext;
import templatia.engine.bind.context.PatternRegion;
import templatia.engine.bind.context.PlaceholderSpec;
import templatia.engine.bind.context.StepGraph;
import templatia.engine.model.Types;
import templatia.engine.plan.Fork;
import templatia.engine.plan.Step;
import templatia.engine.plan.scope.BranchCondition;
import templatia.engine.plan.scope.Part;
import templatia.engine.syntax.Element;
import templatia.engine.text.Wording;
import templatia.engine.value.convert.UntypedConverter;

/** Turns a conditional into a choice whose ways note what they assume. */
final class ConditionBinder {
  private final Binder binder;

  ConditionBinder(Binder binder) {
    this.binder = binder;
  }

  Fork bind(Element.Conditional conditional, BindContext context) {
    StepGraph graph = binder.graph;
    Fork fork = graph.add(new Fork(Fork.ForkKind.CONDITION, null, conditional.span()));
    List<Element.Branch> branches = new ArrayList<>(conditional.branches());
    boolean hasElse = branches.get(branches.size() - 1).test() == null;
    if (!hasElse) {
      branches.add(new Element.Branch(null, List.of()));
    }
    List<Step> ends = new ArrayList<>();
    List<PatternRegion> taken = new ArrayList<>();
    List<PatternRegion> passed = new ArrayList<>();
    PatternRegion rest = new PatternRegion(context.region, null, fork.parts, null);
    for (Element.Branch branch : branches) {
      graph.way(fork);
      for (BranchCondition earlier : fork.conditions) {
        graph.add(new Step.Assume(earlier, false));
      }
      BindContext inner = context.deeper();
      inner.region = rest;
      passed.add(rest);
      BranchCondition condition = branch.test() == null ? null : condition(branch.test(), inner);
      if (condition != null) {
        fork.conditions.add(condition);
        inner.region =
            new PatternRegion(rest, null, null, graph.add(new Step.Assume(condition, true)));
        rest = new PatternRegion(rest, null, null, new Step.Assume(condition, false));
        if (hasElse) {
          binder.usage.testedWithElse.add(condition.part);
        }
      }
      taken.add(inner.region);
      binder.elements.sequence(branch.body(), inner);
      ends.add(graph.detach());
    }
    graph.join(fork, ends);
    // What every branch reads is as certain as what stands outside them.
    for (int i = branches.size() - 2; i >= 0; i--) {
      for (Part part : new ArrayList<>(taken.get(i).certain)) {
        if (passed.get(i + 1).certain.contains(part)) {
          passed.get(i).certain.add(part);
        }
      }
    }
    context.region.certain.addAll(passed.get(0).certain);
    return fork;
  }

  private BranchCondition condition(Element.ConditionTest test, BindContext context) {
    Part part = binder.names.resolve(test.path(), test.span(), context);
    if (part == null) {
      return null;
    }
    context.region.name(part);
    part.scope.needsReadBack = true;
    Object expected = test.text();
    UntypedConverter untyped = null;
    if (part.type == null) {
      untyped = binder.fields.untyped(new PlaceholderSpec(test.span()), context);
    } else if (expected != null) {
      expected = binder.fields.constant(part, test.text(), test.span());
      if (expected == null) {
        binder.usage.undecided.add(part);
        expected = test.text();
      }
    } else if (part.isPrimitive() && !Types.is(part.type, Boolean.class)) {
      binder.problems.add(
          test.span(),
          ("{" + part.path + "} is no boolean, and is always present. Compare it, as in ")
              + (Wording.visible(part.path, 60) + "=1, or make it an Optional."));
      binder.usage.undecided.add(part);
    }
    BranchCondition condition =
        new BranchCondition(part, test.span(), expected, test.negated(), untyped);
    part.conditions.add(condition);
    return condition;
  }
}
