package templatia.engine.value.scalar.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import templatia.api.TemplateParseException.LimitExceeded;
import templatia.engine.value.scalar.Checked;

class FractionTest {
  @Test
  void withoutAFormatTheTextIsJavas() {
    Checked.of(Double.class).bothWays(1.5, "1.5");
    Checked.of(Double.class).bothWays(-0.0, "-0.0");
    Checked.of(Double.class).bothWays(1e10, "1.0E10");
    Checked.of(Float.class).bothWays(0.1f, "0.1");
  }

  @Test
  void theSpecialValuesAreJavasUnderEveryFormat() {
    Checked.of(Double.class).bothWays(Double.NaN, "NaN");
    Checked.of(Double.class, ".2f").bothWays(Double.NEGATIVE_INFINITY, "-Infinity");
    Checked.of(Double.class, "+.1%").bothWays(Double.POSITIVE_INFINITY, "+Infinity%");
    Checked.of(Float.class, "06.2f").bothWays(Float.NaN, "000NaN");
  }

  @Test
  void javasOtherSpellingsAreNoNumbers() {
    String[] texts = {"", ".", "1.", "1d", "1f", " 1", "1e", "e1", "0x1p3", "1,5", "nan", "1.2.3"};
    Checked.of(Double.class).rejects("expected a number such as 1234.5", texts);
    Checked.of(BigDecimal.class).rejects("expected a number such as 1234.50", texts);
  }

  @Test
  void overflowIsAnErrorInBothDirections() {
    Checked.of(Float.class)
        .rejects("it is outside the range -3.4028235E38 to 3.4028235E38", "1e39", "-1e39");
    Checked.of(Double.class, ".0e")
        .refuses(
            "the format would round it past the largest double; raise the precision",
            Double.MAX_VALUE);
  }

  @Test
  void shortDecimalsAreReadAsTheJdkReadsThem() {
    Random random = new Random(754);
    Checked<Double> doubles = Checked.of(Double.class);
    Checked<Float> floats = Checked.of(Float.class);
    for (int round = 0; round < 5000; round++) {
      long digits = random.nextLong() >> random.nextInt(64);
      String text = BigDecimal.valueOf(digits, random.nextInt(18)).toPlainString();
      assertEquals(Double.valueOf(text), doubles.read(text), text);
      assertEquals(Float.valueOf(text), floats.read(text), text);
    }
  }

  @Test
  void everyValueComesBackUnlessTheFormatRounds() {
    Random random = new Random(1985);
    for (String format : List.of("", "+", ",", "#", "030", ".17e")) {
      Checked<Double> doubles = Checked.of(Double.class, format);
      Checked<Float> floats = Checked.of(Float.class, format);
      for (int round = 0; round < 200; round++) {
        double wide = Double.longBitsToDouble(random.nextLong());
        float narrow = Float.intBitsToFloat(random.nextInt());
        assertEquals(wide, doubles.read(doubles.write(wide)));
        assertEquals(narrow, floats.read(floats.write(narrow)));
      }
    }
  }

  @Test
  void aPercentageWithDigitsEnoughComesBackWherePythonsWouldNot() {
    Random random = new Random(100);
    Checked<Double> percent = Checked.of(Double.class, ".20%");
    for (int round = 0; round < 500; round++) {
      double value = 0.01 + random.nextDouble();
      assertEquals(value, percent.read(percent.write(value)));
    }
  }

  @Test
  void aDecimalKeepsItsScale() {
    for (String text : List.of("1.50", "0.000", "-0.00000001", "1E+3", "1.0E-50", "0E+2")) {
      Checked.of(BigDecimal.class).bothWays(new BigDecimal(text), text);
    }
    Checked.of(BigDecimal.class, "e").bothWays(new BigDecimal("1500.0"), "1.5000e+03");
  }

  @Test
  void aScaleThatTheFormatCannotShowIsWrittenOutAsZeros() {
    assertEquals("1000", Checked.of(BigDecimal.class, "f").write(new BigDecimal("1E+3")));
    assertEquals("-1,200", Checked.of(BigDecimal.class, ",f").write(new BigDecimal("-1.2E+3")));
    assertEquals("0", Checked.of(BigDecimal.class, "f").write(new BigDecimal("0E+2")));
    assertEquals("50%", Checked.of(BigDecimal.class, "%").write(new BigDecimal("0.5")));
  }

  @Test
  void aDecimalIsNeverWrittenAsNegativeZero() {
    assertEquals("0.00", Checked.of(BigDecimal.class, ".2f").write(new BigDecimal("-0.001")));
  }

  @Test
  void aDecimalHasALimitedExponentInBothDirections() {
    Checked<BigDecimal> decimals = Checked.of(BigDecimal.class);
    decimals.bothWays(new BigDecimal("1E+9999"), "1E+9999");
    decimals.refuses(
        "the number's exponent is outside the range -9999 to 9999", new BigDecimal("1E+10000"));
    for (String text : List.of("1e10000", "1e-10000", "1e99999999999999999999")) {
      assertEquals(
          "number exponent",
          assertInstanceOf(LimitExceeded.class, decimals.rejection(text)).limit());
    }
  }

  @Test
  void aLocaleGivesTheMarksButNeverTheDigits() {
    Checked.of(BigDecimal.class, ",.2f", "de-DE").bothWays(new BigDecimal("2450.75"), "2.450,75");
    Checked.of(Double.class, "", "de-DE").bothWays(2450.75, "2450,75");
    Checked.of(Integer.class, ",", "de-DE").bothWays(1_234_567, "1.234.567");
    Checked.of(Double.class, ",.1f", "ar-EG").bothWays(1234.5, "1,234.5");
  }

  @Test
  void aLookAlikeOfTheGroupMarkIsRead() {
    assertEquals(1234.5, Checked.of(Double.class, ",.1f", "fr-FR").read("1\u00a0234,5"));
    assertEquals(1234.5, Checked.of(Double.class, ",.1f", "de-CH").read("1'234.5"));
  }

  @Test
  void anotherLocalesPointIsNotTakenForAGroupMark() {
    Checked.of(Double.class, ",.2f", "de-DE")
        .rejects("expected a number such as 1.234,50", "2450.75", "0.500", "1.5");
  }

  @Test
  void anUnknownLanguageOrAWholeNumbersFormatIsInvalid() {
    assertEquals(
        "this Java runtime has no number symbols for \"xx\"; check the tag, or add the module"
            + " jdk.localedata",
        assertThrows(IllegalArgumentException.class, () -> Checked.of(Double.class, "", "xx"))
            .getMessage());
    assertEquals(
        "x is for whole numbers; use f, e or %, as in .2f",
        Checked.reasonAgainstFormat(Double.class, "x"));
  }
}
