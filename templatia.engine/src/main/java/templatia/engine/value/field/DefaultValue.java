package templatia.engine.value.field;

import java.util.Objects;
import templatia.api.TypeConverter;
import templatia.engine.value.convert.UntypedConverter;

/** The value that {@code default:} gives. */
public final class DefaultValue {
  private final TypeConverter<Object> converter;
  private final String text;
  private final Object value;
  private final UntypedConverter untyped;

  /**
   * Reads the text; what the converter throws passes through.
   *
   * @param untyped for a map, where a value of any class with the same text is equal; else null
   */
  public DefaultValue(TypeConverter<Object> converter, String text, UntypedConverter untyped) {
    this.untyped = untyped;
    this.converter = converter;
    this.text = text;
    this.value = Objects.requireNonNull(converter.parse(text), "its converter returned null");
  }

  /** Returns the value; a new one each time, if a caller might change it. */
  public Object get() {
    boolean immutable =
        value instanceof String
            || value instanceof Integer
            || value instanceof Long
            || value instanceof Double
            || value instanceof Boolean
            || value instanceof Enum<?>;
    return immutable ? value : converter.parse(text);
  }

  public boolean is(Object other) {
    return Objects.deepEquals(value, other)
        || (untyped != null
            && other != null
            && untyped.render(other).equals(untyped.render(value)));
  }
}
