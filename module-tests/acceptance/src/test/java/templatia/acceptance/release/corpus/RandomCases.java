package templatia.acceptance.release.corpus;

import static templatia.acceptance.release.corpus.CorpusWriter.PARTIAL;
import static templatia.acceptance.release.corpus.Values.address;
import static templatia.acceptance.release.corpus.Values.map;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import templatia.acceptance.release.corpus.Types.Level;
import templatia.acceptance.release.corpus.Types.Mixed;
import templatia.acceptance.release.corpus.Types.Move;
import templatia.acceptance.release.corpus.Types.Other;
import templatia.acceptance.release.corpus.Types.Pair;
import templatia.acceptance.release.corpus.Types.Say;
import templatia.acceptance.release.corpus.Types.Stop;
import templatia.acceptance.release.corpus.Types.Tree;

/** Seeded patterns, with values that are full of the patterns' own literals. */
final class RandomCases {
  private static final int ENTRIES = 3000;
  private static final List<String> LITERALS =
      List.of(
          "-", ":", ",", ",", " ", " ", " ", ";", ";", "\t", "x", "1", ": ", "=", "(", ")", "\"",
          " #", "\n", "\n", "\r\n");
  private static final List<String> ODD =
      List.of("\\", "'", "X", "#", "\0", "é", "+", ">", "&", ".");
  private static final List<String> NAMES =
      List.of(
          "s", "s", "s", "t", "t", "u", "n", "m", "d", "dec", "c", "b", "e", "date", "ip", "os",
          "os", "on", "ls", "ln", "map", "p", "op", "lp", "v", "tree");
  private static final List<String> ANY_SPECS =
      List.of(
          "?",
          ":<4",
          ":>4",
          ":-^5",
          "|none:-",
          "|quoted",
          "|csv",
          "|csv",
          "|csv:excel",
          "|escaped",
          "|url",
          "|html",
          "|base64",
          ":<4|escaped",
          "?|csv");
  private static final List<String> TEXT_SPECS =
      List.of(
          "|greedy",
          "|anything",
          "|multiline",
          "|word",
          "|length:1:2",
          "|chars:ax1",
          "|without:-",
          "|default:a",
          "|trim",
          "|upper");
  private static final List<String> NUMBER_SPECS =
      List.of(
          ":03",
          ":+",
          ":,",
          ":.2f",
          ":,.1f|locale:de-DE",
          ":.1e",
          ":x",
          "|default:1",
          "|range:0:11");
  private static final List<String> OPTIONS =
      List.of("KEEP_EMPTY_STRINGS", "IGNORE_CASE", "LOOSE_SPACES", "ANY_LINE_ORDER");

  private final Random random = new Random(20_261_223);
  private final Set<String> names = new LinkedHashSet<>();

  private RandomCases() {}

  static void addTo(CorpusWriter corpus) {
    RandomCases cases = new RandomCases();
    for (int entries = 0; entries < ENTRIES; ) {
      Recipe recipe = cases.recipe();
      entries += corpus.tryAdd(recipe, List.of(cases.mixed(), cases.mixed(), cases.mixed()));
    }
  }

  private Recipe recipe() {
    names.clear();
    List<String> settings = new ArrayList<>(List.of(PARTIAL));
    OPTIONS.stream().filter(option -> random.nextInt(7) == 0).forEach(settings::add);
    return new Recipe("Mixed", sequence(0) + (random.nextInt(8) == 0 ? "\n" : ""), settings);
  }

  private String sequence(int depth) {
    StringBuilder pattern = new StringBuilder();
    for (int count = 1 + random.nextInt(depth == 0 ? 3 : 2); count > 0; count--) {
      pattern.append(literal(pattern.isEmpty() && depth == 0 ? 3 : 9));
      pattern.append(
          switch (depth < 2 ? random.nextInt(14) : -1) {
            case 0, 1 -> "[" + sequence(depth + 1) + "]?";
            case 2 ->
                "["
                    + literal(5)
                    + placeholder(oneOf(List.of("ls", "ln", "lp")))
                    + literal(7)
                    + "]*";
            case 3 -> "{if " + use("b") + "}" + sequence(2) + "{else}" + literal(8) + "{/if}";
            default -> placeholder(oneOf(NAMES));
          });
    }
    return pattern + literal(3);
  }

  private String literal(int timesInTen) {
    return random.nextInt(10) < timesInTen ? oneOf(LITERALS) : "";
  }

  private String placeholder(String name) {
    int kind = random.nextInt(5);
    String spec = "";
    if (kind < 2) {
      spec = oneOf(ANY_SPECS);
    } else if (kind == 2 && List.of("s", "t", "u", "os", "ls").contains(name)) {
      spec = oneOf(TEXT_SPECS);
    } else if (kind == 2 && List.of("n", "m", "on", "ln", "d", "dec").contains(name)) {
      spec = oneOf(NUMBER_SPECS);
    }
    return "{" + use(name) + spec + "}";
  }

  private String use(String name) {
    names.add(name);
    return name;
  }

  private Object mixed() {
    Map<String, Object> components = map();
    names.forEach(name -> components.put(name, value(name)));
    return Values.record(Mixed.class, components);
  }

  private Object value(String name) {
    return switch (name) {
      case "n", "m" -> random.nextInt(10) == 0 ? null : number();
      case "d" -> number() / 4.0;
      case "dec" -> BigDecimal.valueOf(number(), random.nextInt(3));
      case "c" -> oneOf(List.of('a', '-', '1', ' ', ',', '"'));
      case "b" -> random.nextBoolean();
      case "e" -> oneOf(List.of(Level.values()));
      case "date" -> LocalDate.ofEpochDay(random.nextInt(30_000));
      case "ip" -> address(oneOf(List.of("192.0.2.1", "2001:db8::", "2001:db8::1")));
      case "os" -> optional(this::text);
      case "on" -> optional(this::number);
      case "op" -> optional(this::pair);
      case "ls" -> list(this::text);
      case "ln" -> list(this::number);
      case "lp" -> list(this::pair);
      case "map" -> random.nextBoolean() ? map(text(), text()) : map("k", text(), text(), "v");
      case "p" -> pair();
      case "v" ->
          oneOf(List.of(new Move(number(), 1), new Say(text()), new Stop(), new Other(text())));
      case "tree" -> new Tree(text(), optional(() -> new Tree(text(), Optional.empty())));
      default -> random.nextInt(12) == 0 ? null : text();
    };
  }

  private Integer number() {
    return oneOf(List.of(0, 1, 2, 11, -1, -30, 1234));
  }

  private Pair pair() {
    return new Pair(text(), number());
  }

  private String text() {
    StringBuilder text = new StringBuilder();
    for (int count = random.nextInt(4); count > 0; count--) {
      int kind = random.nextInt(10);
      text.append(kind < 5 ? "a" : oneOf(kind < 9 ? LITERALS : ODD));
    }
    return text.toString();
  }

  private <T> Optional<T> optional(Supplier<T> content) {
    return random.nextInt(3) == 0 ? Optional.empty() : Optional.of(content.get());
  }

  private <T> List<T> list(Supplier<T> element) {
    return Stream.generate(element).limit(random.nextInt(3)).toList();
  }

  private <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
