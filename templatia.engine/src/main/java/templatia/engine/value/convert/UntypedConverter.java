package templatia.engine.value.convert;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import templatia.api.TypeConverter;
import templatia.engine.model.CollectionFactory;
import templatia.engine.model.OptionalKind;
import templatia.engine.model.PerClass;
import templatia.engine.text.Limits;

/** A value whose type is not declared: it is read as a string, and rendered by its class. */
public final class UntypedConverter implements TypeConverter<Object> {
  private final PerClass<TypeConverter<Object>> converters;

  /**
   * Takes the source of converters.
   *
   * @param finder gives null for a class that has none
   */
  public UntypedConverter(Function<Class<?>, TypeConverter<Object>> finder) {
    this.converters = new PerClass<>(finder);
  }

  @Override
  public Class<Object> type() {
    return Object.class;
  }

  @Override
  public Object parse(String text) {
    return text;
  }

  @Override
  public Object parseOrNull(String text, int start, int end) {
    return text.substring(start, end);
  }

  @Override
  public String render(Object value) {
    return render(value, 0);
  }

  private String render(Object value, int depth) {
    if (value instanceof CharSequence text) {
      return text.toString();
    }
    if (value == null || depth > Limits.PATTERN_NESTING) {
      throw new IllegalArgumentException(value == null ? "it holds null" : "it holds itself");
    }
    TypeConverter<Object> converter = converters.of(value.getClass());
    if (converter != null) {
      return converter.render(value);
    }
    boolean entry = value instanceof Map.Entry<?, ?>;
    Iterator<?> elements =
        value instanceof Map.Entry<?, ?> pair
            ? Arrays.<Object>asList(pair.getKey(), pair.getValue()).iterator()
            : CollectionFactory.iterate(value);
    StringJoiner text = new StringJoiner(entry ? "=" : ",");
    while (elements.hasNext()) {
      text.add(render(OptionalKind.unwrap(elements.next()), depth + 1));
    }
    return text.toString();
  }
}
