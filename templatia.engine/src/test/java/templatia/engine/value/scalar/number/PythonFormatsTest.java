package templatia.engine.value.scalar.number;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import templatia.engine.value.scalar.Checked;

/** Each case's text is what {@code format(value, format)} gives in Python 3.11. */
class PythonFormatsTest {
  @ParameterizedTest(name = "{1} as {0}")
  @CsvFileSource(resources = "python-int.txt", delimiter = '|')
  void wholeNumbersAreWrittenAsPythonsIntAndComeBack(String format, long value, String text) {
    Checked.of(Long.class, format).bothWays(value, text);
    Checked.of(BigInteger.class, format).bothWays(BigInteger.valueOf(value), text);
    if (value == (int) value) {
      Checked.of(Integer.class, format).bothWays((int) value, text);
    }
  }

  @ParameterizedTest(name = "{1} as {0}")
  @CsvFileSource(resources = "python-float.txt", delimiter = '|')
  void doublesAreWrittenAndReadAsPythonsFloat(
      String format, double value, String text, double readBack) {
    Checked<Double> doubles = Checked.of(Double.class, format);
    assertEquals(text, doubles.write(value));
    assertEquals(readBack, doubles.read(text));
  }

  @ParameterizedTest(name = "{1} as {0}")
  @CsvFileSource(resources = "python-decimal.txt", delimiter = '|')
  void decimalsAreWrittenAndReadAsPythonsDecimal(
      String format, BigDecimal value, String text, BigDecimal readBack) {
    Checked<BigDecimal> decimals = Checked.of(BigDecimal.class, format);
    assertEquals(text, decimals.write(value));
    assertEquals(readBack, decimals.read(text));
  }
}
