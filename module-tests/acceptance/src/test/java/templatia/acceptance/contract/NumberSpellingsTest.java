package templatia.acceptance.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import templatia.api.Template;
import templatia.api.TemplateParseException;

/** Foreign spellings of numbers are read, but never at the cost of the usual reading. */
class NumberSpellingsTest {
  /** Enough calls for a template to get generated code. */
  private static final int HOT = 5100;

  public enum Unit {
    EUR,
    USD
  }

  public record Price(double amount, Unit unit) {}

  public record Counts(List<Integer> counts) {}

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          {a|as:double|locale:sv-SE}                  ~ −4,5         ~ {a=-4.5}
          {a|as:int|locale:sv-SE};{b}                 ~ −4;x         ~ {a=-4, b=x}
          {a:.3f|as:double};{b}                       ~ 4.1E-02;x    ~ {a=0.041, b=x}
          {a:>9.3f|as:double};                        ~ '  4.1E-02;' ~ {a=0.041}
          {a};{b:,.2f|as:double|locale:fr-FR}         ~ x;12 500,00  ~ {a=x, b=12500.0}
          {a:,.2f|as:double|locale:fr-FR} EUR         ~ 1 500,00 EUR ~ {a=1500.0}
          {a:,d|as:int|locale:fr} {b:,d|as:int|locale:fr} ~ 12 500   ~ {a=12, b=500}
          {a} {b:,d|as:int|locale:fr}                 ~ Bolt 12 500  ~ {a=Bolt 12, b=500}
          {a:,d|as:int|locale:fr} {b}                 ~ 12 500 x     ~ {a=12, b=500 x}
          {a:,d|as:int|locale:sv} {b}                 ~ −12 500 x    ~ {a=-12, b=500 x}
          {a:.2f|as:double}E{b|as:int}                ~ 1.50E3       ~ {a=1.5, b=3}
          {a:.2f|as:double}E{b}                       ~ 1.50E3Ex     ~ {a=1.5, b=3Ex}
          {a};{b:.1f|as:double};{c}                   ~ x;1e1;2.0;y  ~ {a=x;1e1, b=2.0, c=y}
          """)
  void textIsRead(String pattern, String text, String values) {
    Template<Map<String, ?>> template = Template.ofMap(pattern);
    assertTrue(template.explain(text).matched());
    for (int call = 0; call < HOT; call++) {
      assertEquals(values, template.tryParse(text).orElseThrow().toString());
      if (call == 0 || call == HOT - 1) {
        assertEquals(values, template.parse(text).toString());
      }
    }
  }

  @Test
  void aUnitMayStillTouchItsNumber() {
    Template<Price> price = Template.of(Price.class, "{amount:.2f}{unit}");
    assertEquals(new Price(1.5, Unit.EUR), price.parse("1.50EUR"));
    assertEquals(new Price(150, Unit.EUR), price.parse("1.5E+02EUR"));
  }

  @Test
  void aListKeepsItsElements() {
    Template<Counts> counts = Template.of(Counts.class, "{counts:,d|locale:fr-FR|sep:' '}");
    Counts three = new Counts(List.of(1, 200, 300));
    assertEquals(three, counts.parse(counts.render(three)));
  }

  @Test
  void anErrorIsPlacedAfterANumberThatWasRead() {
    Template<Price> price = Template.of(Price.class, "{amount:.2f};{unit}");
    assertEquals(
        9, assertThrows(TemplateParseException.class, () -> price.parse("4.1E-02;GBP")).column());
  }

  @Test
  void aSearchTakesSignsAndExponentsButNoBlanks() {
    assertEquals(
        "[{a=-4.5}, {a=0.041}, {a=12.0}, {a=500.0}]",
        Template.ofMap("{a:,.1f|as:double|locale:sv}")
            .scan("−4,5 och 4,1E-02 och 12 500")
            .toList()
            .toString());
    assertEquals(
        "[{a=1.5, b=3Ex}]",
        Template.ofMap("{a:.2f|as:double}E{b}").scan("1.50E3Ex").toList().toString());
  }

  @Test
  void suchALineCanBeContinued() throws IOException {
    byte[] log = "4.1E-02 failed\n  at x\n".getBytes(StandardCharsets.UTF_8);
    try (Stream<Map<String, ?>> lines =
        Template.ofMap("{a:.3f|as:double} {b}")
            .reader()
            .joinContinuationLines()
            .lines(new ByteArrayInputStream(log))) {
      assertEquals("[{a=0.041, b=failed\n  at x}]", lines.toList().toString());
    }
  }
}
