package templatia.engine.model;

/** Tells what {@code equals} is worth for a value. */
public final class Sameness {
  private Sameness() {}

  /**
   * Tells whether two values that are not equal count as the same if their texts are. That holds
   * where the text loses nothing, as for 5 and "5" in an untyped map, and where there is no {@code
   * equals} to tell more.
   */
  public static boolean isToldByText(Object before, Object after, boolean isLossy) {
    return before != null && after != null && (!isLossy || !hasOwnEquals(after));
  }

  public static boolean hasOwnEquals(Object value) {
    try {
      return value.getClass().getMethod("equals", Object.class).getDeclaringClass() != Object.class
          || value instanceof Enum<?>;
    } catch (NoSuchMethodException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
