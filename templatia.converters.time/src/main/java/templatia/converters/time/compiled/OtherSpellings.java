package templatia.converters.time.compiled;

import templatia.converters.time.text.TextExtent;

/** Reads text that a format never writes, by turning it into the text that it does. */
public interface OtherSpellings<T> {
  /** The reader of a format's own text. */
  interface UsualReader<T> {
    /** Bad text gives null, or under {@code explain} an exception with the reason. */
    T readUsual(String text, int start, int end, boolean explain);
  }

  /** Reads a range that the usual reader rejects, with a result like that reader's. */
  T read(String text, int start, int end, UsualReader<T> usual, boolean explain);

  /** Returns the extent of the usual text together with the other spellings. */
  TextExtent widen(TextExtent usual);

  /** See {@link templatia.api.internal.ForgivingConverter#overrun}. */
  default String overrun() {
    return "";
  }
}
