package templatia.engine.value.scalar.number;

import templatia.engine.value.scalar.format.NumberStyle;

/** A built-in converter of numbers with a fraction. */
public interface DecimalConverter<T> extends NumberConverter<T> {
  /** Returns the value of what {@link ShortDecimals#scan} has found, or null if it is in doubt. */
  T ofShort(long scanned);

  /** Reads a range that is a short, plain decimal; else returns null. */
  default T shortOrNull(String text, int start, int end) {
    NumberStyle style = style();
    if (!style.readsPlainDecimals() || end - start < style.format().width()) {
      return null;
    }
    long scanned = ShortDecimals.scan(text, start, end, style.point());
    return scanned != ShortDecimals.NONE && ShortDecimals.end(scanned, start) == end
        ? ofShort(scanned)
        : null;
  }
}
