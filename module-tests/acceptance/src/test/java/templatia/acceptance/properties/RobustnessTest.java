package templatia.acceptance.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import templatia.api.InvalidTemplateException;
import templatia.api.Template;
import templatia.api.TemplateOption;
import templatia.api.TemplateParseException;
import templatia.api.TemplateRenderException;

/** Whatever the pattern and the text, the outcome is a value or a documented exception. */
class RobustnessTest {
  private static final List<String> SYNTAX =
      List.of(
          "{",
          "}",
          "[",
          "]",
          "]?",
          "]*",
          "{{",
          "}}",
          "|",
          ":",
          "'",
          "?",
          ".",
          "\n",
          " ",
          "{_}",
          "{0}",
          "{s}",
          "{n}",
          "{if b}",
          "{if !os}",
          "{if e=x}",
          "{else if n=1}",
          "{else}",
          "{/if}",
          "{# c}",
          "{'x'}",
          "{>piece}",
          "{p.name}-{p.size}",
          "{op.name}:{op.size}",
          "{lp.name}",
          "{lp.size}",
          "{map.key}",
          "{map.value}",
          "{map.a}",
          "{tree.child}",
          "|sep:;",
          "|kv::",
          "|as:int",
          "|as:LocalDate",
          "|default:",
          "|default:1",
          "|none:",
          "|upper",
          "|trim",
          "|range:1:",
          "|length:2",
          "|chars:z-a",
          "|locale:de",
          "|raw",
          "|greedy",
          ":05",
          ":.2f",
          ":99999999999",
          ":x",
          "\uD83D",
          "\uDE00");

  @Test
  void damagedTextGivesAValueOrAParseError() {
    Cases.forPatterns(
        true,
        (pattern, template) -> {
          String text = pattern.mutate(pattern.sample(template));
          Optional<Bag> value = checkReading(template, text);
          if (isWellFormed(text)) {
            assertTrue(isWellFormed(value.toString()), text);
            template.scan(text).forEach(found -> assertTrue(isWellFormed(found.toString()), text));
            assertTrue(isWellFormed(template.replaceAll(text, found -> "")), text);
          }
          return true;
        });
  }

  @Test
  void damagedPatternsGiveATemplateOrTheirProblems() {
    int valid = 0;
    for (int number = 0; number < Cases.COUNT; number++) {
      Random random = Cases.random(number);
      RandomPattern origin = new RandomPattern(random, true);
      String pattern = damage(origin.source(), random);
      try {
        valid += tryPattern(pattern, origin, random) ? 1 : 0;
      } catch (RuntimeException | AssertionError failure) {
        throw new AssertionError("Case " + number + ", " + pattern + ": " + failure, failure);
      }
    }
    assertTrue(valid > Cases.COUNT / 20, "Only " + valid + " patterns were valid");
  }

  private static String damage(String pattern, Random random) {
    StringBuilder damaged = new StringBuilder(random.nextInt(4) == 0 ? "" : pattern);
    for (int count = random.nextInt(4); count > 0; count--) {
      String piece = SYNTAX.get(random.nextInt(SYNTAX.size()));
      int at = random.nextInt(damaged.length() + 1);
      int brace = damaged.indexOf("}", at);
      if (brace >= 0 && random.nextInt(5) > 0) {
        at = piece.startsWith("|") || piece.startsWith(":") ? brace : brace + 1;
      }
      damaged.replace(at, at + random.nextInt(8) / 7, piece);
    }
    return damaged.toString();
  }

  private static boolean tryPattern(String pattern, RandomPattern origin, Random random) {
    List<TemplateOption> options = new ArrayList<>();
    for (TemplateOption option :
        EnumSet.range(TemplateOption.ALLOW_MISSING_PLACEHOLDERS, TemplateOption.IGNORE_UNKNOWN)) {
      if (option == TemplateOption.ALLOW_MISSING_PLACEHOLDERS
          ? random.nextInt(8) > 0
          : random.nextInt(8) == 0) {
        options.add(option);
      }
    }
    boolean reads = !options.contains(TemplateOption.RENDER_ONLY);
    Map<String, Object> values = origin.values();
    try {
      if (random.nextBoolean()) {
        Template<Bag> typed = build(Template.builder(Bag.class), pattern, options);
        checkBothWays(typed, origin.bag(values), reads, origin);
      } else {
        checkBothWays(build(Template.mapBuilder(), pattern, options), values, reads, origin);
      }
      return true;
    } catch (InvalidTemplateException invalid) {
      assertFalse(invalid.problems().isEmpty());
      return false;
    }
  }

  private static <T> Template<T> build(
      Template.Builder<T> builder, String pattern, List<TemplateOption> options) {
    return builder
        .pattern(pattern)
        .partial("piece", "<{u}>")
        .options(options.toArray(TemplateOption[]::new))
        .build();
  }

  private static <T> void checkBothWays(
      Template<T> template, T value, boolean reads, RandomPattern origin) {
    String text = origin.text();
    try {
      text = template.render(value);
      assertTrue(!reads || template.tryParse(text).isPresent(), text);
    } catch (TemplateRenderException refused) {
      Throwable cause = refused.getCause();
      assertFalse(
          cause instanceof NullPointerException || cause instanceof IndexOutOfBoundsException,
          refused.getMessage());
    }
    if (reads) {
      String damaged = origin.mutate(text);
      checkReading(template, damaged);
      assertTrue(template.scan(damaged).count() <= damaged.length());
    }
  }

  private static <T> Optional<T> checkReading(Template<T> template, String text) {
    Optional<T> value = template.tryParse(text);
    try {
      assertEquals(value, Optional.of(template.parse(text)), text);
    } catch (TemplateParseException error) {
      assertEquals(Optional.empty(), value, text);
      assertTrue(error.offset() >= 0 && error.offset() <= text.length(), text);
      assertFalse(Naive.splitsPair(text, error.offset()), text);
      assertFalse(error.getCause() instanceof NullPointerException, text);
      List<String> lines = error.getMessage().lines().toList();
      assertEquals(3, lines.size(), error.getMessage());
      assertTrue(lines.get(1).startsWith("  | ") && lines.get(2).endsWith("^"), error.getMessage());
      assertTrue(error.getMessage().length() < 1200, error.getMessage());
    }
    return value;
  }

  private static boolean isWellFormed(String text) {
    return text.codePoints().noneMatch(c -> Character.getType(c) == Character.SURROGATE);
  }
}
