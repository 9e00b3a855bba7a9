package templatia.engine.bind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import templatia.api.TemplateOption;
import templatia.api.TypeConverter;
import templatia.engine.convert.Request;
import templatia.engine.syntax.Element.Modifier;

/** Offers a placeholder's format, locale and modifiers to a converter. */
final class Formatting {
  final TypeConverter<Object> converter;

  /** The modifiers that the converter did not look for. */
  final List<Modifier> unasked = new ArrayList<>(0);

  /** Those that it did look for. */
  List<String> known = List.of();

  /** What the converter found misleading in the format. javac warns of it. */
  List<String> slips = List.of();

  boolean usesLocale;

  /** Returns what the options at a place mean for a converter. */
  static Request.Options optionsAt(Setup setup, Context context) {
    boolean rejectsSlips = context.has(TemplateOption.STRICT);
    return new Request.Options(
        setup.isRenderOnly(), context.has(TemplateOption.IGNORE_CASE), rejectsSlips);
  }

  /**
   * Makes the offer; what the converter throws passes through.
   *
   * @param locale null if none is given
   */
  Formatting(
      TypeConverter<Object> plain,
      String format,
      Locale locale,
      List<Modifier> modifiers,
      Request.Options options) {
    if (format.isEmpty() && locale == null && modifiers.isEmpty()) {
      converter = plain;
      return;
    }
    Map<String, List<String>> byName = new HashMap<>();
    for (Modifier modifier : modifiers) {
      byName.put(modifier.name(), modifier.arguments());
    }
    Request request = new Request(format, locale, byName, List.of(), options);
    converter = Objects.requireNonNull(plain.withFormat(request), "withFormat returned null");
    known = request.askedModifiers();
    slips = request.slips();
    usesLocale = request.wasLocaleAsked();
    for (Modifier modifier : modifiers) {
      if (!known.contains(modifier.name())) {
        unasked.add(modifier);
      }
    }
  }
}
