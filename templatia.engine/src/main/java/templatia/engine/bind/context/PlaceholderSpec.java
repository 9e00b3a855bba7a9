package templatia.engine.bind.context;

import java.util.ArrayList;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import templatia.engine.syntax.Element.ModifierCall;
import templatia.engine.syntax.Element.Placeholder;
import templatia.engine.syntax.Problems;
import templatia.engine.syntax.Span;
import templatia.engine.text.Wording;
import templatia.engine.value.coding.Codings;

/** A placeholder's format and modifiers, sorted by what they act on. */
public final class PlaceholderSpec {
  private static final List<String> FLAGS = List.of("greedy", "multiline", "anything", "raw");
  private static final List<String> LIMITS = List.of("word", "chars", "without", "length", "range");
  private static final List<String> TRANSFORMS = List.of("upper", "lower", "trim");
  private static final List<String> SETTINGS =
      List.of("sep", "kv", "none", "default", "as", "locale");

  /** The engine's own, besides the codings. */
  public static final List<String> MODIFIERS = new ArrayList<>();

  static {
    MODIFIERS.addAll(SETTINGS);
    MODIFIERS.addAll(LIMITS);
    MODIFIERS.addAll(FLAGS);
    MODIFIERS.addAll(TRANSFORMS);
  }

  public final Span span;
  public String format = "";
  public boolean nullable;
  public ModifierCall none;
  public ModifierCall fallback;
  public ModifierCall as;
  public ModifierCall secret;
  public Locale locale;
  public boolean greedy;
  public boolean multiline;
  public boolean anything;
  public boolean raw;

  /** For collections inside each other, from the outside in. */
  public List<ModifierCall> separators = List.of();

  public List<ModifierCall> keySeparators = List.of();
  public List<ModifierCall> limits = List.of();

  /** Transforms, codings and the user's modifiers, in order. */
  public List<ModifierCall> layers = List.of();

  /** Those that a converter may know. */
  public List<ModifierCall> others = List.of();

  /** Makes the settings of a placeholder that has none. */
  public PlaceholderSpec(Span span) {
    this.span = span;
  }

  public static PlaceholderSpec of(
      Placeholder placeholder, TemplateRecipe recipe, Problems problems) {
    PlaceholderSpec spec = new PlaceholderSpec(placeholder.span());
    spec.format = placeholder.format();
    spec.nullable = placeholder.nullable();
    List<String> seen = new ArrayList<>();
    for (ModifierCall modifier : placeholder.modifiers()) {
      String name = modifier.name();
      boolean once = !name.equals("sep") && !name.equals("kv") && SETTINGS.contains(name);
      boolean bare = FLAGS.contains(name) || TRANSFORMS.contains(name) || name.equals("word");
      if (once && seen.contains(name)) {
        problems.add(modifier.span(), "The modifier " + name + " is given twice. Keep one.");
      } else if (bare && !modifier.arguments().isEmpty()) {
        problems.add(modifier.span(), "The modifier " + name + " takes no argument. Remove that.");
      } else if (!bare && MODIFIERS.contains(name) && lacksArgument(modifier)) {
        problems.add(
            modifier.span(), "The modifier " + name + " needs an argument, as in " + example(name));
      } else {
        spec.add(modifier, recipe, problems);
      }
      seen.add(name);
    }
    return spec;
  }

  private static boolean lacksArgument(ModifierCall modifier) {
    boolean mayBeEmpty = modifier.name().equals("default") || modifier.name().equals("none");
    return mayBeEmpty ? modifier.arguments().isEmpty() : modifier.joined().isEmpty();
  }

  static String example(String name) {
    return switch (name) {
      case "sep" -> "sep:'; '.";
      case "kv" -> "kv:':'.";
      case "none" -> "none:-.";
      case "default" -> "default:8080.";
      case "as" -> "as:int.";
      case "locale" -> "locale:de-DE.";
      case "chars" -> "chars:a-z0-9.";
      case "without" -> "without:'\"'.";
      case "length" -> "length:1:8.";
      default -> "range:0:65535.";
    };
  }

  private void add(ModifierCall modifier, TemplateRecipe recipe, Problems problems) {
    String name = modifier.name();
    switch (name) {
      case "sep" -> separators = with(separators, modifier);
      case "kv" -> keySeparators = with(keySeparators, modifier);
      case "none" -> none = modifier;
      case "default" -> fallback = modifier;
      case "as" -> as = modifier;
      case "locale" -> locale = locale(modifier, problems);
      case "greedy" -> greedy = true;
      case "multiline" -> multiline = true;
      case "anything" -> anything = true;
      case "raw" -> raw = true;
      default -> {
        if (LIMITS.contains(name)) {
          limits = with(limits, modifier);
        } else if (TRANSFORMS.contains(name)
            || Codings.names().contains(name)
            || recipe.modifiers().containsKey(name)) {
          layers = with(layers, modifier);
        } else if (name.equals(SecretMarks.MODIFIER) && modifier.arguments().isEmpty()) {
          secret = modifier;
          recipe.secrets().meet(modifier);
        } else {
          others = with(others, modifier);
        }
      }
    }
  }

  private static Locale locale(ModifierCall modifier, Problems problems) {
    String tag = modifier.joined();
    try {
      Locale locale = new Locale.Builder().setLanguageTag(tag).build();
      if (locale.getLanguage().length() <= 3) {
        return locale;
      }
    } catch (IllformedLocaleException malformed) {
      // Reported below, like a language's name in place of its code.
    }
    problems.add(modifier.span(), Wording.quote(tag) + " is no language tag, such as de-DE.");
    return null;
  }

  private static List<ModifierCall> with(List<ModifierCall> list, ModifierCall modifier) {
    List<ModifierCall> longer = new ArrayList<>(list);
    longer.add(modifier);
    return longer;
  }

  /** Returns the modifiers for a converter that has a {@code secret} of its own. */
  public List<ModifierCall> othersAndSecret() {
    return with(others, secret);
  }

  /** Returns a copy for the value that is present: without what says how one is absent. */
  public PlaceholderSpec forContent() {
    PlaceholderSpec copy = new PlaceholderSpec(span);
    copy.format = format;
    copy.as = as;
    copy.secret = secret;
    copy.locale = locale;
    copy.greedy = greedy;
    copy.multiline = multiline;
    copy.anything = anything;
    copy.raw = raw;
    copy.separators = separators;
    copy.keySeparators = keySeparators;
    copy.limits = limits;
    copy.layers = layers;
    copy.others = others;
    return copy;
  }

  public PlaceholderSpec copy() {
    PlaceholderSpec copy = forContent();
    copy.nullable = nullable;
    copy.none = none;
    copy.fallback = fallback;
    return copy;
  }

  /** Tells whether it asks for something that needs a value's text as a whole. */
  public boolean changesText() {
    return !format.isEmpty() || !limits.isEmpty() || !layers.isEmpty() || !others.isEmpty();
  }

  /** Tells whether it has a modifier that acts on a value which is present. */
  public boolean hasModifiers() {
    boolean hasLists =
        !separators.isEmpty()
            || !keySeparators.isEmpty()
            || !limits.isEmpty()
            || !layers.isEmpty()
            || !others.isEmpty();
    return hasLists || as != null || locale != null || greedy || multiline || anything || raw;
  }

  public boolean hasLayer(String name) {
    for (ModifierCall layer : layers) {
      if (layer.name().equals(name)) {
        return true;
      }
    }
    return false;
  }
}
