package templatia.acceptance.properties;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import templatia.acceptance.properties.Naive.Node;
import templatia.api.InvalidTemplateException;
import templatia.api.Template;
import templatia.api.TemplateOption;
import templatia.api.TemplateRenderException;

/**
 * A random pattern for a {@link Bag}, with its naive reading. A wild one also uses what the naive
 * rules do not cover: options, widths and the other codings.
 */
final class RandomPattern {
  private static final List<String> LITERALS =
      List.of("-", ":", ",", " ", ";", "x", "1", "--", ": ", "x-", "(", ")", "😀");
  private static final List<String> NAMES =
      List.of(
          "s", "s", "t", "t", "u", "n", "n", "m", "c", "b", "e", "os", "on", "ls", "ln", "map", "p",
          "op", "lp", "v", "tree", "_");
  private static final List<String> WILD =
      List.of(
          ":<3",
          ":>3",
          ":-^4",
          ":1>2",
          "|url",
          "|html",
          "|csv",
          "|csv:excel",
          "|base64",
          "|quoted",
          "|escaped",
          ":<4|escaped",
          "|quoted|url",
          "|quoted:raw",
          "|greedy|multiline",
          "|length:2",
          "|escaped|none:x",
          "?|csv",
          "|word|escaped");

  /** Pieces of the language that the naive rules do not cover, each before the names in it. */
  private static final List<List<String>> WILD_PIECES =
      List.of(
          List.of("{p.name}:{p.size}", "p"),
          List.of("{op.name}:{op.size}", "op"),
          List.of("[{op.name}]?;[{op.size|default:1}]?", "op"),
          List.of("[{lp.size}{lp.name|chars:ax};]*", "lp"),
          List.of("[{map.key}={map.value}\n]*", "map"),
          List.of("[{s}:{ln};]*", "s", "ln"),
          List.of("[({ls}[ {os}]?)]*", "ls", "os"),
          List.of("[{if b}x{/if}{ln},]*", "b", "ln"),
          List.of("{if os}x{os}{/if}", "os"),
          List.of("{if e=x}1{else if e=a}{t}{else}-{/if}", "e", "t"),
          List.of("{if !ls}-{else}({ls|sep:' '}){/if}", "ls"),
          List.of("{if n=1}x{else}({n}){/if}", "n"),
          List.of("{ln|none:-}", "ln"),
          List.of("{ln|default:1}", "ln"),
          List.of("{op|none:x}", "op"),
          List.of("{map|sep:;|kv:-|escaped}", "map"));

  private final Random random;
  private final boolean wild;
  private final boolean hasLineBreak;
  private final Placeholders placeholders;
  private final StringBuilder source = new StringBuilder();
  private final List<TemplateOption> options = new ArrayList<>();

  /** The names in use, with their defaults. */
  private final Map<String, Object> names = new LinkedHashMap<>();

  private final List<Map<String, Object>> sections = new ArrayList<>();
  private final Node root;

  RandomPattern(Random random, boolean wild) {
    this.random = random;
    this.wild = wild;
    this.hasLineBreak = random.nextInt(5) == 0;
    this.placeholders = new Placeholders(hasLineBreak);
    options.add(TemplateOption.ALLOW_MISSING_PLACEHOLDERS);
    for (TemplateOption option :
        EnumSet.range(TemplateOption.ALLOW_MISSING_PLACEHOLDERS, TemplateOption.IGNORE_UNKNOWN)) {
      if (wild && option != TemplateOption.RENDER_ONLY && random.nextInt(4) == 0) {
        options.add(option);
      }
    }
    List<Node> nodes = sequence(0, false, new HashMap<>());
    if (hasLineBreak) {
      add(nodes, literal("\n"));
      sequence(0, false, new HashMap<>()).forEach(node -> add(nodes, node));
    }
    root = new Naive.Sequence(nodes);
  }

  private <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private List<Node> sequence(int depth, boolean inSection, Map<String, Object> inside) {
    List<Node> nodes = new ArrayList<>();
    for (int count = 1 + random.nextInt(depth == 0 ? 3 : 2); count > 0; count--) {
      if (random.nextInt(nodes.isEmpty() && depth == 0 ? 2 : 8) > 0) {
        add(nodes, literal(oneOf(LITERALS)));
      }
      int kind = depth < 2 ? random.nextInt(12) : -1;
      add(
          nodes,
          switch (kind) {
            case 0, 1, 2 -> section(depth, inside);
            case 3 -> repetition(inside);
            case 4 -> conditional(depth, inSection, inside);
            default -> placeholder(inSection, inside);
          });
    }
    if (random.nextInt(3) == 0) {
      add(nodes, literal(oneOf(LITERALS)));
    }
    return nodes;
  }

  private static void add(List<Node> nodes, Node node) {
    if (node instanceof Naive.Literal next
        && !nodes.isEmpty()
        && nodes.get(nodes.size() - 1) instanceof Naive.Literal last) {
      nodes.set(nodes.size() - 1, new Naive.Literal(last.text() + next.text(), false));
    } else {
      nodes.add(node);
    }
  }

  private Node literal(String text) {
    source.append(text);
    return new Naive.Literal(text, false);
  }

  private Node placeholder(boolean inSection, Map<String, Object> inside) {
    if (wild && random.nextInt(4) == 0) {
      List<String> piece = oneOf(WILD_PIECES);
      source.append(piece.get(0));
      piece.subList(1, piece.size()).forEach(name -> use(name, null, inside));
      return new Naive.Sequence(List.of());
    }
    String name = oneOf(NAMES);
    String modifier = "";
    if (wild && random.nextInt(3) == 0) {
      modifier = oneOf(WILD);
    } else if (List.of("s", "t", "u", "os").contains(name)) {
      modifier = oneOf(Placeholders.TEXT_MODIFIERS);
    } else if (List.of("n", "m", "on").contains(name)) {
      modifier = oneOf(Placeholders.NUMBER_MODIFIERS);
    }
    source.append('{').append(name).append(modifier).append('}');
    if (!name.equals("_")) {
      use(name, Placeholders.defaultOf(modifier), inside);
    }
    return placeholders.of(name, modifier, inSection);
  }

  private void use(String name, Object fallback, Map<String, Object> inside) {
    names.put(name, fallback != null ? fallback : names.get(name));
    inside.put(name, null);
  }

  private Node section(int depth, Map<String, Object> outer) {
    Map<String, Object> inside = new HashMap<>();
    sections.add(inside);
    source.append('[');
    Node body = new Naive.Sequence(sequence(depth + 1, true, inside));
    source.append("]?");
    outer.putAll(inside);
    return new Naive.Optional(body, inside);
  }

  private Node repetition(Map<String, Object> inside) {
    String name = oneOf(List.of("ls", "ln", "lp"));
    use(name, null, inside);
    List<Node> body = new ArrayList<>();
    int sides = random.nextInt(3);
    source.append('[');
    if (sides != 0) {
      body.add(literal(oneOf(LITERALS)));
    }
    source.append('{').append(name).append('}');
    body.add(placeholders.element(name));
    if (sides != 1) {
      body.add(literal(oneOf(LITERALS)));
    }
    source.append("]*");
    return new Naive.Many(name, new Naive.Sequence(body), null, false, List::copyOf);
  }

  private Node conditional(int depth, boolean inSection, Map<String, Object> inside) {
    use("b", null, inside);
    List<Node> ways = new ArrayList<>();
    for (boolean outcome : List.of(true, false)) {
      source.append(outcome ? "{if b}" : "{else}");
      List<Node> nodes = new ArrayList<>(List.of(new Naive.Given("b", outcome)));
      nodes.addAll(
          random.nextBoolean()
              ? List.of(literal(oneOf(LITERALS)))
              : sequence(depth + 2, inSection, inside));
      ways.add(new Naive.Sequence(nodes));
    }
    source.append("{/if}");
    return new Naive.Either(ways);
  }

  String source() {
    return source.toString();
  }

  /** Returns the template, or null if the pattern is invalid, as when two placeholders touch. */
  Template<Bag> build() {
    return buildAfter("");
  }

  Template<Bag> buildAfter(String prefix) {
    try {
      return Template.of(Bag.class, prefix + source(), options.toArray(TemplateOption[]::new));
    } catch (InvalidTemplateException invalid) {
      return null;
    }
  }

  /** Returns the first reading by the naive rules. */
  Optional<Bag> read(String text) {
    List<Bag> found = new ArrayList<>();
    root.read(
        new Naive.At(text, 0, Map.of(), null, List.of()),
        at -> {
          Map<String, Object> values = new HashMap<>(names);
          values.putAll(at.values());
          return at.position() == text.length() && found.add(bag(values));
        });
    return found.stream().findFirst().filter(bag -> !bag.map().equals(Placeholders.REPEATED_KEY));
  }

  /** Returns every text that the naive rules may write. */
  List<String> write(Map<String, Object> values) {
    sections.forEach(inside -> inside.replaceAll((name, unknown) -> names.get(name)));
    return root.write(values);
  }

  Bag bag(Map<String, Object> values) {
    return Bag.of(values, names.keySet());
  }

  /** Returns the content of each component in use. */
  Map<String, Object> values() {
    Map<String, Object> values = new HashMap<>();
    names.forEach(
        (name, fallback) -> {
          boolean isCollection = name.startsWith("l") || name.equals("map");
          boolean absent = !isCollection && random.nextInt(name.startsWith("o") ? 3 : 8) == 0;
          values.put(name, absent ? (random.nextBoolean() ? fallback : null) : value(name));
        });
    return values;
  }

  private Object value(String name) {
    return switch (name) {
      case "n", "m", "on" -> number();
      case "c" -> oneOf(List.of('a', '-', '1', ' ', ','));
      case "b" -> random.nextBoolean();
      case "e" -> oneOf(List.of(Bag.Unit.values()));
      case "ls" -> list(this::text);
      case "ln" -> list(this::number);
      case "lp" -> list(this::pair);
      case "map" -> {
        Map<String, Integer> map = new LinkedHashMap<>();
        list(this::text).forEach(key -> map.put(key, number()));
        yield map;
      }
      case "p", "op" -> pair();
      case "v" ->
          oneOf(List.of(new Bag.Tagged(text()), new Bag.Count(number()), new Bag.Word(text())));
      case "tree" -> tree();
      default -> text();
    };
  }

  private int number() {
    return oneOf(List.of(0, 1, 1, 2, 11, -1, 12));
  }

  private Bag.Pair pair() {
    return new Bag.Pair(text().replaceAll(":+\\z", "a"), number());
  }

  private Bag.Tree tree() {
    return new Bag.Tree(text(), random.nextInt(3) == 0 ? Optional.of(tree()) : Optional.empty());
  }

  private <T> List<T> list(Supplier<T> element) {
    List<T> list = new ArrayList<>();
    for (int count = random.nextInt(4); count > 0; count--) {
      list.add(element.get());
    }
    return list;
  }

  /** Returns a short text that is full of the patterns' own literals. */
  String text() {
    StringBuilder text = new StringBuilder();
    for (int count = oneOf(List.of(0, 1, 1, 1, 2, 2, 3)); count > 0; count--) {
      int kind = random.nextInt(10);
      text.append(
          kind < 5 ? "a" : oneOf(kind < 9 ? LITERALS : List.of("\n", "\\", "\"", "=", "X", "#")));
    }
    // Long values are converted late, on another path.
    return text + (wild && random.nextInt(40) == 0 ? "a".repeat(300) : "");
  }

  /** Returns the text of a random value or, if that is refused, random text. */
  String sample(Template<Bag> template) {
    try {
      return template.render(bag(values()));
    } catch (TemplateRenderException refused) {
      return text() + text() + text();
    }
  }

  /** Tells whether an option makes the start of a line matter. */
  boolean isLineByLine() {
    return options.contains(TemplateOption.LOOSE_SPACES)
        || options.contains(TemplateOption.ANY_LINE_ORDER);
  }

  boolean hasLinesInAnyOrder() {
    return options.contains(TemplateOption.ANY_LINE_ORDER);
  }

  boolean hasComments() {
    return options.contains(TemplateOption.COMMENTS);
  }

  /** Inserts, removes or replaces a little. */
  String mutate(String text) {
    int start = random.nextInt(text.length() + 1);
    int end = Math.min(text.length(), start + random.nextInt(3));
    return text.substring(0, start) + (random.nextBoolean() ? text() : "") + text.substring(end);
  }

  @Override
  public String toString() {
    return "pattern " + source().replace("\n", "\\n") + " with " + options;
  }
}
