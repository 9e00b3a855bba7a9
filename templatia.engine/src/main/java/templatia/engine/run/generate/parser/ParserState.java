package templatia.engine.run.generate.parser;

import java.util.LinkedHashMap;
import java.util.Map;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.ValueStep;
import templatia.engine.plan.ends.TextSearch;
import templatia.engine.plan.scope.Part;
import templatia.engine.run.generate.bytecode.Expr;

/**
 * The matcher's state at one place in the code, as expressions. Each step writes only variables of
 * its own, so going back to a step finds its state as it was, with nothing to restore.
 */
public final class ParserState {
  public static final Expr NO_VALUE = Expr.of(LiteralStep.NO_VALUE);
  static final Expr NO_LIMIT = Expr.of(TextSearch.NOWHERE);
  static final Expr NO_FREE_TEXT = Expr.of(ValueStep.class, null);

  Expr position = Expr.of(0);

  /** The number of the newest choice, where a failure goes on. */
  Expr choice = ParserJumps.MISMATCH;

  // As in the general matcher's state. They stay constant in a plan that never asks for them.
  Expr valueStart = NO_VALUE;
  Expr lastValue = NO_FREE_TEXT;
  Expr freeText = NO_FREE_TEXT;
  Expr freeStart = Expr.of(0);
  Expr limit = NO_LIMIT;

  /** For each part that may have been read, whether it was. */
  final Map<Part, Expr> seen = new LinkedHashMap<>();

  /** A literal that is known to be at the position, or null. */
  LiteralStep matched;

  /**
   * The newest choice that could lead here at an earlier position; null if that may be {@link
   * #choice}. Free text that found no end from one start finds none from a later one.
   */
  Expr earlierChoice;

  Expr[] values() {
    return new Expr[] {position, choice, valueStart, freeText, freeStart, limit, lastValue};
  }

  /** Returns a path with other {@link #values}, which knows nothing of what came before. */
  ParserState with(Expr[] values) {
    ParserState path = new ParserState();
    path.position = values[0];
    path.choice = values[1];
    path.valueStart = values[2];
    path.freeText = values[3];
    path.freeStart = values[4];
    path.limit = values[5];
    path.lastValue = values[6];
    path.seen.putAll(seen);
    return path;
  }

  ParserState copy() {
    return with(values());
  }

  void forgetFreeText() {
    freeText = NO_FREE_TEXT;
    freeStart = Expr.of(0);
    limit = NO_LIMIT;
  }
}
