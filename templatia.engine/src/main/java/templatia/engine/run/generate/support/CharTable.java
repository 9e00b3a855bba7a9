package templatia.engine.run.generate.support;

import templatia.engine.text.CodePointSet;

/** A set of characters, with a table for those of Latin-1. */
@SuppressWarnings("ArrayRecordComponent") // It is never changed, handed out or compared.
public record CharTable(CodePointSet set, boolean[] latin1) {
  static final int SIZE = 256;

  public static CharTable of(CodePointSet set) {
    boolean[] latin1 = new boolean[SIZE];
    for (int c = 0; c < SIZE; c++) {
      latin1[c] = set.contains(c);
    }
    return new CharTable(set, latin1);
  }

  /** Tells whether a character is in the table; one beyond it is not. */
  boolean lists(char c) {
    return c < SIZE && latin1[c];
  }

  /** Returns the index of the first character of a range that is not in the table, else its end. */
  int skip(String text, int from, int to) {
    int at = from;
    while (at < to && lists(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** Tells whether the text has a character of the set. */
  public boolean occursIn(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < SIZE ? latin1[c] : set.contains(text.codePointAt(i))) {
        return true;
      }
    }
    return false;
  }
}
