package templatia.engine.bind.field;

import templatia.engine.text.CodePointSet;
import templatia.engine.value.coding.Coding;
import templatia.engine.value.field.FieldShape;

/** The shape of a value's text once it is encoded. Free text stays free text. */
final class CodedShapes {
  /** No coding needs more characters for one code point. */
  private static final long MOST_GROWTH = 12;

  private CodedShapes() {}

  /** Returns the shape, or null if the coding would change none of the text. */
  static FieldShape of(String name, Coding coding, FieldShape plain) {
    FieldShape run = plain.asRun();
    long most = MOST_GROWTH * run.max();
    if (coding.alwaysQuotes()) {
      return FieldShape.run(false, CodePointSet.NONE, CodePointSet.NONE, 1, 0).withQuoting(coding);
    }
    if (coding.alphabet() != null) {
      CodePointSet alphabet = CodePointSet.parse(coding.alphabet());
      int bound = (int) Math.min(most, FieldShape.UNBOUNDED);
      return FieldShape.run(run.free(), alphabet, alphabet, Math.min(run.min(), 1), bound);
    }
    if (coding.mayQuote()) {
      CodePointSet unquoted = CodePointSet.of(coding.barredCharacters()).complement();
      FieldShape guarded = run.widened(CodePointSet.of('\''), run.min(), run.max() + 1L);
      return guarded.within(unquoted, 0, FieldShape.UNBOUNDED).withQuoting(coding);
    }
    if (name.equals("html")) {
      if (run.body().union(run.first()).intersect(CodePointSet.of("<>&\"'")).isEmpty()) {
        return null;
      }
      FieldShape coded = run.widened(CodePointSet.parse("&#;a-zA-Z0-9"), run.min(), most);
      return coded.without(CodePointSet.of(coding.barredCharacters()));
    }
    CodePointSet escapes =
        name.equals("url") ? CodePointSet.parse("%0-9A-Fa-f") : CodePointSet.of('\\');
    return run.widened(escapes, run.min(), most);
  }

  /**
   * Under another coding, only what a coding writes is read: no bare comma of {@code csv}, and no
   * {@code >} of {@code html}.
   */
  static FieldShape asWritten(Coding coding, FieldShape shape) {
    if (coding.family() == Coding.Family.OTHER) {
      return shape;
    }
    CodePointSet hidden = CodePointSet.of(coding.family() == Coding.Family.CSV ? ',' : '>');
    return shape.without(hidden);
  }
}
