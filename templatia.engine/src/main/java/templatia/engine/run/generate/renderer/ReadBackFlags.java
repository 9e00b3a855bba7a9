package templatia.engine.run.generate.renderer;

import static templatia.engine.run.generate.bytecode.Expr.Constant.FALSE;
import static templatia.engine.run.generate.bytecode.Expr.Constant.TRUE;

import templatia.engine.run.generate.bytecode.Expr;
import templatia.engine.run.generate.bytecode.Expr.Local;
import templatia.engine.run.generate.bytecode.Label;
import templatia.engine.run.generate.bytecode.MethodBody;
import templatia.engine.run.generate.bytecode.MethodBody.Comparison;
import templatia.engine.run.generate.support.UnprovedText;

/** Writes the code that notes whether a text may not read back. A doubt costs a parse, no more. */
final class ReadBackFlags {
  /** False where nothing is ever read, and no check is written. */
  final boolean matter;

  private final MethodBody code;
  private final Local doubted;
  private final Local rounded;

  ReadBackFlags(MethodBody code, boolean matter) {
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
    raiseUnless(condition, Comparison.EQUAL, FALSE);
  }

  void raiseUnless(Expr condition) {
    raiseUnless(condition, Comparison.UNEQUAL, FALSE);
  }

  void raiseUnless(Expr left, Comparison comparison, Expr right) {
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

  /** Returns the text, as {@link UnprovedText} if anything was noted. */
  void finish(Expr text) {
    Label inDoubt = new Label();
    Label withLoss = new Label();
    code.jumpIf(doubted, inDoubt);
    code.jumpIf(rounded, withLoss);
    code.returns(text);
    code.mark(inDoubt);
    code.returns(Expr.call(UnprovedText.class, "doubted", text));
    code.mark(withLoss);
    code.returns(Expr.call(UnprovedText.class, "rounded", text));
  }
}
