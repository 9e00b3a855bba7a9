package templatia.engine.value.coding;

import java.util.function.IntPredicate;

/** A reversible way to write text. Implementations are immutable. */
public interface Coding {
  /** The formats whose separators or markup a pattern spells out. */
  enum Family {
    CSV,
    HTML,
    OTHER
  }

  /**
   * Encodes the text in the coding's usual way, and also hides the characters that the pattern
   * around it would misread, as far as the coding can.
   *
   * @param misread tells, for the index of a code point in {@code text}, whether to hide it; for
   *     empty text, index 0 asks whether empty output would be misread. Null if none would be
   * @throws IllegalArgumentException with the reason, if the text has no encoding
   */
  String encode(String text, IntPredicate misread);

  /** Decodes a range, or returns null if it is not well-formed. It builds no exception. */
  String decode(String text, int start, int end);

  /** Says, as a clause that does not echo the text, why {@link #decode} rejects it. */
  String fault(String text);

  /**
   * Tells whether the character at {@code index} continues an escape that began at or after {@code
   * start}. A value cannot end before such a character, and it counts as no separator.
   */
  default boolean isInsideEscape(String text, int start, int index) {
    return false;
  }

  /** Returns the format that the coding belongs to, if the pattern around a value matters to it. */
  default Family family() {
    return Family.OTHER;
  }

  /** Returns the coding for the text of a number, which may need less protection. */
  default Coding forNumber(String text) {
    return this;
  }

  /** Returns the coding to use under another, where no pattern says what may stand bare. */
  default Coding asInner() {
    return this;
  }

  /** Decodes a range that {@link #quotedEnd} has found, or returns null. */
  default String decodeQuoted(String text, int start, int end) {
    return decode(text, start, end);
  }

  /** Decodes a range that has none of the {@link #barredCharacters}, or returns null. */
  default String decodeUnquoted(String text, int start, int end) {
    return decode(text, start, end);
  }

  /** Tells whether it hides a neighbouring literal right away, not only if a text is misread. */
  default boolean hidesOnSight() {
    return false;
  }

  /** Tells whether every encoded text is in quotes. */
  default boolean alwaysQuotes() {
    return false;
  }

  /** For a coding that {@link #alwaysQuotes}, returns the encoded text without its quotes. */
  default String insideQuotes(String text) {
    String quoted = encode(text, null);
    return quoted.substring(1, quoted.length() - 1);
  }

  /**
   * Tells whether an encoded text that begins with {@code "} ends at its closing quote. Such a
   * coding has no escapes outside of quotes.
   */
  default boolean mayQuote() {
    return alwaysQuotes();
  }

  /** Returns the index after the quote that closes the one at {@code start}, or -1. */
  default int quotedEnd(String text, int start) {
    return -1;
  }

  /** Returns the characters that cannot stand outside quotes, one after another. */
  default String barredCharacters() {
    return "";
  }

  /** Returns the set, as for {@code Shape.chars}, that encoded text keeps to; null for any. */
  default String alphabet() {
    return null;
  }
}
