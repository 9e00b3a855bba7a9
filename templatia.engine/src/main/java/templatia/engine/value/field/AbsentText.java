package templatia.engine.value.field;

/**
 * Which text stands for no value.
 *
 * @param none the text of {@code none:}, or null
 * @param anyCase whether that text matches in any case
 * @param whenEmpty whether empty text stands for the default, or else for no value
 * @param fallback the value of {@code default:}, or null
 * @param noneIsDefault whether the {@code none} text gives the default, as a primitive needs
 * @param noneMayBeTrimmed whether empty text is the {@code none} text, which is all blanks
 */
public record AbsentText(
    String none,
    boolean anyCase,
    boolean whenEmpty,
    DefaultValue fallback,
    boolean noneIsDefault,
    boolean noneMayBeTrimmed) {

  /** Stands for no value where null means a mismatch. */
  public static final Object ABSENT = new Object();

  /** Returns what the range stands for, or null if it is ordinary text. */
  public Object read(String text, int start, int end) {
    if (none != null
        && (none.length() == end - start || (noneMayBeTrimmed && start == end))
        && text.regionMatches(anyCase, start, none, 0, end - start)) {
      return noneIsDefault ? fallback.get() : ABSENT;
    }
    if (whenEmpty && start == end) {
      return fallback != null ? fallback.get() : ABSENT;
    }
    return null;
  }

  /** Returns what is written for no value. */
  public String text() {
    return none != null ? none : "";
  }
}
