package templatia.converters.time.text;

import templatia.api.Shape;
import templatia.api.TypeConverter;
import templatia.api.internal.ForgivingConverter;

/** A converter with one reader behind both ways to parse, so that they cannot disagree. */
public abstract class SubstringConverter<T> implements TypeConverter<T>, ForgivingConverter {
  private final Class<T> type;
  private final Shape shape;
  private final Shape usualShape;

  protected SubstringConverter(Class<T> type, Shape shape) {
    this.type = type;
    this.shape = shape;
    this.usualShape = shape;
  }

  /** For a converter that reads more spellings than its usual one. */
  protected SubstringConverter(Class<T> type, TextExtent whole, TextExtent usual) {
    this.type = type;
    this.shape = whole.shape();
    this.usualShape = whole.equals(usual) ? shape : usual.shape();
  }

  /** Reads a range. Bad text gives null, or under {@code explain} an exception with the reason. */
  protected abstract T read(String text, int start, int end, boolean explain);

  /** Refuses text on behalf of {@link #read}. The reason must cost nothing to build. */
  protected final T reject(boolean explain, String reason) {
    if (explain) {
      throw new IllegalArgumentException(reason);
    }
    return null;
  }

  @Override
  public abstract void renderTo(T value, StringBuilder out);

  @Override
  public final Class<T> type() {
    return type;
  }

  @Override
  public final Shape shape() {
    return shape;
  }

  @Override
  public final Shape usualShape() {
    return usualShape;
  }

  @Override
  public String overrun() {
    return "";
  }

  @Override
  public final T parse(String text) {
    return read(text, 0, text.length(), true);
  }

  @Override
  public final T parseOrNull(String text, int start, int end) {
    return read(text, start, end, false);
  }

  @Override
  public String render(T value) {
    StringBuilder out = new StringBuilder(40);
    renderTo(value, out);
    return out.toString();
  }
}
