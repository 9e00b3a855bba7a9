package templatia.engine.bind.build;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import templatia.engine.bind.context.StepGraph;
import templatia.engine.model.OptionalKind;
import templatia.engine.model.TypeModel;
import templatia.engine.model.Types;
import templatia.engine.plan.Tolerance;
import templatia.engine.syntax.Dialect;
import templatia.engine.syntax.Element;
import templatia.engine.syntax.PatternParser;
import templatia.engine.syntax.Problems;
import templatia.engine.syntax.Span;
import templatia.engine.text.Limits;
import templatia.engine.text.LineBreaks;
import templatia.engine.text.Wording;

/** Finds the pattern of a type: the builder's, its annotation's, or the default template. */
final class PatternSource {
  /**
   * A pattern and its elements.
   *
   * @param isBroken whether its syntax has a problem, so that it may seem to lack placeholders
   */
  record ParsedPattern(Span whole, List<Element> elements, boolean isDefault, boolean isBroken) {
    String source() {
      return whole.pattern();
    }
  }

  private final Binder binder;
  private final Map<String, ParsedPattern> byType = new HashMap<>();

  PatternSource(Binder binder) {
    this.binder = binder;
  }

  ParsedPattern ofRoot() {
    TypeModel type = binder.recipe.type();
    if (binder.recipe.pattern() != null) {
      return parse("", binder.recipe.pattern(), binder.recipe.dialect(), false);
    }
    if (type == null) {
      binder.problems.add(
          "A template for maps needs a pattern. Give one with pattern(..), or a keyed layout such as INI.");
      return parse("", "", Dialect.STANDARD, false);
    }
    return isSingleValue(type) ? singleValue() : own("", type);
  }

  /** Tells whether the template's own type is one value, not a sequence of components. */
  boolean isSingleValue(TypeModel type) {
    return !Types.isComposite(type)
        || (binder.recipe.pattern() == null
            && type.annotation() == null
            && binder.fields.hasConverter(type));
  }

  /** Reports a pattern on a type that has no components, where it would have no effect. */
  void rejectMisplaced(TypeModel type) {
    String pattern = Types.annotationOf(type).pattern();
    if (!pattern.isEmpty() && !Types.isComposite(type)) {
      String name = Types.displayName(type);
      binder.problems.add(
          new Span("the pattern of " + name, pattern, 0, pattern.length()),
          (name + " has no components, so it takes no pattern. Put one on each of its ")
              + (type.kind() == TypeModel.Declaration.ENUM ? "constants." : "variants."));
    }
  }

  ParsedPattern singleValue() {
    return parse(Span.IMPLIED, "{0}", Dialect.STANDARD, false);
  }

  /** Returns the pattern of a record or class inside the template. */
  ParsedPattern ofNested(TypeModel type) {
    String key = Types.key(type);
    ParsedPattern parsed = byType.get(key);
    if (parsed == null) {
      parsed =
          binder.recipe.isOwnType(type) && hasPatternForComponents()
              ? ofRoot()
              : own("the pattern of " + Types.displayName(type), type);
      byType.put(key, parsed);
    }
    return parsed;
  }

  /** Tells whether the builder gave a pattern, which then holds at every depth of its type. */
  boolean hasPatternForComponents() {
    return binder.recipe.pattern() != null;
  }

  private ParsedPattern own(String owner, TypeModel type) {
    String pattern = Types.annotationOf(type).pattern();
    if (!pattern.isEmpty()) {
      // An annotation is written without knowing the builder, but may use its partials.
      Dialect given = binder.recipe.dialect();
      Dialect dialect = owner.isEmpty() ? given : new Dialect("{", "}", Map.of(), given.partials());
      return parse(owner, pattern, dialect, false);
    }
    Map<String, String> keys = new LinkedHashMap<>();
    addPaths(type, "", "", new ArrayList<>(), keys);
    TypeModel.TemplatedValues separators = Types.annotationOf(type);
    StringBuilder source = new StringBuilder();
    for (String path : keys.keySet()) {
      source.append(source.length() == 0 ? "" : asLiteral(separators.fieldSeparator()));
      source.append(asLiteral(keys.get(path))).append(asLiteral(separators.keyValueSeparator()));
      source.append('{').append(path).append('}');
    }
    String whose = owner.isEmpty() ? "" : "the default template of " + Types.displayName(type);
    return parse(whose, source.toString(), Dialect.STANDARD, true);
  }

  private void addPaths(
      TypeModel type,
      String prefix,
      String keyPrefix,
      List<String> open,
      Map<String, String> keys) {
    open.add(type.className());
    for (TypeModel.Component component : type.components()) {
      TypeModel content = OptionalKind.of(component.type()).content(component.type());
      String path = prefix + component.name();
      if (keys.size() > Limits.PATTERN_PARTS) {
        throw StepGraph.tooManyParts();
      }
      String key = keyPrefix + component.key();
      if (isFlattened(content, path)
          && !component.hasSpec()
          && !open.contains(content.className())) {
        addPaths(content, path + ".", key + ".", open, keys);
      } else {
        if (component.field() != null) {
          checkKey(key, path, keys);
        }
        keys.put(path, key);
      }
    }
    open.remove(open.size() - 1);
  }

  private void checkKey(String key, String path, Map<String, String> earlier) {
    if (LineBreaks.hasBreak(key) || key.startsWith("#") || !key.equals(key.strip())) {
      binder.problems.add(
          "The key "
              + Wording.quote(key)
              + " of {"
              + path
              + "} cannot begin a line. Choose another.");
    } else if (earlier.containsValue(key)) {
      binder.problems.add(
          "{"
              + path
              + "} has the key "
              + Wording.quote(key)
              + ", like another component. Choose another.");
    }
  }

  private boolean isFlattened(TypeModel type, String path) {
    return Types.isComposite(type)
        && type.annotation() == null
        && type.components().size() > 1
        && !binder.recipe.named().containsKey(path)
        && !binder.fields.hasConverter(type);
  }

  private static String asLiteral(String text) {
    for (int i = 0; i < text.length(); i++) {
      if ("{}[]".indexOf(text.charAt(i)) >= 0) {
        return "{'" + text.replace("'", "''") + "'}";
      }
    }
    return text;
  }

  private ParsedPattern parse(String owner, String pattern, Dialect dialect, boolean isDefault) {
    Problems found = new Problems();
    List<Element> elements =
        binder.tolerance == Tolerance.AS_SAVED
            ? PatternParser.parse(owner, withLineFeeds(pattern), withLineFeeds(dialect), found)
            : PatternParser.parse(owner, pattern, dialect, found);
    binder.problems.addAll(found);
    Span whole = new Span(owner, pattern, 0, pattern.length());
    return new ParsedPattern(whole, elements, isDefault, !found.isEmpty());
  }

  private static String withLineFeeds(String pattern) {
    return pattern.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static Dialect withLineFeeds(Dialect dialect) {
    Map<String, String> partials = new HashMap<>();
    for (Map.Entry<String, String> partial : dialect.partials().entrySet()) {
      partials.put(partial.getKey(), withLineFeeds(partial.getValue()));
    }
    return new Dialect(dialect.open(), dialect.close(), dialect.tokens(), partials);
  }
}
