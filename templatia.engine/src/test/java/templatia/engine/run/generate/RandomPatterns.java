package templatia.engine.run.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import templatia.api.TemplateOption;

/** A random pattern over the components of {@link Sample}, or over a map. It may be invalid. */
final class RandomPatterns {
  private static final List<String> LITERALS =
      List.of(
          " ",
          " ",
          ":",
          "-",
          ",",
          ";",
          "=",
          "/",
          "@",
          "\n",
          "\"",
          ", ",
          " x ",
          "::",
          "k",
          "1",
          "\u00e9",
          "\ud83d\ude00",
          "\nkey = ");

  private static final List<String> KEYS =
      List.of("", "k", "k=", "key = ", "key.b = ", "b: ", "w ", "# ", "\u00e9=");
  private static final List<String> OF_TEXT =
      List.of(
          "",
          "",
          "",
          "",
          "",
          "",
          "?",
          "|word",
          "|greedy",
          "|anything",
          "|multiline",
          "|none:-",
          "|none:'a b'|word",
          "|default:w",
          "|chars:a-d",
          "|length:2",
          "|length:1:3",
          "|without:':'",
          "|quoted",
          "|csv",
          "|escaped",
          "|url",
          "|html",
          "|base64",
          ":<3",
          ":<3|csv",
          ":*>4",
          "|upper",
          "|trim",
          "|greedy|none:x:x|without:':'",
          "|length:2:4|greedy");

  private static final List<String> OF_NUMBER =
      List.of(
          "",
          "",
          "",
          "",
          "|default:1",
          "|none:-|default:0",
          ":03",
          ":>4",
          ":x",
          ":+",
          ":,",
          "|range:0:99",
          "|quoted",
          "|length:2");

  private static final List<String> OF_COLLECTION =
      List.of("", "", "", "|sep:';'", "|sep:', '", "|sep:' '", "|none:-", "?", "|quoted");

  private static final List<String> OF_OTHER = List.of("", "", "", "", "?", "|none:-", "|quoted");

  private static final List<String> NAMES =
      List.of(
          "s", "t", "u", "s", "t", "u", "n", "l", "m", "d", "c", "b", "e", "os", "ol", "oi", "ls",
          "ln", "se", "ll", "map", "p", "op", "lp", "q", "lq", "v", "lv", "r", "lr", "h", "k",
          "lk");

  private static final List<String> IN_MAPS = List.of("s", "t", "u", "n", "d", "ls");

  final Set<String> named = new HashSet<>();
  final List<TemplateOption> options = new ArrayList<>();
  final String source;

  private final Random random;
  private final boolean forMap;

  RandomPatterns(Random random, boolean forMap, boolean inAnyOrder) {
    this.random = random;
    this.forMap = forMap;
    this.source = inAnyOrder ? lines() : sequence(0);
    for (TemplateOption option :
        EnumSet.range(TemplateOption.ALLOW_MISSING_PLACEHOLDERS, TemplateOption.IGNORE_UNKNOWN)) {
      boolean needed =
          (option == TemplateOption.ALLOW_MISSING_PLACEHOLDERS && !forMap)
              || (option == TemplateOption.ANY_LINE_ORDER && inAnyOrder);
      if (needed || (option != TemplateOption.ANY_LINE_ORDER && random.nextInt(9) == 0)) {
        options.add(option);
      }
    }
  }

  private String oneOf(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String literal(int oneIn) {
    return random.nextInt(oneIn) == 0 ? "" : oneOf(LITERALS);
  }

  private String lines() {
    StringBuilder lines = new StringBuilder();
    for (int left = 1 + random.nextInt(4); left > 0; left--) {
      String key = oneOf(KEYS);
      if (random.nextInt(6) == 0) {
        lines.append('[').append(key).append(round()).append("\n]*");
      } else {
        String line = key + (random.nextInt(3) == 0 ? sequence(1) : placeholder());
        lines
            .append(random.nextInt(4) == 0 ? "[" + line + "]?" : line)
            .append(left > 1 ? "\n" : "");
      }
    }
    return lines.toString();
  }

  private String sequence(int depth) {
    StringBuilder pattern = new StringBuilder(literal(2));
    for (int left = 1 + random.nextInt(depth == 0 ? 4 : 2); left > 0; left--) {
      int kind = random.nextInt(depth < 2 ? 14 : 10);
      if (kind < 10) {
        pattern.append(placeholder()).append(literal(left == 1 ? 2 : 6));
      } else if (kind < 13) {
        pattern.append('[').append(sequence(depth + 1)).append("]?").append(literal(2));
      } else {
        pattern.append('[').append(literal(2)).append(round()).append(literal(5)).append("]*");
      }
    }
    return pattern.toString();
  }

  private String round() {
    String name = forMap ? "ls" : oneOf(List.of("ls", "ln", "lp", "lq", "lv", "map"));
    named.add(name);
    if (name.equals("map")) {
      return "{map.key}" + oneOf(LITERALS) + "{map.value}";
    }
    return name.equals("lp") ? "{lp.name}" + oneOf(LITERALS) + "{lp.size}" : "{" + name + "}";
  }

  private String placeholder() {
    if (random.nextInt(30) == 0) {
      return oneOf(List.of("{_}", "{_|default:w}", "{_|word|default:w}"));
    }
    String name = oneOf(forMap ? IN_MAPS : NAMES);
    for (int tries = 0; !named.add(name) && tries < 2; tries++) {
      name = oneOf(forMap ? IN_MAPS : NAMES);
    }
    named.add(name);
    if (name.endsWith("p") && name.length() < 3 && !name.equals("lp") && random.nextInt(3) == 0) {
      return "{" + name + ".name}" + oneOf(LITERALS) + "{" + name + ".size}";
    }
    return "{" + name + settings(name) + "}";
  }

  private String settings(String name) {
    return switch (name) {
      case "s", "t", "u", "os" -> oneOf(OF_TEXT);
      case "n", "l", "m", "ol", "oi" ->
          oneOf(OF_NUMBER) + (forMap ? oneOf(List.of("", "|as:int")) : "");
      case "d" -> oneOf(List.of("", ":.2f", ":>8.1f", ":.1f|default:0"));
      case "b" -> oneOf(List.of("", ":ok/o"));
      case "e" -> oneOf(List.of("", "", ":lower", "?", "|none:-"));
      case "ll" -> "|sep:';'";
      case "ls", "ln", "se", "map", "lp", "lq", "lv", "lr", "lk" -> oneOf(OF_COLLECTION);
      default -> oneOf(OF_OTHER);
    };
  }

  /** Shuffles a text's lines, and may repeat one, drop one, or add one that people type. */
  static String rearrange(String text, Random random) {
    List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
    Collections.shuffle(lines, random);
    switch (random.nextInt(8)) {
      case 0 -> lines.add(lines.get(0));
      case 1 -> lines.remove(0);
      case 2 -> lines.add(" " + lines.remove(0) + "\t");
      case 3, 4, 5 -> lines.add(List.of("", " ", "# note", "other = 1").get(random.nextInt(4)));
      default -> {}
    }
    Collections.shuffle(lines, random);
    return String.join("\n", lines);
  }

  /** Inserts, removes, replaces or repeats a little of a text. */
  static String mutate(String text, Random random) {
    int at = random.nextInt(text.length() + 1);
    int end = Math.min(text.length(), at + random.nextInt(3));
    String middle =
        switch (random.nextInt(4)) {
          case 0 -> "";
          case 1 -> text.substring(random.nextInt(at + 1), end);
          default -> Sample.trouble(random);
        };
    return text.substring(0, at) + middle + text.substring(end);
  }
}
