package templatia.acceptance.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import templatia.api.Template;
import templatia.api.TemplateParseException;

class ReadingRulesTest {
  /** Reading this start takes so many steps that the matcher remembers for the rest of the text. */
  private static final String DETOUR = "[{'~'}]?".repeat(12) + "~~~~~~!";

  @ParameterizedTest
  @ValueSource(ints = {Cases.GENERAL, Cases.FAST})
  void bothPathsAgreeWithTheNaiveMatcher(int path) {
    Cases.forPatterns(
        false,
        path,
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

  @Test
  void rememberingChangesNoReading() {
    Cases.forPatterns(
        true,
        (pattern, template) -> {
          if (pattern.isLineByLine()) {
            return false;
          }
          Template<Bag> remembering = pattern.buildAfter(DETOUR);
          String text = pattern.mutate(pattern.sample(template));
          // Under STRICT, the literal before a value matters.
          Template<Bag> direct = pattern.buildAfter("~~~~~~!");
          assertEquals(
              direct.tryParse("~~~~~~!" + text), remembering.tryParse("~~~~~~!" + text), text);
          return true;
        });
  }
}
