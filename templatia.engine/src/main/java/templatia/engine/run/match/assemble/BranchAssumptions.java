package templatia.engine.run.match.assemble;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.plan.Step;
import templatia.engine.plan.scope.BranchCondition;
import templatia.engine.plan.scope.Part;
import templatia.engine.run.match.attempt.Capture;
import templatia.engine.run.match.attempt.Objection;
import templatia.engine.text.Wording;

/** The branches that were taken in one scope, and what they tell of its values. */
final class BranchAssumptions {
  private final String text;
  private final List<Capture> assumptions = new ArrayList<>();

  BranchAssumptions(String text) {
    this.text = text;
  }

  /** Adds one; the newest comes first. */
  void add(Capture assumption) {
    assumptions.add(assumption);
  }

  /** Checks a part against the branches taken or, if it has no text, finds it from them. */
  Object decide(Part part, Object content, Capture own) {
    Capture first = null;
    for (Capture assumption : assumptions) {
      first = assumption.step.part == part ? assumption : first;
    }
    if (first == null) {
      return content;
    }
    if (content != ScopeAssembly.NOTHING) {
      Capture broken = brokenBy(part, content);
      return broken == null ? content : contradiction(part, broken, own);
    }
    List<Object> fitting = new ArrayList<>();
    for (Object candidate : part.domain) {
      if (brokenBy(part, candidate) == null) {
        fitting.add(candidate);
      }
    }
    if (fitting.size() == 1 && fitting.get(0) != null && fitting.get(0) != BranchCondition.OTHER) {
      return fitting.get(0);
    }
    Capture broken = brokenBy(part, part.withoutText());
    if (broken == null || fitting.isEmpty()) {
      return broken == null ? ScopeAssembly.NOTHING : contradiction(part, broken, own);
    }
    if (fitting.size() == 1 && fitting.get(0) == null) {
      return null;
    }
    String problem = "This text does not tell the value of {" + part.path + "}.";
    return Objection.of(first.step, first.start, first.start, problem, null);
  }

  private Capture brokenBy(Part part, Object content) {
    for (Capture assumption : assumptions) {
      Step.Assume assume = (Step.Assume) assumption.step;
      if (assume.part == part && assume.condition.holds(content) != assume.outcome) {
        return assumption;
      }
    }
    return null;
  }

  private Objection contradiction(Part part, Capture broken, Capture own) {
    Step.Assume assume = (Step.Assume) broken.step;
    String branch = (assume.outcome ? "" : "not ") + assume.condition.span.source();
    CharSequence found = own == null ? "another branch" : RepeatedNames.excerpt(text, own);
    String problem =
        ("Here " + Wording.visible(assume.condition.span.source(), 60))
            + (assume.outcome ? " holds" : " does not hold")
            + (", but elsewhere {" + part.path + "} is ")
            + (own == null ? "otherwise." : Wording.quote(found.toString()) + ".");
    return new Objection(
        assume, broken.start, broken.start, problem, null, part.path, found, branch);
  }
}
