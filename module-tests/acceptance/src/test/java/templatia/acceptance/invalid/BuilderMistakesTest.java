package templatia.acceptance.invalid;

import java.util.Map;
import org.junit.jupiter.api.Test;
import templatia.api.Template;

/** Mistakes in templates for maps, and in what a builder is given. */
final class BuilderMistakesTest {
  record Point(int x, int y) {}

  private static Template.Builder<Map<String, ?>> map(String pattern) {
    return Template.mapBuilder().pattern(pattern);
  }

  @Test
  void aMapHasNoPattern() {
    Problem.of(Template.mapBuilder()::build).says("needs a pattern", "pattern(..)");
  }

  @Test
  void aTypeIsMisspelt() {
    Problem.of(map("{port|as:Int}")::build).says("Did you mean \"int\"?").marks("as:Int");
  }

  @Test
  void aPatternCannotNameAnArbitraryClass() {
    Problem.of(map("{t|as:java.lang.Thread}")::build)
        .says("no converter for java.lang.Thread", "Builder.converter(..)")
        .marks("as:java.lang.Thread");
  }

  @Test
  void untypedValuesTouch() {
    Problem.of(map("{a}{b}")::build).says("{a} and {b} touch", "Put a literal").marks("{a}");
  }

  @Test
  void aKeyIsBothAValueAndAMap() {
    Problem.of(map("{db} {db.host}")::build).says("both as one value", "Keep one").marks("{db}");
  }

  @Test
  void partialsFormACycle() {
    Problem.of(map("{>a}").partial("a", "x{>b}").partial("b", "{>a}")::build)
        .says("In the partial \"b\"", "a > b > a", "Remove one")
        .marks("{>a}");
  }

  @Test
  void aPartialIsMisspelt() {
    Problem.of(map("{>haeder}").partial("header", "x")::build)
        .says("Did you mean \"header\"?")
        .marks("{>haeder}");
  }

  @Test
  void theRemedyUsesTheGivenDelimiters() {
    Problem.of(map("a ${b").delimiters("${", "}")::build).says("write ${'${'}").marks("${");
  }

  @Test
  void aDelimiterIsBlank() {
    Problem.of(map("a").delimiters("", "}")::build).says("cannot be blank", "Give two");
  }

  @Test
  void aTokenNamesNoComponent() {
    Problem.of(Template.builder(Point.class).pattern("X,Y").token("X", "x").token("Y", "yy")::build)
        .says("Did you mean \"y\"?")
        .marks("Y");
  }

  @Test
  void anEscapeIsUnknown() {
    Problem.of(map("{a}").escape("htlm")::build).says("\"htlm\" is none of", "html");
  }

  @Test
  void aComputedNameIsAComponent() {
    Problem.allOf(Template.builder(Point.class).pattern("{x},{y}").computed("x", Point::y)::build)
        .get(0)
        .says("\"x\" is also a component", "Choose another");
  }
}
