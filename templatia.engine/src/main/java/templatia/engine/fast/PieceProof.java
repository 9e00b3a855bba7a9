package templatia.engine.fast;

import java.util.LinkedHashSet;
import java.util.Set;
import templatia.engine.coding.Coding;
import templatia.engine.fast.code.Code;
import templatia.engine.fast.code.Code.Is;
import templatia.engine.fast.code.Expr;
import templatia.engine.fast.code.Label;
import templatia.engine.fast.support.CharTable;
import templatia.engine.fast.support.Pieces;
import templatia.engine.plan.Text;
import templatia.engine.plan.Value;
import templatia.engine.text.CharSet;

/**
 * Writes the checks which show, from one value's text alone, that the matcher ends the value where
 * it was written. They ask for more than {@code Proof}, which sees the whole text, and never less.
 */
final class PieceProof {
  private final Code code;
  private final Doubts doubts;
  private final Value value;
  private final Outline outline;

  PieceProof(Code code, Doubts doubts, Value value) {
    this.code = code;
    this.doubts = doubts;
    this.value = value;
    this.outline = new Outline(value);
  }

  /** Tells whether the value is a whole number whose digits never need a check. */
  boolean holdsForAnyNumber() {
    return outline.isPlainWhole();
  }

  private boolean hasCertainEnd() {
    return outline.hasOneEnd() || outline.fixedTail() >= 0;
  }

  void check(Expr piece) {
    Label done = new Label();
    if (outline.form.quoting() != null) {
      checkQuotation(piece, done);
    }
    boolean guardedList =
        value.list != null && !(value.guards.isEmpty() && value.closings.isEmpty());
    if (guardedList || (!value.lazy && !hasCertainEnd())) {
      doubts.raise();
    } else {
      checkForm(piece);
      checkNeighbours(piece);
    }
    code.mark(done);
  }

  private void checkQuotation(Expr piece, Label done) {
    boolean mayMeetQuote = !outline.follow.excludes(CharSet.of('"'));
    if (mayMeetQuote || outline.form.words().stream().anyMatch(word -> word.startsWith("\""))) {
      doubts.raise();
    }
    Label unquoted = new Label();
    code.jumpUnless(piece.call("startsWith", Expr.of("\"")), unquoted);
    Expr quoting = Expr.of(Coding.class, outline.form.quoting());
    doubts.raiseUnless(Expr.call(Pieces.class, "isOneQuotation", quoting, piece));
    code.jump(done);
    code.mark(unquoted);
  }

  private void checkForm(Expr piece) {
    Label fits = new Label();
    if (!outline.words.isEmpty()) {
      code.jumpIf(outline.wordTable().call("has", piece, Expr.of(0), piece.call("length")), fits);
    }
    if (!outline.form.hasRun()) {
      doubts.raise();
    } else if (!outline.isUnrestricted) {
      doubts.raiseUnless(outline.run().call("covers", piece));
    }
    code.mark(fits);
    if (outline.follow.literals == null) {
      doubts.raiseIf(Expr.call(Pieces.class, "endsInHalfPair", piece));
    }
  }

  /** Checks that the piece holds nothing at which the value would end early, or be rejected. */
  private void checkNeighbours(Expr piece) {
    Set<String> literals = new LinkedHashSet<>();
    CharSet characters = CharSet.NONE;
    if (!hasCertainEnd() && outline.follow.literals != null) {
      literals.addAll(outline.follow.literals);
    } else if (!hasCertainEnd()) {
      characters = outline.follow.first;
    }
    for (Text text : value.forbiddenLiterals()) {
      if (text.isExact()) {
        literals.add(text.literal);
      } else {
        characters = characters.union(text.starts());
      }
    }
    for (String literal : literals) {
      if (literal.length() == 1) {
        doubts.raiseUnless(piece.call("indexOf", Expr.of(literal.charAt(0))), Is.LESS, Expr.of(0));
      } else {
        doubts.raiseUnless(Expr.call(Pieces.class, "avoids", piece, Expr.of(literal)));
      }
    }
    if (!characters.isEmpty()) {
      doubts.raiseIf(Expr.of(CharTable.of(characters)).call("occursIn", piece));
    }
  }
}
