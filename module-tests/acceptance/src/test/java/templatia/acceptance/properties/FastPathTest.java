package templatia.acceptance.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import templatia.api.Template;
import templatia.api.TemplateException;

class FastPathTest {
  @Test
  void itGivesTheGeneralTextsValuesAndErrors() {
    Map<RandomPattern, Template<Bag>> hot = new WeakHashMap<>();
    Cases.forPatterns(
        true,
        (pattern, general) -> {
          Template<Bag> fast =
              hot.computeIfAbsent(pattern, key -> Cases.hotAfter(Cases.FAST, key::build));
          Bag value = pattern.bag(pattern.values());
          assertEquals(outcome(() -> general.render(value)), outcome(() -> fast.render(value)));
          String sample = pattern.sample(general);
          for (String text : new String[] {sample, pattern.mutate(sample)}) {
            assertEquals(outcome(() -> general.parse(text)), outcome(() -> fast.parse(text)), text);
            assertEquals(general.tryParse(text), fast.tryParse(text), text);
          }
          return true;
        });
  }

  private static Object outcome(Supplier<?> action) {
    try {
      return action.get();
    } catch (TemplateException error) {
      return error.getClass().getSimpleName() + ": " + error.getMessage();
    }
  }
}
