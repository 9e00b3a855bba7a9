package templatia.engine.value.scalar.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import templatia.api.TemplateParseException.LimitExceeded;
import templatia.api.TypeConverter;
import templatia.engine.value.scalar.Checked;

class ForeignNumberTest {
  @Test
  void aLocalesOwnMinusSignIsReadForEveryType() {
    assertEquals(-4.5, foreign(Double.class, "", "sv-SE").read("\u22124,5"));
    assertEquals(-0.045f, foreign(Float.class, "e", "sv-SE").read("\u22124,5e\u221202"));
    assertEquals(new BigDecimal("-0.045"), foreign(BigDecimal.class, "%", "fi").read("\u22124,5%"));
    assertEquals(-4, foreign(Integer.class, "", "sv-SE").read("\u22124"));
    assertEquals(-4, foreign(Integer.class, "03", "sv-SE").read("\u221204"));
    assertEquals(-4L, foreign(Long.class, ".1f", "nb").read("\u22124,0"));
    assertEquals(BigInteger.valueOf(-31), foreign(BigInteger.class, "#x", "sv").read("\u22120x1f"));
    assertEquals("-4,5", foreign(Double.class, "", "sv-SE").write(-4.5));
  }

  @Test
  void whatTheJdkWritesInAnyLocaleIsRead() {
    for (Locale locale : Locale.getAvailableLocales()) {
      String tag = locale.toLanguageTag();
      DecimalFormat jdk = (DecimalFormat) NumberFormat.getInstance(Locale.forLanguageTag(tag));
      if (jdk.getDecimalFormatSymbols().getZeroDigit() == '0') {
        assertEquals(-12345.5, foreign(Double.class, ",.1f", tag).read(jdk.format(-12345.5)), tag);
      }
    }
  }

  @Test
  void directionMarksStandOnlyAtTheSign() {
    Checked<Integer> hebrew = foreign(Integer.class, "", "he");
    assertEquals(-4, hebrew.read("\u200e-4"));
    assertEquals(4, hebrew.read("\u200f\u200e+4"));
    assertEquals(-4, foreign(Integer.class, "", "ar-EG").read("\u061c-4"));
    assertEquals(-4, foreign(Integer.class, "", "fa").read("\u200e\u22124"));
    hebrew.rejects("expected a whole number such as 42", "1\u200e2", "\u200e", "\u22124");
  }

  @Test
  void anExponentIsReadUnderF() {
    assertEquals(0.041, foreign(Double.class, ".3f", "und").read("4.1E-02"));
    assertEquals(0.041f, foreign(Float.class, ",.3f", "de").read("4,1e-2"));
    assertEquals(new BigDecimal("0.041"), foreign(BigDecimal.class, "f", "und").read("4.1E-02"));
    assertEquals(4100, foreign(Integer.class, ".0f", "und").read("4.1E+03"));
    foreign(Integer.class, ".0f", "und").rejects("it is not a whole number", "4.1E-02");
    assertInstanceOf(LimitExceeded.class, foreign(Long.class, "f", "und").rejection("1E999999"));
    assertEquals("0.041", foreign(Double.class, ".3f", "und").write(0.041));
  }

  @Test
  void anyBlankOrApostropheStandsForTheLocalesOwn() {
    for (String blank : List.of(" ", "\u00a0", "\u202f", "\u2009", "\u2007")) {
      assertEquals(12500.0, foreign(Double.class, ",.2f", "fr-FR").read("12" + blank + "500,00"));
      assertEquals(-1200, foreign(Integer.class, ",", "sv").read("\u22121" + blank + "200"));
    }
    for (String mark : List.of("'", "\u2019", "\u2018", "\u02bc", "\u00b4")) {
      assertEquals(12500.0, foreign(Double.class, ",.2f", "de-CH").read("12" + mark + "500.00"));
    }
    foreign(Integer.class, ",", "fr-FR")
        .rejects("expected a whole number such as 1\u202f234", "12 50", " 500", "1  000", "0 500");
  }

  @Test
  void theUsualConvertersReadNoneOfThis() {
    Checked.of(Double.class, ".3f").rejects("expected a number such as 1234.500", "4.1E-02");
    Checked.of(Integer.class, ",", "sv")
        .rejects("expected a whole number such as 1\u00a0234", "12 500", "\u22124");
  }

  @Test
  void aConverterWithNoOtherSpellingsStaysItself() {
    for (Class<?> type : List.of(Integer.class, Double.class, String.class)) {
      TypeConverter<?> converter = Checked.of(type).converter();
      assertSame(converter, ForeignNumberConverter.around(converter, null, true));
      assertSame(converter, ForeignNumberConverter.around(converter, Locale.GERMANY, true));
    }
  }

  @Test
  void theShapeCoversWhateverIsRead() {
    Random random = new Random(2212);
    List<String> pieces =
        List.of("1", "500", ",", ".", " ", "-", "+", "\u2212", "\u200e", "E", "%", "Infinity");
    for (String tag : List.of("sv", "fa", "he", "fr")) {
      for (String format : List.of("", ",.2f", "04", ".1%")) {
        for (Class<?> type : List.of(Integer.class, Double.class)) {
          Checked<?> checked = foreign(type, format, tag);
          for (int round = 0; round < 500; round++) {
            StringBuilder built = new StringBuilder();
            random.ints(1 + round % 4, 0, pieces.size()).forEach(i -> built.append(pieces.get(i)));
            String text = built.toString();
            if (checked.converter().parseOrNull(text, 0, text.length()) == null) {
              checked.rejection(text);
            } else {
              checked.read(text);
            }
          }
        }
      }
    }
  }

  private static <T> Checked<T> foreign(Class<T> type, String format, String tag) {
    TypeConverter<T> usual = Checked.of(type, format, tag).converter();
    return new Checked<>(ForeignNumberConverter.around(usual, Locale.forLanguageTag(tag), true));
  }
}
