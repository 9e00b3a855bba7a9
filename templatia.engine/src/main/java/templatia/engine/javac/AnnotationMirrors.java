package templatia.engine.javac;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import templatia.api.TemplateOption;
import templatia.engine.model.ConstructorChoice;
import templatia.engine.model.TypeModel;
import templatia.engine.model.TypeModel.TemplatedValues;

/** Reads annotations from their mirrors, which unlike proxies survive an error in the source. */
final class AnnotationMirrors {
  static final String TEMPLATED = "templatia.api.Templated";
  static final String TEMPLATE_FIELD = "templatia.api.TemplateField";

  /** What javac gives as the value of an expression that it cannot resolve. */
  private static final String UNRESOLVED = "<error>";

  private AnnotationMirrors() {}

  /** Returns the element's own {@code @Templated}, or null. */
  static AnnotationMirror templated(Element element) {
    return find(element, TEMPLATED);
  }

  /** Returns the values of the element's {@code @TemplateField}, or null. */
  static TypeModel.FieldValues fieldValuesOf(Element element) {
    AnnotationMirror mirror = find(element, TEMPLATE_FIELD);
    if (mirror == null) {
      return null;
    }
    Map<String, String> values = new HashMap<>();
    for (var given : mirror.getElementValues().entrySet()) {
      if (given.getValue().getValue() instanceof String text
          && !given.getValue().toString().equals(UNRESOLVED)) {
        values.put(given.getKey().getSimpleName().toString(), text);
      }
    }
    return new TypeModel.FieldValues(
        values.getOrDefault("key", ""),
        values.getOrDefault("format", ""),
        values.getOrDefault("modifiers", ""));
  }

  /** Returns the names in a constructor's {@code @ConstructorProperties}, or null. */
  static List<String> parameterNames(Element constructor) {
    AnnotationMirror naming = find(constructor, ConstructorChoice.NAMING_ANNOTATION);
    if (naming != null) {
      for (AnnotationValue given : naming.getElementValues().values()) {
        if (given.getValue() instanceof List<?> names) {
          return names.stream().map(name -> ((AnnotationValue) name).getValue() + "").toList();
        }
      }
    }
    return null;
  }

  static AnnotationMirror find(Element element, String annotation) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (mirror.getAnnotationType().asElement() instanceof TypeElement type
          && type.getQualifiedName().contentEquals(annotation)) {
        return mirror;
      }
    }
    return null;
  }

  /** Returns the values of a {@code @Templated}, or null if javac could not work one out. */
  static TemplatedValues valuesOf(AnnotationMirror templated) {
    Map<String, Object> values = new HashMap<>();
    for (var given : templated.getElementValues().entrySet()) {
      // A string that really has this text is shown in quotes.
      if (given.getValue().toString().equals(UNRESOLVED)) {
        return null;
      }
      values.put(given.getKey().getSimpleName().toString(), given.getValue().getValue());
    }
    TemplatedValues usual = TemplatedValues.DEFAULT;
    Set<TemplateOption> options = options(values.getOrDefault("options", List.of()));
    return options != null
            && values.getOrDefault("value", usual.pattern()) instanceof String pattern
            && values.getOrDefault("keyValueSeparator", usual.keyValueSeparator())
                instanceof String keyValueSeparator
            && values.getOrDefault("fieldSeparator", usual.fieldSeparator())
                instanceof String fieldSeparator
            && values.getOrDefault("priority", usual.priority()) instanceof Integer priority
        ? new TemplatedValues(pattern, options, keyValueSeparator, fieldSeparator, priority)
        : null;
  }

  private static Set<TemplateOption> options(Object given) {
    if (!(given instanceof List<?> values)) {
      return null;
    }
    Set<TemplateOption> options = EnumSet.noneOf(TemplateOption.class);
    for (Object value : values) {
      if (!(((AnnotationValue) value).getValue() instanceof VariableElement constant)) {
        return null;
      }
      options.add(TemplateOption.valueOf(constant.getSimpleName().toString()));
    }
    return options;
  }

  /** Tells whether the element, or a type around it, turns the check off. */
  static boolean isSuppressed(Element element) {
    for (Element at = element; at != null; at = at.getEnclosingElement()) {
      SuppressWarnings suppressed = at.getAnnotation(SuppressWarnings.class);
      if (suppressed != null && List.of(suppressed.value()).contains("templatia")) {
        return true;
      }
      if (at instanceof TypeElement type && !type.getNestingKind().isNested()) {
        break;
      }
    }
    return false;
  }
}
