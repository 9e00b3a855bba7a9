package templatia.engine.bind.build;

import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import templatia.api.TypeConverter;
import templatia.engine.bind.context.BindContext;
import templatia.engine.bind.context.PlaceholderSpec;
import templatia.engine.bind.context.TemplateRecipe;
import templatia.engine.bind.field.FormatOffer;
import templatia.engine.model.ReflectedType;
import templatia.engine.model.TypeModel;
import templatia.engine.text.Wording;
import templatia.engine.value.convert.Converters;
import templatia.engine.value.convert.FormatRequest;
import templatia.engine.value.scalar.format.StandardFormat;

/** Finds the converter for an untyped value, when its class is first rendered. */
final class ConverterByClass implements Function<Class<?>, TypeConverter<Object>> {
  private final TemplateRecipe recipe;
  private final PlaceholderSpec spec;
  private final Locale locale;
  private final FormatRequest.Options options;

  ConverterByClass(TemplateRecipe recipe, PlaceholderSpec spec, BindContext context) {
    this.recipe = recipe;
    this.spec = spec;
    this.locale = context.localeOf(spec);
    this.options = FormatOffer.optionsAt(recipe, context);
  }

  /** Returns null for a collection, a map or an entry, whose elements are rendered in turn. */
  @Override
  public TypeConverter<Object> apply(Class<?> valueClass) {
    TypeConverter<?> converter = recipe.converters().findForClass(valueClass);
    if (converter == null) {
      if (valueClass.isArray()
          || Iterable.class.isAssignableFrom(valueClass)
          || Map.class.isAssignableFrom(valueClass)
          || Map.Entry.class.isAssignableFrom(valueClass)) {
        return null;
      }
      TypeModel type = ReflectedType.of(valueClass);
      // A pattern must not expose the fields of just any class.
      if (!valueClass.isRecord() && type.annotation() == null) {
        throw new IllegalArgumentException(recipe.converters().missing(type));
      }
      converter = InnerTemplate.ofClass(recipe, type, locale);
    }
    StandardFormat standard = StandardFormat.parse(spec.format);
    String format = standard == null ? spec.format : standard.withoutPadding();
    TypeConverter<Object> plain = Converters.erase(converter);
    FormatOffer formatting =
        new FormatOffer(
            plain,
            format,
            locale,
            FormatOffer.modifiersFor(plain, spec, locale, options, recipe),
            options);
    if (!formatting.unasked.isEmpty()) {
      String name = formatting.unasked.get(0).name();
      throw new IllegalArgumentException(
          valueClass.getSimpleName() + " has no modifier " + Wording.quote(name));
    }
    return formatting.converter;
  }
}
