package templatia.engine.layout.keys;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import templatia.api.TemplateOption;
import templatia.engine.bind.build.ValuePlans;
import templatia.engine.bind.context.PlaceholderSpec;
import templatia.engine.bind.context.TemplateRecipe;
import templatia.engine.model.CollectionFactory;
import templatia.engine.model.OptionalKind;
import templatia.engine.model.TypeModel;
import templatia.engine.model.Types;
import templatia.engine.plan.Plan;
import templatia.engine.syntax.Element.ModifierCall;
import templatia.engine.syntax.Problems;
import templatia.engine.text.Wording;
import templatia.engine.value.coding.Codings;
import templatia.engine.value.field.AbsentText;

/** Binds the text under one key, through the binder that patterns use. */
final class LeafBinder {
  private final TemplateRecipe recipe;
  private final Set<TemplateOption> options;
  private final ValuePlans plans;
  private final Problems problems;

  LeafBinder(TemplateRecipe recipe, ValuePlans plans, Problems problems) {
    this.recipe = recipe;
    this.options = recipe.allOptions();
    this.plans = plans;
    this.problems = problems;
  }

  /**
   * Returns the codec, or null after reporting why there is none.
   *
   * @param declared null for an untyped value
   */
  LeafCodec bind(TypeModel declared, PlaceholderSpec spec, String path) {
    OptionalKind wrapper = OptionalKind.of(declared);
    TypeModel type = wrapper.content(declared);
    CollectionFactory container = CollectionFactory.of(type);
    TypeModel element = container == null ? null : type.arguments().get(container.isMap() ? 1 : 0);
    if (element != null && takesLines(element, path)) {
      problems.add(
          "{"
              + path
              + "} holds several "
              + Types.displayName(element)
              + ", but is one value. Give that type a @Templated pattern of one line, or use a Map, whose keys tell them apart.");
      return null;
    }
    PlaceholderSpec content = spec.copy();
    content.nullable = false;
    boolean noneIsForElements = OptionalKind.of(element) != OptionalKind.NONE;
    content.none = noneIsForElements ? spec.none : null;
    String none = spec.none == null || noneIsForElements ? null : spec.none.joined();
    boolean isPrimitive = declared != null && declared.kind() == TypeModel.Declaration.PRIMITIVE;
    if (isPrimitive && spec.fallback == null && (none != null || spec.nullable)) {
      problems.add(
          spec.span,
          "{"
              + path
              + "} is of type "
              + declared.simpleName()
              + ", which cannot be absent. Add default:, or make it an Optional.");
    }
    boolean guardsFormulas = applyCodings(content);
    Plan writing = plans.bind(type, content, path);
    if (writing == null || recipe.undecided() != null) {
      return null;
    }
    boolean isUntypedList =
        type == null && !(spec.separators.isEmpty() && spec.keySeparators.isEmpty());
    boolean isOptional = wrapper != OptionalKind.NONE || spec.nullable || isUntypedList;
    boolean keepsEmpty =
        options.contains(TemplateOption.KEEP_EMPTY_STRINGS)
            && isOptional
            && Types.is(type, String.class);
    LeafSpec leaf =
        new LeafSpec(
            recipe,
            type,
            wrapper,
            path,
            content,
            none,
            isOptional,
            keepsEmpty,
            guardsFormulas,
            leftOut(type, path));
    boolean hasElementLines =
        options.contains(TemplateOption.INI)
            && element != null
            && !container.isMap()
            && writing.steps().size() > 4;
    return new LeafCodec(
        leaf, writing, hasElementLines ? bind(element, elementSpec(content), path) : null, path);
  }

  private static PlaceholderSpec elementSpec(PlaceholderSpec collection) {
    PlaceholderSpec each = collection.forContent();
    each.separators =
        each.separators.isEmpty()
            ? each.separators
            : each.separators.subList(1, each.separators.size());
    each.none = collection.none;
    return each;
  }

  /** Tells whether a type would be written by its default template, as several lines. */
  private boolean takesLines(TypeModel declared, String path) {
    TypeModel type = OptionalKind.of(declared).content(declared);
    return Types.isComposite(type)
        && type.annotation() == null
        && type.components().size() > 1
        && !plans.hasConverter(type, path);
  }

  /**
   * Adds the builder's coding, and takes that of a cell off. Tells whether formulas are guarded.
   */
  private boolean applyCodings(PlaceholderSpec spec) {
    List<ModifierCall> layers = new ArrayList<>(spec.layers);
    if (recipe.escape() != null && !spec.raw) {
      List<String> words = List.of(recipe.escape().split(":", -1));
      if (!spec.hasLayer(words.get(0)) && Codings.names().contains(words.get(0))) {
        layers.add(new ModifierCall(spec.span, words.get(0), words.subList(1, words.size())));
      }
    }
    ModifierCall last = layers.isEmpty() ? null : layers.get(layers.size() - 1);
    boolean isCell =
        options.contains(TemplateOption.CSV)
            && last != null
            && last.name().equals("csv")
            && (last.arguments().isEmpty() || last.joined().equals("excel"));
    spec.layers = isCell ? layers.subList(0, layers.size() - 1) : layers;
    return !isCell || !last.arguments().isEmpty();
  }

  /**
   * Returns what a component without a key gets, {@code ABSENT} for null, or null if it needs one.
   */
  Object leftOut(TypeModel type, String path) {
    if (!options.contains(TemplateOption.ALLOW_MISSING_PLACEHOLDERS)) {
      return null;
    }
    try {
      Object value =
          type == null || type.runtimeClass() == null ? null : recipe.converters().defaultOf(type);
      return value != null ? value : AbsentText.ABSENT;
    } catch (RuntimeException unusable) {
      problems.add("{" + path + "} has no default: " + Wording.sentenceEnd(unusable));
      return null;
    }
  }
}
