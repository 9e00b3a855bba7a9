package templatia.engine.value.coding;

import java.util.function.IntPredicate;
import templatia.engine.text.CodePointSet;

/** A field of RFC 4180, which can also keep a spreadsheet from running its text. */
final class CsvCoding implements Coding {

  private static final CodePointSet NUMBER = CodePointSet.parse("0-9.,'\u2019 \u00a0\u202feE%+-");
  private static final CsvCoding UNGUARDED = new CsvCoding(false);

  private final boolean guardsFormulas;

  private final boolean readsBareComma;

  CsvCoding(boolean guardsFormulas) {
    this(guardsFormulas, true);
  }

  private CsvCoding(boolean guardsFormulas, boolean readsBareComma) {
    this.guardsFormulas = guardsFormulas;
    this.readsBareComma = readsBareComma;
  }

  @Override
  public Coding asInner() {
    return new CsvCoding(guardsFormulas, false);
  }

  @Override
  public String encode(String text, IntPredicate misread) {
    String field = guardsFormulas ? Formulas.marked(text) : text;
    boolean quoted =
        text.indexOf(',') >= 0 || holdsBarred(text, 0, text.length()) || isMisread(text, misread);
    return quoted ? '"' + field.replace("\"", "\"\"") + '"' : field;
  }

  @Override
  public String decode(String text, int start, int end) {
    if (start < end && text.charAt(start) == '"') {
      return quotedEnd(text, start, end) == end ? decodeQuoted(text, start, end) : null;
    }
    return holdsBarred(text, start, end) ? null : decodeUnquoted(text, start, end);
  }

  @Override
  public String decodeQuoted(String text, int start, int end) {
    return withoutGuard(text.substring(start + 1, end - 1).replace("\"\"", "\""));
  }

  @Override
  public String decodeUnquoted(String text, int start, int end) {
    return withoutGuard(text.substring(start, end));
  }

  private String withoutGuard(String field) {
    return guardsFormulas ? Formulas.unmarked(field) : field;
  }

  @Override
  public Family family() {
    return Family.CSV;
  }

  /** A spreadsheet takes a signed number for a number, not for a formula. */
  @Override
  public Coding forNumber(String text) {
    boolean isPlain = text.length() > 1 && NUMBER.skip(text, 1, text.length()) == text.length();
    return isPlain && (text.charAt(0) == '-' || text.charAt(0) == '+') ? UNGUARDED : this;
  }

  @Override
  public boolean hidesOnSight() {
    return true;
  }

  @Override
  public String fault(String text) {
    if (!text.startsWith("\"")) {
      return "a field that holds "
          + (readsBareComma ? "" : "a comma, ")
          + "a quote or a line break must be in quotes";
    }
    return quotedEnd(text, 0) < 0
        ? "the closing quote is missing"
        : "text follows the closing quote; a quote inside a field is written twice";
  }

  @Override
  public boolean mayQuote() {
    return true;
  }

  @Override
  public int quotedEnd(String text, int start) {
    return quotedEnd(text, start, text.length());
  }

  private static int quotedEnd(String text, int start, int limit) {
    int index = start + 1;
    while (index < limit) {
      if (text.charAt(index++) == '"') {
        if (index == limit || text.charAt(index) != '"') {
          return index;
        }
        index++;
      }
    }
    return -1;
  }

  @Override
  public String barredCharacters() {
    return "\"\r\n";
  }

  private boolean holdsBarred(String text, int start, int end) {
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\r' || c == '\n' || (c == ',' && !readsBareComma)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isMisread(String text, IntPredicate misread) {
    if (misread == null) {
      return false;
    }
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      if (misread.test(i)) {
        return true;
      }
    }
    return text.isEmpty() && misread.test(0);
  }
}
