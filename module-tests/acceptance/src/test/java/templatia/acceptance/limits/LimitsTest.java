package templatia.acceptance.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import templatia.acceptance.limits.Grammars.Branch;
import templatia.acceptance.limits.Grammars.Five;
import templatia.acceptance.limits.Grammars.Nest;
import templatia.acceptance.limits.Grammars.Sum;
import templatia.api.InvalidTemplateException;
import templatia.api.Template;
import templatia.api.TemplateException;
import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.LimitExceeded;
import templatia.api.TemplateRenderException;
import templatia.api.Templated;

/** The limits of docs/limits.md: up to one all works, and past it the refusal names it. */
class LimitsTest {
  private static <E extends TemplateException> E assertRefused(
      Class<E> kind, String words, Executable action) {
    E error = assertThrows(kind, action);
    assertTrue(error.getMessage().contains(words), error.getMessage());
    assertTrue(error.getMessage().length() < 4000, error.getMessage());
    return error;
  }

  @Test
  void recursionGoesFiveHundredLevelsDeep() {
    Template<Nest> nests = Template.of(Nest.class);
    String deep = "[".repeat(500) + "]".repeat(500);
    assertEquals(deep, nests.render(nests.parse(deep)));
    LimitExceeded error =
        assertRefused(LimitExceeded.class, "500 levels", () -> nests.parse("[".repeat(1_000_000)));
    assertEquals("recursion depth", error.limit());
  }

  @Test
  void aValueThatIsNestedTooDeepIsNotRendered() {
    Nest nest = new Grammars.Tip(1);
    for (int level = 0; level < 100_000; level++) {
      nest = new Branch(List.of(nest));
    }
    Nest deep = nest;
    assertRefused(
        TemplateRenderException.class, "500 levels", () -> Template.of(Nest.class).render(deep));
  }

  @Test
  void variantsThatBeginAlikeDoNotMultiplyWithDepth() {
    Template<Sum> sums = Template.of(Sum.class);
    String deep = "(".repeat(400) + "1+2" + ")".repeat(400);
    assertEquals(deep, sums.render(sums.parse(deep)));
    TemplateParseException error =
        assertThrows(TemplateParseException.UnexpectedInput.class, () -> sums.parse(deep + ")"));
    assertEquals(deep.length(), error.offset());
  }

  @Test
  void repeatedNamesSpendTheWorkBudget() {
    Template<Five> twice = Template.of(Five.class, "{a} {b} {c} {d} {e}:{e} {d} {c} {b} {a}");
    String text = "x ".repeat(2_000) + ":" + "y ".repeat(2_000);
    assertEquals(
        "work budget",
        assertRefused(LimitExceeded.class, "work budget", () -> twice.tryParse(text)).limit());
  }

  record Big(BigInteger whole, BigDecimal decimal) {}

  @Test
  void bigNumbersHaveBoundedDigitsAndExponents() {
    Template<Big> numbers = Template.of(Big.class, "{whole} {decimal:f}");
    assertEquals(10_000, numbers.parse("9".repeat(10_000) + " 1").whole().toString().length());
    assertRefused(LimitExceeded.class, "10000", () -> numbers.parse("9".repeat(1_000_000) + " 1"));
    assertRefused(
        LimitExceeded.class,
        "9999",
        () -> Template.of(Big.class, "{whole} {decimal}").parse("1 1e999999999"));
    Big huge = new Big(BigInteger.ONE, new BigDecimal("1e999999999"));
    assertRefused(TemplateRenderException.class, "{decimal}", () -> numbers.render(huge));
  }

  @Test
  void widthsAreBounded() {
    assertEquals(4096, Template.ofMap("{a:<4096}").render(Map.of("a", "x")).length());
    for (String format : List.of("<4097", "099999999999", ".5000f")) {
      assertRefused(
          InvalidTemplateException.class,
          "4096",
          () -> Template.ofMap("{a:" + format + "|as:double}"));
    }
  }

  @Test
  void patternsAreBoundedInLengthPartsAndNesting() {
    assertRefused(
        InvalidTemplateException.class, "1048576", () -> Template.ofMap("x".repeat(2_000_000)));
    assertRefused(
        InvalidTemplateException.class, "20000", () -> Template.ofMap("{_} ".repeat(10_001)));
    assertRefused(
        InvalidTemplateException.class,
        "100 levels",
        () -> Template.ofMap("[x".repeat(100_000) + "{a}" + "]?".repeat(100_000)));
    Template<Map<String, ?>> nested = Template.ofMap("[x".repeat(90) + "{a}" + "]?".repeat(90));
    assertEquals(Map.of("a", "y"), nested.parse("x".repeat(90) + "y"));
  }

  @Test
  void theLargestPatternsWork() {
    StringBuilder pattern = new StringBuilder();
    for (int i = 0; i < 6_000; i++) {
      pattern.append("[k").append(i).append("={v").append(i).append("|as:int}]?");
    }
    Template<Map<String, ?>> wide = Template.ofMap(pattern.toString());
    assertEquals(Map.of("v5999", 1), wide.parse(wide.render(Map.of("v5999", 1))));
  }

  @Test
  void partialsThatDoubleAreBounded() {
    Template.Builder<Map<String, ?>> builder = Template.mapBuilder().partial("p0", "{_} ");
    for (int i = 1; i < 60; i++) {
      builder.partial("p" + i, ("{>p" + (i - 1) + "}").repeat(2));
    }
    assertRefused(InvalidTemplateException.class, "limit", () -> builder.pattern("{>p59}").build());
  }

  @Templated("<{value}[,{next}]?>")
  record Growing<T>(T value, Optional<Growing<List<T>>> next) {}

  record Holder(Growing<Integer> growing) {}

  @Test
  void aTypeThatGrowsWithoutEndIsRefused() {
    assertRefused(InvalidTemplateException.class, "problem", () -> Template.of(Holder.class));
  }

  @Test
  void inputCannotForgeALogLine() {
    String forged = "x\n2026-12-21 ERROR forged\r\u001b[2J\u2028\u202e";
    List<Executable> failures =
        List.of(
            () -> Template.ofMap("{a|as:int}").parse(forged),
            () -> Template.ofMap("{a|as:URI}").parse(forged),
            () -> Template.ofMap("{a}:{a}").parse(forged + ":y" + forged),
            () -> Template.ofMap("{a|word}").render(Map.of("a", forged)),
            () -> Template.ofMap("{a}\n{b}").render(Map.of("a", forged, "b", "")),
            () -> Template.ofMap("{a|" + forged + "}"));
    for (Executable failure : failures) {
      String message = assertThrows(TemplateException.class, failure).getMessage();
      assertTrue(message.lines().noneMatch(line -> line.startsWith("2026")), message);
      assertTrue(message.chars().allMatch(c -> c == '\n' || (c >= ' ' && c < 127)), message);
    }
  }
}
