package templatia.api.internal;

/** A converter that can tell, without reading a value's text, that its format has lost nothing. */
public interface ExactConverter {
  /**
   * Tells whether a value that was rendered is sure to read back equal.
   *
   * @param value a value of the converter's type
   * @return false if only reading the text can tell
   */
  boolean losesNothingOf(Object value);
}
