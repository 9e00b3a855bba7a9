package templatia.fuzz.targets;

import java.util.Arrays;
import java.util.Objects;
import templatia.api.TemplateException;

/** Assertions, and the errors that are a fault whatever the input. */
final class Checks {
  private Checks() {}

  static void require(boolean condition, String rule, Object... details) {
    if (!condition) {
      StringBuilder message = new StringBuilder(rule + ": ");
      for (char c : Arrays.toString(details).toCharArray()) {
        message.append(c < ' ' || c > '~' ? String.format("\\u%04x", (int) c) : String.valueOf(c));
      }
      throw new AssertionError(message.toString());
    }
  }

  static void requireEqual(Object expected, Object found, String rule, Object... details) {
    require(Objects.equals(expected, found), rule, Arrays.asList(details), expected, found);
  }

  /** The engine turns what a converter throws into a rejection, which could hide a slip. */
  static void requireIntended(TemplateException error) {
    for (Throwable cause = error.getCause(); cause != null; cause = cause.getCause()) {
      if (cause instanceof NullPointerException
          || cause instanceof IndexOutOfBoundsException
          || cause instanceof ClassCastException) {
        throw new AssertionError("An error comes from a slip in the code", error);
      }
    }
  }

  static boolean isWellFormed(String text) {
    return text.codePoints().noneMatch(c -> Character.getType(c) == Character.SURROGATE);
  }
}
