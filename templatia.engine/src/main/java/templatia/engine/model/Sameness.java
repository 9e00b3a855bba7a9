package templatia.engine.model;

/** Tells what {@code equals} is worth for a value. */
public final class Sameness {
  private Sameness() {}

  public static boolean hasOwnEquals(Object value) {
    try {
      return value.getClass().getMethod("equals", Object.class).getDeclaringClass() != Object.class
          || value instanceof Enum<?>;
    } catch (NoSuchMethodException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
