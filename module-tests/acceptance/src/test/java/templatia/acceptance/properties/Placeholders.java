package templatia.acceptance.properties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import templatia.acceptance.properties.Bag.Pair;
import templatia.acceptance.properties.Bag.Tree;
import templatia.acceptance.properties.Naive.Leaf;
import templatia.acceptance.properties.Naive.Literal;
import templatia.acceptance.properties.Naive.Many;
import templatia.acceptance.properties.Naive.Nested;
import templatia.acceptance.properties.Naive.Node;
import templatia.acceptance.properties.Naive.Sequence;

/** The naive form of each placeholder that a random pattern may hold. */
final class Placeholders {
  static final List<String> TEXT_MODIFIERS =
      List.of(
          "",
          "",
          "",
          "?",
          "|greedy",
          "|anything",
          "|multiline",
          "|word",
          "|length:1:2",
          "|chars:ax1",
          "|without:-",
          "|none:-",
          "|default:a",
          "|escaped",
          "|quoted");
  static final List<String> NUMBER_MODIFIERS =
      List.of("", "", "", "?", "|none:-", "|default:1", "|range:0:11");

  /** Stands for a map with a key twice, which makes the first reading an error. */
  static final Map<String, Integer> REPEATED_KEY = Map.of("repeated key", 0);

  private final String lineBreaks;

  Placeholders(boolean hasLineBreak) {
    this.lineBreaks = hasLineBreak ? "\n" : "";
  }

  static Object defaultOf(String modifier) {
    return modifier.equals("|default:a") ? "a" : modifier.equals("|default:1") ? 1 : null;
  }

  Node of(String name, String modifier, boolean inSection) {
    return switch (name) {
      case "s", "t", "u", "_" -> absent(text(name, modifier), modifier, false, inSection);
      case "os" -> absent(text(name, modifier), modifier, true, inSection);
      case "n", "m" -> absent(number(name, modifier), modifier, false, inSection);
      case "on" -> absent(number(name, modifier), modifier, true, inSection);
      case "c" ->
          typed(
              name,
              text ->
                  text.length() == 1 && !Character.isSurrogate(text.charAt(0))
                      ? text.charAt(0)
                      : null);
      case "b" -> typed(name, text -> text.matches("true|false") ? Boolean.valueOf(text) : null);
      case "e" -> unit();
      case "ls" -> new Many(name, text("", "").named("", ","), ",", true, List::copyOf);
      case "ln" -> new Many(name, number("", ""), ",", false, List::copyOf);
      case "lp" -> new Many(name, pair("", ","), ",", false, List::copyOf);
      case "map" -> new Many(name, entry(), ",", false, Placeholders::toMap);
      case "p" -> pair(name, "");
      case "op" ->
          inSection
              ? pair(name, "")
              : new Naive.Either(List.of(pair(name, ""), new Naive.Given(name, null)));
      case "v" -> choice();
      default -> tree(name);
    };
  }

  /** Returns the element of a collection that a section repeats over. */
  Node element(String collection) {
    return switch (collection) {
      case "ls" -> text("", "");
      case "ln" -> number("", "");
      default -> pair("", "");
    };
  }

  private Leaf text(String name, String modifier) {
    if (modifier.equals("|quoted")) {
      return new Leaf(
          name,
          false,
          false,
          "",
          text -> null,
          Placeholders::unquote,
          value -> value == null ? null : quote((String) value));
    }
    boolean escaped = modifier.equals("|escaped");
    Predicate<String> allowed =
        switch (modifier) {
          case "|word" -> text -> text.matches("\\S+");
          case "|length:1:2" -> text -> text.matches("(?s).{1,2}");
          case "|chars:ax1" -> text -> text.matches("[ax1]*");
          case "|without:-" -> text -> !text.contains("-");
          case "|escaped" -> text -> text.matches("(?s)([^\\\\]|\\\\.)*");
          default -> text -> true;
        };
    return new Leaf(
        name,
        !modifier.equals("|greedy"),
        !modifier.equals("|anything"),
        modifier.equals("|multiline") ? "" : lineBreaks,
        escaped ? text -> text.replaceAll("(?s)\\\\.", "\0") : UnaryOperator.identity(),
        text -> !allowed.test(text) ? null : escaped ? text.replaceAll("(?s)\\\\(.)", "$1") : text,
        value -> {
          if (!(value instanceof String text)) {
            return name.equals("_") ? "" : null;
          }
          return escaped ? text.replace("\\", "\\\\") : allowed.test(text) ? text : null;
        });
  }

  private static String quote(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }

  private static Object unquote(String text) {
    if (!text.matches("\"([^\"\\\\\n]|\\\\[\"\\\\ntrf])*\"")) {
      return null;
    }
    return text.substring(1, text.length() - 1).translateEscapes();
  }

  private static Leaf number(String name, String modifier) {
    return typed(
        name,
        text -> {
          boolean fits = text.matches("[-+]?[0-9]{1,18}");
          long value = fits ? Long.parseLong(text) : 0;
          fits &= modifier.equals("|range:0:11") ? value >= 0 && value <= 11 : value == (int) value;
          return fits ? (Object) (int) value : null;
        });
  }

  private static Leaf typed(String name, Function<String, Object> decode) {
    return new Leaf(
        name, false, false, "", text -> text, decode, value -> value == null ? null : "" + value);
  }

  private static Leaf unit() {
    Map<String, Object> units = Map.of("x", Bag.Unit.X, "x-", Bag.Unit.X_DASH, "a", Bag.Unit.A);
    Map<Object, String> words = new HashMap<>();
    units.forEach((word, unit) -> words.put(unit, word));
    return new Leaf("e", false, false, "", text -> text, units::get, words::get);
  }

  /** Adds the texts of no value. Inside a section, an Optional has to be there. */
  private static Leaf absent(Leaf leaf, String modifier, boolean optional, boolean inSection) {
    Object fallback = defaultOf(modifier);
    boolean hasNone = modifier.equals("|none:-");
    boolean emptyIsAbsent =
        modifier.equals("?")
            || (optional
                && !hasNone
                && fallback == null
                && (!inSection || leaf.decode().apply("") != null));
    return new Leaf(
        leaf.name(),
        leaf.shortestFirst(),
        leaf.guarded(),
        leaf.stops(),
        leaf.unescaped(),
        text -> {
          if (hasNone ? text.equals("-") : text.isEmpty() && emptyIsAbsent) {
            return Naive.ABSENT;
          }
          return text.isEmpty() && fallback != null && !inSection
              ? fallback
              : leaf.decode().apply(text);
        },
        value -> {
          if (value != null || leaf.name().equals("_")) {
            return leaf.encode().apply(value);
          }
          return hasNone ? "-" : modifier.equals("?") || (optional && !inSection) ? "" : null;
        });
  }

  private Node pair(String name, String stops) {
    Node body = sequence(text("name", "").named("name", stops), literal("-"), number("size", ""));
    return new Nested(
        name,
        () -> body,
        parts ->
            ((String) parts.get("name")).endsWith(":")
                ? null
                : new Pair((String) parts.get("name"), (Integer) parts.get("size")),
        value -> Map.of("name", ((Pair) value).name(), "size", ((Pair) value).size()));
  }

  private Node entry() {
    Node body = sequence(text("key", "").named("key", ",="), literal("="), number("value", ""));
    return new Nested(
        "",
        () -> body,
        parts -> Map.entry(parts.get("key"), parts.get("value")),
        value -> {
          Map.Entry<?, ?> entry = (Map.Entry<?, ?>) value;
          return Map.of("key", entry.getKey(), "value", entry.getValue());
        });
  }

  private static Object toMap(List<Object> entries) {
    Map<Object, Object> map = new LinkedHashMap<>();
    for (Object element : entries) {
      Map.Entry<?, ?> entry = (Map.Entry<?, ?>) element;
      if (map.put(entry.getKey(), entry.getValue()) != null) {
        return REPEATED_KEY;
      }
    }
    return map;
  }

  /** More literal text comes first, then less free text. */
  private Node choice() {
    return new Naive.Either(
        List.of(
            new Nested(
                "v",
                () -> sequence(literal("x:"), text("0", "")),
                parts -> new Bag.Tagged((String) parts.get("0")),
                value -> value instanceof Bag.Tagged tagged ? Map.of("0", tagged.text()) : null),
            new Nested(
                "v",
                () -> number("0", ""),
                parts -> new Bag.Count((Integer) parts.get("0")),
                value -> value instanceof Bag.Count count ? Map.of("0", count.value()) : null),
            new Nested(
                "v",
                () -> text("0", ""),
                parts -> new Bag.Word((String) parts.get("0")),
                value -> value instanceof Bag.Word word ? Map.of("0", word.text()) : null)));
  }

  private Node tree(String name) {
    Map<String, Object> inSection = new HashMap<>();
    inSection.put("child", null);
    return new Nested(
        name,
        () ->
            sequence(
                literal("("),
                text("label", ""),
                new Naive.Optional(sequence(literal(";"), tree("child")), inSection),
                literal(")")),
        parts ->
            new Tree((String) parts.get("label"), Optional.ofNullable((Tree) parts.get("child"))),
        value -> {
          Map<String, Object> parts = new HashMap<>(Map.of("label", ((Tree) value).label()));
          parts.put("child", ((Tree) value).child().orElse(null));
          return parts;
        });
  }

  private static Node literal(String text) {
    return new Literal(text, false);
  }

  private static Node sequence(Node... nodes) {
    return new Sequence(new ArrayList<>(List.of(nodes)));
  }
}
