package templatia.api.internal;

import templatia.api.Shape;

/** A converter that can vouch for the text it writes, so that generated code need not check it. */
public interface ExactConverter {
  /**
   * Tells whether a value that was rendered is sure to read back equal.
   *
   * @param value a value of the converter's type
   * @return false if only reading the text can tell
   */
  default boolean losesNothingOf(Object value) {
    return false;
  }

  /**
   * Returns a shape that every rendered text is sure to have.
   *
   * @return the shape, or null if only a look at each text can tell
   */
  Shape writtenShape();
}
