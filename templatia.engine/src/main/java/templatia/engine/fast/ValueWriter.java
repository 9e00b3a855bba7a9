package templatia.engine.fast;

import static templatia.engine.fast.code.Expr.Constant.NULL;

import templatia.api.TypeConverter;
import templatia.engine.fast.code.Code;
import templatia.engine.fast.code.Code.Is;
import templatia.engine.fast.code.Expr;
import templatia.engine.fast.code.Expr.Local;
import templatia.engine.fast.code.Label;
import templatia.engine.fast.support.Pieces;
import templatia.engine.fast.support.Wholes;
import templatia.engine.field.Field;
import templatia.engine.field.Hazards;
import templatia.engine.plan.Value;
import templatia.engine.render.Neighbours;
import templatia.engine.scalar.Scalars;

/** Writes the code that turns one value into its piece of the text. */
final class ValueWriter {
  private static final Expr ZERO = Expr.of(0);

  private final Code code;
  private final Doubts doubts;
  private final Label handOver;
  private final Value value;
  private final Field field;

  ValueWriter(Code code, Doubts doubts, Label handOver, Value value) {
    this.code = code;
    this.doubts = doubts;
    this.handOver = handOver;
    this.value = value;
    this.field = value.field;
  }

  /** Returns a variable with the piece: a string, or a number to write in plain digits. */
  Expr write(Expr content) {
    PieceProof proof = new PieceProof(code, doubts, value);
    Class<?> whole = field.untyped() == null ? Outline.wholeType(field) : null;
    boolean isSafeNumber = whole != null && (!doubts.matter || proof.holdsForAnyNumber());
    if (isSafeNumber && content.type() == whole) {
      return content;
    }
    Local present = code.let(Object.class, content.boxed());
    Local piece = code.local(String.class);
    Label written = new Label();
    writeAbsent(present, piece, written);
    if (isSafeNumber) {
      code.set(piece, Expr.call(Wholes.class, "digitsOf", present));
      code.mark(written);
      return piece;
    }
    if (Outline.isBare(field) && field.untyped() == null) {
      writeBare(present, piece);
    } else {
      writeThroughField(present, piece);
    }
    code.mark(written);
    if (value.exactWidth) {
      Expr width = Expr.call(Pieces.class, "width", piece);
      code.jumpIf(width, Is.GREATER, Expr.of(field.width()), handOver);
    }
    if (doubts.matter) {
      proof.check(piece);
    }
    return piece;
  }

  private void writeAbsent(Local content, Local piece, Label written) {
    if (!value.nullIsEmpty && !value.writesAbsent) {
      code.jumpIf(content, Is.EQUAL, NULL, handOver);
      return;
    }
    Label present = new Label();
    code.jumpIf(content, Is.UNEQUAL, NULL, present);
    if (value.nullIsEmpty) {
      code.set(content, Expr.of(""));
    } else {
      String text = Pieces.write(field, Hazards.NONE, null);
      code.set(piece, Expr.of(text));
      if (!field.readsBack(text, null) || (value.part != null && value.part.absentOnlyWithParent)) {
        doubts.raise();
      }
      code.jump(written);
    }
    code.mark(present);
  }

  private void writeBare(Local content, Local piece) {
    Expr converter = Expr.of(TypeConverter.class, field.content().converter());
    if (Scalars.isPlainText(field.content().converter())) {
      code.set(piece, content);
    } else {
      code.set(piece, converter.call("render", content));
      code.jumpIf(piece, Is.EQUAL, NULL, handOver);
    }
    Expr length = piece.call("length");
    if (Outline.hasAbsence(field)) {
      Expr misread = Expr.of(field.absence()).call("read", piece, ZERO, length);
      doubts.raiseUnless(misread, Is.EQUAL, NULL);
    }
    if (field.lossy()) {
      Expr back = converter.call("parseOrNull", piece, ZERO, length);
      checkLoss(content.call("equals", back), content, piece);
    }
  }

  private void writeThroughField(Local content, Local piece) {
    boolean coded = !field.content().codings().isEmpty();
    Expr hazards = Expr.of(Hazards.class, coded ? new Neighbours(value) : Hazards.NONE);
    code.set(piece, Expr.call(Pieces.class, "write", Expr.of(field), hazards, content));
    checkLoss(Expr.of(field).call("readsBack", piece, content), content, piece);
  }

  private void checkLoss(Expr readsBack, Expr content, Expr piece) {
    if (doubts.matter) {
      Label exact = new Label();
      code.jumpIf(readsBack, exact);
      doubts.noteRounding();
      doubts.raiseUnless(Expr.call(Pieces.class, "isRounded", Expr.of(field), piece, content));
      code.mark(exact);
    }
  }
}
