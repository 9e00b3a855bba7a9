package templatia.engine.fast;

import static templatia.engine.fast.code.Expr.Constant.NULL;

import templatia.api.TypeConverter;
import templatia.engine.coding.Coding;
import templatia.engine.fast.code.Code;
import templatia.engine.fast.code.Code.Is;
import templatia.engine.fast.code.Expr;
import templatia.engine.fast.code.Expr.Local;
import templatia.engine.fast.code.Label;
import templatia.engine.fast.support.Contents;
import templatia.engine.fast.support.Wholes;
import templatia.engine.field.Field;
import templatia.engine.scalar.format.Digits;

/** Writes the code that does what {@link Field#read} does to one range of the text. */
final class Conversion {
  private final Code code;
  private final Field field;
  private final Expr text;
  private final Expr start;
  private final Local end;

  /** A long for a whole number that is never absent, else an object; null for plain text. */
  private final Local read;

  Conversion(Code code, Field field, Expr text, Expr start, Local end) {
    this.code = code;
    this.field = field;
    this.text = text;
    this.start = start;
    this.end = end;
    boolean unboxed = Outline.wholeType(field) != null && !Outline.hasAbsence(field);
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
    return Outline.wholeType(field) == int.class
        ? Expr.call(Wholes.class, "toInt", number)
        : number;
  }

  /**
   * Finds the end of a few digits without a sign and reads them, or goes on if they are not that.
   */
  void tryDigits(Label done) {
    int most = Outline.wholeType(field) == int.class ? Wholes.INT_DIGITS : Wholes.LONG_DIGITS;
    Expr scanned = code.let(Expr.call(Wholes.class, "scan", text, start, Expr.of(most)));
    Label unusual = new Label();
    code.jumpUnless(Expr.call(Wholes.class, "count", scanned), unusual);
    code.set(end, Expr.call(Wholes.class, "end", scanned, start));
    Expr number = Expr.call(Wholes.class, "value", scanned);
    code.set(read, read.type() == long.class ? number : inOwnType(number).boxed());
    code.jump(done);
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
    boolean bare = Outline.isBare(field);
    if (bare && Outline.hasAbsence(field)) {
      code.set(read, Expr.of(field.absence()).call("read", text, start, end));
      code.jumpIf(read, Is.UNEQUAL, NULL, done);
    }
    code.set(read, bare ? converted() : throughField());
    code.jumpIf(read, Is.EQUAL, NULL, rejected);
    code.mark(done);
    if (Outline.hasAbsence(field)) {
      code.set(read, Expr.call(Contents.class, "orNull", read));
    }
  }

  private void writeUnboxed(Label rejected) {
    code.set(read, Expr.call(Digits.class, "parseLong", text, start, end));
    if (Outline.wholeType(field) == int.class) {
      code.jumpUnless(Expr.call(Wholes.class, "isInt", read), rejected);
      return;
    }
    // The least long looks like no number, so the converter has the last word.
    Label valid = new Label();
    code.jumpIf(Expr.call(Wholes.class, "isLong", read), valid);
    code.jumpIf(converted(), Is.EQUAL, NULL, rejected);
    code.mark(valid);
  }

  private Expr throughField() {
    return field.isOnlyCoded() && field.form().isAlwaysQuoted()
        ? Expr.of(Coding.class, field.form().quoting()).call("decodeQuoted", text, start, end)
        : Expr.of(field).call("read", text, start, end);
  }

  private Expr converted() {
    Expr converter = Expr.of(TypeConverter.class, field.content().converter());
    return converter.call("parseOrNull", text, start, end);
  }
}
