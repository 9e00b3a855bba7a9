package templatia.engine.plan;

import java.util.Locale;
import templatia.engine.text.CodePointSet;

/** A literal. */
public final class LiteralStep extends Step {
  /** How a run of blanks in the literal matches. */
  public enum Blanks {
    EXACT,
    /** It takes a whole run, and none at a line's start or end. */
    LOOSE,
    /** It takes a whole run, or none. */
    OPTIONAL
  }

  /** What the literal is for. */
  public enum Role {
    PLAIN,
    /** Between the elements of a collection. */
    SEPARATOR,
    /** Between a key and its value. */
    KEY
  }

  /** Whether the blanks that end a loose literal must be there even at a line's end. */
  public enum AtLineEnd {
    OPTIONAL,
    /** They must, as they alone announce a section or an element. */
    ANNOUNCES,
    /** They must, as they alone show that a value follows. The line's own indent will do. */
    SEPARATES
  }

  /** For {@link #match}: no value comes directly before the literal. */
  public static final int NO_VALUE = -1;

  public final String literal;

  /** What is written for it, where it reads more than that. */
  public String written;

  public final boolean anyCase;
  public final Blanks blanks;
  public final Role role;

  public AtLineEnd atLineEnd;

  /**
   * Whether it takes just one of the blanks that end a line, since a later literal needs another.
   */
  public boolean leavesBlanks;

  /** Whether the blanks that end one of its lines may be missing, though it is otherwise exact. */
  public boolean mayBeTrimmed;

  private final char initial;

  public LiteralStep(String literal, boolean anyCase, Blanks blanks, Role role) {
    super(null);
    this.literal = literal;
    this.initial = literal.charAt(0);
    this.written = literal;
    this.anyCase = anyCase && hasCase(literal);
    this.blanks = hasBlankOrBreak(literal) ? blanks : Blanks.EXACT;
    this.role = role;
    this.atLineEnd = role != Role.PLAIN && isAllBlanks() ? AtLineEnd.ANNOUNCES : AtLineEnd.OPTIONAL;
  }

  private static boolean hasCase(String literal) {
    return !literal.toUpperCase(Locale.ROOT).equals(literal.toLowerCase(Locale.ROOT));
  }

  private static boolean hasBlankOrBreak(String literal) {
    return literal.indexOf(' ') >= 0 || literal.indexOf('\t') >= 0 || literal.indexOf('\n') >= 0;
  }

  /** Tells whether it is the pattern's own text, not a separator or that of an absent value. */
  public boolean isOwnLiteral() {
    return role == Role.PLAIN && !(next instanceof Step.Absent);
  }

  /** Tells whether it begins at the end of a line. */
  public boolean beginsWithLineBreak() {
    int first = blanks == Blanks.EXACT ? 0 : skipBlanks(literal, 0);
    return first < literal.length() && CodePointSet.LINE_BREAKS.contains(literal.charAt(first));
  }

  public boolean isAllBlanks() {
    return skipBlanks(literal, 0) == literal.length();
  }

  /** Tells whether the literal matches itself and nothing else. */
  public boolean isExact() {
    return !anyCase && blanks == Blanks.EXACT && !mayBeTrimmed;
  }

  /** Returns what a match begins with. */
  public CodePointSet starts() {
    int first = literal.codePointAt(0);
    if (blanks != Blanks.EXACT ? isBlank(first) || first == '\n' : mayBeTrimmed && isBlank(first)) {
      return CodePointSet.ALL;
    }
    return anyCase ? CodePointSet.of(first).inAnyCase() : CodePointSet.of(first);
  }

  /**
   * Returns the end of the literal at a position, or -1.
   *
   * @param valueStart the start of a value that ends at the position, or {@link #NO_VALUE}
   */
  public int match(String text, int position, int valueStart) {
    if (blanks != Blanks.EXACT) {
      return matchLoosely(text, position, valueStart);
    }
    int length = literal.length();
    if (anyCase ? text.regionMatches(true, position, literal, 0, length) : isAt(text, position)) {
      return position + length;
    }
    return mayBeTrimmed ? matchTrimmed(text, position) : -1;
  }

  private boolean isAt(String text, int position) {
    return position < text.length()
        && text.charAt(position) == initial
        && (literal.length() == 1 || text.startsWith(literal, position));
  }

  private int matchTrimmed(String text, int position) {
    int at = position;
    int index = 0;
    while (index < literal.length()) {
      int afterBlanks = skipBlanks(literal, index);
      if (afterBlanks > index && isLineEnd(literal, afterBlanks) && isLineEnd(text, at)) {
        index = afterBlanks;
      } else {
        int length = Character.charCount(literal.codePointAt(index));
        if (!text.regionMatches(anyCase, at, literal, index, length)) {
          return -1;
        }
        at += length;
        index += length;
      }
    }
    return at;
  }

  private int matchLoosely(String text, int position, int valueStart) {
    int at = position;
    int index = 0;
    while (index < literal.length()) {
      int c = literal.codePointAt(index);
      if (!isBlank(c) && c != '\n') {
        int length = Character.charCount(c);
        if (!hasCharacter(text, at, index, c)) {
          return -1;
        }
        at += length;
        index += length;
        continue;
      }
      if (index == 0 && endsInBlank(text, position, valueStart)) {
        return -1;
      }
      boolean continuesRun = index == 0 && valueStart == NO_VALUE && followsBlank(text, at);
      int runEnd = skipBlanks(text, at);
      index = skipBlanks(literal, index);
      if (literal.startsWith("\n", index)) {
        if (!text.startsWith("\n", runEnd)) {
          return -1;
        }
        runEnd = skipBlanks(text, runEnd + 1);
        index = skipBlanks(literal, index + 1);
      } else if (runEnd == at && !mayTakeNoBlank(text, at, continuesRun)) {
        return -1;
      } else if (leavesBlanks && index == literal.length() && isLineEnd(text, runEnd)) {
        runEnd = Math.min(runEnd, at + 1);
      }
      at = runEnd;
    }
    return at;
  }

  /** Tells whether the text has the literal's character at an index, which is given as well. */
  private boolean hasCharacter(String text, int at, int index, int c) {
    int found = at < text.length() ? text.charAt(at) : -1;
    if (found == c) {
      return true;
    }
    // The cases of an ASCII letter differ in one bit.
    boolean mayMatch = found >= 128 || c >= 128 || (anyCase && (found ^ c) == 0x20);
    return mayMatch && text.regionMatches(anyCase, at, literal, index, Character.charCount(c));
  }

  private boolean mayTakeNoBlank(String text, int at, boolean continuesRun) {
    return blanks == Blanks.OPTIONAL
        || (continuesRun && role == Role.PLAIN)
        || (isLineEnd(text, at)
            && (atLineEnd == AtLineEnd.OPTIONAL
                || (atLineEnd == AtLineEnd.SEPARATES && endsIndent(text, at))));
  }

  private static boolean endsIndent(String text, int at) {
    int start = at;
    while (start > 0 && isBlank(text.charAt(start - 1))) {
      start--;
    }
    return start < at && (start == 0 || text.charAt(start - 1) == '\n');
  }

  private static boolean followsBlank(String text, int at) {
    return at == 0 || isBlank(text.charAt(at - 1)) || text.charAt(at - 1) == '\n';
  }

  /** Tells whether a value would keep part of a run of blanks, other than an escaped blank. */
  static boolean endsInBlank(String text, int end, int valueStart) {
    return valueStart != NO_VALUE
        && valueStart < end
        && isBlank(text.charAt(end - 1))
        && (end - 1 == valueStart || text.charAt(end - 2) != '\\');
  }

  public static boolean isBlank(int c) {
    return c == ' ' || c == '\t';
  }

  public static boolean isLineEnd(String text, int position) {
    return position == text.length() || text.charAt(position) == '\n';
  }

  public static int skipBlanks(String text, int from) {
    int index = from;
    while (index < text.length() && isBlank(text.charAt(index))) {
      index++;
    }
    return index;
  }
}
