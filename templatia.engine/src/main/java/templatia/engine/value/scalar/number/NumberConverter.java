package templatia.engine.value.scalar.number;

import templatia.api.TypeConverter;
import templatia.engine.value.scalar.format.NumberStyle;

/** A built-in converter of numbers. */
public interface NumberConverter<T> extends TypeConverter<T> {
  NumberStyle style();

  /**
   * Writes what {@link #render} would, if that is only a minus, digits and the style's point, in
   * {@link ShortDecimals#ROOM} characters. Returns the index after it, or -1 if it declines.
   */
  default int writeShort(T value, char[] out, int at) {
    return -1;
  }

  /** Returns a converter that also reads an exponent under {@code f}. */
  default NumberConverter<T> readingExponents() {
    return this;
  }
}
