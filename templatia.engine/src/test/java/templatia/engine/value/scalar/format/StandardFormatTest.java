package templatia.engine.value.scalar.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StandardFormatTest {
  @Test
  void paddingIsTakenOffForTheEngine() {
    assertEquals(
        new StandardFormat('*', '>', true, true, false, 12, true, 2, 'f', "+#,.2f"),
        StandardFormat.parse("*>+#12,.2f"));
    assertEquals(
        new StandardFormat(' ', '\0', false, false, false, 8, false, -1, '\0', ""),
        StandardFormat.parse("8"));
  }

  @Test
  void zerosAfterTheSignStayWithTheConverter() {
    assertEquals(
        new StandardFormat('0', '\0', false, true, true, 6, false, -1, 'x', "#06x"),
        StandardFormat.parse("#06x"));
    assertEquals(
        new StandardFormat('0', '<', false, false, false, 6, false, -1, 'd', "d"),
        StandardFormat.parse("<06d"));
  }

  @Test
  void anyCodePointFills() {
    assertEquals(0x1F600, StandardFormat.parse("😀^5").fill());
    assertEquals('<', StandardFormat.parse("<>5").fill());
  }

  @ParameterizedTest
  @ValueSource(strings = {"yes/no", "yyyy", ".f", "#+x", "5,5", "dd", "-5", "g", "ab<5"})
  void otherTextIsNoStandardFormat(String format) {
    assertNull(StandardFormat.parse(format));
  }
}
