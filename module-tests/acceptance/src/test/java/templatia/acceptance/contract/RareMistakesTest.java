package templatia.acceptance.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static templatia.acceptance.contract.Checks.invalid;
import static templatia.acceptance.contract.Checks.mismatch;
import static templatia.acceptance.contract.Checks.refused;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import templatia.api.Template;
import templatia.api.TemplateOption;
import templatia.api.Templated;
import templatia.api.TypeConverter;

/** Mistakes that few make, and what is said of them. */
class RareMistakesTest {
  @Templated("#{id}")
  static class Base {
    int id;
  }

  static class Derived extends Base {}

  record Holder(Base base) {}

  record Sum(int a, int b) {}

  @SuppressWarnings("ArrayRecordComponent") // Only its text is compared.
  record Queues(ArrayDeque<Integer> a, CopyOnWriteArrayList<Integer> b, byte[] bytes) {}

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      value = {
        "{a|as}!as:int",
        "{a|locale}!locale:de-DE",
        "{a|chars}!chars:a-z",
        "{a|without}!without:",
        "{a|length}!length:1:8",
        "{a|as:int|range:3:1}!greater",
        "{if a==b}{a}{/if}!one \"=\"",
        "{a:'x'|as:DayOfWeek}!weekday",
        "{a:isoWeek|as:LocalTime}!isoWeek"
      })
  void inAPattern(String pattern, String words) {
    invalid(() -> Template.ofMap(pattern), words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      value = {
        "{a|quoted:raw|url}!%22x!closing quote is missing",
        "{a|as:Charset}!no-such!charset",
        "{a|as:Locale}!x-!Locale",
        "{a|as:Cidr}!fe80::%1/64!zone"
      })
  void inAText(String pattern, String text, String words) {
    mismatch(Template.ofMap(pattern), text, words);
  }

  @Test
  void inABuilder() {
    invalid(
        () -> Template.mapBuilder().token("", "a").pattern("x").build(), "token cannot be empty");
    invalid(
        () -> Template.builder(Sum.class).pattern("{a},{b}").converter("c", new Even()).build(),
        "converter for \"c\"");
    invalid(
        () -> Template.mapBuilder().pattern("{a}").modifier("trim", new Even()).build(),
        "built in");
  }

  private static final class Even implements TypeConverter<String> {
    @Override
    public Class<String> type() {
      return String.class;
    }

    @Override
    public String parse(String text) {
      if (text.length() % 2 == 1) {
        throw new IllegalArgumentException("odd");
      }
      return text;
    }
  }

  @Test
  void whatTheUsersCodeThrowsIsTheReason() {
    mismatch(
        Template.mapBuilder().pattern("{a|even}").modifier("even", new Even()).build(),
        "x",
        "the modifier even rejects it: odd");
    mismatch(
        Template.builder(Sum.class)
            .pattern("{a}/{b}={q}")
            .computed("q", sum -> sum.a() / sum.b())
            .build(),
        "1/0=1",
        "{q} cannot be computed");
  }

  @Test
  void aSubclassWouldReadBackAsItsParent() {
    refused(
        Template.of(Holder.class, "{base}"),
        new Holder(new Derived()),
        "base",
        "Derived",
        "sealed");
  }

  @Test
  void rarerCollectionsAndBytes() {
    Template<Queues> queues = Template.of(Queues.class, "{a};{b};{bytes|base64}");
    assertEquals("1,2;3;AQ==", queues.render(queues.parse("1,2;3;AQ==")));
    mismatch(queues, "1;2;A", "Base64");
  }

  @ParameterizedTest
  @CsvSource({"EDT,14", "CST,16", "MDT,16", "MST,17", "PDT,17"})
  void theZonesOfMailHeaders(String zone, int hour) {
    assertEquals(
        Map.of("at", Instant.parse("2031-03-09T" + hour + ":00:00Z")),
        Template.ofMap("{at:rfc1123|as:Instant}").parse("Sun, 09 Mar 2031 10:00:00 " + zone));
  }

  @Test
  void aHandWrittenTemplateHasNoPatternToSearchWith() {
    Template<String> own =
        new Template<>() {
          @Override
          public String render(String value) {
            return value;
          }

          @Override
          public String parse(CharSequence text) {
            return text.toString();
          }
        };
    assertThrows(UnsupportedOperationException.class, () -> own.scan("a"));
    assertThrows(
        UnsupportedOperationException.class, () -> own.replaceAll("a", Function.identity()));
    assertEquals(List.of(), own.segments());
  }

  @Test
  void aOneWayTemplateWithConditions() {
    Template<Sum> sums =
        Template.of(
            Sum.class, "{if a=1}one{else if b=2}two{else}{a}{/if}", TemplateOption.RENDER_ONLY);
    assertEquals(
        List.of("one", "two", "3"),
        Stream.of(new Sum(1, 2), new Sum(2, 2), new Sum(3, 3)).map(sums::render).toList());
  }
}
