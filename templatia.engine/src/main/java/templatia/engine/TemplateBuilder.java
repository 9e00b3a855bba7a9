package templatia.engine;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import templatia.api.Template;
import templatia.api.TemplateOption;
import templatia.api.TypeConverter;
import templatia.engine.bind.context.SecretMarks;
import templatia.engine.bind.context.TemplateRecipe;
import templatia.engine.model.ClassLifetimes;
import templatia.engine.model.ReflectedType;
import templatia.engine.model.Types;
import templatia.engine.syntax.Dialect;
import templatia.engine.syntax.Problems;
import templatia.engine.value.convert.Converters;
import templatia.engine.value.convert.DiscoveredConverters;

/** Collects a template's settings. */
final class TemplateBuilder<T> implements Template.Builder<T> {
  /** The converters that a class outside the engine's loader brings with it. */
  private static final class Beside extends ClassCache<DiscoveredConverters> {
    static final Beside CLASS = new Beside();

    /** Lets the classes of a module share one search. They alone keep its result alive. */
    private final Map<Module, WeakReference<DiscoveredConverters>> byModule =
        Collections.synchronizedMap(new WeakHashMap<>());

    @Override
    DiscoveredConverters compute(Class<?> type) {
      WeakReference<DiscoveredConverters> known = byModule.get(type.getModule());
      DiscoveredConverters found = known == null ? null : known.get();
      if (found == null) {
        // A loader also sees the providers of its modules' layers, and of those layers' parents.
        found = DiscoveredConverters.besideEngine().andThoseOf(type.getClassLoader());
        byModule.put(type.getModule(), new WeakReference<>(found));
      }
      return found;
    }
  }

  /** Null for a map. */
  private final Class<T> type;

  private final Set<TemplateOption> options = new HashSet<>();
  private final Map<String, TypeConverter<?>> byType = new HashMap<>();
  private final Map<String, TypeConverter<?>> byName = new LinkedHashMap<>();
  private final List<ModuleLayer> layers = new ArrayList<>();
  private final Map<String, String> partials = new LinkedHashMap<>();
  private final Map<String, String> tokens = new LinkedHashMap<>();
  private final Map<String, Function<Object, ?>> computed = new HashMap<>();
  private final Map<String, TypeConverter<String>> modifiers = new LinkedHashMap<>();
  private String pattern;
  private MethodHandles.Lookup lookup;
  private Locale locale;
  private String open = "{";
  private String close = "}";
  private BiFunction<Object, String, ?> resolver;
  private String escape;

  TemplateBuilder(Class<T> type) {
    this.type = type;
  }

  @Override
  public Template.Builder<T> pattern(String newPattern) {
    pattern = requireNonNull(newPattern, "pattern");
    return this;
  }

  @Override
  public Template.Builder<T> options(TemplateOption... more) {
    options.addAll(List.of(more));
    return this;
  }

  @Override
  public Template.Builder<T> lookup(MethodHandles.Lookup newLookup) {
    lookup = requireNonNull(newLookup, "lookup");
    return this;
  }

  @Override
  public Template.Builder<T> locale(Locale newLocale) {
    locale = requireNonNull(newLocale, "locale");
    return this;
  }

  @Override
  public Template.Builder<T> converter(TypeConverter<?> converter) {
    byType.put(Types.boxName(typeOf(converter).getName()), converter);
    return this;
  }

  @Override
  public Template.Builder<T> converter(String placeholder, TypeConverter<?> converter) {
    typeOf(converter);
    byName.put(requireNonNull(placeholder, "placeholder"), converter);
    return this;
  }

  private static Class<?> typeOf(TypeConverter<?> converter) {
    return requireNonNull(requireNonNull(converter, "converter").type(), "the converter's type()");
  }

  @Override
  public Template.Builder<T> layer(ModuleLayer layer) {
    layers.add(requireNonNull(layer, "layer"));
    return this;
  }

  @Override
  public Template.Builder<T> partial(String name, String piece) {
    partials.put(requireNonNull(name, "name"), requireNonNull(piece, "pattern"));
    return this;
  }

  @Override
  public Template.Builder<T> delimiters(String newOpen, String newClose) {
    open = requireNonNull(newOpen, "open");
    close = requireNonNull(newClose, "close");
    return this;
  }

  @Override
  public Template.Builder<T> token(String word, String placeholder) {
    tokens.put(requireNonNull(word, "word"), requireNonNull(placeholder, "placeholder"));
    return this;
  }

  @Override
  @SuppressWarnings("unchecked") // The engine gives it only values of the template's type.
  public Template.Builder<T> computed(String name, Function<? super T, ?> function) {
    computed.put(
        requireNonNull(name, "name"), (Function<Object, ?>) requireNonNull(function, "function"));
    return this;
  }

  @Override
  @SuppressWarnings("unchecked") // The engine gives it only values of the template's type.
  public Template.Builder<T> resolver(BiFunction<? super T, String, ?> function) {
    resolver = (BiFunction<Object, String, ?>) requireNonNull(function, "resolver");
    return this;
  }

  @Override
  public Template.Builder<T> modifier(String name, TypeConverter<String> converter) {
    modifiers.put(requireNonNull(name, "name"), requireNonNull(converter, "converter"));
    return this;
  }

  @Override
  public Template.Builder<T> escape(String coding) {
    escape = requireNonNull(coding, "coding");
    return this;
  }

  @Override
  public Template<T> build() {
    checkDialect();
    TemplateRecipe recipe =
        new TemplateRecipe(
            type == null ? null : ReflectedType.of(type),
            pattern,
            new HashSet<>(options),
            new Converters(new HashMap<>(byType), discovered(), lookup),
            locale,
            new LinkedHashMap<>(byName),
            new Dialect(open, close, new LinkedHashMap<>(tokens), new LinkedHashMap<>(partials)),
            new HashMap<>(computed),
            resolver,
            new LinkedHashMap<>(modifiers),
            escape,
            new SecretMarks(),
            null);
    Template<T> template =
        recipe.isKeyed() ? new KeyedTemplate<>(recipe) : new BoundTemplate<>(recipe);
    return recipe.secrets().any() ? SecretTemplate.around(template, recipe) : template;
  }

  private void checkDialect() {
    Problems problems = new Problems();
    if (open.isBlank() || close.isBlank()) {
      problems.add("A delimiter cannot be blank. Give two such as \"${\" and \"}\".");
    }
    if (tokens.containsKey("")) {
      problems.add("A token cannot be empty. Give a word such as \"USER_ID\".");
    }
    if (!problems.isEmpty()) {
      throw problems.toException(type == null ? "Map" : type.getSimpleName());
    }
  }

  private DiscoveredConverters discovered() {
    DiscoveredConverters found =
        type == null
                || ClassLifetimes.descends(
                    TemplateBuilder.class.getClassLoader(), type.getClassLoader())
            ? DiscoveredConverters.besideEngine()
            : Beside.CLASS.of(type);
    for (ModuleLayer layer : layers) {
      found = found.andThoseOf(layer);
    }
    return found;
  }
}
