package templatia.api.internal;

import templatia.api.Shape;

/**
 * A converter that also reads spellings which it never writes. The engine keeps it to its usual
 * text where those would put the end of a value in doubt.
 */
public interface ForgivingConverter {
  /**
   * Returns the shape without the other spellings.
   *
   * @return a shape that covers all text that is written
   */
  Shape usualShape();

  /**
   * Returns the characters with which another spelling goes on where the usual text would end, as
   * the comma does in {@code 10:15:30,25}. The converter never writes them.
   *
   * @return the characters, or empty text
   */
  String overrun();
}
