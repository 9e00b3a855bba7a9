package templatia.engine.text;

/** The bounds that keep time and memory in check, as docs/limits.md lists them. */
public final class Limits {
  /** Characters of one line, or of one record with its continuation lines. */
  public static final int LINE_LENGTH = 4 << 20;

  /** Characters of a file that is read as one value. */
  public static final int FILE_LENGTH = 16 << 20;

  /** Characters of a pattern, with its partials expanded. */
  public static final int PATTERN_LENGTH = 1 << 20;

  /** Placeholders, literals and sections of a template, with its nested types expanded. */
  public static final int PATTERN_PARTS = 20_000;

  /** Levels of sections, conditions, partials and types inside each other. */
  public static final int PATTERN_NESTING = 100;

  /** Levels of a recursive type inside itself. */
  public static final int RECURSION_DEPTH = 500;

  /** Parts of a key under a map of records or maps, each of which may end the key in that map. */
  public static final int KEY_PARTS = 64;

  /** Characters of one number. */
  public static final int NUMBER_LENGTH = 10_000;

  /** Size of a {@code BigDecimal}'s exponent, in either direction. */
  public static final int NUMBER_EXPONENT = 9_999;

  /** A format's width or precision. */
  public static final int WIDTH = 4_096;

  /** The problem of a pattern beyond {@link #PATTERN_NESTING}. */
  public static final String TOO_DEEP =
      "Sections, conditions, partials and types are nested deeper than the limit of "
          + PATTERN_NESTING
          + " levels.";

  private Limits() {}

  /** Says, as a clause, that a type is beyond {@link #RECURSION_DEPTH}. */
  public static String tooRecursive(String typeName) {
    return typeName + " is nested deeper than the limit of " + RECURSION_DEPTH + " levels";
  }
}
