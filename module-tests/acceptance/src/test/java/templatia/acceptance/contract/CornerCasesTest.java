package templatia.acceptance.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static templatia.api.TemplateOption.ANY_LINE_ORDER;
import static templatia.api.TemplateOption.RENDER_ONLY;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import templatia.api.InvalidTemplateException;
import templatia.api.Template;
import templatia.api.TemplateOption;
import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.ParseToType;
import templatia.api.TemplateRenderException;
import templatia.api.Templated;
import templatia.api.TypeConverter;

/** Where two features meet. */
class CornerCasesTest {
  record Titled(String title, List<Integer> rows) {}

  @Test
  void aValueThatOnlyTheRoundsHoldIsNotLostWithThem() {
    Template<Titled> titled = Template.of(Titled.class, "[{title|chars:a-z}:{rows};]*");
    assertEquals("t:1;t:2;", titled.render(new Titled("t", List.of(1, 2))));
    assertEquals("", titled.render(new Titled(null, List.of())));
    assertEquals(
        "title",
        assertThrows(TemplateRenderException.class, () -> titled.render(new Titled("t", List.of())))
            .placeholder());
    assertThrows(TemplateParseException.InconsistentValues.class, () -> titled.parse("t:1;u:2;"));
  }

  @Test
  void aRepeatedLineThatIsLeftOutImpliesNoCondition() {
    assertEquals(Map.of(), Template.ofMap("[{if on}a{/if};{v}]*", ANY_LINE_ORDER).parse(""));
  }

  @Test
  void aConditionalLineThatIsLeftOutDoesNotHold() {
    Template<Map<String, ?>> lines = Template.ofMap("{if debug}debug\n{/if}a={a}", ANY_LINE_ORDER);
    assertEquals(Map.of("debug", false, "a", "1"), lines.parse("a=1"));
    assertEquals(Map.of("debug", true, "a", "1"), lines.parse("a=1\ndebug"));
  }

  @Test
  void aSectionInsideAnotherIsWrittenIfTheValueNeedsIt() {
    record Note(Optional<String> text) {}
    Template<Note> notes = Template.of(Note.class, "[<[({text?})]?>]?;[={text|default:a}]?");
    assertEquals("<()>;", notes.render(new Note(Optional.empty())));
  }

  @Test
  void theSameTextUnderTwoSeparatorsIsNotTheSameList() {
    record Tags(List<String> tags) {}
    Template<Tags> twice = Template.of(Tags.class, "{tags} {tags|sep:;}");
    assertEquals(new Tags(List.of("a", "b")), twice.parse("a,b a;b"));
    assertThrows(TemplateParseException.InconsistentValues.class, () -> twice.parse("a,b a,b"));
  }

  @Test
  void aRepeatedKeyIsAnErrorNotAReasonToReadOtherwise() {
    record Options(Map<String, String> o) {}
    for (String padding : List.of("", "x".repeat(300))) {
      String text = "a=1" + padding + ";a=2;b=3;";
      String message =
          assertThrows(
                  TemplateParseException.class,
                  () -> Template.of(Options.class, "[{o.key}={o.value};]*").parse(text))
              .getMessage();
      assertTrue(message.contains("has the key \"a\" twice"), message);
    }
  }

  @Test
  void aMissingLineOfAnOptionalRecordIsNotEmptyText() {
    record Login(String host, String user) {}
    record Config(String name, Optional<Login> db) {}
    Template<Config> configs = Template.of(Config.class, ANY_LINE_ORDER);
    assertEquals(Optional.empty(), configs.parse("name = n").db());
    assertEquals("", configs.parse("name = n\ndb.host = h\ndb.user = ").db().orElseThrow().user());
    String message =
        assertThrows(TemplateParseException.class, () -> configs.parse("name = n\ndb.host = h"))
            .getMessage();
    assertTrue(message.contains("{db.user} needs a value"), message);
  }

  @Test
  void linesThatLookAlikeCannotComeInAnyOrder() {
    String message =
        assertThrows(
                InvalidTemplateException.class,
                () -> Template.ofMap("[one]\nhost={a}\n[two]\nhost={b}", ANY_LINE_ORDER))
            .getMessage();
    assertTrue(message.contains("could be swapped"), message);
  }

  @Test
  void looseSpacesCannotTakeAColumnsPadding() {
    String message =
        assertThrows(
                InvalidTemplateException.class,
                () -> Template.ofMap("{a:<4}{b:<4}", TemplateOption.LOOSE_SPACES))
            .getMessage();
    assertTrue(message.contains("{b} is a column of fixed width"), message);
  }

  @Test
  void aDateInCapitalsReadsBack() {
    Template<LocalDate> dates = Template.of(LocalDate.class, "{0:dd-MMM-yyyy|upper}");
    assertEquals("01-JAN-2024", dates.render(LocalDate.of(2024, 1, 1)));
    assertEquals(LocalDate.of(2024, 1, 1), dates.parse("01-JAN-2024"));
  }

  @Test
  void aSeparatorDoesNotLetAListSwallowAClosingLiteral() {
    assertEquals(Optional.empty(), Template.ofMap("[{n|as:int},]?{rest|sep:,}").tryParse("x,"));
  }

  @Test
  void aGoodColumnIsNotBlamedForTheNextOne() {
    String message =
        assertThrows(
                TemplateParseException.class,
                () -> Template.ofMap("{id:02|as:int}{n:>4|as:int}").parse("01abc"))
            .getMessage();
    assertTrue(message.contains("column 3") && message.contains("{n}"), message);
  }

  @Templated("({label}[;{child}]?)")
  record Tree(String label, Optional<Tree> child) {}

  record Forest(Tree first, Optional<Tree> second, String rest) {}

  @Test
  void theClosingLiteralOfARecursiveTypeIsNotSwallowed() {
    Template<Forest> forests = Template.of(Forest.class, "{first}[{second}]?{rest}");
    assertEquals("x", forests.parse("(a)(b)x").rest());
    assertEquals("a)b", forests.parse("(a)b)x").first().label());
  }

  @Test
  void oneWayFormatsMayShowAPartOfADate() {
    Map<String, ?> values = Map.of("day", LocalDate.of(1999, 1, 2), "at", Instant.EPOCH);
    assertEquals(
        "2 January, 99, 01:00",
        Template.ofMap("{day:d MMMM}, {day:yy}, {at:HH:mm|zone:Europe/Paris}", RENDER_ONLY)
            .render(values));
  }

  @Test
  void htmlHidesOnlyWhatWouldBeMisread() {
    Template<Map<String, ?>> names =
        Template.mapBuilder().pattern("{first} {last}").escape("html").build();
    assertEquals("Mary&#32;Ann x y", names.render(Map.of("first", "Mary Ann", "last", "x y")));
  }

  @Test
  void elementsThatGetTheSameTextAreRefused() {
    record Levels(Set<Double> v) {}
    Template<Levels> levels = Template.of(Levels.class, "{v:.0f}");
    String message =
        assertThrows(
                TemplateRenderException.class, () -> levels.render(new Levels(Set.of(1.1, 1.2))))
            .getMessage();
    assertTrue(message.contains("another number of elements"), message);
  }

  @Test
  void anEmptyValueEndsWithItsLine() {
    Template<Map<String, ?>> lines = Template.ofMap("a={a|as:int}\nb={b}", ANY_LINE_ORDER);
    assertEquals("", assertThrows(ParseToType.class, () -> lines.parse("a=\nb=1")).value());
  }

  @Test
  void aValueThatIsTooNarrowSaysSo() {
    Template<Map<String, ?>> padded = Template.ofMap("{on:<5|as:boolean} {s}");
    String message = assertThrows(ParseToType.class, () -> padded.parse("true x")).getMessage();
    assertTrue(message.contains("at least 5 characters wide, unless with LOOSE_SPACES"), message);
  }

  @SuppressWarnings("templatia")
  @Templated("<{0}>")
  enum Misplaced {
    ONE
  }

  @Test
  void aPatternOnATypeWithoutComponentsIsNotIgnored() {
    record Holder(Misplaced inner) {}
    for (Class<?> type : List.of(Misplaced.class, Holder.class)) {
      String message =
          assertThrows(InvalidTemplateException.class, () -> Template.of(type)).getMessage();
      assertTrue(message.contains("Put one on each of its constants"), message);
    }
  }

  @Test
  void aConverterForAMapIsOneForItsValues() {
    record Masks(Map<String, Integer> masks) {}
    TypeConverter<Integer> binary =
        new TypeConverter<>() {
          @Override
          public Class<Integer> type() {
            return Integer.class;
          }

          @Override
          public Integer parse(String text) {
            return Integer.parseInt(text, 2);
          }
        };
    Template<Masks> masks =
        Template.builder(Masks.class).pattern("{masks}").converter("masks", binary).build();
    assertEquals(Map.of("a", 5), masks.parse("a=101").masks());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
          {m|sep:=|kv:=}           → Change sep: or kv:
          {s|default:abc|length:1} → length:1 does not allow a length of 3
          {a|as:int} {a|as:long}   → Give both the same as:
          [{if b}x]?{/if}          → ends inside it
          {port|default=1}         → follows a colon
          {port|int}               → write as:int
          {d:<10yyyyMMdd|as:LocalDate} → a width cannot be combined
          {d:d MMMM yyyy|locale:xx|as:LocalDate} → jdk.localedata
          {if a && b}x{/if}        → put one inside the other
          """)
  void aSlipIsOneProblemWithItsRemedy(String pattern, String remedy) {
    List<String> problems =
        assertThrows(InvalidTemplateException.class, () -> Template.ofMap(pattern)).problems();
    assertEquals(1, problems.size(), problems.toString());
    assertTrue(problems.get(0).contains(remedy), problems.get(0));
  }
}
