package templatia.api;

/** Changes how a template reads and writes. */
public enum TemplateOption {
  /**
   * A component that the pattern leaves out gets its default: {@code ""}, 0, false, an empty
   * collection, the converter's {@link TypeConverter#defaultValue}, else null. An {@code Optional}
   * one needs no option. In a map, a missing key is rendered as empty text.
   */
  ALLOW_MISSING_PLACEHOLDERS,

  /** For {@code Optional<String>}, empty text gives {@code Optional.of("")}. */
  KEEP_EMPTY_STRINGS,

  /** Literals, booleans and enum names are read in any case. */
  IGNORE_CASE,

  /**
   * A run of blanks in a literal takes a whole run of spaces and tabs, of any length. Blanks at a
   * line's start and end are optional and belong to no value.
   */
  LOOSE_SPACES,

  /**
   * The pattern's lines may come in any order, among blank and {@code #} lines. A line of only
   * absent values may be left out; a missing, repeated or unknown line is an error.
   */
  ANY_LINE_ORDER,

  /**
   * One way: no ambiguity rules, no read-back check, and components may be left out. Parsing throws
   * {@link UnsupportedOperationException}.
   */
  RENDER_ONLY
}
