package templatia.engine.value.coding;

/**
 * Keeps a spreadsheet from running text: an apostrophe goes before what would be a formula. Such
 * text gets one even if apostrophes precede it already, so reading can always take one off.
 */
public final class Formulas {
  private Formulas() {}

  public static String marked(String text) {
    return isFormula(text) ? "'" + text : text;
  }

  public static String unmarked(String field) {
    return field.startsWith("'") && isFormula(field) ? field.substring(1) : field;
  }

  /** Tells whether a formula begins after any apostrophes. */
  private static boolean isFormula(String text) {
    int index = 0;
    while (index < text.length() && text.charAt(index) == '\'') {
      index++;
    }
    char c = index < text.length() ? text.charAt(index) : 0;
    return c == '=' || c == '+' || c == '-' || c == '@' || c == '\t' || c == '\r';
  }
}
