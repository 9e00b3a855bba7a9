package templatia.engine.run.generate.renderer;

import static templatia.engine.run.generate.bytecode.Expr.Constant.NULL;

import templatia.api.TypeConverter;
import templatia.api.internal.ExactConverter;
import templatia.engine.plan.ValueStep;
import templatia.engine.run.generate.analysis.ValueTraits;
import templatia.engine.run.generate.bytecode.Expr;
import templatia.engine.run.generate.bytecode.Expr.Local;
import templatia.engine.run.generate.bytecode.Label;
import templatia.engine.run.generate.bytecode.MethodBody;
import templatia.engine.run.generate.bytecode.MethodBody.Comparison;
import templatia.engine.run.generate.support.PlainIntegers;
import templatia.engine.run.generate.support.RenderSupport;
import templatia.engine.run.render.NeighbourHazards;
import templatia.engine.value.coding.Coding;
import templatia.engine.value.field.FieldCodec;
import templatia.engine.value.field.Hazards;
import templatia.engine.value.scalar.Scalars;

/** Writes the code that turns one value into its piece of the text. */
final class ValueTextCode {
  private static final Expr ZERO = Expr.of(0);

  private final MethodBody code;
  private final ReadBackFlags flags;
  private final Label handOver;
  private final ValueStep value;
  private final FieldCodec field;

  ValueTextCode(MethodBody code, ReadBackFlags flags, Label handOver, ValueStep value) {
    this.code = code;
    this.flags = flags;
    this.handOver = handOver;
    this.value = value;
    this.field = value.field;
  }

  /** Adds the value's text. */
  void write(Expr content, OutputCode output) {
    if (isCodedString()
        && field.shape().isAlwaysQuoted()
        && !value.writesAbsent
        && !value.exactWidth) {
      writeQuotation(content, output);
    } else {
      output.add(piece(content));
    }
  }

  private boolean isCodedString() {
    return field.isOnlyCoded()
        && !field.lossy()
        && field.untyped() == null
        && Scalars.isPlainText(field.content().converter());
  }

  private Expr coding() {
    return Expr.of(Coding.class, field.content().outerCoding());
  }

  /** The quotes become literals, so that text without escapes is not copied for them. */
  private void writeQuotation(Expr content, OutputCode output) {
    code.jumpIf(content, Comparison.EQUAL, NULL, handOver);
    output.addLiteral("\"");
    output.add(code.let(coding().call("insideQuotes", content)));
    output.addLiteral("\"");
    new ValueProofCode(code, flags, value).checkNothingMeetsQuote();
  }

  /** Returns a variable with the piece: a string, or a number to write in plain digits. */
  private Expr piece(Expr content) {
    ValueProofCode proof = new ValueProofCode(code, flags, value);
    Class<?> whole = field.untyped() == null ? ValueTraits.wholeType(field) : null;
    boolean isSafeNumber = whole != null && (!flags.matter || proof.holdsForAnyNumber());
    if (isSafeNumber && content.type() == whole) {
      return content;
    }
    Local present = code.let(Object.class, content.boxed());
    Local piece = code.local(String.class);
    Label written = new Label();
    writeAbsent(present, piece, written);
    if (isSafeNumber) {
      code.set(piece, Expr.call(PlainIntegers.class, "digitsOf", present));
      code.mark(written);
      return piece;
    }
    if (ValueTraits.isBare(field) && field.untyped() == null) {
      writeBare(present, piece);
    } else if (isCodedString()) {
      Expr misread = Expr.of(Hazards.class, new NeighbourHazards(value)).call("in", present);
      code.set(piece, coding().call("encode", present, misread));
    } else {
      writeThroughField(present, piece);
    }
    code.mark(written);
    if (value.exactWidth) {
      Expr width = Expr.call(RenderSupport.class, "width", piece);
      code.jumpIf(width, Comparison.GREATER, Expr.of(field.width()), handOver);
    }
    if (flags.matter) {
      proof.check(piece);
    }
    return piece;
  }

  private void writeAbsent(Local content, Local piece, Label written) {
    if (!value.nullIsEmpty && !value.writesAbsent) {
      code.jumpIf(content, Comparison.EQUAL, NULL, handOver);
      return;
    }
    Label present = new Label();
    code.jumpIf(content, Comparison.UNEQUAL, NULL, present);
    if (value.nullIsEmpty) {
      code.set(content, Expr.of(""));
    } else {
      String text = RenderSupport.write(field, Hazards.NONE, null);
      code.set(piece, Expr.of(text));
      if (!field.readsBack(text, null) || (value.part != null && value.part.absentOnlyWithParent)) {
        flags.raise();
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
      code.jumpIf(piece, Comparison.EQUAL, NULL, handOver);
    }
    Expr length = piece.call("length");
    if (ValueTraits.hasAbsence(field)) {
      Expr misread = Expr.of(field.absence()).call("read", piece, ZERO, length);
      flags.raiseUnless(misread, Comparison.EQUAL, NULL);
    }
    if (field.lossy() && flags.matter) {
      Label exact = new Label();
      if (field.content().converter() instanceof ExactConverter sure) {
        code.jumpIf(Expr.of(ExactConverter.class, sure).call("losesNothingOf", content), exact);
      }
      Expr back = converter.call("parseOrNull", piece, ZERO, length);
      checkLoss(content.call("equals", back), content, piece);
      code.mark(exact);
    }
  }

  private void writeThroughField(Local content, Local piece) {
    boolean coded = !field.content().codings().isEmpty();
    Expr hazards = Expr.of(Hazards.class, coded ? new NeighbourHazards(value) : Hazards.NONE);
    code.set(piece, Expr.call(RenderSupport.class, "write", Expr.of(field), hazards, content));
    checkLoss(Expr.of(field).call("readsBack", piece, content), content, piece);
  }

  private void checkLoss(Expr readsBack, Expr content, Expr piece) {
    if (flags.matter) {
      Label exact = new Label();
      code.jumpIf(readsBack, exact);
      flags.noteRounding();
      flags.raiseUnless(
          Expr.call(RenderSupport.class, "isRounded", Expr.of(field), piece, content));
      code.mark(exact);
    }
  }
}
