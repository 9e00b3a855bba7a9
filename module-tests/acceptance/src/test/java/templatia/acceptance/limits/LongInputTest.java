package templatia.acceptance.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.InetAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import templatia.acceptance.limits.Grammars.Event;
import templatia.acceptance.limits.Grammars.Five;
import templatia.acceptance.limits.Grammars.Nest;
import templatia.acceptance.limits.Grammars.Numbers;
import templatia.acceptance.limits.Grammars.Words;
import templatia.api.Template;
import templatia.api.TemplateOption;
import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.LimitExceeded;
import templatia.api.TemplateParseException.ParseToType;
import templatia.api.Templated;

/** Texts so long that a quadratic match would spend the work budget, or never end. */
class LongInputTest {
  private static final int LENGTH = 100_000;

  private static String many(String unit) {
    return unit.repeat(LENGTH / unit.length());
  }

  private static void assertMismatch(Template<?> template, String text) {
    TemplateParseException error =
        assertThrows(TemplateParseException.class, () -> template.parse(text));
    assertTrue(!(error instanceof LimitExceeded), error.getMessage());
    assertTrue(error.getMessage().length() < 600, error.getMessage());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
          {a} {b} {c} {d} {e}!                            → `x `
          {a|greedy} {b|greedy} {c} {d|greedy} {e}!       → `x `
          {a} {b} {c} {d} {e}!                            → `😀 `
          {a} {b}[:{c|as:int}]? {d}[;{e}]?!               → `x: ;`
          [{a}:]?{b} [{c};]?{d} {e}!                      → `x : ;`
          {a|escaped} {b|escaped} {c|url} {d|html} {e}!   → `x\\\\ %41 `
          {a} {b|quoted} {c}!                             → `"x" `
          {a} {b|csv} {c|csv} {d}!                        → `x `
          {a} {b|sep:,} {c|sep:,} {d}!                    → `x, y`
          {a},{b|sep:,|as:int},{c}!                       → `1,`
          {a},{b|sep:', '};{c}!                           → `x, y;`
          [{a} ]*[{b} ]*{c}!                              → `x `
          [{a.x} {a.y} ]*!                                → `x `
          {a}1{b|as:long}1{c}!                            → 1
          {a} {b|word} {c|length:1:5000} {d|trim} {e}!    → `x `
          {a:<8} {b:>8} {c|as:int} {d}!                   → `  1 `
          {a?} {b|none:-} {c|default:x} {d|upper} {e}!    → `- `
          {a} {b|as:double} {c|as:LocalDate} {d}!         → `1 2026-12-21 `
          """)
  void aNearMissIsLinear(String pattern, String unit) {
    assertMismatch(Template.ofMap(pattern), many(unit));
    assertMismatch(Template.ofMap(pattern, TemplateOption.LOOSE_SPACES), many(unit));
  }

  @Test
  void longRunsOfBlanksAreLinear() {
    Template<Five> loose =
        Template.of(Five.class, "{a} {b} {c} {d} {e}!", TemplateOption.LOOSE_SPACES);
    assertMismatch(loose, "x" + many(" ") + "y");
    assertMismatch(
        Template.ofMap("{a}[ x={b}]?\n{c}!", TemplateOption.LOOSE_SPACES), many(" ") + "y");
  }

  @Test
  void aSearchPassesALongRunOfBlanksOnce() {
    Template<Map<String, ?>> ids = Template.ofMap(" id={n|as:int}", TemplateOption.LOOSE_SPACES);
    assertEquals(List.of(Map.of("n", 7)), ids.scan(" ".repeat(10 * LENGTH) + "x  id=7").toList());
    assertEquals(
        0, Template.ofMap("{v:<6} {w};", TemplateOption.STRICT).scan(" ".repeat(LENGTH)).count());
  }

  @Test
  void longRunsOfBlanksAreEscapedInLinearTime() {
    Template<Map<String, ?>> loose =
        Template.ofMap("{a|escaped} z{b}", TemplateOption.LOOSE_SPACES);
    Map<String, ?> value = Map.of("a", many(" "), "b", "y");
    assertEquals(value, loose.parse(loose.render(value)));
  }

  @Templated("{a} {b}")
  record Inner(String a, String b) {}

  record Outer(Inner first, Inner second, List<Inner> rest) {}

  @Test
  void nestedRecordsAreNotMadeForEveryEnd() {
    assertMismatch(Template.of(Outer.class, "{first} {second} {rest}!"), many("x "));
  }

  record Located(Path path, int line) {}

  @Test
  void aConverterOfUnknownShapeIsAskedOnlyWhereTheRestMatches() {
    String path = many("a:");
    assertEquals(7, Template.of(Located.class, "{path}:{line}").parse(path + "7").line());
  }

  @Test
  void variantsWithALongCommonPrefixAreLinear() {
    Template<Event> events = Template.of(Event.class);
    assertMismatch(events, many("a said b at c: "));
    assertEquals(
        Grammars.Closed.class, events.parse(many("a said b at c") + ": closed").getClass());
  }

  @Test
  void aListOfAMillionElementsGoesBothWays() {
    Template<Numbers> numbers = Template.of(Numbers.class, "{values}");
    Numbers million = new Numbers(IntStream.range(0, 1_000_000).boxed().toList());
    String text = numbers.render(million);
    assertEquals(million, numbers.parse(text));
    ParseToType error = assertThrows(ParseToType.class, () -> numbers.parse(text + ",x"));
    assertEquals(text.length() + 1, error.offset());
  }

  @Test
  void longListsOfOtherKindsGoBothWays() {
    assertRoundTrip(Template.of(Words.class, "{values}"), many("a,") + "a");
    assertRoundTrip(Template.of(Words.class, "[{values};]*"), many("a;"));
    assertRoundTrip(Template.of(Nest.class), "[" + many("[1,[]],") + "1]");
    assertRoundTrip(
        Template.ofMap("[{l.k}={l.v}\n]*", TemplateOption.ANY_LINE_ORDER), many("a=b\n"));
    assertMismatch(Template.of(Nest.class), "[" + many("[1,[]],") + "1");
  }

  private static <T> void assertRoundTrip(Template<T> template, String text) {
    assertEquals(text, template.render(template.parse(text)));
  }

  record Address(InetAddress ip) {}

  @Test
  void aScanOverFalseStartsIsLinear() {
    Template<Map<String, ?>> tags = Template.ofMap("<{name} id={id|as:int}>");
    assertEquals(0, tags.scan(many("<a id=x ")).count());
    assertEquals(0, Template.ofMap("{user}@{host}.org").scan(many("a@-")).count());
    assertEquals(0, Template.ofMap("x{a}y{b}z!").scan(many("xyz")).count());
    assertEquals(LENGTH / 8, tags.scan(many("<a id=1>")).count());
    assertEquals(
        Optional.of("/10.0.0.1"),
        Template.of(Address.class, "{ip}")
            .scan(many("1.2.3 ") + "10.0.0.1")
            .findFirst()
            .map(found -> found.ip().toString()));
  }
}
