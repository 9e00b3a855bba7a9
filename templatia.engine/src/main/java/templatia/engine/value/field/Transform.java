package templatia.engine.value.field;

import java.util.Locale;
import java.util.function.IntPredicate;
import templatia.engine.value.coding.Coding;

/** The modifiers that lose something on request. */
public enum Transform implements Coding {
  UPPER,
  LOWER,
  TRIM;

  @Override
  public String encode(String text, IntPredicate misread) {
    if (this == TRIM) {
      return text.strip();
    }
    return this == UPPER ? text.toUpperCase(Locale.ROOT) : text.toLowerCase(Locale.ROOT);
  }

  @Override
  public String decode(String text, int start, int end) {
    return this == TRIM ? text.substring(start, end).strip() : text.substring(start, end);
  }

  @Override
  public String fault(String text) {
    throw new IllegalStateException("Every text can be read");
  }
}
