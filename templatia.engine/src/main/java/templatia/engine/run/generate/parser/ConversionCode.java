package templatia.engine.run.generate.parser;

import static templatia.engine.run.generate.bytecode.Expr.Constant.NULL;

import templatia.api.TypeConverter;
import templatia.engine.run.generate.analysis.ValueTraits;
import templatia.engine.run.generate.bytecode.Expr;
import templatia.engine.run.generate.bytecode.Expr.Local;
import templatia.engine.run.generate.bytecode.Label;
import templatia.engine.run.generate.bytecode.MethodBody;
import templatia.engine.run.generate.bytecode.MethodBody.Comparison;
import templatia.engine.run.generate.support.PlainIntegers;
import templatia.engine.run.generate.support.ResultSupport;
import templatia.engine.run.generate.support.TextScans;
import templatia.engine.value.coding.Coding;
import templatia.engine.value.field.FieldCodec;
import templatia.engine.value.scalar.format.AsciiDigits;
import templatia.engine.value.scalar.number.DecimalConverter;
import templatia.engine.value.scalar.number.ShortDecimals;

/** Writes the code that does what {@link FieldCodec#read} does to one range of the text. */
final class ConversionCode {
  private final MethodBody code;
  private final FieldCodec field;
  private final Expr text;
  private final Expr start;
  private final Local end;

  /** A long for a whole number that is never absent, else an object; null for plain text. */
  private final Local read;

  ConversionCode(MethodBody code, FieldCodec field, Expr text, Expr start, Local end) {
    this.code = code;
    this.field = field;
    this.text = text;
    this.start = start;
    this.end = end;
    boolean unboxed = ValueTraits.wholeType(field) != null && !ValueTraits.hasAbsence(field);
    this.read = field.isPlainText() ? null : code.local(unboxed ? long.class : Object.class);
  }

  /** Returns the content once the code has run, with null for none. */
  Expr content() {
    if (read == null) {
      return text.call("substring", start, end);
    }
    return read.type() == long.class ? inOwnType(read) : read;
  }

  private Expr inOwnType(Expr number) {
    return ValueTraits.wholeType(field) == int.class
        ? Expr.call(PlainIntegers.class, "toInt", number)
        : number;
  }

  /**
   * Finds the end of a few digits without a sign and reads them, or goes on if they are not that.
   */
  void tryDigits(Label done) {
    int most =
        ValueTraits.wholeType(field) == int.class
            ? PlainIntegers.INT_DIGITS
            : PlainIntegers.LONG_DIGITS;
    Expr scanned = code.let(Expr.call(PlainIntegers.class, "scan", text, start, Expr.of(most)));
    Label unusual = new Label();
    code.jumpUnless(Expr.call(PlainIntegers.class, "count", scanned), unusual);
    code.set(end, Expr.call(PlainIntegers.class, "end", scanned, start));
    Expr number = Expr.call(PlainIntegers.class, "value", scanned);
    code.set(read, read.type() == long.class ? number : inOwnType(number).boxed());
    code.jump(done);
    code.mark(unusual);
  }

  /** Likewise for a short decimal, after which a gate must let the pattern go on. */
  void tryDecimal(DecimalConverter<?> decimal, Expr gate, Label done) {
    Expr point = Expr.of(decimal.style().point());
    Expr scanned =
        code.let(Expr.call(ShortDecimals.class, "scan", text, start, text.call("length"), point));
    Label unusual = new Label();
    code.set(end, Expr.call(ShortDecimals.class, "end", scanned, start));
    code.jumpIf(end, Comparison.EQUAL, start, unusual);
    code.jumpUnless(gate.call("admits", text, end, start), unusual);
    code.set(read, Expr.of(DecimalConverter.class, decimal).call("ofShort", scanned));
    code.jumpIf(read, Comparison.UNEQUAL, NULL, done);
    code.mark(unusual);
  }

  void write(Label rejected) {
    if (read == null) {
      return;
    }
    if (read.type() == long.class) {
      writeUnboxed(rejected);
      return;
    }
    Label done = new Label();
    boolean bare = ValueTraits.isBare(field);
    if (bare && ValueTraits.hasAbsence(field)) {
      code.set(read, Expr.of(field.absence()).call("read", text, start, end));
      code.jumpIf(read, Comparison.UNEQUAL, NULL, done);
    }
    code.set(read, bare ? converted() : throughField());
    code.jumpIf(read, Comparison.EQUAL, NULL, rejected);
    code.mark(done);
    if (ValueTraits.hasAbsence(field)) {
      code.set(read, Expr.call(ResultSupport.class, "orNull", read));
    }
  }

  private void writeUnboxed(Label rejected) {
    code.set(read, Expr.call(AsciiDigits.class, "parseLong", text, start, end));
    if (ValueTraits.wholeType(field) == int.class) {
      code.jumpUnless(Expr.call(PlainIntegers.class, "isInt", read), rejected);
      return;
    }
    // The least long looks like no number, so the converter has the last word.
    Label valid = new Label();
    code.jumpIf(Expr.call(PlainIntegers.class, "isLong", read), valid);
    code.jumpIf(converted(), Comparison.EQUAL, NULL, rejected);
    code.mark(valid);
  }

  private Expr throughField() {
    if (!field.isOnlyCoded()) {
      return Expr.of(field).call("read", text, start, end);
    }
    Expr coding = Expr.of(Coding.class, field.content().outerCoding());
    if (field.shape().isAlwaysQuoted()) {
      return coding.call("decodeQuoted", text, start, end);
    }
    return field.shape().quoting() != null && field.shape().words().isEmpty()
        ? Expr.call(TextScans.class, "decodeFitting", coding, text, start, end)
        : coding.call("decode", text, start, end);
  }

  private Expr converted() {
    Expr converter = Expr.of(TypeConverter.class, field.content().converter());
    return converter.call("parseOrNull", text, start, end);
  }
}
