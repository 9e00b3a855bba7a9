package templatia.acceptance.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import templatia.api.TemplateRenderException;

class RoundTripTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void whatIsRenderedParsesBackEqual(boolean wild) {
    Cases.forPatterns(
        wild,
        (pattern, template) -> {
          Bag value = pattern.bag(pattern.values());
          String text;
          try {
            text = template.render(value);
          } catch (TemplateRenderException refused) {
            return false;
          }
          assertEquals(Optional.of(value), template.tryParse(text), text);
          return true;
        });
  }

  @Test
  void whatIsRefusedWouldNotHaveComeBack() {
    Cases.forPatterns(
        false,
        (pattern, template) -> {
          Map<String, Object> values = pattern.values();
          Bag value = pattern.bag(values);
          try {
            template.render(value);
            return false;
          } catch (TemplateRenderException refused) {
            for (String text : pattern.write(values)) {
              assertNotEquals(Optional.of(value), pattern.read(text), text + "\n" + refused);
            }
            return true;
          }
        });
  }
}
