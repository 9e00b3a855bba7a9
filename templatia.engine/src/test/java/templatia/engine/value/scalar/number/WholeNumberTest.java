package templatia.engine.value.scalar.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import templatia.api.TemplateParseException.LimitExceeded;
import templatia.engine.value.scalar.Checked;

class WholeNumberTest {
  private static final String LONG_RANGE =
      "it is outside the range -9223372036854775808 to 9223372036854775807";

  @Test
  void eachTypeReachesBothEndsOfItsRange() {
    Checked.of(Byte.class).bothWays(Byte.MIN_VALUE, "-128");
    Checked.of(Byte.class).bothWays(Byte.MAX_VALUE, "127");
    Checked.of(Short.class).bothWays(Short.MIN_VALUE, "-32768");
    Checked.of(Short.class).bothWays(Short.MAX_VALUE, "32767");
    Checked.of(Integer.class).bothWays(Integer.MIN_VALUE, "-2147483648");
    Checked.of(Integer.class).bothWays(Integer.MAX_VALUE, "2147483647");
    Checked.of(Long.class).bothWays(Long.MIN_VALUE, "-9223372036854775808");
    Checked.of(Long.class).bothWays(Long.MAX_VALUE, "9223372036854775807");
    Checked.of(BigInteger.class).bothWays(BigInteger.TEN.pow(30), "1" + "0".repeat(30));
  }

  @Test
  void overflowIsAnErrorThatNamesTheRange() {
    Checked.of(Byte.class).rejects("it is outside the range -128 to 127", "128", "-129");
    Checked.of(Byte.class, "x").rejects("it is outside the range -128 to 127", "ff");
    Checked.of(Long.class)
        .rejects(LONG_RANGE, "9223372036854775808", "-9223372036854775809", "18446744073709551617");
    Checked.of(Long.class, "x").rejects(LONG_RANGE, "8000000000000000", "10000000000000001");
    Checked.of(Long.class, ",").rejects(LONG_RANGE, "9,223,372,036,854,775,808");
    Checked.of(Long.class, "e").rejects(LONG_RANGE, "1e19");
  }

  @Test
  void aSignAndLeadingZerosAreRead() {
    assertEquals(7, Checked.of(Integer.class).read("+007"));
    assertEquals(0, Checked.of(Integer.class).read("-0"));
    assertEquals(Long.MIN_VALUE, Checked.of(Long.class).read("-009223372036854775808"));
  }

  @Test
  void onlyAsciiDigitsAreANumber() {
    String[] texts = {
      "", "-", "+", " 1", "1 ", "1L", "1.0", "1e3", "1,000", "--1", "0x1", "٣", "１"
    };
    Checked.of(Integer.class).rejects("expected a whole number such as 42", texts);
    Checked.of(BigInteger.class).rejects("expected a whole number such as 1234", texts);
  }

  @Test
  void aWidthIsALeastLengthInBothDirections() {
    Checked<Integer> padded = Checked.of(Integer.class, "05d");
    padded.bothWays(1_234_567, "1234567");
    padded.rejects("expected a whole number of at least 5 characters, such as 00042", "42");
  }

  @Test
  void hexadecimalIsReadInEitherCaseAndNeedsThePrefixOfItsFormat() {
    assertEquals(0xAB, Checked.of(Integer.class, "#x").read("0XaB"));
    Checked.of(Integer.class, "#x").rejects("expected a whole number such as 0x2a", "ab", "0x");
    Checked.of(Integer.class, "x").rejects("expected a whole number such as 2a", "0xab", "g");
    Checked.of(Integer.class, "b").rejects("expected a whole number such as 101010", "102");
  }

  @Test
  void groupMarksAreOptionalButMustBeInTheirPlaces() {
    Checked<Integer> grouped = Checked.of(Integer.class, ",");
    assertEquals(1_234_567, grouped.read("1234567"));
    grouped.rejects(
        "expected a whole number such as 1,234", "1,23", "1,2345", ",123", "1234,567", "0,500");
  }

  @Test
  void aFormatWithAFractionNeverRoundsAWholeNumber() {
    Checked.of(Integer.class, ".2f").rejects("it is not a whole number", "1.50");
    Checked.of(Integer.class, ".1e")
        .refuses(
            "the format would round it to another whole number; raise the precision, or use d",
            1234);
  }

  @Test
  void aNumberHasALimitedLengthInBothDirections() {
    Checked<BigInteger> big = Checked.of(BigInteger.class);
    big.bothWays(BigInteger.TEN.pow(9_999), "1" + "0".repeat(9_999));
    big.refuses("the number is longer than 10000 characters", BigInteger.TEN.pow(10_000));
    assertEquals(
        "number length",
        assertInstanceOf(LimitExceeded.class, big.rejection("1".repeat(10_001))).limit());
  }

  @Test
  void aFormatThatDoesNotSuitSaysWhy() {
    assertEquals(
        "a whole number has no precision; remove it, or write .2f",
        Checked.reasonAgainstFormat(Integer.class, ".2"));
    assertEquals(
        "only decimal digits are grouped; remove the comma",
        Checked.reasonAgainstFormat(Long.class, ",x"));
    assertEquals(
        "a width or precision is at most 4096; use a smaller one",
        Checked.reasonAgainstFormat(Integer.class, "099999999999999999999"));
    assertEquals(
        "a number's format is [[fill]<>^][+][#][0][width][,][.precision][d x X o b e f %],"
            + " as in 05d, #x or ,.2f",
        Checked.reasonAgainstFormat(Integer.class, "%05d"));
  }
}
