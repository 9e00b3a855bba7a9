package templatia.engine.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import templatia.api.TemplateOption;
import templatia.engine.bind.context.TemplateRecipe;
import templatia.engine.layout.csv.CsvSettings;
import templatia.engine.layout.csv.CsvTable;
import templatia.engine.layout.entry.EntrySyntax;
import templatia.engine.layout.keys.KeyBinder;
import templatia.engine.layout.keys.KeyNode.KeyLeaf;
import templatia.engine.layout.keys.KeyTable;
import templatia.engine.layout.keys.LeafCodec;
import templatia.engine.layout.values.KeyRules;
import templatia.engine.layout.values.TypedEntries;
import templatia.engine.layout.values.UntypedEntries;
import templatia.engine.model.Types;
import templatia.engine.plan.Plan;
import templatia.engine.syntax.Element;
import templatia.engine.syntax.Element.Placeholder;
import templatia.engine.syntax.Elements;
import templatia.engine.syntax.PatternParser;
import templatia.engine.syntax.Problems;
import templatia.engine.syntax.Span;

/** Binds a recipe that has a keyed layout. */
public final class KeyedLayouts {
  private final TemplateRecipe recipe;
  private final Set<TemplateOption> options;
  private final Problems problems;
  private final String pattern;
  private char separator = ',';
  private KeyBinder binder;

  private KeyedLayouts(TemplateRecipe recipe, Problems problems) {
    this.recipe = recipe;
    this.options = recipe.allOptions();
    this.problems = problems;
    this.pattern =
        recipe.pattern() != null ? recipe.pattern() : Types.annotationOf(recipe.type()).pattern();
  }

  /**
   * Returns the layout. Warnings are left in {@code problems}.
   *
   * @throws InvalidTemplateException with every problem found
   */
  public static KeyedLayout bind(TemplateRecipe recipe, Problems problems) {
    return new KeyedLayouts(recipe, problems).bind();
  }

  /** Makes the same checks for javac, and returns the plans of the values. */
  public static List<Plan> check(TemplateRecipe recipe, Problems problems) {
    KeyedLayouts layouts = new KeyedLayouts(recipe, problems);
    layouts.bind();
    return layouts.binder.plans();
  }

  private KeyedLayout bind() {
    List<TemplateOption> layouts = TemplateRecipe.layoutsIn(options);
    TemplateOption layout = layouts.get(0);
    boolean isTable = layout == TemplateOption.CSV;
    if (layouts.size() > 1) {
      problems.add(
          "A template has one layout, not " + layout + " and " + layouts.get(1) + ". Keep one.");
    } else if (!pattern.isEmpty() && !isTable) {
      problems.add(
          new Span("", pattern, 0, pattern.length()),
          layout
              + " finds each value by its key, so it takes no pattern. Remove it, and give a component its key or format with @TemplateField.");
    }
    if (!recipe.computed().isEmpty() || recipe.resolver() != null) {
      problems.add("A keyed layout has no computed values. Make each a component.");
    }
    boolean hasComments = options.contains(TemplateOption.COMMENTS);
    boolean skipsUnknown = options.contains(TemplateOption.IGNORE_UNKNOWN);
    EntrySyntax syntax = isTable ? null : EntrySyntax.of(layout, hasComments);
    List<Placeholder> columns = isTable && !pattern.isEmpty() ? columns() : null;
    binder = new KeyBinder(recipe, syntax, problems);
    KeyTable table =
        !problems.isEmpty() || (recipe.type() == null && columns == null)
            ? null
            : binder.bind(columns);
    LeafCodec untyped = table == null && problems.isEmpty() ? binder.untyped() : null;
    if (isTable && table != null && table.leaves.isEmpty() && problems.isEmpty()) {
      problems.add("A table needs a column, and the type has no component.");
    }
    problems.throwIfAny(recipe.type() == null ? "Map" : Types.displayName(recipe.type()));
    if (recipe.undecided() != null) {
      return null;
    }
    if (isTable) {
      CsvSettings settings =
          new CsvSettings(separator, skipsUnknown, hasComments, recipe.isRenderOnly());
      return new TableLayout(
          table == null
              ? new CsvTable(settings, untyped)
              : new CsvTable(settings, table, inOrder(table, columns)));
    }
    KeyRules rules = KeyRules.of(syntax, skipsUnknown);
    return new EntryLayout(
        layout,
        syntax,
        table == null ? new UntypedEntries(untyped, rules) : new TypedEntries(table, rules),
        recipe.isRenderOnly());
  }

  private List<Placeholder> columns() {
    List<Element> elements =
        Elements.flatten(PatternParser.parse("", pattern, recipe.dialect(), problems));
    List<Placeholder> columns = new ArrayList<>();
    for (int i = 0; i < elements.size() && problems.isEmpty(); i++) {
      Element element = elements.get(i);
      if (i % 2 == 0 && element instanceof Placeholder column && !column.discards()) {
        columns.add(column);
      } else if (i % 2 == 1
          && i + 1 < elements.size()
          && element instanceof Element.Literal literal
          && isSeparator(literal.text())
          && (i == 1 || literal.text().charAt(0) == separator)) {
        separator = literal.text().charAt(0);
      } else {
        problems.add(
            element.span(),
            "Under CSV, a pattern is named placeholders with one separator between them, as in {id};{title}. IGNORE_UNKNOWN skips other columns.");
      }
    }
    return columns;
  }

  private static boolean isSeparator(String text) {
    return text.length() == 1
        && !Character.isLetterOrDigit(text.charAt(0))
        && "\"\r\n".indexOf(text.charAt(0)) < 0;
  }

  private static List<KeyLeaf> inOrder(KeyTable table, List<Placeholder> columns) {
    if (columns == null) {
      return table.leaves;
    }
    Map<String, KeyLeaf> byPath = new HashMap<>();
    table.leaves.forEach(leaf -> byPath.put(leaf.path, leaf));
    return columns.stream().map(column -> byPath.get(column.name())).toList();
  }
}
