package templatia.acceptance.invalid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.function.Executable;
import templatia.api.InvalidTemplateException;

/** One problem of an invalid template, to assert on. */
record Problem(String text) {
  static List<Problem> allOf(Executable building) {
    return assertThrows(InvalidTemplateException.class, building).problems().stream()
        .map(Problem::new)
        .toList();
  }

  /** Asserts that there is just one, so that no mistake is reported twice. */
  static Problem of(Executable building) {
    List<Problem> problems = allOf(building);
    assertEquals(1, problems.size(), problems::toString);
    return problems.get(0);
  }

  /** Asserts on the sentences, not on the pattern that is shown below them. */
  Problem says(String... parts) {
    for (String part : parts) {
      assertTrue(text.lines().findFirst().orElseThrow().contains(part), part + " in: " + text);
    }
    return this;
  }

  /** Asserts what stands above the carets. */
  Problem marks(String expected) {
    List<String> lines = text.lines().toList();
    assertEquals(3, lines.size(), text);
    String carets = lines.get(2);
    assertEquals(expected, lines.get(1).substring(carets.indexOf('^'), carets.length()), text);
    return this;
  }
}
