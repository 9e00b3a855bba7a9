package templatia.engine.run.trace;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import templatia.api.InvalidTemplateException;
import templatia.api.Template;
import templatia.api.TemplateOption;
import templatia.api.TemplateParseException;
import templatia.engine.run.trace.Grammars.Json;
import templatia.engine.run.trace.Grammars.Sum;
import templatia.engine.run.trace.tree.TraceNode;
import templatia.engine.run.trace.view.Explanation;

/** On seeded random patterns and texts, a trace tells the same as {@code parse}. */
class AgreementTest {
  private final Random random = new Random(6);
  private int names;

  @Test
  void placeholdersShowTheValuesThatWereParsed() {
    int matches = 0;
    for (int i = 0; i < 150; i++) {
      Template<Map<String, ?>> template =
          template(List.of("{%s}", "{%s|as:int}"), List.of("[%s]?"));
      for (int j = 0; j < 30; j++) {
        String text = text("a", "1", ",", ";", " ");
        Explanation trace = check(template, text);
        if (trace.matched()) {
          Map<String, String> parsed = new TreeMap<>();
          template.parse(text).forEach((name, value) -> parsed.put(name, value.toString()));
          Map<String, String> shown = new TreeMap<>();
          collect(trace.root, text, shown);
          assertEquals(parsed, shown, trace::toString);
          matches++;
        }
      }
    }
    assertTrue(matches > 100, matches + " matches");
  }

  @Test
  void everyConstruct() {
    List<String> values =
        List.of("{%s}", "{%s|as:int}", "{%s?|sep:','}", "{%s|kv:';'|none:a}", "{_}", "{same}");
    List<String> groups = List.of("[%s]?", "[%s]*", "{if on}%s{else}a{/if}", "%s\n;");
    for (int i = 0; i < 400; i++) {
      Template<?> template = template(values, groups);
      for (int j = 0; j < 15; j++) {
        check(template, text("a", "1", ",", ";", " ", "\n", "😀"));
      }
    }
  }

  @Test
  void recursiveTypes() {
    for (int i = 0; i < 500; i++) {
      check(Template.of(Json.class), text("[", "[", "]", "1", ",", "{\"k\":", "}", "null"));
      check(Template.of(Sum.class), text("(", "((((((", ")", "1", "1+", "-", "2)"));
    }
  }

  private static Explanation check(Template<?> template, String text) {
    Explanation trace =
        (Explanation) assertDoesNotThrow(() -> template.explain(text), template + " on " + text);
    String shown = trace.toString();
    assertEquals(template.tryParse(text).isPresent(), trace.matched(), shown);
    try {
      template.parse(text);
      assertEquals(text.length(), trace.root.end, shown);
    } catch (TemplateParseException error) {
      assertTrue(shown.contains(error.getMessage().lines().findFirst().orElseThrow()), shown);
      assertTrue(trace.root.stop().blamed, shown);
      assertEquals(TraceNode.NodeKind.STOP, trace.root.stop().kind, shown);
    }
    assertNested(trace.root, shown);
    if (text.length() % 4 == 0) {
      Page.checkedDepth(trace.toHtml());
    }
    return trace;
  }

  private static void assertNested(TraceNode node, String shown) {
    int at = node.start;
    for (TraceNode child : node.children) {
      assertTrue(child.blamed || (at <= child.start && child.end <= node.end), shown);
      at = child.end;
      assertNested(child, shown);
    }
    node.attempts.forEach(attempt -> assertNested(attempt, shown));
  }

  private static void collect(TraceNode node, String text, Map<String, String> values) {
    if (node.kind == TraceNode.NodeKind.PLACEHOLDER) {
      values.put(node.part.name, text.substring(node.start, node.end));
    }
    node.children.forEach(child -> collect(child, text, values));
  }

  private Template<Map<String, ?>> template(List<String> values, List<String> groups) {
    while (true) {
      List<TemplateOption> options =
          List.of(
              TemplateOption.IGNORE_CASE,
              TemplateOption.LOOSE_SPACES,
              TemplateOption.ANY_LINE_ORDER);
      try {
        return Template.ofMap(pattern(values, groups, 2), pick(options));
      } catch (InvalidTemplateException ambiguous) {
        // Draw another pattern.
      }
    }
  }

  private String pattern(List<String> values, List<String> groups, int levels) {
    StringBuilder pattern = new StringBuilder();
    for (int i = random.nextInt(3); i >= 0; i--) {
      String literal = pick(List.of(",", ";", " ", ""));
      pattern.append(
          levels > 0 && random.nextInt(3) == 0
              ? pick(groups).replace("%s", literal + pattern(values, groups, levels - 1))
              : literal + pick(values).replace("%s", "v" + names++));
    }
    return pattern.toString();
  }

  private String text(String... pieces) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(9); i > 0; i--) {
      text.append(pick(List.of(pieces)));
    }
    return text.toString();
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
