package templatia.engine;

import java.util.function.Supplier;
import templatia.api.Template;
import templatia.engine.plan.Plan;

/** Lets the tests of other packages see a template's plan, and choose its path. */
public final class Plans {
  private static final String HOT_AFTER = "templatia.hotAfter";

  private Plans() {}

  public static Plan of(Template<?> template) {
    return ((BoundTemplate<?>) template).writingPlan();
  }

  public static Plan forReading(Template<?> template) {
    return ((BoundTemplate<?>) template).readingPlan();
  }

  public static Plan forSearch(Template<?> template) {
    return ((BoundTemplate<?>) template).scanning().reading;
  }

  /** Builds a template that takes the fast path after so many calls; never, if that is negative. */
  public static <T> Template<T> hotAfter(int calls, Supplier<Template<T>> builder) {
    String before = System.setProperty(HOT_AFTER, Integer.toString(calls));
    try {
      return builder.get();
    } finally {
      if (before == null) {
        System.clearProperty(HOT_AFTER);
      } else {
        System.setProperty(HOT_AFTER, before);
      }
    }
  }
}
