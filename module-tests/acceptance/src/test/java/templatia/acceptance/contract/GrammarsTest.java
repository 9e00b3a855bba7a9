package templatia.acceptance.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static templatia.acceptance.contract.Checks.both;
import static templatia.acceptance.contract.Checks.mismatch;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import templatia.api.Template;
import templatia.api.Templated;

/** JSON and arithmetic, written as sealed types and records alone. */
class GrammarsTest {
  sealed interface Json {}

  @Templated("{{{members|kv:':'|quoted}}}")
  record JsonMap(Map<String, String> members) {}

  @Templated("{{{members}}}")
  record JsonObject(List<Member> members) implements Json {}

  @Templated("{name|quoted}:{value}")
  record Member(String name, Json value) {}

  @Templated("[{items}]")
  record JsonArray(List<Json> items) implements Json {}

  @Templated("{text|quoted}")
  record JsonString(String text) implements Json {}

  record JsonNumber(BigDecimal number) implements Json {}

  enum JsonLiteral implements Json {
    @Templated("true")
    TRUE,
    @Templated("false")
    FALSE,
    @Templated("null")
    NULL
  }

  @Templated("{first}[{rest}]*")
  record Sum(Product first, List<Summand> rest) {
    int value() {
      int value = first.value();
      for (Summand next : rest) {
        value += next.minus() ? -next.product().value() : next.product().value();
      }
      return value;
    }
  }

  @Templated("{minus:-/+}{product}")
  record Summand(boolean minus, Product product) {}

  @Templated("{factors|sep:*}")
  record Product(List<Factor> factors) {
    int value() {
      return factors.stream().mapToInt(Factor::value).reduce(1, (a, b) -> a * b);
    }
  }

  sealed interface Factor {
    int value();
  }

  record Constant(int value) implements Factor {}

  @Templated("({sum})")
  record Brackets(Sum sum) implements Factor {
    @Override
    public int value() {
      return sum.value();
    }
  }

  sealed interface Expression {}

  @Templated("{left} + {right}")
  record Add(Term left, Expression right) implements Expression {}

  sealed interface Term extends Expression {}

  @Templated("{left} * {right}")
  record Multiply(Atom left, Term right) implements Term {}

  sealed interface Atom extends Term {}

  record Num(int value) implements Atom {}

  @Templated("({inner})")
  record Group(Expression inner) implements Atom {}

  @Test
  void jsonGivesATree() {
    Json tree =
        new JsonObject(
            List.of(
                new Member("a,\"b\":", new JsonString("]}\n")),
                new Member(
                    "list",
                    new JsonArray(
                        List.of(
                            new JsonNumber(new BigDecimal("-1.50")),
                            JsonLiteral.NULL,
                            new JsonObject(List.of()))))));
    both(Template.of(Json.class), tree, "{\"a,\\\"b\\\":\":\"]}\\n\",\"list\":[-1.50,null,{}]}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "true",
        "\"\"",
        "[]",
        "{}",
        "[[],[[]],{}]",
        "[\"\",\",\"]",
        "{\"\":{\"a\":[1,2]}}"
      })
  void jsonComesBackAsItWas(String text) {
    Template<Json> json = Template.of(Json.class);
    assertEquals(text, json.render(json.parse(text)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[",
        "[1,]",
        "[,1]",
        "[1 2]",
        "{a:1}",
        "{\"a\"}",
        "{\"a\":}",
        "\"a",
        "tru",
        "[]]"
      })
  void malformedJsonIsRejected(String text) {
    mismatch(Template.of(Json.class), text, "^");
  }

  @Test
  void jsonErrorPointsInsideTheNesting() {
    String text = "{\"a\":[1,2,{\"b\":nope}]}";
    assertEquals(text.indexOf("nope"), mismatch(Template.of(Json.class), text).offset());
  }

  @Test
  void jsonNestsDeeplyAndRunsLong() {
    Template<Json> json = Template.of(Json.class);
    for (String text :
        List.of(
            "[".repeat(200) + "]".repeat(200), "[" + "{\"k\":[1,\"x\"]},".repeat(5_000) + "0]")) {
      assertEquals(text, json.render(json.parse(text)));
    }
  }

  @Test
  void jsonObjectOfStringsIsAMap() {
    both(Template.of(JsonMap.class), new JsonMap(Map.of("a:b", "c,d")), "{\"a:b\":\"c,d\"}");
  }

  @ParameterizedTest
  @CsvSource({"7,7", "1+2*3,7", "(1+2)*3,9", "10-3-2,5", "10-(3-2),9", "2*(3+4)*5-1,69", "((2)),2"})
  void arithmeticAsRepetitions(String text, int value) {
    Template<Sum> sums = Template.of(Sum.class);
    Sum sum = sums.parse(text);
    assertEquals(value, sum.value());
    assertEquals(text, sums.render(sum));
  }

  @Test
  void arithmeticAsATreeKeepsPrecedence() {
    Template<Expression> template = Template.of(Expression.class);
    Num one = new Num(1);
    Num two = new Num(2);
    Num three = new Num(3);
    both(template, new Add(one, new Multiply(two, three)), "1 + 2 * 3");
    both(template, new Add(new Multiply(one, two), three), "1 * 2 + 3");
    both(template, new Multiply(new Group(new Add(one, two)), three), "(1 + 2) * 3");
    mismatch(template, "(1 + 2", "\")\"");
    assertEquals(4, mismatch(template, "1 + * 2").offset());
  }

  @Test
  void bracketsNestThoughVariantsShareTheirStart() {
    Template<Expression> template = Template.of(Expression.class);
    String text = "(".repeat(40) + "1" + ")".repeat(40);
    assertEquals(text, template.render(template.parse(text)));
  }
}
