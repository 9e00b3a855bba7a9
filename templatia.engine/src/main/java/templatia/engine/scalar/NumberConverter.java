package templatia.engine.scalar;

import templatia.api.TypeConverter;

/** A built-in converter of numbers. */
interface NumberConverter<T> extends TypeConverter<T> {
  NumberStyle style();

  /** Returns a converter that also reads an exponent under {@code f}. */
  default NumberConverter<T> readingExponents() {
    return this;
  }
}
