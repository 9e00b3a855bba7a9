package templatia.engine.value.convert;

import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import templatia.api.TypeConverter;
import templatia.engine.model.ClassLifetimes;
import templatia.engine.model.CollectionFactory;
import templatia.engine.model.OptionalKind;
import templatia.engine.text.Limits;

/** A value whose type is not declared: it is read as a string, and rendered by its class. */
public final class UntypedConverter implements TypeConverter<Object> {
  private final Function<Class<?>, TypeConverter<Object>> finder;
  private final Map<Class<?>, TypeConverter<Object>> found = new ConcurrentHashMap<>(4);

  /** For classes that may be unloaded before the engine, which a cached template must allow. */
  private final Map<Class<?>, WeakReference<TypeConverter<Object>>> foundForNow =
      Collections.synchronizedMap(new WeakHashMap<>(2));

  /**
   * Takes the source of converters.
   *
   * @param finder gives null for a class that has none
   */
  public UntypedConverter(Function<Class<?>, TypeConverter<Object>> finder) {
    this.finder = finder;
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
    TypeConverter<Object> converter = converterOf(value.getClass());
    if (converter != null) {
      return converter.render(value);
    }
    boolean entry = value instanceof Map.Entry<?, ?>;
    Iterator<?> elements =
        value instanceof Map.Entry<?, ?> pair
            ? List.of(pair.getKey(), pair.getValue()).iterator()
            : CollectionFactory.iterate(value);
    StringJoiner text = new StringJoiner(entry ? "=" : ",");
    while (elements.hasNext()) {
      text.add(render(OptionalKind.unwrap(elements.next()), depth + 1));
    }
    return text.toString();
  }

  private TypeConverter<Object> converterOf(Class<?> type) {
    TypeConverter<Object> converter = found.get(type);
    if (converter != null) {
      return converter;
    }
    if (ClassLifetimes.keepsAlive(UntypedConverter.class, type)) {
      return found.computeIfAbsent(type, finder);
    }
    WeakReference<TypeConverter<Object>> known = foundForNow.get(type);
    converter = known == null ? null : known.get();
    if (converter == null) {
      converter = finder.apply(type);
      foundForNow.put(type, new WeakReference<>(converter));
    }
    return converter;
  }

  /** Returns the value that a converter reads from this value's own text. */
  public Object convert(Object value, TypeConverter<Object> target) {
    return target.parse(render(value));
  }
}
