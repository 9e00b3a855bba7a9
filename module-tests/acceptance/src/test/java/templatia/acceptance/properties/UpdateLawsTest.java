package templatia.acceptance.properties;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import templatia.api.Template;
import templatia.api.TemplateOption;
import templatia.api.TemplateParseException;
import templatia.api.TemplateRenderException;

/** The three laws of an update, over random patterns. */
class UpdateLawsTest {
  private static final List<String> ENDINGS = List.of("", "", "\n", "\r\n", "\n\n");

  private final Random random = Cases.random(2);

  private static Optional<Bag> read(Template<Bag> template, String text) {
    try {
      return Optional.of(template.reader().read(new StringReader(text)));
    } catch (TemplateParseException mismatch) {
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<String> written(Template<Bag> template, Bag value) {
    try {
      return Optional.of(template.render(value))
          .filter(text -> read(template, text).equals(Optional.of(value)));
    } catch (TemplateRenderException refused) {
      return Optional.empty();
    }
  }

  private String asTyped(RandomPattern pattern, String text) {
    String typed = random.nextBoolean() ? pattern.mutate(text) : text;
    typed = random.nextInt(4) == 0 ? typed.replace("1", "+01") : typed;
    typed = random.nextInt(4) == 0 ? typed.replace(" ", " \t") : typed;
    typed = random.nextInt(4) == 0 ? typed.replace("\n", "\r\n") : typed;
    typed = pattern.hasComments() && random.nextBoolean() ? "# top\n" + typed + "  # end" : typed;
    return new String((typed + ENDINGS.get(random.nextInt(ENDINGS.size()))).getBytes(UTF_8), UTF_8);
  }

  private Map<String, Object> withOneChange(RandomPattern pattern, Map<String, Object> values) {
    Map<String, Object> changed = new HashMap<>(values);
    List<String> names = values.keySet().stream().sorted().toList();
    if (!names.isEmpty()) {
      String name = names.get(random.nextInt(names.size()));
      changed.put(name, pattern.values().get(name));
    }
    return changed;
  }

  @Test
  void nothingChangedIsNothingTouchedAndAChangeReadsBack() {
    List<String> inTheWay = new ArrayList<>();
    Cases.forPatterns(
        true,
        (pattern, template) -> {
          Map<String, Object> values = pattern.values();
          String text =
              asTyped(
                  pattern,
                  written(template, pattern.bag(values)).orElseGet(() -> pattern.sample(template)));
          Optional<Bag> old = read(template, text);
          if (old.isEmpty()) {
            return false;
          }
          assertEquals(text, template.update(text, old.get()));
          Bag value =
              pattern.bag(random.nextBoolean() ? pattern.values() : withOneChange(pattern, values));
          try {
            String updated = template.update(text, value);
            assertEquals(
                Optional.of(value), read(template, updated), () -> text + " became " + updated);
          } catch (TemplateRenderException refused) {
            if (written(template, value).isPresent()) {
              // The text's own spellings or comments are in the way, and are not to be lost.
              assertNotEquals(written(template, old.get()), Optional.of(text), refused::toString);
              inTheWay.add(pattern + ": " + text + " for " + written(template, value));
            }
          }
          return true;
        });
    assertTrue(inTheWay.size() < Cases.COUNT / 200, inTheWay::toString);
  }

  @Test
  void aRecursiveValueWhoseReadingWasReusedIsUpdated() {
    Template<Bag> template =
        Template.of(
            Bag.class,
            "[{'~'}]?".repeat(12) + "~~~~~~!{tree|greedy|multiline} {tree} [.{tree}]?",
            TemplateOption.ALLOW_MISSING_PLACEHOLDERS);
    Bag.Tree tree = new Bag.Tree("a", Optional.of(new Bag.Tree("b", Optional.empty())));
    Bag old = Bag.of(Map.of("tree", tree), Set.of("tree"));
    Bag now = Bag.of(Map.of("tree", new Bag.Tree("c", Optional.of(tree))), Set.of("tree"));
    assertEquals(template.render(now), template.update(template.render(old), now));
  }

  @Test
  void whatHoldsNoValueStays() {
    List<String> inTheWay = new ArrayList<>();
    Cases.forPatterns(
        true,
        (pattern, plain) -> {
          Template<Bag> template = pattern.buildAfter("<{_|chars:q}>");
          Map<String, Object> values = pattern.values();
          Bag value = pattern.bag(withOneChange(pattern, values));
          String before =
              template == null ? null : written(template, pattern.bag(values)).orElse(null);
          String after = template == null ? null : written(template, value).orElse(null);
          // In any order, a line goes when its values do.
          if (pattern.hasLinesInAnyOrder()
              || before == null
              || after == null
              || !before.startsWith("<>")
              || !after.startsWith("<>")) {
            return false;
          }
          String head = (pattern.hasComments() ? "# top\n" : "") + "<qq>";
          // A line that goes takes its own comment along.
          String tail = pattern.hasComments() && !before.contains("\n") ? "\t# end" : "";
          String text = head + before.substring(2) + tail;
          if (!read(template, text).equals(Optional.of(pattern.bag(values)))
              || !read(template, head + after.substring(2) + tail).equals(Optional.of(value))) {
            return false;
          }
          try {
            String updated = template.update(text, value);
            assertTrue(
                updated.startsWith(head) && updated.contains(tail),
                () -> text + " became " + updated + " for " + after);
          } catch (TemplateRenderException refused) {
            inTheWay.add(pattern + ": " + text + " for " + after);
          }
          return true;
        });
    assertTrue(inTheWay.size() <= Cases.COUNT / 10_000, inTheWay::toString);
  }
}
