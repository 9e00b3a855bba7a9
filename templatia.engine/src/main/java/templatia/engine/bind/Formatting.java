package templatia.engine.bind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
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

  boolean usesLocale;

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
      boolean renderOnly) {
    if (format.isEmpty() && locale == null && modifiers.isEmpty()) {
      converter = plain;
      return;
    }
    Map<String, List<String>> byName = new HashMap<>();
    for (Modifier modifier : modifiers) {
      byName.put(modifier.name(), modifier.arguments());
    }
    Request request = new Request(format, locale, byName, List.of(), renderOnly);
    converter = Objects.requireNonNull(plain.withFormat(request), "withFormat returned null");
    known = request.askedModifiers();
    usesLocale = request.wasLocaleAsked();
    for (Modifier modifier : modifiers) {
      if (!known.contains(modifier.name())) {
        unasked.add(modifier);
      }
    }
  }
}
