package templatia.engine.value.scalar.number;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import templatia.api.TemplateParseException.LimitExceeded;
import templatia.engine.value.scalar.Checked;

/** Any text near a number is read within the shape, or is rejected in the converter's own words. */
class DamagedNumberTest {
  private static final String EDITS = "0019,,..+-eExXbf% ";
  private static final List<String> FRACTION_FORMATS =
      List.of("+", ",", "08", "010,", ".2f", ",.2f", "#.0f", "#.0e", "e", ".1%", "#,.0%");

  private final Random random = new Random(6);

  @Test
  void wholeNumbers() {
    for (String format : List.of("d", "x", "#X", "#010b", "#o")) {
      damage(Long.class, format, -31_000L);
      damage(BigInteger.class, format, BigInteger.valueOf(31_000));
    }
    for (String format : FRACTION_FORMATS) {
      damage(Short.class, format, (short) 3000);
      damage(BigInteger.class, format, BigInteger.valueOf(-3000));
    }
  }

  @Test
  void fractions() {
    for (String format : FRACTION_FORMATS) {
      damage(Double.class, format, -1234.5);
      damage(Float.class, format, 1e-7f);
      damage(BigDecimal.class, format, new BigDecimal("1234.50"));
    }
  }

  private <T> void damage(Class<T> type, String format, T value) {
    for (String locale : List.of("en", "de")) {
      Checked<T> checked = Checked.of(type, format, locale);
      String sound = checked.write(value);
      for (int round = 0; round < 150; round++) {
        check(checked, damaged(sound));
      }
    }
  }

  private String damaged(String sound) {
    StringBuilder text = new StringBuilder(sound);
    for (int edits = random.nextInt(3); edits >= 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      int letter = random.nextInt(EDITS.length());
      text.replace(at, at + random.nextInt(4), EDITS.substring(letter, letter + random.nextInt(2)));
    }
    return text.toString();
  }

  private static <T> void check(Checked<T> checked, String text) {
    if (checked.converter().parseOrNull(text, 0, text.length()) != null) {
      checked.read(text);
      return;
    }
    RuntimeException error = checked.rejection(text);
    assertTrue(
        error.getClass() == IllegalArgumentException.class || error instanceof LimitExceeded,
        () -> text + ": " + error);
  }
}
