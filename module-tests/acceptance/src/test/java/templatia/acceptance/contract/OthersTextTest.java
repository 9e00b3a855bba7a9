package templatia.acceptance.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static templatia.acceptance.contract.Checks.both;
import static templatia.acceptance.contract.Checks.invalid;
import static templatia.acceptance.contract.Checks.mismatch;
import static templatia.acceptance.contract.Checks.refused;
import static templatia.api.TemplateOption.LOOSE_SPACES;
import static templatia.api.TemplateOption.STRICT;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import templatia.api.Template;
import templatia.api.Templated;

/** Text that people and other programs write, and text that they are to read. */
class OthersTextTest {
  record Amount(String label, double sum) {}

  private static Map<String, ?> ab(Object a, Object b) {
    return Map.of("a", a, "b", b);
  }

  @Test
  void aLineThatIsCutShortGivesNoEmptyValues() {
    Template<Map<String, ?>> users = Template.ofMap("{user} {host} {shell}", LOOSE_SPACES);
    for (String text : List.of("ann", "ann ", "ann db1", "ann   db1", "")) {
      mismatch(users, text, "Expected \" \"");
    }
    both(users, Map.of("user", "ann", "host", "", "shell", ""), "ann  ");
    both(users, Map.of("user", "ann", "host", "db1", "shell", ""), "ann db1 ");
    both(users, Map.of("user", "", "host", "", "shell", ""), "  ");
  }

  @Test
  void aLastBlankIsOptionalWhereItHidesNoLoss() {
    assertEquals(ab("k", ""), Template.ofMap("{a}: {b}", LOOSE_SPACES).parse("k:"));
    assertEquals(Map.of("a", "k"), Template.ofMap("{a} {b?}", LOOSE_SPACES).parse("k"));
    assertEquals(ab(7, ""), Template.ofMap("{a|as:int} {b}", LOOSE_SPACES).parse("7"));
    mismatch(Template.ofMap("{a|as:int} {b}", LOOSE_SPACES, STRICT), "7");
  }

  @Test
  void csvQuotesEverySeparatorOfThePattern() {
    both(Template.ofMap("{a|csv};{b|csv:excel}"), ab("x", "v;=1+1"), "x;\"v;=1+1\"");
    both(Template.ofMap("{a|csv}\t{b|csv}"), ab("x", "v\tw"), "x\t\"v\tw\"");
    both(Template.ofMap("{a|csv}:{b|csv};"), ab("x;y", "v:w"), "\"x;y\":\"v:w\";");
  }

  @Test
  void csvReadsACommaThatIsNoSeparator() {
    Template<Map<String, ?>> semicolons = Template.ofMap("{a|csv};{b|csv}");
    assertEquals(ab("Tea", "3,5"), semicolons.parse("Tea;3,5"));
    assertEquals(ab("x", "y;z"), semicolons.parse("x;y;z"));
    mismatch(Template.ofMap("{a|csv};{b|csv}", STRICT), "x;y;z", "{b}", "\";\"");
    mismatch(Template.ofMap("{a|csv},{b|csv}"), "x,y,z", "{b}", "in quotes");
    mismatch(Template.ofMap("{a|csv}"), "x,y", "{a}", "in quotes");
    assertEquals(
        ab("Tea", 3.5), Template.ofMap("{a|csv};{b|as:double|locale:de|csv}").parse("Tea;3,5"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{a},{b}", "{a|csv},{b|csv}"})
  void theArgumentOfEscapeHolds(String pattern) {
    both(
        Template.mapBuilder().pattern(pattern).escape("csv:excel").build(),
        ab("=1+1", "@x"),
        "'=1+1,'@x");
  }

  @Test
  void aNumberIsNotMarkedAsText() {
    Template<Amount> amounts = Template.of(Amount.class, "{label|csv:excel},{sum|csv:excel}");
    both(amounts, new Amount("-7.5", -7.5), "'-7.5,-7.5");
    assertEquals(new Amount("x", -7.5), amounts.parse("x,'-7.5"));
    both(amounts, new Amount("x", Double.NEGATIVE_INFINITY), "x,'-Infinity");
    assertEquals("-3", Template.ofMap("{a|csv:excel}").render(Map.of("a", -3)));
  }

  @Test
  void htmlEndsAtTheQuoteOfItsAttribute() {
    mismatch(Template.ofMap("<a title=\"{v|html}\">"), "<a title=\"x\" id=\"y\">", "{v}", "markup");
    mismatch(Template.ofMap("<a href='/{v|html}/'>"), "<a href='/x' id='y/'>", "{v}", "markup");
    mismatch(Template.ofMap("<a id={v|html} lang=en>"), "<a id=x>y lang=en>", "{v}", "markup");
    assertEquals(
        Map.of("v", "it's > 1"),
        Template.ofMap("<a title=\"{v|html}\">").parse("<a title=\"it's > 1\">"));
    assertEquals(
        Map.of("v", "1 > \"0\""), Template.ofMap("<p>{v|html}</p>").parse("<p>1 > \"0\"</p>"));
    assertEquals(Map.of("v", "1 > 0"), Template.ofMap("{v|html}").parse("1 > 0"));
  }

  @Test
  void rawQuotesKeepTheirEscapes() {
    Template<Map<String, ?>> template = Template.ofMap("{a|quoted:raw} {b|quoted:raw}");
    both(template, ab("x\\\" \\\"y", "\\x16\\\\"), "\"x\\\" \\\"y\" \"\\x16\\\\\"");
    mismatch(template, "\"x\" \"y\\\"", "closing quote is missing");
    refused(template, ab("x\"", ""), "a", "quote without a backslash");
    refused(template, ab("", "x\\"), "b", "ends in a backslash");
    invalid(() -> Template.ofMap("{a|quoted:json}"), "no argument but raw");
  }

  @Test
  void aHyphenAfterAWordIsNoSign() {
    Template<Map<String, ?>> numbers = Template.ofMap("{n|as:int}");
    assertEquals(
        List.of(3, 9, 7, -2, -4),
        numbers.scan("rows 3-9 id-7 at -2 x=-4").map(found -> found.get("n")).toList());
    assertEquals(
        "[{z=+02:00}]",
        Template.ofMap("{z|as:ZoneOffset}").scan("10:15+02:00").toList().toString());
  }

  @Test
  void aRegexIsNoFormat() {
    invalid(() -> Template.ofMap("/item/{id:[0-9]+}"), "|chars:0-9", "|as:int");
    invalid(() -> Template.ofMap("/item/{id:\\d+}"), "|chars:0-9");
    invalid(() -> Template.ofMap("/item/{id:[^/]+}"), "|without:/");
    invalid(() -> Template.ofMap("/item/{id:int}", STRICT), "|as:int");
    invalid(() -> Template.of(Amount.class, "{label:[a-z]+} {sum}"), "|chars:a-z");
    assertEquals(
        "2031-03/09",
        Template.ofMap("{day:[yyyy-MM]/dd}").render(Map.of("day", LocalDate.of(2031, 3, 9))));
  }

  @Test
  void aBareCommaOrBracketIsReadOnlyWhereNothingElseIs() {
    record Two(String a, String b) {}
    Checks.both(Template.of(Two.class, "{a};{b|csv}"), new Two("x;y,z", "w"), "x;y,z;w");
    Checks.both(Template.of(Two.class, "{a}: {b|html}"), new Two("re: a>b", "hi"), "re: a>b: hi");
    Checks.both(Template.of(Two.class, "{a};{b|csv|html}"), new Two(";,a", "b"), ";,a;b");
    Checks.both(Template.of(Two.class, "{a};{b|csv|html}"), new Two(";x,a", "b"), ";x,a;b");
    assertEquals(new Two("x", "y,z"), Template.of(Two.class, "{a};{b|csv}").parse("x;y,z"));
  }

  @Test
  void aPaddedQuotationMayStandBeforeAQuote() {
    record One(String v) {}
    Checks.both(Template.of(One.class, "\"{v:<6|csv}\""), new One("a\"b"), "\"\"a\"\"b\"\"");
  }

  @Test
  void aTraceBlamesWhatParseBlames() {
    Template<Map<String, ?>> pairs = Template.ofMap("{a:.2f|as:double};{b|as:int}");
    String problem = Checks.mismatch(pairs, "4.1E-02;x", "{b}").problem();
    assertTrue(pairs.explain("4.1E-02;x").toString().contains(problem));
  }

  @Test
  void aMatchEndsAtABareCommaOrBracket() {
    assertEquals(
        "see X, X, end",
        Template.ofMap("{n|as:int};{a|csv}").replaceAll("see 1;y, 2;z, end", match -> "X"));
    assertEquals(
        "<x X> <x X>", Template.ofMap("id={a|html}").replaceAll("<x id=y> <x id=z>", match -> "X"));
    assertEquals("X,z", Template.ofMap("{a|csv},{b|csv}").replaceAll("x,y,z", match -> "X"));
  }

  @Test
  void aTypeUnderACodingIsFoundAsItIsParsed() {
    @Templated("{a}-{b|csv};{c}")
    record Inner(String a, String b, String c) {}
    record Outer(Inner inner, String rest) {}
    Template<Outer> outers = Template.of(Outer.class, "{inner|quoted} {rest}");
    Outer value = new Outer(new Inner("u-v,w", "b", "c"), "z");
    assertEquals(List.of(value), outers.scan(outers.render(value)).toList());
  }

  @Test
  void aLegalBareCommaIsNotBlamedForAnotherFault() {
    record Count(String name, int n) {
      Count {
        if (n < 0) {
          throw new IllegalArgumentException("negative");
        }
      }
    }
    Template<Count> counts = Template.of(Count.class, "{name|csv};{n}");
    assertEquals(new Count("a,b", 1), counts.parse("a,b;1"));
    Checks.mismatch(counts, "a,b;-1", "negative");
    Checks.mismatch(Template.ofMap("{a|csv};{d|as:double|csv}"), "x;1,5", "not a valid");
  }
}
