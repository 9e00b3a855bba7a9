package templatia.acceptance.invalid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static templatia.api.TemplateOption.RENDER_ONLY;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import templatia.api.InvalidTemplateException;
import templatia.api.Template;
import templatia.api.Templated;

/** Mistakes that lie in the types, and how several are reported together. */
final class TypeMistakesTest {
  record Endpoint(String host, int port) {}

  @Templated("{host}:{prot}")
  record Misspelt(String host, int port) {}

  record Service(String name, Misspelt at) {}

  sealed interface Expression {}

  record Constant(int value) implements Expression {}

  @Templated("{left}+{right}")
  record Sum(Expression left, Expression right) implements Expression {}

  @Templated("[{sign}]?{rest}.")
  record Chain(Optional<Boolean> sign, Optional<Chain> rest) {}

  sealed interface Payment {}

  non-sealed interface Card extends Payment {}

  record Order(Payment payment) {}

  enum Answer {
    @Templated("y")
    YES,
    @Templated("y")
    YEAH
  }

  record Reply(Answer answer) {}

  static final class Account {
    final String name;

    Account(int number) {
      this.name = "account " + number;
    }
  }

  @Templated(value = "{host}", options = RENDER_ONLY)
  record Label(String host, int port) {}

  record Sign(Label label) {}

  @Test
  void aComponentIsLeftOut() {
    Problem.of(() -> Template.of(Endpoint.class, "{host}"))
        .says("leaves out {port} of Endpoint", "ALLOW_MISSING_PLACEHOLDERS")
        .marks("{host}");
  }

  @Test
  void aMisspeltNameIsNotAlsoLeftOut() {
    Problem.of(() -> Template.of(Misspelt.class)).says("Did you mean \"port\"?").marks("{prot}");
  }

  @Test
  void aNestedTypesMistakeIsShownInItsOwnPattern() {
    Problem.of(() -> Template.of(Service.class, "{name}@{at}"))
        .says("In the pattern of Misspelt")
        .marks("{prot}");
  }

  @Test
  void leftRecursion() {
    Problem.of(() -> Template.of(Expression.class))
        .says("Expression can begin with itself", "Put a literal before it")
        .marks("{left}");
  }

  @Test
  void leftRecursionBehindAnOptionalSection() {
    Problem.of(() -> Template.of(Chain.class)).says("left recursion").marks("{rest}");
  }

  @Test
  void aVariantIsOpenToAnySubclass() {
    Problem.of(() -> Template.of(Order.class, "by {payment}"))
        .says("Card is open to any subclass", "Seal it")
        .marks("{payment}");
  }

  @Test
  void twoConstantsHaveOneText() {
    Problem.of(() -> Template.of(Reply.class, "> {answer}"))
        .says("YES and YEAH both have the text \"y\"", "Give one of them another")
        .marks("{answer}");
  }

  @Test
  void aClassCannotBeMade() {
    Problem.of(() -> Template.of(Account.class, "{name}"))
        .says("Account has no constructor without arguments", "make it a record");
  }

  @Test
  void aOneWayTypeIsInATwoWayTemplate() {
    Problem.allOf(() -> Template.of(Sign.class, "<{label}>"))
        .get(0)
        .says("Label is RENDER_ONLY", "must be RENDER_ONLY too")
        .marks("{label}");
  }

  @Test
  void everyProblemIsReportedAtOnce() {
    String pattern = "{host|qouted}:{port:q} {user}";
    List<Problem> problems = Problem.allOf(() -> Template.of(Endpoint.class, pattern));
    assertEquals(3, problems.size(), problems::toString);
    problems.get(0).marks("qouted");
    problems.get(1).marks("{port:q}");
    problems.get(2).marks("{user}");
    String message =
        assertThrows(InvalidTemplateException.class, () -> Template.of(Endpoint.class, pattern))
            .getMessage();
    assertTrue(message.startsWith("The template for Endpoint has 3 problems:"), message);
    problems.forEach(problem -> assertTrue(message.contains(problem.text()), message));
  }

  @Test
  void theCaretFindsItsLineInALongPattern() {
    String pattern = "host={host}\n" + "-".repeat(500) + "{port:q}" + "-".repeat(500);
    Problem problem = Problem.of(() -> Template.of(Endpoint.class, pattern)).marks("{port:q}");
    assertTrue(problem.text().length() < 500, problem.text());
  }
}
