package templatia.acceptance.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static templatia.acceptance.contract.Checks.badValue;
import static templatia.acceptance.contract.Checks.invalid;
import static templatia.acceptance.contract.Checks.mismatch;
import static templatia.acceptance.contract.Checks.says;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import templatia.api.InvalidTemplateException;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.InconsistentValues;
import templatia.api.TemplateParseException.ParseToType;
import templatia.api.TemplateParseException.UnexpectedInput;

/** Which error bad text gets, what it carries, and how it reads. */
class ParseErrorsTest {
  record Endpoint(String host, int port) {}

  record Count(int n) {}

  record Counts(List<Integer> n) {}

  record Id(String id) {}

  record Interval(int from, int to) {
    Interval {
      if (from > to) {
        throw new IllegalArgumentException("from is after to");
      }
    }
  }

  @Test
  void missingLiteral() {
    Template<Endpoint> template = Template.of(Endpoint.class, "at={host}:{port}");
    UnexpectedInput error =
        assertInstanceOf(UnexpectedInput.class, mismatch(template, "at=db1 80", "\":\"", "{host}"));
    assertEquals(":", error.expectedNextLiteral());
    assertEquals("db1 80", error.remainingText());
    assertEquals(List.of(1, 4, 3), List.of(error.line(), error.column(), error.offset()));
  }

  @Test
  void typedValueThatRunsOn() {
    ParseToType error = badValue(Template.of(Count.class, "n={n}"), "n=12:34", "n", "12:34");
    assertEquals("int", error.typeName());
    says(error, "| n=12:34\n", "|   ^^^^^");
  }

  @Test
  void badElementIsReportedWithItsWholeList() {
    ParseToType error = badValue(Template.of(Counts.class, "n={n}"), "n=1,x,3", "n", "1,x,3");
    assertEquals("List<Integer>", error.typeName());
    says(error, "\"x\"");
  }

  @Test
  void repeatedNameWithTwoValues() {
    Template<Id> template = Template.of(Id.class, "{id} and {id}");
    InconsistentValues error =
        assertInstanceOf(
            InconsistentValues.class, mismatch(template, "ab and cd", "\"ab\"", "\"cd\""));
    assertEquals(
        List.of("id", "ab", "cd"),
        List.of(error.placeholder(), error.firstValue(), error.secondValue()));
  }

  @Test
  void badValueEndsAtTheNextLiteral() {
    Template<Interval> template = Template.of(Interval.class, "{from} to {to}.");
    badValue(template, "1x to 2.", "from", "1x");
    badValue(template, "1 to two.", "to", "two");
    badValue(template, " to 2.", "from", "");
  }

  @Test
  void wrongStartAndTextLeftOver() {
    Template<Count> template = Template.of(Count.class, "n={n};");
    UnexpectedInput start = assertInstanceOf(UnexpectedInput.class, mismatch(template, "m=1;"));
    assertEquals(
        List.of("n=", "m=1;"), List.of(start.expectedNextLiteral(), start.remainingText()));
    UnexpectedInput end = assertInstanceOf(UnexpectedInput.class, mismatch(template, "n=1;x"));
    assertEquals(List.of("", "x"), List.of(end.expectedNextLiteral(), end.remainingText()));
    mismatch(template, "", "\"n=\"");
  }

  @Test
  void constructorsRefusalIsTheCause() {
    TemplateParseException error =
        mismatch(Template.of(Interval.class, "{from}..{to}"), "5..1", "from is after to");
    assertEquals(TemplateParseException.class, error.getClass());
    assertInstanceOf(IllegalArgumentException.class, error.getCause());
  }

  @Test
  void placeCountsLinesAndCodePoints() {
    Template<Endpoint> template = Template.of(Endpoint.class, "server\n{host} {port}");
    TemplateParseException error = badValue(template, "server\n😀😀 x", "port", "x");
    assertEquals(List.of(2, 4, 12), List.of(error.line(), error.column(), error.offset()));
  }

  @Test
  void messageSpellsOutInvisibleCharacters() {
    Template<Count> template = Template.of(Count.class, "n={n}");
    badValue(template, "n=1\r", "n", "1\r", "1\\r");
    String message = badValue(template, "n=1\u200b", "n", "1\u200b").getMessage();
    assertTrue(message.toUpperCase(Locale.ROOT).contains("200B"), message);
  }

  @Test
  void messageShowsOnlyAWindow() {
    String text = "h".repeat(50_000) + ":" + "x".repeat(50_000);
    String message = mismatch(Template.of(Endpoint.class, "{host}:{port}"), text, "^").getMessage();
    assertTrue(message.length() < 600, message);
  }

  @Test
  void everyProblemOfATemplateComesAtOnce() {
    InvalidTemplateException error =
        invalid(() -> Template.of(Endpoint.class, "{hots}:{port|rnage:1:9}"));
    assertEquals(2, error.problems().size(), error.getMessage());
    says(error, "Did you mean", "host", "range");
    assertTrue(error.problems().stream().allMatch(problem -> problem.contains("^")));
  }

  @Test
  void attemptThatGotFurthestThroughThePatternIsReported() {
    record Url(
        Optional<String> user, Optional<String> password, String host, int port, String db) {}
    Template<Url> template =
        Template.of(Url.class, "db://[{user}[:{password}]?@]?{host}[:{port|default:5432}]?/{db}");
    badValue(template, "db://db1:54x/shop", "port", "54x");
  }
}
