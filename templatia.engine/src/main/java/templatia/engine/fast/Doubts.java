package templatia.engine.fast;

import static templatia.engine.fast.code.Expr.Constant.FALSE;
import static templatia.engine.fast.code.Expr.Constant.TRUE;

import templatia.engine.fast.code.Code;
import templatia.engine.fast.code.Code.Is;
import templatia.engine.fast.code.Expr;
import templatia.engine.fast.code.Expr.Local;
import templatia.engine.fast.code.Label;
import templatia.engine.fast.support.Unproved;

/** Writes the code that notes whether a text may not read back. A doubt costs a parse, no more. */
final class Doubts {
  /** False where nothing is ever read, and no check is written. */
  final boolean matter;

  private final Code code;
  private final Local doubted;
  private final Local rounded;

  Doubts(Code code, boolean matter) {
    this.code = code;
    this.matter = matter;
    this.doubted = code.local(int.class);
    this.rounded = code.local(int.class);
  }

  void raise() {
    if (matter) {
      code.set(doubted, TRUE);
    }
  }

  void raiseIf(Expr condition) {
    raiseUnless(condition, Is.EQUAL, FALSE);
  }

  void raiseUnless(Expr condition) {
    raiseUnless(condition, Is.UNEQUAL, FALSE);
  }

  void raiseUnless(Expr left, Is comparison, Expr right) {
    if (matter) {
      Label sure = new Label();
      code.jumpIf(left, comparison, right, sure);
      raise();
      code.mark(sure);
    }
  }

  /** Notes that a value reads back with the loss that its format asks for. */
  void noteRounding() {
    code.set(rounded, TRUE);
  }

  /** Returns the text, as {@link Unproved} if anything was noted. */
  void finish(Expr text) {
    Label inDoubt = new Label();
    Label withLoss = new Label();
    code.jumpIf(doubted, inDoubt);
    code.jumpIf(rounded, withLoss);
    code.returns(text);
    code.mark(inDoubt);
    code.returns(Expr.call(Unproved.class, "doubted", text));
    code.mark(withLoss);
    code.returns(Expr.call(Unproved.class, "rounded", text));
  }
}
