package templatia.engine.bind.context;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import templatia.api.TemplateOption;
import templatia.api.TypeConverter;
import templatia.engine.model.TypeModel;
import templatia.engine.model.Types;
import templatia.engine.syntax.Dialect;
import templatia.engine.value.convert.Converters;

/**
 * All that a template is built from.
 *
 * @param type null for a map
 * @param pattern null for the type's own
 * @param locale null if none is given
 * @param named the converters of single placeholders
 * @param resolver null if none is given
 * @param escape the coding of every placeholder, or null
 * @param secrets filled by binding
 * @param undecided under javac, the types that may have a converter which it cannot run; else null
 */
public record TemplateRecipe(
    TypeModel type,
    String pattern,
    Set<TemplateOption> options,
    Converters converters,
    Locale locale,
    Map<String, TypeConverter<?>> named,
    Dialect dialect,
    Map<String, Function<Object, ?>> computed,
    BiFunction<Object, String, ?> resolver,
    Map<String, TypeConverter<String>> modifiers,
    String escape,
    SecretMarks secrets,
    Predicate<TypeModel> undecided) {

  /** Returns the recipe of a {@code Template.of}; the type and the pattern may be null. */
  public static TemplateRecipe plain(
      TypeModel type,
      String pattern,
      Set<TemplateOption> options,
      Converters converters,
      Predicate<TypeModel> undecided) {
    return new TemplateRecipe(
        type,
        pattern,
        options,
        converters,
        null,
        Map.of(),
        Dialect.STANDARD,
        Map.of(),
        null,
        Map.of(),
        null,
        new SecretMarks(),
        undecided);
  }

  public boolean isOwnType(TypeModel other) {
    return type != null && Types.key(other).equals(Types.key(type));
  }

  /** Returns the options together with those of the type's annotation. */
  public Set<TemplateOption> allOptions() {
    Set<TemplateOption> all = new HashSet<>(options);
    all.addAll(Types.annotationOf(type).options());
    return all;
  }

  public boolean isKeyed() {
    return !layoutsIn(allOptions()).isEmpty();
  }

  /** Returns the keyed layouts among some options. */
  public static List<TemplateOption> layoutsIn(Collection<TemplateOption> options) {
    List<TemplateOption> layouts =
        new ArrayList<>(
            List.of(
                TemplateOption.CSV,
                TemplateOption.PROPERTIES,
                TemplateOption.DOTENV,
                TemplateOption.INI,
                TemplateOption.LOGFMT));
    layouts.retainAll(options);
    return layouts;
  }

  public boolean isRenderOnly() {
    return options.contains(TemplateOption.RENDER_ONLY)
        || Types.annotationOf(type).options().contains(TemplateOption.RENDER_ONLY);
  }

  /** Returns the recipe for a value that is converted as a whole, inside this template. */
  public TemplateRecipe inner(
      TypeModel innerType, List<TemplateOption> innerOptions, Locale innerLocale) {
    return new TemplateRecipe(
        innerType,
        null,
        Set.copyOf(innerOptions),
        converters,
        innerLocale,
        named,
        dialect,
        Map.of(),
        null,
        modifiers,
        null,
        secrets,
        undecided);
  }
}
