package templatia.acceptance.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static templatia.acceptance.contract.Checks.badValue;
import static templatia.acceptance.contract.Checks.both;
import static templatia.acceptance.contract.Checks.invalid;
import static templatia.acceptance.contract.Checks.mismatch;
import static templatia.acceptance.contract.Checks.refused;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import templatia.api.FormatSpec;
import templatia.api.Template;
import templatia.api.TypeConverter;

/** {@code implied:} and {@code sign:last}. */
class RecordNumbersTest {
  record Entry(BigDecimal amount, long count, double rate) {}

  record Pair(int a, int b) {}

  record Numbers(List<Integer> all) {}

  private static <T> Template<T> of(Class<T> type, String settings) {
    return Template.of(type, "{0" + settings + "}");
  }

  @Test
  void thePointIsImplied() {
    both(of(BigDecimal.class, ":06|implied:2"), new BigDecimal("0.07"), "000007");
    both(of(BigDecimal.class, ":06|implied:2"), new BigDecimal("-12.30"), "-01230");
    both(of(BigDecimal.class, ":+06.2f|implied:2"), new BigDecimal("0.00"), "+00000");
    both(of(BigDecimal.class, "|implied:3"), new BigDecimal("0.007"), "7");
    both(of(BigDecimal.class, ":>6|implied:2"), new BigDecimal("1.50"), "   150");
    both(of(BigDecimal.class, ":03|implied:0"), new BigDecimal("5"), "005");
    both(of(Double.class, ":06d|implied:2"), 0.07, "000007");
    both(of(Float.class, ":04|implied:1"), 12345.5f, "123455");
    both(of(Integer.class, ":06|implied:2"), 7, "000700");
    both(of(BigInteger.class, "|implied:2"), BigInteger.TEN, "1000");
  }

  @Test
  void tiesRoundToEven() {
    assertEquals("0012", of(BigDecimal.class, ":04|implied:2").render(new BigDecimal("0.125")));
    assertEquals("0000", of(BigDecimal.class, ":04|implied:2").render(new BigDecimal("-0.001")));
  }

  @Test
  void onlyDigitsHaveAnImpliedPoint() {
    for (String text : List.of("1.50", "15e1", "1,50", "NaN", "", "-")) {
      mismatch(of(Double.class, "|implied:2"), text);
      mismatch(of(BigDecimal.class, "|implied:2|locale:de"), text);
    }
    badValue(of(Integer.class, "|implied:2"), "707", "0", "707", "not a whole number");
    refused(of(Double.class, "|implied:2"), Double.NaN, "0", "only digits");
  }

  @Test
  void theSignComesLast() {
    both(of(Integer.class, ":06|sign:last"), -42, "00042-");
    both(of(Integer.class, ":06|sign:last"), 42, "000042");
    both(of(Integer.class, ":+06|sign:last"), 42, "00042+");
    both(of(Byte.class, "|sign:last"), Byte.MIN_VALUE, "128-");
    both(of(Long.class, "|sign:last"), Long.MIN_VALUE, "9223372036854775808-");
    both(of(Short.class, ":>6|sign:last"), (short) -42, "   42-");
    both(of(Integer.class, ":#x|sign:last"), -31, "0x1f-");
    both(of(BigInteger.class, ":,|sign:last"), BigInteger.valueOf(-1234), "1,234-");
    both(
        of(BigDecimal.class, ":,.2f|sign:last|locale:de"), new BigDecimal("-1234.50"), "1.234,50-");
    both(of(Double.class, "|sign:last"), -1e-7, "1e-07-");
    both(of(Double.class, ":.1%|sign:last"), -0.125, "12.5%-");
    both(of(Double.class, "|sign:last"), Double.NEGATIVE_INFINITY, "Infinity-");
    assertEquals(42, of(Integer.class, "|sign:last").parse("42+"));
    assertEquals(-4.5, of(Double.class, "|sign:last|locale:sv-SE").parse("4,5\u2212"));
  }

  @Test
  void itComesNowhereElse() {
    for (String text : List.of("-42", "+42", "-42-", "4-2", "42--", "-", "")) {
      mismatch(of(Integer.class, "|sign:last"), text);
      mismatch(of(Double.class, "|sign:last"), text);
      mismatch(of(BigDecimal.class, "|sign:last|implied:1"), text);
    }
    mismatch(of(Byte.class, "|sign:last"), "129-", "outside the range");
  }

  @Test
  void fieldsMayTouch() {
    Template<Entry> template =
        Template.of(
            Entry.class,
            "{amount:09|implied:2|sign:last}{count:+05|sign:last}{rate:>7|implied:4|sign:last}");
    both(template, new Entry(new BigDecimal("-12.34"), 7, -0.5), "00001234-0007+  5000-");
    Random random = new Random(14);
    for (int i = 0; i < 300; i++) {
      Entry entry =
          new Entry(
              BigDecimal.valueOf(random.nextInt(-99_999_999, 99_999_999), 2),
              random.nextInt(-9999, 9999),
              random.nextInt(-999_999, 999_999) / 10_000.0);
      assertEquals(21, template.render(entry).length());
      assertEquals(entry, template.parse(template.render(entry)));
    }
    refused(template, new Entry(BigDecimal.ONE, 10_000, 0), "count");
  }

  @Test
  void aHyphenMayFollow() {
    Template<Pair> template = Template.of(Pair.class, "{a|sign:last}-{b|sign:last}");
    both(template, new Pair(4, -2), "4-2-");
    both(template, new Pair(-4, 2), "4--2");
  }

  @Test
  void theyApplyToElementsAndToValuesOfAMap() {
    both(Template.of(Numbers.class, "{all|sign:last}"), new Numbers(List.of(-1, 2)), "1-,2");
    both(
        Template.ofMap("{n:05|as:BigDecimal|implied:2|sign:last}"),
        Map.of("n", new BigDecimal("-1.25")),
        "0125-");
  }

  @Test
  void mistakesAreNamed() {
    invalid(() -> of(Double.class, "|implied"), "as in implied:2");
    invalid(() -> of(Double.class, "|implied:-1"), "as in implied:2");
    invalid(() -> of(Double.class, ":>8,|implied:2"), "plain decimal digits");
    invalid(() -> of(Integer.class, ":x|implied:2"), "plain decimal digits");
    invalid(() -> of(Double.class, ":.3f|implied:2"), "remove the precision");
    invalid(() -> of(Integer.class, "|sign:first"), "sign:last");
    invalid(() -> of(String.class, "|sign:last"), "no modifier \"sign\"");
  }

  @Test
  void aUsersOwnModifierOfThatNameWins() {
    TypeConverter<String> marked =
        new TypeConverter<>() {
          @Override
          public Class<String> type() {
            return String.class;
          }

          @Override
          public String parse(String text) {
            return text.substring(1);
          }

          @Override
          public String render(String text) {
            return "#" + text;
          }

          @Override
          public TypeConverter<String> withFormat(FormatSpec spec) {
            return this;
          }
        };
    both(
        Template.builder(Integer.class)
            .pattern("{0|implied:2|sign:last}")
            .modifier("implied", marked)
            .modifier("sign", marked)
            .build(),
        -7,
        "##-7");
  }
}
