package templatia.engine.value.scalar.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import templatia.api.TypeConverter;
import templatia.engine.value.scalar.Checked;

/** The short cuts against the JDK. {@code -Dtemplatia.rounds=10000000} runs them longer. */
class ShortcutsTest {
  private static final int ROUNDS = Integer.getInteger("templatia.rounds", 50_000);

  private final Random random = new Random(5);

  @Test
  void aDoubleIsWrittenAsJavaWritesIt() {
    TypeConverter<Double> doubles = Checked.of(Double.class).converter();
    for (double edge :
        new double[] {0, -0.0, 0.001, 0.000999, 9_999_999.999999, 1e7, 0.125, 1024}) {
      assertEquals(Double.toString(edge), doubles.render(edge));
    }
    for (int round = 0; round < ROUNDS; round++) {
      double number = BigDecimal.valueOf(digits(), random.nextInt(9)).doubleValue();
      assertEquals(Double.toString(number), doubles.render(number));
      assertEquals(Double.toString(Math.nextUp(number)), doubles.render(Math.nextUp(number)));
    }
  }

  @Test
  void aDecimalIsReadWithItsScale() {
    Checked<BigDecimal> decimals = Checked.of(BigDecimal.class);
    for (String text : List.of("-0.00", "+007.10", "999999999999999999", "9999999999999999999")) {
      assertEquals(new BigDecimal(text), decimals.read(text));
    }
    for (String text : List.of("", "-", ".", "1.2.3", "1..2", "1-2")) {
      assertNull(decimals.converter().parseOrNull(text, 0, text.length()), text);
    }
    for (int round = 0; round < ROUNDS; round++) {
      BigDecimal value = BigDecimal.valueOf(digits(), random.nextInt(20));
      String text = value.toPlainString();
      assertEquals(value, decimals.converter().parseOrNull(text, 0, text.length()));
    }
  }

  @Test
  void aDoubleAndAFloatAreReadAsJavaReadsThem() {
    Checked<Double> doubles = Checked.of(Double.class);
    Checked<Float> floats = Checked.of(Float.class);
    for (String text :
        List.of("-0", "-0.0", "+0.000000000000001", ".5", "999999999999999", "9999999999999999")) {
      assertEquals(Double.parseDouble(text), doubles.read(text), text);
      assertEquals(Float.parseFloat(text), floats.read(text), text);
    }
    for (int round = 0; round < ROUNDS; round++) {
      String text = BigDecimal.valueOf(digits(), random.nextInt(17)).toPlainString();
      assertEquals(Double.parseDouble(text), doubles.converter().parse(text), text);
      assertEquals(Float.parseFloat(text), floats.converter().parse(text), text);
    }
  }

  private long digits() {
    return random.nextLong() >> random.nextInt(64);
  }
}
