package templatia.acceptance.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static templatia.acceptance.contract.Checks.both;
import static templatia.acceptance.contract.Checks.invalid;
import static templatia.acceptance.contract.Checks.mismatch;
import static templatia.acceptance.contract.Checks.refused;
import static templatia.api.TemplateOption.ALLOW_MISSING_PLACEHOLDERS;
import static templatia.api.TemplateOption.RENDER_ONLY;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import templatia.api.FormatSpec;
import templatia.api.Segment;
import templatia.api.Template;
import templatia.api.TemplateParseException.InconsistentValues;
import templatia.api.TypeConverter;

/** Maps, conditions, and what a builder adds to the pattern language. */
class RuntimePatternsTest {
  record Pair(int a, int b) {}

  record Text(String s) {}

  private static Template.Builder<Map<String, ?>> maps(String pattern) {
    return Template.mapBuilder().pattern(pattern);
  }

  @Test
  void valuesAreStringsUnlessTyped() {
    both(
        Template.ofMap("{host}:{port|as:int} {n} {day:yyyyMMdd|as:LocalDate}"),
        Map.of("host", "a", "port", 80, "n", "1", "day", LocalDate.of(2031, 3, 9)),
        "a:80 1 20310309");
  }

  @Test
  void pathsGiveNestedMaps() {
    both(
        Template.ofMap("{db.host}:{db.port}"),
        Map.of("db", Map.of("host", "a", "port", "1")),
        "a:1");
  }

  @Test
  void repeatedSectionGivesAList() {
    both(Template.ofMap("[{tags};]*"), Map.of("tags", List.of("a", "b")), "a;b;");
    both(
        Template.ofMap("[{items.name} x{items.count|as:int}\n]*"),
        Map.of("items", List.of(Map.of("name", "tea", "count", 2))),
        "tea x2\n");
    both(Template.ofMap("{v|sep:,|as:int}"), Map.of("v", List.of(1, 2)), "1,2");
  }

  @Test
  void absentValueGivesNoKey() {
    both(Template.ofMap("{a}[:{b}]? {c?} {d|none:-}"), Map.of("a", "x"), "x  -");
    assertEquals(
        Map.of("a", "x", "b", 80), Template.ofMap("{a}[:{b|as:int|default:80}]?").parse("x"));
  }

  @Test
  void untypedValueIsRenderedByItsClass() {
    Map<String, ?> values = Map.of("n", 1234.5, "day", LocalDate.of(2031, 3, 9), "id", 7);
    assertEquals(
        "1,234.50 09.03. 007",
        Template.ofMap("{n:,.2f} {day:dd.MM.|year:2031} {id:03}").render(values));
    refused(Template.ofMap("{v}"), Map.of("v", new Object()), "v", "Object");
    refused(Template.ofMap("{v|as:int}"), Map.of("v", "seven"), "v");
  }

  @Test
  void missingKey() {
    refused(Template.ofMap("{a}-{b}"), Map.of("a", "x"), "b");
    assertEquals(
        "x-", Template.ofMap("{a}-{b}", ALLOW_MISSING_PLACEHOLDERS).render(Map.of("a", "x")));
    assertEquals("x", Template.ofMap("{a}").render(Map.of("a", "x", "unused", "y")));
  }

  @Test
  void patternReachesComponentsAndKeysAlone() {
    assertEquals("2", Template.ofMap("{p.b}").render(Map.of("p", new Pair(1, 2))));
    refused(Template.ofMap("{p.hashCode}"), Map.of("p", new Pair(1, 2)), "p.hashCode");
    refused(Template.ofMap("{s.length}"), Map.of("s", "text"), "s.length");
    invalid(() -> Template.of(Text.class, "{s} {s.class}"), "class");
    invalid(() -> Template.ofMap("{v|as:java.lang.StringBuilder}"), "no converter");
  }

  @Test
  void branchSetsABoolean() {
    record Door(boolean open) {}
    Template<Door> template = Template.of(Door.class, "{if !open}shut{else}open{/if}");
    both(template, new Door(true), "open");
    both(template, new Door(false), "shut");
    both(Template.ofMap("a{if on}!{/if}"), Map.of("on", true), "a!");
  }

  @Test
  void conditionOnPresence() {
    record User(Optional<String> name) {}
    Template<User> template = Template.of(User.class, "{if name}Hello {name}{else}Welcome{/if}!");
    both(template, new User(Optional.of("admin")), "Hello admin!");
    both(template, new User(Optional.empty()), "Welcome!");
  }

  @Test
  void branchSetsTheOnlyValueThatFits() {
    enum Size {
      S,
      M,
      L
    }
    record Shirt(Size size) {}
    Template<Shirt> template =
        Template.of(Shirt.class, "{if size=S}small{else if size=M}medium{else}large{/if}");
    both(template, new Shirt(Size.S), "small");
    both(template, new Shirt(Size.M), "medium");
    both(template, new Shirt(Size.L), "large");
    invalid(() -> Template.of(Shirt.class, "{if size=S}small{else}other{/if}"), "size");
  }

  @Test
  void branchChecksAValueThatIsAlsoRead() {
    record Total(int n) {}
    Template<Total> template = Template.of(Total.class, "{n} {if n=1}file{else}files{/if}");
    both(template, new Total(1), "1 file");
    both(template, new Total(2), "2 files");
    mismatch(template, "2 file", "n");
  }

  @Test
  void oneLineForEachEnvironment() {
    Template<Map<String, ?>> template =
        maps("${if env=prod}url={db: ${host}}${else if env=dev}url=local${/if}")
            .delimiters("${", "}")
            .build();
    both(template, Map.of("env", "prod", "host", "db1"), "url={db: db1}");
    both(template, Map.of("env", "dev"), "url=local");
  }

  @Test
  void partials() {
    both(
        maps("{>head}{b}").partial("head", "{>mark}{a}: ").partial("mark", "# ").build(),
        Map.of("a", "1", "b", "2"),
        "# 1: 2");
    invalid(() -> maps("{>a}").partial("a", "{>b}").partial("b", "x{>a}").build(), "a > b > a");
    invalid(() -> maps("{>haed}").partial("head", "x").build(), "Did you mean", "head");
  }

  @Test
  void otherDelimitersMakeBracesAndBareBracketsText() {
    both(
        maps("{\"v\": a[0]?${n|as:int}}[ ${unit}]?").delimiters("${", "}").build(),
        Map.of("n", 1),
        "{\"v\": a[0]?1}");
    both(maps("<<a>> >> {{b}}").delimiters("<<", ">>").build(), Map.of("a", "x"), "x >> {{b}}");
    both(maps("%a% and %b%").delimiters("%", "%").build(), Map.of("a", "x", "b", "y"), "x and y");
  }

  @Test
  void tokensMakeAllElseText() {
    both(
        Template.builder(Pair.class)
            .pattern("{a}[x]? USER_ID/USER")
            .token("USER", "b")
            .token("USER_ID", "a:03")
            .build(),
        new Pair(1, 2),
        "{a}[x]? 001/2");
  }

  @Test
  void computedPlaceholderIsCheckedOnParse() {
    Template<Pair> template =
        Template.builder(Pair.class)
            .pattern("{a}+{b}={sum:03}")
            .computed("sum", p -> p.a() + p.b())
            .build();
    both(template, new Pair(1, 2), "1+2=003");
    InconsistentValues error =
        assertInstanceOf(InconsistentValues.class, mismatch(template, "1+2=004"));
    assertEquals(
        List.of("sum", "003", "004"),
        List.of(error.placeholder(), error.firstValue(), error.secondValue()));
  }

  @Test
  void resolverComputesUnknownNames() {
    Template<Text> template =
        Template.builder(Text.class)
            .pattern("{s} {app.name}")
            .resolver((text, name) -> name + "!")
            .build();
    both(template, new Text("x"), "x app.name!");
    mismatch(template, "x other");
  }

  @Test
  void usersModifierGetsItsArguments() {
    Template<Text> template =
        Template.builder(Text.class)
            .pattern("{s|slug}/{s|slug:_}")
            .modifier("slug", new Slug("-"))
            .build();
    both(template, new Text("a b"), "a-b/a_b");
  }

  @Test
  void escapeCoversEveryPlaceholderButRawOnes() {
    record Page(String title, char mark, List<String> tags, Text inner, String body) {}
    both(
        Template.builder(Page.class)
            .pattern("<b>{title}</b>{mark} {tags} {inner} {body|raw}")
            .escape("html")
            .build(),
        new Page("<i>", '&', List.of("<", ">"), new Text("\""), "<p>"),
        "<b>&lt;i&gt;</b>&amp; &lt;,&gt; &quot; <p>");
    assertEquals(
        "&lt;", maps("{c}").computed("c", map -> "<").escape("html").build().render(Map.of()));
  }

  @Test
  void segmentsAddUpToThePattern() {
    String pattern = "a{{{x:>3}[/{y.z} {_}]?{# note }[;{v}]*{if on}{x:>3}{/if}";
    List<Segment> segments = Template.ofMap(pattern, RENDER_ONLY).segments();
    assertEquals(
        "[LITERAL, PLACEHOLDER, OPTIONAL_SECTION, COMMENT, REPEATED_SECTION, CONDITION]",
        segments.stream().map(Segment::kind).toList().toString());
    assertEquals(
        "[[], [x], [y.z], [], [v], [on, x]]",
        segments.stream().map(Segment::names).toList().toString());
    assertEquals(pattern, segments.stream().map(Segment::source).collect(Collectors.joining()));
    segments.forEach(
        part -> assertEquals(part.source(), pattern.substring(part.start(), part.end())));
  }

  private record Slug(String joint) implements TypeConverter<String> {
    @Override
    public Class<String> type() {
      return String.class;
    }

    @Override
    public String render(String text) {
      return text.replace(" ", joint);
    }

    @Override
    public String parse(String text) {
      return text.replace(joint, " ");
    }

    @Override
    public TypeConverter<String> withFormat(FormatSpec spec) {
      return new Slug(spec.arguments().get(0));
    }
  }

  @Test
  void aValueOfAnotherClassIsConvertedWithoutThePlaceholdersFormat() {
    assertEquals(
        "1,12", Template.ofMap("{x:,.2f|as:BigDecimal|locale:de-DE}").render(Map.of("x", 1.125)));
    assertEquals("ff", Template.ofMap("{x:x|as:long}").render(Map.of("x", 255)));
    assertEquals("700", Template.ofMap("{x|as:BigDecimal|implied:2}").render(Map.of("x", 7)));
    assertEquals("001", Template.ofMap("{x:03|as:int}").render(Map.of("x", 1L)));
    assertEquals("ff", Template.ofMap("{x:x|as:long}").render(Map.of("x", "ff")));
    assertEquals("60", Template.ofMap("{x:epoch|as:Instant}").render(Map.of("x", 60L)));
  }

  @Test
  void aNullInANestedMapIsNamed() {
    refused(
        Template.ofMap("{m}"), Map.of("m", Collections.singletonMap("a", null)), "m", "holds null");
  }
}
