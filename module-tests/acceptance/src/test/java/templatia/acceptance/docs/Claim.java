package templatia.acceptance.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.function.Executable;

/** What a comment in an example says of the expression before it. */
sealed interface Claim {
  /** Evaluates the expression now, and returns the check, so that a page reports all its faults. */
  Executable evaluate(Callable<?> expression);

  /** {@code // => text}, or {@code // => (below)} for the text block that follows. */
  record Gives(String place, String text) implements Claim {
    @Override
    public Executable evaluate(Callable<?> expression) {
      try {
        String actual = String.valueOf(expression.call());
        return () -> assertEquals(visible(text), visible(actual), place);
      } catch (Exception thrown) {
        return () -> {
          throw new AssertionError(place + " threw " + thrown, thrown);
        };
      }
    }
  }

  /** {@code // throws Name}, with the message of the text block that follows, or null. */
  record Throws(String place, String name, String message) implements Claim {
    @Override
    public Executable evaluate(Callable<?> expression) {
      Exception thrown = assertThrows(Exception.class, expression::call, place);
      List<String> names = new ArrayList<>();
      for (Class<?> type = thrown.getClass(); type != null; type = type.getSuperclass()) {
        names.add("." + type.getName().replace('$', '.'));
      }
      return () -> {
        assertTrue(names.stream().anyMatch(n -> n.endsWith("." + name)), place + ": " + thrown);
        if (message != null) {
          assertEquals(visible(message), visible(thrown.getMessage()), place);
        }
      };
    }
  }

  /** A page cannot show blanks at a line's end, nor a final line break. */
  private static String visible(String text) {
    return text.replaceAll("(?m)[ \t]+$", "").stripTrailing();
  }
}
