package templatia.engine.bind;

import templatia.engine.coding.Coding;
import templatia.engine.field.Form;
import templatia.engine.text.CharSet;

/** The form of a value's text once it is encoded. Free text stays free text. */
final class CodedForms {
  /** No coding needs more characters for one code point. */
  private static final long MOST_GROWTH = 12;

  private CodedForms() {}

  /** Returns the form, or null if the coding would change none of the text. */
  static Form of(String name, Coding coding, Form plain) {
    Form run = plain.asRun();
    long most = MOST_GROWTH * run.max();
    if (coding.alwaysQuotes()) {
      return Form.run(false, CharSet.NONE, CharSet.NONE, 1, 0).withQuoting(coding);
    }
    if (coding.alphabet() != null) {
      CharSet alphabet = CharSet.parse(coding.alphabet());
      int bound = (int) Math.min(most, Form.UNBOUNDED);
      return Form.run(run.free(), alphabet, alphabet, Math.min(run.min(), 1), bound);
    }
    if (coding.mayQuote()) {
      CharSet unquoted = CharSet.of(coding.barredCharacters()).complement();
      Form guarded = run.widened(CharSet.of('\''), run.min(), run.max() + 1L);
      return guarded.within(unquoted, 0, Form.UNBOUNDED).withQuoting(coding);
    }
    if (name.equals("html")) {
      if (run.body().union(run.first()).intersect(CharSet.of("<>&\"'")).isEmpty()) {
        return null;
      }
      Form coded = run.widened(CharSet.parse("&#;a-zA-Z0-9"), run.min(), most);
      return coded.within(CharSet.of(coding.barredCharacters()).complement(), 0, Form.UNBOUNDED);
    }
    CharSet escapes = name.equals("url") ? CharSet.parse("%0-9A-Fa-f") : CharSet.of('\\');
    return run.widened(escapes, run.min(), most);
  }
}
