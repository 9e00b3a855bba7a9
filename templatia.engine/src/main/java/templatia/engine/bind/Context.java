package templatia.engine.bind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import templatia.api.TemplateOption;
import templatia.engine.model.Types;
import templatia.engine.plan.Op;
import templatia.engine.plan.Part;
import templatia.engine.plan.Text;
import templatia.engine.text.Limits;

/** Where an element stands. It is copied on the way in, and the copy is changed. */
final class Context {
  List<TemplateOption> options = List.of();

  /** The options that a sealed type passes on to the variant that comes next. */
  List<TemplateOption> variantOptions = List.of();

  /** What names are looked up in. */
  Part root;

  /** Whether the builder's computed names apply. */
  boolean isOwnType;

  /** For each collection that a section is repeating over, its element. */
  Map<Part, Part> rounds = Map.of();

  Region region;
  Op.Open list;
  Locale locale;
  boolean inSection;
  boolean lineBound;
  boolean greedy;
  boolean multiline;
  boolean anything;
  boolean raw;

  /** In a settings file, the separator of key and value, around which blanks are free; or null. */
  String settingsSeparator;

  private int depth;

  private Context() {}

  static Context root(Binding binding, Part root, boolean isDefaultTemplate) {
    Context context = new Context();
    context.root = root;
    context.region = new Region(root.scope);
    context.locale = binding.setup.locale();
    context.options = new ArrayList<>(binding.setup.options());
    if (root.type != null && root.type.annotation() != null) {
      context.options.addAll(root.type.annotation().options());
    }
    if (binding.purpose == Purpose.SETTINGS && isDefaultTemplate) {
      context.options.add(TemplateOption.ANY_LINE_ORDER);
      context.options.add(TemplateOption.IGNORE_CASE);
      context.options.add(TemplateOption.LOOSE_SPACES);
      context.settingsSeparator = Types.annotationOf(root.type).keyValueSeparator();
    }
    return context;
  }

  Context copy() {
    Context copy = new Context();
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
  Context deeper() {
    if (depth > Limits.PATTERN_NESTING) {
      throw new Graph.TooLarge(Limits.TOO_DEEP);
    }
    Context copy = copy();
    copy.depth++;
    return copy;
  }

  /** Returns the context for what is inside a placeholder's value. */
  Context inside(Spec spec) {
    Context inner = deeper();
    inner.inSection = false;
    inner.greedy |= spec.greedy;
    inner.multiline |= spec.multiline;
    inner.anything |= spec.anything;
    inner.raw |= spec.raw;
    inner.locale = localeOf(spec);
    return inner;
  }

  /** Returns the locale of a placeholder here, or null if none is given. */
  Locale localeOf(Spec spec) {
    return spec.locale != null ? spec.locale : locale;
  }

  /** Returns the context of a rule, which many places share. */
  Context forRule() {
    Context shared = copy();
    shared.list = null;
    shared.depth = 0;
    return shared;
  }

  Context inRound(Part collection, Part element) {
    Context inner = deeper();
    inner.rounds = new HashMap<>(rounds);
    inner.rounds.put(collection, element);
    inner.inSection = false;
    return inner;
  }

  boolean has(TemplateOption option) {
    return options.contains(option);
  }

  Text.Blanks blanks() {
    return has(TemplateOption.LOOSE_SPACES) ? Text.Blanks.LOOSE : Text.Blanks.EXACT;
  }

  Text literal(String text, Text.Role role) {
    return new Text(text, has(TemplateOption.IGNORE_CASE), blanks(), role);
  }

  /** Tells contexts apart in which one type would be bound differently. */
  String fingerprint() {
    StringBuilder print = new StringBuilder();
    for (TemplateOption option : TemplateOption.values()) {
      print.append(has(option) ? '+' : '-');
    }
    print.append(lineBound).append(greedy).append(multiline).append(anything).append(raw);
    return print.append(locale).toString();
  }
}
