package templatia.engine.run.generate.parser;

import static templatia.engine.run.generate.bytecode.Expr.Constant.FALSE;
import static templatia.engine.run.generate.bytecode.Expr.Constant.NULL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import templatia.engine.plan.Step;
import templatia.engine.plan.scope.Part;
import templatia.engine.run.generate.analysis.PlanTraits;
import templatia.engine.run.generate.bytecode.Expr;
import templatia.engine.run.generate.bytecode.Expr.Local;
import templatia.engine.run.generate.bytecode.Label;
import templatia.engine.run.generate.bytecode.MethodBody;
import templatia.engine.run.generate.bytecode.MethodBody.Comparison;
import templatia.engine.run.generate.support.TextScans;

/**
 * The jumps of a parser: forward to a step, back to a choice, and around a loop. Every way back to
 * a choice leads through one switch, so that no loop has two entries, which JIT compilers handle
 * badly.
 */
final class ParserJumps {
  /** The choice before all others: the text does not match. */
  static final Expr MISMATCH = Expr.of(0);

  /** Stands for choices that were not kept. */
  static final Expr FORGOTTEN = Expr.of(1);

  private record Arrival(Label label, ParserState path) {}

  /**
   * The start of a loop.
   *
   * @param placesBefore how many places could be gone back to when it began
   */
  private record Loop(Label head, int placesBefore, ParserState state) {}

  /** Hands over to the general matcher. */
  final Label unsure = new Label();

  private final MethodBody code;
  private final PlanTraits traits;
  private final Label mismatch = new Label();
  private final Label dispatch = new Label();
  private final List<Label> places = new ArrayList<>(List.of(mismatch, unsure));
  private final Map<Expr, Label> failures = new LinkedHashMap<>();
  private final Map<Step, List<Arrival>> arrivals = new HashMap<>();
  private final Map<Step, Loop> loops = new HashMap<>();
  private final Local place;
  private final Expr meter;

  /** How often the code may still go back; null if the meter decides that. */
  private final Local retries;

  ParserJumps(MethodBody code, PlanTraits traits, InputCode input) {
    this.code = code;
    this.traits = traits;
    this.meter = input.meter;
    this.retries =
        meter != null ? null : code.let(Expr.call(TextScans.class, "retries", input.length));
    Label entry = new Label();
    this.place = code.let(number(entry));
    code.jump(dispatch);
    code.mark(entry);
  }

  /** Returns the number by which a label can be gone back to. */
  Expr number(Label label) {
    places.add(label);
    return Expr.of(places.size() - 1);
  }

  /** Returns where to jump in order to go on with a choice. */
  Label backTo(Expr choice) {
    if (choice.equals(MISMATCH) || choice.equals(FORGOTTEN)) {
      return choice.equals(MISMATCH) ? mismatch : unsure;
    }
    return failures.computeIfAbsent(choice, unused -> new Label());
  }

  /** Jumps to a step. */
  void goTo(Step step, ParserState path) {
    Loop loop = loops.get(step);
    if (loop != null) {
      assign(loop.state.values(), path.values());
      boolean isEnteredWithin = places.size() > loop.placesBefore;
      if (isEnteredWithin) {
        code.set(place, number(loop.head));
      }
      code.jump(isEnteredWithin ? dispatch : loop.head);
    } else {
      Arrival arrival = new Arrival(new Label(), path);
      arrivals.computeIfAbsent(step, unused -> new ArrayList<>()).add(arrival);
      code.jump(arrival.label);
    }
  }

  /** Begins a step, and returns its state; null if nothing leads to it. */
  ParserState enter(Step step) {
    List<Arrival> ways = arrivals.remove(step);
    if (ways == null) {
      return null;
    }
    ParserState path = ways.get(0).path;
    if (ways.size() == 1) {
      code.mark(ways.get(0).label);
    } else {
      path = join(ways);
    }
    if (traits.isLoopHead(step)) {
      path = inOwnVariables(path);
      Label head = new Label();
      loops.put(step, new Loop(head, places.size(), path.copy()));
      code.mark(head);
    }
    return path;
  }

  /** Copies the state, so that the next round of a loop does not overwrite it. */
  ParserState inOwnVariables(ParserState path) {
    Expr[] values = path.values();
    int changing = traits.hasSkips ? 6 : traits.needsValueStart() ? 3 : 2;
    for (int i = 0; i < changing; i++) {
      values[i] = code.let(values[i]);
    }
    ParserState copied = path.with(values);
    copied.lastValue = traits.isSearch ? code.let(path.lastValue) : path.lastValue;
    return copied;
  }

  private ParserState join(List<Arrival> ways) {
    ParserState first = ways.get(0).path;
    Expr[] common = first.values();
    for (int i = 0; i < common.length; i++) {
      int index = i;
      if (ways.stream().anyMatch(way -> !way.path.values()[index].equals(common[index]))) {
        common[i] = code.local(common[i].type());
      }
    }
    ParserState joined = first.with(common);
    for (Arrival way : ways) {
      joined.seen.putAll(way.path.seen);
    }
    joined.seen.replaceAll(
        (part, seen) ->
            ways.stream().allMatch(way -> seen.equals(way.path.seen.get(part)))
                ? seen
                : code.local(int.class));
    Label together = new Label();
    for (Arrival way : ways) {
      code.mark(way.label);
      assign(common, way.path.values());
      for (Map.Entry<Part, Expr> seen : joined.seen.entrySet()) {
        assign(seen.getValue(), way.path.seen.getOrDefault(seen.getKey(), FALSE));
      }
      code.jump(together);
    }
    code.mark(together);
    return joined;
  }

  private void assign(Expr[] targets, Expr[] values) {
    for (int i = 0; i < targets.length; i++) {
      assign(targets[i], values[i]);
    }
  }

  private void assign(Expr target, Expr value) {
    if (!target.equals(value)) {
      code.set((Local) target, value);
    }
  }

  /** Writes the ways back and out. */
  void finish() {
    Label retry = new Label();
    for (Map.Entry<Expr, Label> failure : failures.entrySet()) {
      code.mark(failure.getValue());
      code.set(place, failure.getKey());
      code.jump(retry);
    }
    code.mark(retry);
    if (meter != null) {
      code.jumpUnless(meter.call("mayJump"), unsure);
    } else {
      code.set(retries, retries.plus(-1));
      code.jumpIf(retries, Comparison.LESS, Expr.of(0), unsure);
    }
    code.mark(dispatch);
    code.select(place, places);
    code.mark(mismatch);
    code.returns(Expr.of(Object.class, GeneratedParser.MISMATCH));
    code.mark(unsure);
    code.returns(NULL);
  }
}
