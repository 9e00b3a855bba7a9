package templatia.acceptance.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static templatia.api.TemplateOption.STRICT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import templatia.api.Template;

/** Compares {@code STRICT} with a regular expression that spells its rules out. */
class StrictRulesTest {
  private static final List<String> LITERALS =
      List.of(",", " ", ": ", "x", "xy", "-x", "\n", ";\n", "\nx=");
  private static final List<String> PIECES = List.of("a", "a", "a", "y", ":", "=", "\0", "\r");

  @ParameterizedTest
  @ValueSource(ints = {Cases.GENERAL, Cases.FAST})
  void bothPathsAgreeWithIt(int path) {
    int matched = 0;
    for (int number = 0; number < Cases.COUNT / 20; number++) {
      Random random = Cases.random(number);
      int count = 1 + random.nextInt(3);
      List<String> literals = new ArrayList<>();
      for (int i = 0; i <= count; i++) {
        literals.add(i % count == 0 && random.nextBoolean() ? "" : oneOf(LITERALS, random));
      }
      StringBuilder pattern = new StringBuilder(literals.get(0));
      StringBuilder regex = new StringBuilder(Pattern.quote(literals.get(0)));
      for (int i = 0; i < count; i++) {
        boolean lifted = random.nextInt(5) == 0;
        String after = literals.get(i + 1);
        pattern.append("{v").append(i).append(lifted ? "|anything}" : "}").append(after);
        regex
            .append(freeText(lifted ? List.of() : excluded(literals.get(i), after)))
            .append(Pattern.quote(after));
      }
      Template<Map<String, ?>> template =
          Cases.hotAfter(path, () -> Template.ofMap(pattern.toString(), STRICT));
      for (int i = 0; i < 20; i++) {
        String text = sample(literals, random);
        Optional<Map<String, ?>> expected = read(Pattern.compile(regex.toString()).matcher(text));
        assertEquals(expected, template.tryParse(text), pattern + " on " + text);
        matched += expected.isPresent() ? 1 : 0;
      }
    }
    assertTrue(matched > Cases.COUNT / 10 && matched < Cases.COUNT * 9 / 10, matched + " matched");
  }

  private static List<String> excluded(String before, String after) {
    if (after.isEmpty() || after.startsWith("\n")) {
      String onItsLine = before.substring(before.lastIndexOf('\n') + 1);
      return onItsLine.isEmpty() ? List.of() : List.of(onItsLine);
    }
    return List.of(Character.isLetter(after.charAt(0)) ? after : after.substring(0, 1));
  }

  /** Returns a group of the shortest text that holds no line break, NUL or excluded literal. */
  private static String freeText(List<String> excluded) {
    if (excluded.isEmpty()) {
      return "([^\\x00\\r\\n]*?)";
    }
    String literal = excluded.get(0);
    String notWhole = "(?<!" + Pattern.quote(literal) + ")";
    // The first characters are too few to be the literal, whatever stands before them.
    int few = literal.length() - 1;
    return "([^\\x00\\r\\n]{0,"
        + few
        + "}?|[^\\x00\\r\\n]{"
        + few
        + "}(?:[^\\x00\\r\\n]"
        + notWhole
        + ")+?)";
  }

  private static Optional<Map<String, ?>> read(Matcher matcher) {
    if (!matcher.matches()) {
      return Optional.empty();
    }
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < matcher.groupCount(); i++) {
      values.put("v" + i, matcher.group(i + 1));
    }
    return Optional.of(values);
  }

  private static String sample(List<String> literals, Random random) {
    StringBuilder text = new StringBuilder(literals.get(0));
    for (String literal : literals.subList(1, literals.size())) {
      for (int count = random.nextInt(3); count > 0; count--) {
        text.append(oneOf(random.nextInt(4) == 0 ? literals : PIECES, random));
      }
      text.append(literal);
    }
    return text.toString();
  }

  private static String oneOf(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
