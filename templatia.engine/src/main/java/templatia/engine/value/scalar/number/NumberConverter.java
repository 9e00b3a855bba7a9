package templatia.engine.value.scalar.number;

import templatia.api.TypeConverter;
import templatia.engine.value.scalar.format.NumberStyle;

/** A built-in converter of numbers. */
public interface NumberConverter<T> extends TypeConverter<T> {
  NumberStyle style();

  /** Returns a converter that also reads an exponent under {@code f}. */
  default NumberConverter<T> readingExponents() {
    return this;
  }
}
