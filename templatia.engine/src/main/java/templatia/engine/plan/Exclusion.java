package templatia.engine.plan;

import templatia.engine.text.CodePointSet;

/**
 * Something that a value's text cannot hold, unless its coding has protected it.
 *
 * @param characters any one of these; empty if there is a literal
 * @param literal the whole of this; null if there are characters
 */
public record Exclusion(ExclusionReason reason, CodePointSet characters, LiteralStep literal) {
  /** Why it is excluded, and what a message says of that. */
  public enum ExclusionReason {
    /** The pattern has line breaks of its own. */
    LINE_BREAK(false, "which would end the line", "multiline"),
    SEPARATOR(false, "which separates the elements", null),
    CSV_COMMA(false, "unless the field is in quotes", null),
    MARKUP(false, "which is markup here; write it as a character reference", null),
    STRICT_END(true, "the text that ends it", "anything"),
    STRICT_START(true, "the literal before it", "anything"),
    STRICT_LINE_BREAK(true, "a line break", "multiline"),
    STRICT_NUL(true, "a NUL, as in a damaged file", null);

    public final boolean isStrict;

    /** Goes on from the excluded text. */
    public final String clause;

    /** The modifier that allows the text, or null. */
    public final String liftedBy;

    ExclusionReason(boolean isStrict, String clause, String liftedBy) {
      this.isStrict = isStrict;
      this.clause = clause;
      this.liftedBy = liftedBy;
    }
  }

  /** Excludes some characters. */
  public static Exclusion of(ExclusionReason reason, CodePointSet characters) {
    return new Exclusion(reason, characters, null);
  }

  /** Excludes a whole literal; by its characters if it is one long, as those are found faster. */
  public static Exclusion of(ExclusionReason reason, LiteralStep literal) {
    boolean spaced = literal.blanks == LiteralStep.Blanks.OPTIONAL;
    String core = spaced ? literal.literal.strip() : literal.literal;
    if (literal.blanks == LiteralStep.Blanks.LOOSE && literal.isAllBlanks()) {
      return of(reason, CodePointSet.BLANKS);
    }
    return core.length() == 1 && !literal.anyCase
        ? of(reason, CodePointSet.of(core))
        : new Exclusion(reason, CodePointSet.NONE, literal);
  }

  /** Returns the end of the excluded text at a position in a value, or -1. */
  int endAt(String text, int position, int valueStart) {
    if (literal != null) {
      return literal.match(text, position, valueStart);
    }
    int c = text.codePointAt(position);
    return characters.contains(c) ? position + Character.charCount(c) : -1;
  }
}
