package templatia.engine.run.generate.parser;

import static templatia.engine.run.generate.bytecode.Expr.Constant.NULL;

import templatia.engine.plan.Plan;
import templatia.engine.plan.ends.TextSearch;
import templatia.engine.plan.ends.ValueEnds;
import templatia.engine.run.generate.analysis.PlanTraits;
import templatia.engine.run.generate.bytecode.Expr;
import templatia.engine.run.generate.bytecode.Expr.Local;
import templatia.engine.run.generate.bytecode.Label;
import templatia.engine.run.generate.bytecode.MethodBody;
import templatia.engine.run.generate.bytecode.MethodBody.Comparison;
import templatia.engine.run.generate.support.MeteredParse;
import templatia.engine.run.generate.support.TextScans;

/** The text that a parser reads, and the general searches in it, which are made only if needed. */
final class InputCode {
  final Local text;
  final Local length;

  /** The {@link MeteredParse} of a search or of a recursive plan; else null. */
  final Local meter;

  private final MethodBody code;
  private final Plan plan;
  private Local searches;
  private Local ends;

  /** The argument of a rule's routine, and of a search's, is the meter; any other's is the text. */
  InputCode(MethodBody code, Plan plan, PlanTraits traits, boolean isRule) {
    this.code = code;
    this.plan = plan;
    if (isRule || traits.isSearch) {
      this.meter = code.let(MeteredParse.class, code.input);
      this.text = code.let(meter.call("text"));
    } else {
      this.text = code.let(String.class, code.input);
      this.meter =
          traits.isRecursive
              ? code.let(Expr.call(MeteredParse.class, "ofWholeText", Expr.of(plan), text))
              : null;
    }
    this.length = code.let(text.call("length"));
  }

  /** Returns an end that a pass over the text has given, and pays for that if there is a meter. */
  Expr passed(Expr start, Expr end) {
    return meter == null ? end : meter.call("passed", start, end);
  }

  /** Likewise for a search that may run to the end of the text. */
  Expr searched(Expr start, Expr end) {
    return meter == null ? end : meter.call("searched", start, end);
  }

  /** Jumps unless an exact literal is at a position. */
  void expect(String literal, Expr position, Label otherwise) {
    if (literal.length() > 2) {
      code.jumpUnless(text.call("startsWith", Expr.of(literal), position), otherwise);
      return;
    }
    for (int i = 0; i < literal.length(); i++) {
      Expr character = Expr.of(literal.charAt(i));
      code.jumpUnless(
          Expr.call(TextScans.class, "isAt", text, position.plus(i), character), otherwise);
    }
  }

  /** Returns an expression for where an exact literal next occurs, or -1. */
  Expr find(String literal, Expr from) {
    return literal.length() == 1
        ? text.call("indexOf", Expr.of(literal.charAt(0)), from)
        : Expr.call(TextScans.class, "find", text, Expr.of(literal), from);
  }

  Expr searches() {
    if (meter != null) {
      return meter.call("searches");
    }
    searches = searches != null ? searches : code.local(TextSearch.class);
    return once(searches, Expr.call(TextScans.class, "searches", Expr.of(plan), text));
  }

  Expr ends() {
    if (meter != null) {
      return meter.call("ends");
    }
    ends = ends != null ? ends : code.local(ValueEnds.class);
    return once(ends, Expr.call(TextScans.class, "ends", text, searches()));
  }

  private Expr once(Local local, Expr value) {
    Label made = new Label();
    code.jumpIf(local, Comparison.UNEQUAL, NULL, made);
    code.set(local, value);
    code.mark(made);
    return local;
  }
}
