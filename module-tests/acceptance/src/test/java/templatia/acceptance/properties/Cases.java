package templatia.acceptance.properties;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.Supplier;
import templatia.api.Template;

/** Runs a property on seeded cases. {@code -Dtemplatia.cases=1000000} runs it longer. */
final class Cases {
  static final int COUNT = Integer.getInteger("templatia.cases", 4_000);

  /** Values of {@code templatia.hotAfter}. */
  static final int GENERAL = -1;

  static final int FAST = 0;

  private static final long SEED = Long.getLong("templatia.seed", 20_261_221);
  private static final int PER_PATTERN = 10;

  /** One case; it tells whether it came to check what the property is about. */
  interface Property {
    boolean check(RandomPattern pattern, Template<Bag> template);
  }

  private Cases() {}

  static Random random(int number) {
    return new Random(SEED * 31 + number * 0x9E3779B97F4A7C15L);
  }

  static void forPatterns(boolean wild, Property property) {
    forPatterns(wild, GENERAL, property);
  }

  static void forPatterns(boolean wild, int path, Property property) {
    int checked = 0;
    int done = 0;
    for (int number = 0; done < COUNT; number++) {
      RandomPattern pattern = new RandomPattern(random(number), wild);
      Template<Bag> template = hotAfter(path, pattern::build);
      for (int i = 0; template != null && i < PER_PATTERN; i++, done++) {
        try {
          checked += property.check(pattern, template) ? 1 : 0;
        } catch (RuntimeException | AssertionError failure) {
          throw new AssertionError("Case " + number + ", " + pattern + ": " + failure, failure);
        }
      }
    }
    assertTrue(checked > COUNT / 10, "Only " + checked + " cases were of any use");
  }

  /** Builds templates that take the fast path after so many calls; never, if that is negative. */
  static <T> T hotAfter(int calls, Supplier<T> builder) {
    String before = System.setProperty("templatia.hotAfter", Integer.toString(calls));
    try {
      return builder.get();
    } finally {
      if (before == null) {
        System.clearProperty("templatia.hotAfter");
      } else {
        System.setProperty("templatia.hotAfter", before);
      }
    }
  }
}
