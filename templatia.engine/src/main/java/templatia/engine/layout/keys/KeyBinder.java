package templatia.engine.layout.keys;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import templatia.engine.bind.build.ValuePlans;
import templatia.engine.bind.context.ComponentSpecs;
import templatia.engine.bind.context.PlaceholderSpec;
import templatia.engine.bind.context.TemplateRecipe;
import templatia.engine.bind.names.PartGetters;
import templatia.engine.layout.entry.EntrySyntax;
import templatia.engine.layout.keys.KeyNode.KeyGroup;
import templatia.engine.layout.keys.KeyNode.KeyLeaf;
import templatia.engine.layout.keys.KeyNode.KeyMap;
import templatia.engine.model.CollectionFactory;
import templatia.engine.model.OptionalKind;
import templatia.engine.model.TypeModel;
import templatia.engine.model.Types;
import templatia.engine.plan.Plan;
import templatia.engine.syntax.Element.Placeholder;
import templatia.engine.syntax.Problems;
import templatia.engine.syntax.Span;
import templatia.engine.text.Limits;
import templatia.engine.text.Wording;
import templatia.engine.value.field.AbsentText;

/** Builds the keys of a type, or those that the pattern of a table names. */
public final class KeyBinder {
  private static final Span NOWHERE = new Span(Span.IMPLIED, "{0}", 0, 3);

  private final TemplateRecipe recipe;
  private final Problems problems;
  private final ValuePlans plans;
  private final LeafBinder leaves;

  /** Null for a table, whose keys are as they are named. */
  private final EntrySyntax syntax;

  /** The types that are being bound around the current one. */
  private final List<String> open = new ArrayList<>();

  private int count;

  public KeyBinder(TemplateRecipe recipe, EntrySyntax syntax, Problems problems) {
    this.recipe = recipe;
    this.syntax = syntax;
    this.problems = problems;
    this.plans = new ValuePlans(recipe, problems);
    this.leaves = new LeafBinder(recipe, plans, problems);
  }

  /** Binds every component of the recipe's type or, if there are columns, just those. */
  public KeyTable bind(List<Placeholder> columns) {
    KeyTable table = new KeyTable();
    TypeModel type = recipe.type();
    if (type != null && !Types.isComposite(type)) {
      problems.add(
          "A keyed layout needs a record or a class, and "
              + Types.displayName(type)
              + " has no components. Put it in a record.");
    } else {
      table.root = group(new KeyGroup(), type, table, "", columns, 0);
    }
    plans.checkSettings();
    return table;
  }

  /**
   * Binds just the text of one component, to report what is wrong with its {@code @TemplateField}.
   */
  public void check(TypeModel owner, TypeModel.Component component) {
    if (component.hasSpec()) {
      leaves.bind(
          component.type(),
          PlaceholderSpec.of(ComponentSpecs.of(owner, component, problems), recipe, problems),
          component.name());
    }
  }

  /** Returns the plans of the values that have been bound. */
  public List<Plan> plans() {
    return plans.bound;
  }

  /** Returns the codec of any untyped text. */
  public LeafCodec untyped() {
    return leaves.bind(null, new PlaceholderSpec(NOWHERE), "value");
  }

  /** The columns are null without a pattern; else the depth is where their paths go on. */
  private KeyGroup group(
      KeyGroup group,
      TypeModel type,
      KeyTable table,
      String named,
      List<Placeholder> columns,
      int depth) {
    group.typeName = type == null ? "Map" : Types.displayName(type);
    Map<String, List<Placeholder>> byName = new LinkedHashMap<>();
    for (Placeholder column : columns == null ? List.<Placeholder>of() : columns) {
      byName.putIfAbsent(column.path().get(depth), new ArrayList<>());
      byName.get(column.path().get(depth)).add(column);
    }
    if (type == null) {
      for (Map.Entry<String, List<Placeholder>> name : byName.entrySet()) {
        child(
            group,
            null,
            new TypeModel.Component(name.getKey(), null, null),
            table,
            named,
            name.getValue(),
            depth);
      }
      return group;
    }
    ComponentSpecs.meetSecrets(type, recipe);
    open.add(Types.key(type));
    List<TypeModel.Component> components = type.components();
    group.access = plans.access(type);
    group.leftOut = new Object[components.size()];
    List<String> names = new ArrayList<>();
    for (int position = 0; position < components.size(); position++) {
      TypeModel.Component component = components.get(position);
      names.add(component.name());
      if (columns == null || byName.containsKey(component.name())) {
        child(group, type, component, table, named, byName.remove(component.name()), depth)
                .position =
            position;
      } else {
        ComponentSpecs.meetSecretsWithin(component.type(), recipe);
        group.leftOut[position] = withoutColumn(component, pathOf(group, component));
      }
    }
    for (Map.Entry<String, List<Placeholder>> unknown : byName.entrySet()) {
      problems.add(
          unknown.getValue().get(0).span(),
          group.typeName
              + " has no component "
              + Wording.quote(unknown.getKey())
              + "."
              + Wording.didYouMean(unknown.getKey(), names));
    }
    open.remove(open.size() - 1);
    return group;
  }

  private static String pathOf(KeyNode parent, TypeModel.Component component) {
    return parent.path.isEmpty() ? component.name() : parent.path + "." + component.name();
  }

  private Object withoutColumn(TypeModel.Component component, String path) {
    OptionalKind wrapper = OptionalKind.of(component.type());
    Object value =
        wrapper != OptionalKind.NONE ? wrapper.wrap(null) : leaves.leftOut(component.type(), path);
    if (value == null && !recipe.isRenderOnly()) {
      problems.add(
          "The pattern leaves out {"
              + path
              + "}. Add it, or use Optional or ALLOW_MISSING_PLACEHOLDERS.");
    }
    CollectionFactory container = CollectionFactory.of(component.type());
    return !AbsentText.ABSENT.equals(value)
        ? value
        : container == null || recipe.undecided() != null ? null : container.empty();
  }

  private KeyNode child(
      KeyGroup parent,
      TypeModel owner,
      TypeModel.Component component,
      KeyTable table,
      String outer,
      List<Placeholder> columns,
      int depth) {
    TypeModel type = OptionalKind.of(component.type()).content(component.type());
    String path = pathOf(parent, component);
    boolean isWhole = columns != null && columns.get(0).path().size() == depth + 1;
    if (columns != null && columns.size() > 1 && (isWhole || hasWhole(columns, depth))) {
      problems.add(columns.get(1).span(), "{" + path + "} has a column already. Keep one.");
    }
    Placeholder placeholder =
        isWhole
            ? ComponentSpecs.completed(columns.get(0), owner, component, problems)
            : ComponentSpecs.of(owner, component, problems);
    PlaceholderSpec spec = PlaceholderSpec.of(placeholder, recipe, problems);
    KeyNode node =
        columns == null
            ? nodeFor(type, spec, path)
            : isWhole || hasWhole(columns, depth) ? new KeyLeaf() : new KeyGroup();
    node.name = component.name();
    node.getter =
        owner != null
            ? null
            : new PartGetters.KeyLookup(node.name, null, recipe.converters().lookup());
    node.path = path;
    node.wrapper = OptionalKind.of(component.type());
    node.hasGivenKey = component.field() != null && !component.field().key().isEmpty();
    node.key = syntax == null ? component.key() : syntax.spell(component.key(), node.hasGivenKey);
    node.fullKey = parent.isJustItsValue ? parent.fullKey : join(parent.fullKey, node.key);
    parent.children.add(node);
    String named = outer.isEmpty() ? component.key() : outer + "." + component.key();
    if (node instanceof KeyGroup && type != null && !Types.isComposite(type)) {
      problems.add(
          columns.get(0).span(),
          "{"
              + path
              + "} is of type "
              + Types.displayName(type)
              + ", which has no parts. Write {"
              + path
              + "}.");
    } else {
      fill(node, component.type(), spec, table, named, isWhole ? null : columns, depth + 1);
    }
    if (node instanceof KeyLeaf leaf
        && owner != null
        && owner.components().size() == 1
        && !outer.isEmpty()
        && table.exactly(outer) == null) {
      // A record of one component may be written as just that.
      table.spell(outer, leaf);
    }
    return node;
  }

  private static boolean hasWhole(List<Placeholder> columns, int depth) {
    for (Placeholder column : columns) {
      if (column.path().size() == depth + 1) {
        return true;
      }
    }
    return false;
  }

  private String join(String prefix, String key) {
    return syntax != null ? syntax.join(prefix, key) : prefix.isEmpty() ? key : prefix + "." + key;
  }

  private KeyNode nodeFor(TypeModel type, PlaceholderSpec spec, String path) {
    boolean speaksOfWhole = spec.none != null || spec.fallback != null;
    if (plans.hasConverter(type, path)) {
      return new KeyLeaf();
    }
    CollectionFactory container = CollectionFactory.of(type);
    if (container != null && container.isMap()) {
      boolean isOneText =
          speaksOfWhole
              || !spec.keySeparators.isEmpty()
              || (!spec.separators.isEmpty()
                  && CollectionFactory.of(type.arguments().get(1)) == null);
      return isOneText ? new KeyLeaf() : new KeyMap();
    }
    TypeModel.TemplatedValues own = Types.annotationOf(type);
    boolean hasOwnText = !own.pattern().isEmpty() || !own.fieldSeparator().equals("\n");
    return Types.isComposite(type)
            && !hasOwnText
            && !speaksOfWhole
            && !spec.changesText()
            && spec.locale == null
        ? new KeyGroup()
        : new KeyLeaf();
  }

  /**
   * Binds what is under a node that has its keys. {@code named} is its key as the type spells it.
   */
  private void fill(
      KeyNode node,
      TypeModel declared,
      PlaceholderSpec spec,
      KeyTable table,
      String named,
      List<Placeholder> columns,
      int depth) {
    TypeModel type = node.wrapper.content(declared);
    if (node instanceof KeyLeaf leaf) {
      leaf.codec = leaves.bind(declared, spec, leaf.path);
      register(leaf, table, named);
    } else if (type != null
        && (open.contains(Types.key(type))
            || open.size() > Limits.PATTERN_NESTING
            || ++count > Limits.PATTERN_PARTS)) {
      problems.add(
          "{"
              + node.path
              + "} holds its own type, or is nested too deep, so its keys have no end. Give the type a @Templated pattern.");
    } else if (node instanceof KeyGroup group) {
      group.isJustItsValue =
          columns == null
              && type.components().size() == 1
              && type.components().get(0).key().equals("value");
      group(group, type, table, named, columns, depth);
    } else {
      map((KeyMap) node, declared, spec, table, named);
    }
  }

  private void register(KeyLeaf leaf, KeyTable table, String named) {
    table.add(leaf);
    KeyLeaf twin = table.spell(leaf.fullKey, leaf);
    table.spell(named, leaf);
    if (twin != null) {
      problems.add(
          "{"
              + twin.path
              + "} and {"
              + leaf.path
              + "} both have the key "
              + Wording.quote(leaf.fullKey)
              + ". Give one another with @TemplateField(key = ..).");
    }
    try {
      if (syntax != null && !leaf.key.isEmpty()) {
        syntax.writeKey(syntax.hasSections() ? leaf.key : leaf.fullKey, EntrySyntax.ASCII);
      }
    } catch (IllegalArgumentException unwritable) {
      problems.add(
          "{"
              + leaf.path
              + "} needs another @TemplateField(key = ..): "
              + Wording.sentenceEnd(unwritable));
    }
  }

  private void map(
      KeyMap map, TypeModel declared, PlaceholderSpec spec, KeyTable table, String named) {
    TypeModel type = map.wrapper.content(declared);
    TypeModel values = type.arguments().get(1);
    map.container = CollectionFactory.of(type);
    map.keys =
        leaves.bind(type.arguments().get(0), new PlaceholderSpec(spec.span), map.path + ".key");
    map.element = new KeyTable();
    table.add(map);
    TypeModel content = OptionalKind.of(values).content(values);
    KeyNode value = nodeFor(content, spec, map.path);
    value.path = map.path;
    value.wrapper = OptionalKind.of(values);
    map.element.root = value;
    fill(value, values, spec, map.element, "", null, 0);
    if (value instanceof KeyLeaf && CollectionFactory.of(content) == null) {
      map.whole = new KeyLeaf();
      map.whole.name = map.name;
      map.whole.path = map.path;
      map.whole.key = map.key;
      map.whole.fullKey = map.fullKey;
      map.whole.wrapper = map.wrapper;
      fill(map.whole, declared, spec, table, named, null, 0);
    } else if (syntax == null) {
      problems.add(
          "{"
              + map.path
              + "} has values of several parts, which do not fit one cell. Give their type a @Templated pattern, or the map a sep:.");
    }
  }
}
