package templatia.engine.plan;

/** Says how often a template is used before code is generated for it. */
public final class HotAfter {
  /** For tests: the calls before code is generated. 0 is at once, and a negative number never. */
  private static final String PROPERTY = "templatia.hotAfter";

  /** In a new JVM, so many calls take about as long as generating the first class. */
  private static final int USUAL = 5000;

  private HotAfter() {}

  public static int calls() {
    return Integer.getInteger(PROPERTY, USUAL);
  }

  /** Returns what decides it for a new template; null as a rule. */
  public static String setting() {
    return System.getProperty(PROPERTY);
  }
}
