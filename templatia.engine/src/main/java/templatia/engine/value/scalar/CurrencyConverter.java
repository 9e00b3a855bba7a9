package templatia.engine.value.scalar;

import java.util.Currency;
import templatia.api.Shape;
import templatia.api.TypeConverter;

/** An ISO 4217 code, in capitals. */
final class CurrencyConverter implements TypeConverter<Currency> {
  private static final int LENGTH = 3;

  @Override
  public Class<Currency> type() {
    return Currency.class;
  }

  @Override
  public Shape shape() {
    return Shape.chars("A-Z").length(LENGTH, LENGTH);
  }

  @Override
  public Currency parseOrNull(String text, int start, int end) {
    if (end - start != LENGTH) {
      return null;
    }
    for (int index = start; index < end; index++) {
      if (text.charAt(index) < 'A' || text.charAt(index) > 'Z') {
        return null;
      }
    }
    try {
      return Currency.getInstance(text.substring(start, end));
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  @Override
  public Currency parse(String text) {
    Currency value = parseOrNull(text, 0, text.length());
    if (value == null) {
      throw new IllegalArgumentException("expected an ISO 4217 currency code such as EUR");
    }
    return value;
  }

  @Override
  public String render(Currency value) {
    return value.getCurrencyCode();
  }
}
