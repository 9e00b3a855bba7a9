package templatia.engine.run.generate;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import templatia.api.TemplateOption;
import templatia.api.Templated;

/** A component of every kind, of which a random pattern names a few. */
record Sample(
    String s,
    String t,
    String u,
    int n,
    long l,
    Integer m,
    double d,
    char c,
    boolean b,
    Unit e,
    Optional<String> os,
    Optional<Long> ol,
    OptionalInt oi,
    List<String> ls,
    List<Integer> ln,
    Set<Unit> se,
    List<List<Integer>> ll,
    Map<String, Integer> map,
    Pair p,
    Optional<Pair> step,
    List<Pair> lp,
    Place q,
    List<Place> lq,
    Choice v,
    List<Choice> lv,
    Tree r,
    List<Tree> lr,
    Chain h,
    Block k,
    List<Block> lk) {

  /** One constant's text begins another's. */
  enum Unit {
    K,
    KB,
    @Templated("a b")
    SPACED
  }

  /** Its constructor refuses some values, so a reading can fail late. */
  @Templated("{name}-{size}")
  record Pair(String name, int size) {
    Pair {
      if (name.endsWith(":")) {
        throw new IllegalArgumentException("a name cannot end in a colon");
      }
    }
  }

  @Templated("[{user}@]?{host}[:{port|default:1}]?")
  record Place(Optional<String> user, String host, int port) {}

  sealed interface Choice {}

  @Templated("x:{text}")
  record Tagged(String text) implements Choice {}

  @Templated("x:{from}-{to}")
  record Span(int from, int to) implements Choice {}

  record Count(long value) implements Choice {}

  record Word(String text) implements Choice {}

  /** Recursive, with variants that begin alike and free text at its edges. */
  sealed interface Tree {}

  @Templated("({children})")
  record Branch(List<Tree> children) implements Tree {}

  @Templated("({inner}):{size}")
  record Sized(Tree inner, int size) implements Tree {}

  @Templated("@{inner}")
  record Marked(Tree inner) implements Tree {}

  @Templated("={name}[:{port|default:1}]?")
  record Leaf(String name, int port) implements Tree {}

  record Amount(long value) implements Tree {}

  /** Recursive in a section, among loose blanks. */
  @Templated(value = "{name}[ / {next}]?", options = TemplateOption.LOOSE_SPACES)
  record Chain(String name, Optional<Chain> next) {}

  /** Its lines come in any order, within a pattern whose own need not. */
  @Templated(value = "k={size}\n[key={name}]?", options = TemplateOption.ANY_LINE_ORDER)
  record Block(int size, Optional<String> name) {}

  /** What the patterns' literals are made of, and the characters that trouble a matcher. */
  private static final List<String> TROUBLE =
      List.of(
          " ",
          " ",
          ":",
          ":",
          "-",
          ",",
          ";",
          "=",
          "@",
          "/",
          "\n",
          "\t",
          "\"",
          "\\",
          "%",
          "x",
          "K",
          "k",
          "0",
          "1",
          "+",
          ".",
          "\u00e9",
          "\u212a",
          "\ud83d\ude00",
          "\ud83d",
          "\ude00",
          ", ");

  private static final List<String> HARMLESS = List.of("a", "b", "cd", "w");

  private static final long[] EXTREMES = {
    0, -1, Integer.MAX_VALUE, Integer.MIN_VALUE, Long.MAX_VALUE, Long.MIN_VALUE
  };

  static String trouble(Random random) {
    return TROUBLE.get(random.nextInt(TROUBLE.size()));
  }

  static String text(Random random) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(3); i > 0; i--) {
      text.append(random.nextInt(6) == 0 ? trouble(random) : HARMLESS.get(random.nextInt(4)));
    }
    return text.toString();
  }

  /** Returns a random content for a component; null is none. */
  static Object content(String name, Random random) {
    return switch (name) {
      case "s", "t", "u", "os" -> text(random);
      case "n", "m", "oi" -> (int) number(random);
      case "l", "ol" -> number(random);
      case "d" -> random.nextInt(4000) / (random.nextBoolean() ? 4.0 : -7.0);
      case "c" -> (text(random) + "a").charAt(0);
      case "b" -> random.nextBoolean();
      case "e" -> Unit.values()[random.nextInt(3)];
      case "ls" -> list(random, () -> text(random));
      case "ln" -> list(random, () -> content("n", random));
      case "se" -> new LinkedHashSet<>(list(random, () -> content("e", random)));
      case "ll" -> list(random, () -> content("ln", random));
      case "map" -> map(random);
      case "p", "op" -> new Pair(text(random).replace(':', '_'), (int) number(random));
      case "q" -> new Place(maybe(random, text(random)), text(random), random.nextInt(3));
      case "v" -> choice(random);
      case "r" -> tree(random, 3);
      case "h" -> chain(random);
      case "k" -> new Block((int) number(random), maybe(random, text(random)));
      default -> list(random, () -> content(name.substring(1), random));
    };
  }

  private static long number(Random random) {
    return random.nextInt(8) == 0 ? EXTREMES[random.nextInt(6)] : random.nextInt(120) - 10;
  }

  private static <T> Optional<T> maybe(Random random, T content) {
    return random.nextBoolean() ? Optional.of(content) : Optional.empty();
  }

  private static List<Object> list(Random random, Supplier<Object> element) {
    List<Object> elements = new ArrayList<>();
    for (int i = random.nextInt(4); i > 0; i--) {
      elements.add(element.get());
    }
    return elements;
  }

  private static Map<String, Integer> map(Random random) {
    Map<String, Integer> map = new LinkedHashMap<>();
    for (int i = random.nextInt(3); i > 0; i--) {
      map.put(text(random), (int) number(random));
    }
    return map;
  }

  private static Choice choice(Random random) {
    return switch (random.nextInt(4)) {
      case 0 -> new Tagged(text(random));
      case 1 -> new Span((int) number(random), (int) number(random));
      case 2 -> new Count(number(random));
      default -> new Word(text(random));
    };
  }

  private static Tree tree(Random random, int depth) {
    return switch (random.nextInt(depth == 0 ? 2 : 5)) {
      case 0 -> new Leaf(text(random), random.nextInt(3));
      case 1 -> new Amount(number(random));
      case 2 -> new Marked(tree(random, depth - 1));
      case 3 -> new Sized(tree(random, depth - 1), random.nextInt(3));
      default ->
          new Branch(
              list(random, () -> tree(random, depth - 1)).stream().map(Tree.class::cast).toList());
    };
  }

  private static Chain chain(Random random) {
    return new Chain(
        text(random), random.nextBoolean() ? Optional.of(chain(random)) : Optional.empty());
  }

  /** Returns a sample whose named components are random; the others are as if left out. */
  static Sample of(Set<String> named, Random random) throws ReflectiveOperationException {
    Object[] arguments = {
      "", "", "", 0, 0L, 0, 0.0, '\0', false, null, null, null, null, List.of(), List.of(),
      Set.of(), List.of(), Map.of(), null, null, List.of(), null, List.of(), null, List.of(), null,
      List.of(), null, null, List.of()
    };
    RecordComponent[] components = Sample.class.getRecordComponents();
    for (int i = 0; i < arguments.length; i++) {
      Class<?> type = components[i].getType();
      boolean wrapped = type == Optional.class || type == OptionalInt.class;
      if (named.contains(components[i].getName())) {
        boolean none = !type.isPrimitive() && random.nextInt(wrapped ? 3 : 12) == 0;
        arguments[i] = none ? null : content(components[i].getName(), random);
      }
      if (type == OptionalInt.class) {
        arguments[i] = arguments[i] instanceof Integer n ? OptionalInt.of(n) : OptionalInt.empty();
      } else if (wrapped) {
        arguments[i] = random.nextInt(200) == 0 ? null : Optional.ofNullable(arguments[i]);
      }
    }
    return (Sample) Sample.class.getDeclaredConstructors()[0].newInstance(arguments);
  }
}
