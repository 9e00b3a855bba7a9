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
  RENDER_ONLY,

  /**
   * For text that others wrote: free text cannot hold the character that ends it, so a line with a
   * column too many is an error. {@code anything} and {@code greedy} lift that for one placeholder.
   * Date formats that are known to mislead are invalid.
   */
  STRICT,

  /**
   * In a file, a {@code #} at the start of a line or after a blank begins a comment, unless it is
   * inside a quoted value. {@code parse} is not affected.
   */
  COMMENTS,

  /** A key, column or line that the template does not know is skipped. */
  IGNORE_UNKNOWN,

  /** A value is a row of a table with a header, as in RFC 4180. Columns come in any order. */
  CSV,

  /** A value is a file that {@link java.util.Properties#load} reads. */
  PROPERTIES,

  /** A value is a {@code .env} file: lines of {@code KEY=value} that a shell can read. */
  DOTENV,

  /** A value is an INI file. A nested record is a {@code [section]}. */
  INI,

  /** A value is a line of {@code key=value} pairs, in any order. */
  LOGFMT
}
