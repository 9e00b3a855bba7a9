package templatia.engine.run.match.assemble;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.plan.scope.Part;
import templatia.engine.run.match.attempt.Capture;
import templatia.engine.run.match.attempt.Objection;
import templatia.engine.run.match.attempt.WorkBudget;
import templatia.engine.text.Secrecy;
import templatia.engine.text.Wording;
import templatia.engine.value.field.PiecedValue;

/** Makes the value of a part that is shown in pieces. */
final class PieceAssembly {
  private PieceAssembly() {}

  /** Returns the content or an objection, given the newest of the part's forced captures. */
  static Object content(Capture newest, ValueAssembler assembler, String text, WorkBudget budget) {
    Part part = newest.step.part;
    List<Capture> captures = new ArrayList<>();
    for (Capture capture = newest; capture.previous != null; capture = capture.previous) {
      budget.spend(1);
      if (capture.step.part == part && !(capture.step instanceof Step.Assume)) {
        captures.add(capture);
      }
    }
    Collections.reverse(captures);
    List<Object> readings = new ArrayList<>();
    for (Capture capture : captures) {
      readings.add(assembler.force(capture));
    }
    Object value = part.pieced.combine(readings);
    if (!(value instanceof PiecedValue.Discord discord)) {
      return value;
    }
    budget.spend(WorkBudget.EXCEPTION);
    String name = part.path.isEmpty() ? "0" : part.path;
    if (discord.dissenter() < 0) {
      RuntimeException fault = part.pieced.fault(readings, discord);
      String problem =
          ("The parts of {" + name + "} are no valid " + ((ValueStep) newest.step).field.typeName())
              + (": " + Wording.sentenceEnd(fault));
      return Objection.of(newest.step, captures.get(0).start, newest.end, problem, fault);
    }
    Capture own = captures.get(discord.dissenter());
    String found = text.substring(own.start, own.end);
    String others = discord.value() == null ? "no value" : discord.value().toString();
    String problem =
        "{"
            + name
            + "} is "
            + Wording.quote(found)
            + " here, but its other parts give "
            + Secrecy.shown(others);
    return new Objection(own.step, own.start, own.end, problem + ".", null, name, others, found);
  }
}
