package templatia.engine.bind.context;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import templatia.api.TemplateOption;
import templatia.engine.model.Types;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Step;
import templatia.engine.plan.scope.Part;
import templatia.engine.text.Limits;

/** Where an element stands. It is copied on the way in, and the copy is changed. */
public final class BindContext {
  public List<TemplateOption> options = List.of();

  /** The options that a sealed type passes on to the variant that comes next. */
  public List<TemplateOption> variantOptions = List.of();

  /** What names are looked up in. */
  public Part root;

  /** Whether the builder's computed names apply. */
  public boolean isOwnType;

  /** For each collection that a section is repeating over, its element. */
  public Map<Part, Part> rounds = Map.of();

  public PatternRegion region;
  public Step.Open list;
  public Locale locale;
  public boolean inSection;
  public boolean lineBound;
  public boolean greedy;
  public boolean multiline;
  public boolean anything;
  public boolean raw;

  /** In a settings file, the separator of key and value, around which blanks are free; or null. */
  public String settingsSeparator;

  private int depth;

  private BindContext() {}

  public static BindContext root(Binding binding, Part root, boolean isDefaultTemplate) {
    BindContext context = new BindContext();
    context.root = root;
    context.region = new PatternRegion(root.scope);
    context.locale = binding.recipe.locale();
    context.options = new ArrayList<>(binding.recipe.options());
    if (root.type != null && root.type.annotation() != null) {
      context.options.addAll(root.type.annotation().options());
    }
    if (isDefaultTemplate
        && context.has(TemplateOption.IGNORE_UNKNOWN)
        && Types.annotationOf(root.type).fieldSeparator().equals("\n")) {
      context.options.add(TemplateOption.ANY_LINE_ORDER);
    }
    if (binding.purpose == PlanPurpose.SETTINGS && context.isKeyed()) {
      context.settingsSeparator = "=";
    } else if (binding.purpose == PlanPurpose.SETTINGS && isDefaultTemplate) {
      context.options.add(TemplateOption.ANY_LINE_ORDER);
      context.options.add(TemplateOption.IGNORE_CASE);
      context.options.add(TemplateOption.LOOSE_SPACES);
      context.settingsSeparator = Types.annotationOf(root.type).keyValueSeparator();
    }
    return context;
  }

  public BindContext copy() {
    BindContext copy = new BindContext();
    copy.options = options;
    copy.variantOptions = variantOptions;
    copy.root = root;
    copy.isOwnType = isOwnType;
    copy.rounds = rounds;
    copy.region = region;
    copy.list = list;
    copy.locale = locale;
    copy.inSection = inSection;
    copy.lineBound = lineBound;
    copy.greedy = greedy;
    copy.multiline = multiline;
    copy.anything = anything;
    copy.raw = raw;
    copy.settingsSeparator = settingsSeparator;
    copy.depth = depth;
    return copy;
  }

  /** Returns a copy one level further in. */
  public BindContext deeper() {
    if (depth > Limits.PATTERN_NESTING) {
      throw new StepGraph.TooLarge(Limits.TOO_DEEP);
    }
    BindContext copy = copy();
    copy.depth++;
    return copy;
  }

  /** Returns the context for what is inside a placeholder's value. */
  public BindContext inside(PlaceholderSpec spec) {
    BindContext inner = deeper();
    inner.inSection = false;
    inner.greedy |= spec.greedy;
    inner.multiline |= spec.multiline;
    inner.anything |= spec.anything;
    inner.raw |= spec.raw;
    inner.locale = localeOf(spec);
    return inner;
  }

  /** Returns the locale of a placeholder here, or null if none is given. */
  public Locale localeOf(PlaceholderSpec spec) {
    return spec.locale != null ? spec.locale : locale;
  }

  /** Returns the context of a rule, which many places share. */
  public BindContext forRule() {
    BindContext shared = copy();
    shared.list = null;
    shared.depth = 0;
    return shared;
  }

  public BindContext inRound(Part collection, Part element) {
    BindContext inner = deeper();
    inner.rounds = new HashMap<>(rounds);
    inner.rounds.put(collection, element);
    inner.inSection = false;
    return inner;
  }

  /** Tells whether this is in a value of a keyed layout. */
  public boolean isKeyed() {
    return !TemplateRecipe.layoutsIn(options).isEmpty();
  }

  public boolean has(TemplateOption option) {
    return options.contains(option);
  }

  LiteralStep.Blanks blanks() {
    return has(TemplateOption.LOOSE_SPACES) ? LiteralStep.Blanks.LOOSE : LiteralStep.Blanks.EXACT;
  }

  public LiteralStep literal(String text, LiteralStep.Role role) {
    return new LiteralStep(text, has(TemplateOption.IGNORE_CASE), blanks(), role);
  }

  /** Tells contexts apart in which one type would be bound differently. */
  public String fingerprint() {
    StringBuilder print = new StringBuilder();
    for (TemplateOption option : TemplateOption.values()) {
      print.append(has(option) ? '+' : '-');
    }
    print.append(lineBound).append(greedy).append(multiline).append(anything).append(raw);
    return print.append(locale).toString();
  }
}
