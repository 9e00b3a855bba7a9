package templatia.engine.bind.field;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import templatia.api.TemplateOption;
import templatia.api.TypeConverter;
import templatia.engine.bind.context.BindContext;
import templatia.engine.bind.context.PlaceholderSpec;
import templatia.engine.bind.context.SecretMarks;
import templatia.engine.bind.context.TemplateRecipe;
import templatia.engine.syntax.Element.ModifierCall;
import templatia.engine.value.convert.FormatRequest;

/** Offers a placeholder's format, locale and modifiers to a converter. */
public final class FormatOffer {
  public final TypeConverter<Object> converter;

  /** The modifiers that the converter did not look for. */
  public final List<ModifierCall> unasked = new ArrayList<>(0);

  /** Those that it did look for. */
  List<String> known = List.of();

  /** What the converter found misleading in the format. javac warns of it. */
  List<String> slips = List.of();

  boolean usesLocale;

  /** Returns what the options at a place mean for a converter. */
  public static FormatRequest.Options optionsAt(TemplateRecipe recipe, BindContext context) {
    boolean rejectsSlips = context.has(TemplateOption.STRICT) || context.isKeyed();
    return new FormatRequest.Options(
        recipe.isRenderOnly(), context.has(TemplateOption.IGNORE_CASE), rejectsSlips);
  }

  /** Returns the modifiers to offer: {@code secret} too, if the converter has one of that name. */
  public static List<ModifierCall> modifiersFor(
      TypeConverter<Object> plain,
      PlaceholderSpec spec,
      Locale locale,
      FormatRequest.Options options,
      TemplateRecipe recipe) {
    if (spec.secret == null) {
      return spec.others;
    }
    FormatRequest request = request(spec.format, locale, spec.othersAndSecret(), options);
    try {
      plain.withFormat(request);
    } catch (RuntimeException reportedByTheRealOffer) {
      // What it asked for before that still counts.
    }
    if (!request.askedModifiers().contains(SecretMarks.MODIFIER)) {
      return spec.others;
    }
    recipe.secrets().giveWay(spec.secret);
    return spec.othersAndSecret();
  }

  private static FormatRequest request(
      String format, Locale locale, List<ModifierCall> modifiers, FormatRequest.Options options) {
    Map<String, List<String>> byName = new HashMap<>();
    for (ModifierCall modifier : modifiers) {
      byName.put(modifier.name(), modifier.arguments());
    }
    return new FormatRequest(format, locale, byName, List.of(), options);
  }

  /**
   * Makes the offer; what the converter throws passes through.
   *
   * @param locale null if none is given
   */
  public FormatOffer(
      TypeConverter<Object> plain,
      String format,
      Locale locale,
      List<ModifierCall> modifiers,
      FormatRequest.Options options) {
    if (format.isEmpty() && locale == null && modifiers.isEmpty()) {
      converter = plain;
      return;
    }
    FormatRequest request = request(format, locale, modifiers, options);
    converter = Objects.requireNonNull(plain.withFormat(request), "withFormat returned null");
    known = request.askedModifiers();
    slips = request.slips();
    usesLocale = request.wasLocaleAsked();
    for (ModifierCall modifier : modifiers) {
      if (!known.contains(modifier.name())) {
        unasked.add(modifier);
      }
    }
  }
}
