package templatia.engine.plan.ends;

import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;

/**
 * A place in a text, and what the steps from there on must know of what came directly before. The
 * matcher and the renderer's proof move it by the same rules.
 */
public class TextPosition {
  public int position;

  /** The start of the value that was read last, unless a literal came after it. */
  public int valueStart = LiteralStep.NO_VALUE;

  /** The value that was read last. */
  public ValueStep lastValue;

  /** The guarded free text that was read last, unless more than a separator came after it. */
  public ValueStep freeText;

  /** Where that text starts; in a collection, where its first element does. */
  public int freeStart;

  /** How far guarded free text can go, after a section that was left out. */
  public int limit = TextSearch.NOWHERE;

  /** Starts at the beginning of the text. */
  public TextPosition() {}

  public final void moveTo(TextPosition other) {
    position = other.position;
    valueStart = other.valueStart;
    lastValue = other.lastValue;
    freeText = other.freeText;
    freeStart = other.freeStart;
    limit = other.limit;
  }

  public final void passLiteral(LiteralStep literal, int end) {
    if (literal.role == LiteralStep.Role.PLAIN) {
      forgetNeighbour();
    }
    valueStart = LiteralStep.NO_VALUE;
    position = end;
  }

  /** Moves past a value; see {@link ValueEnds#isGuarded}. */
  public final void passValue(ValueStep value, int end, boolean guarded) {
    freeStart = nextFreeStart();
    freeText = guarded ? value : null;
    limit = guarded && value.list != null ? limit : TextSearch.NOWHERE;
    valueStart = position;
    lastValue = value;
    position = end;
  }

  /** Leaves a section out, unless the free text before holds a literal that opens it. */
  public final boolean leaveOut(Step.Skip skip, TextSearch searches) {
    if (swallowed(skip, searches) != null) {
      return false;
    }
    limit = Math.min(limit, searches.limitAfter(skip, position));
    return true;
  }

  /** Returns a literal that opens the section and that the free text before holds, or null. */
  public final LiteralStep swallowed(Step.Skip skip, TextSearch searches) {
    return freeText == null ? null : searches.swallowed(skip, freeText, freeStart, position);
  }

  /** Returns where the free text starts that a value here is, or continues after a separator. */
  public final int nextFreeStart() {
    return freeText != null && valueStart == LiteralStep.NO_VALUE ? freeStart : position;
  }

  /** Forgets what came directly before. */
  public final void forgetNeighbour() {
    valueStart = LiteralStep.NO_VALUE;
    freeText = null;
    limit = TextSearch.NOWHERE;
  }
}
