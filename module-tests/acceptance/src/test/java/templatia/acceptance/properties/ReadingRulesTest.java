package templatia.acceptance.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import templatia.api.TemplateParseException;

class ReadingRulesTest {
  @Test
  void theMatcherAgreesWithTheNaiveOne() {
    Cases.forPatterns(
        false,
        (pattern, template) -> {
          List<String> texts = pattern.write(pattern.values());
          String written = texts.isEmpty() ? pattern.text() : texts.get(texts.size() - 1);
          for (String text : List.of(written, pattern.mutate(written))) {
            Optional<Bag> expected = pattern.read(text);
            assertEquals(expected, template.tryParse(text), text);
            if (expected.isEmpty()) {
              assertThrows(TemplateParseException.class, () -> template.parse(text), text);
            }
          }
          return !texts.isEmpty();
        });
  }
}
