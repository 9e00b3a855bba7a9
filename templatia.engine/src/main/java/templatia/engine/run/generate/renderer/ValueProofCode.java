package templatia.engine.run.generate.renderer;

import java.util.LinkedHashSet;
import java.util.Set;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.ValueStep;
import templatia.engine.run.generate.analysis.ValueTraits;
import templatia.engine.run.generate.bytecode.Expr;
import templatia.engine.run.generate.bytecode.Label;
import templatia.engine.run.generate.bytecode.MethodBody;
import templatia.engine.run.generate.bytecode.MethodBody.Comparison;
import templatia.engine.run.generate.support.CharTable;
import templatia.engine.run.generate.support.RenderSupport;
import templatia.engine.text.CodePointSet;
import templatia.engine.value.coding.Coding;
import templatia.engine.value.field.FieldShape;

/**
 * Writes the checks which show, from one value's text alone, that the matcher ends the value where
 * it was written. They ask for more than {@code ReadBackProof}, which sees the whole text, and
 * never less.
 */
final class ValueProofCode {
  private final MethodBody code;
  private final ReadBackFlags flags;
  private final ValueStep value;
  private final ValueTraits valueTraits;

  /** What the converter vouches for, or null. */
  private final FieldShape written;

  ValueProofCode(MethodBody code, ReadBackFlags flags, ValueStep value) {
    this.code = code;
    this.flags = flags;
    this.value = value;
    this.valueTraits = new ValueTraits(value);
    this.written = valueTraits.writtenShape();
  }

  /** Tells whether the value is a whole number whose digits never need a check. */
  boolean holdsForAnyNumber() {
    return valueTraits.isPlainWhole();
  }

  private boolean hasCertainEnd() {
    return valueTraits.hasOneEnd() || valueTraits.fixedTail() >= 0;
  }

  void check(Expr piece) {
    Label done = new Label();
    if (valueTraits.shape.quoting() != null) {
      checkQuotation(piece, done);
    }
    boolean guardedList =
        value.list != null && !(value.guards.isEmpty() && value.closings.isEmpty());
    if (guardedList || (!value.lazy && !hasCertainEnd())) {
      flags.raise();
    } else {
      if (written == null || !valueTraits.covers(written)) {
        checkForm(piece);
      }
      if (valueTraits.follow.literals == null) {
        flags.raiseIf(Expr.call(RenderSupport.class, "endsInHalfPair", piece));
      }
      checkNeighbours(piece);
    }
    code.mark(done);
  }

  void checkNothingMeetsQuote() {
    boolean mayMeetQuote = !valueTraits.follow.excludes(CodePointSet.of('"'));
    if (mayMeetQuote
        || valueTraits.shape.words().stream().anyMatch(word -> word.startsWith("\""))) {
      flags.raise();
    }
  }

  private void checkQuotation(Expr piece, Label done) {
    checkNothingMeetsQuote();
    Label unquoted = new Label();
    code.jumpUnless(piece.call("startsWith", Expr.of("\"")), unquoted);
    Expr quoting = Expr.of(Coding.class, valueTraits.shape.quoting());
    flags.raiseUnless(Expr.call(RenderSupport.class, "isOneQuotation", quoting, piece));
    code.jump(done);
    code.mark(unquoted);
  }

  private void checkForm(Expr piece) {
    Label fits = new Label();
    if (!valueTraits.words.isEmpty()) {
      code.jumpIf(
          valueTraits.wordTable().call("has", piece, Expr.of(0), piece.call("length")), fits);
    }
    if (!valueTraits.shape.hasRun()) {
      flags.raise();
    } else if (!valueTraits.isUnrestricted) {
      flags.raiseUnless(valueTraits.run().call("covers", piece));
    }
    code.mark(fits);
  }

  /** Checks that the piece holds nothing at which the value would end early, or be rejected. */
  private void checkNeighbours(Expr piece) {
    Set<String> literals = new LinkedHashSet<>();
    CodePointSet characters = CodePointSet.NONE;
    if (!hasCertainEnd() && valueTraits.follow.literals != null) {
      literals.addAll(valueTraits.follow.literals);
    } else if (!hasCertainEnd()) {
      characters = valueTraits.follow.first;
    }
    for (LiteralStep text : value.forbiddenLiterals()) {
      if (text.isExact()) {
        literals.add(text.literal);
      } else {
        characters = characters.union(text.starts());
      }
    }
    if (written != null) {
      FieldShape run = written.asRun();
      CodePointSet held = run.first().union(run.body());
      // Half a pair is no member, and so is still looked for.
      literals.removeIf(
          literal ->
              !Character.isSurrogate(literal.charAt(0)) && !held.contains(literal.charAt(0)));
      characters = characters.intersect(held);
    }
    for (String literal : literals) {
      if (literal.length() == 1) {
        flags.raiseUnless(
            piece.call("indexOf", Expr.of(literal.charAt(0))), Comparison.LESS, Expr.of(0));
      } else {
        flags.raiseUnless(Expr.call(RenderSupport.class, "avoids", piece, Expr.of(literal)));
      }
    }
    if (!characters.isEmpty()) {
      flags.raiseIf(Expr.of(CharTable.of(characters)).call("occursIn", piece));
    }
  }
}
