package templatia.engine.run.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import templatia.api.Template;
import templatia.api.TemplateOption;
import templatia.api.TemplateParseException;
import templatia.api.Templated;
import templatia.api.Trace;
import templatia.engine.run.trace.Grammars.DbUrl;
import templatia.engine.run.trace.Grammars.Json;
import templatia.engine.run.trace.Grammars.Sum;

class TextViewTest {
  @Templated("{low}..{high}")
  record Range(int low, int high) {
    Range {
      if (low > high) {
        throw new IllegalArgumentException("the bounds are reversed");
      }
    }
  }

  @Test
  void aMatchShowsWhatEachPlaceholderTook() {
    Trace trace = Template.of(DbUrl.class).explain("db1/shop");
    assertTrue(trace.matched());
    assertEquals(
        """
        The text matches.
        pattern  {host}[:{port|default:5432}]?/{database}
        matched  DbUrl                      1:1  "db1/shop"
        matched    {host} String            1:1  "db1"
        matched    [:{port|default:5432}]?  1:4  left out
        matched    {database} String        1:5  "shop\"""",
        trace.toString());
  }

  @Test
  void aMismatchShowsWhatWasTriedAndEndsWithTheError() {
    Template<DbUrl> urls = Template.of(DbUrl.class);
    Trace trace = urls.explain("db1:80x/shop");
    assertFalse(trace.matched());
    assertEquals(
        """
        The text does not match.
        pattern  {host}[:{port|default:5432}]?/{database}
        partly   DbUrl                      1:1  "db1:"
        matched    {host} String            1:1  "db1"
        tried        "db1:80x": at 1:8, the text beside the section holds its literal
        partly     [:{port|default:5432}]?  1:4  ":"
        failed       {port} int             1:5  "80x"  <- stopped here
        """
            + assertThrows(TemplateParseException.class, () -> urls.parse("db1:80x/shop"))
                .getMessage(),
        trace.toString());
  }

  @Test
  void attemptsBeforeTheMatchAreShown() {
    assertRows(
        Template.ofMap("{label} {n|as:int}!").explain("a 1 b 4!"),
        "matched {label} String 1:1 \"a 1 b\"",
        "tried \"a\": at 1:3, expected {n} (int), then \"!\"",
        "matched {n} int 1:7 \"4\"");
  }

  @Test
  void variantsAndElementsNest() {
    assertEquals(
        """
        The text matches.
        matched  Json                    1:1  "[7,null]"
        matched    Arr                   1:1  "[7,null]"
        matched      {items} List<Json>  1:2  "7,null"
        matched        #0 Num            1:2  "7"
        matched          {value} long    1:2  "7"
        matched        #1 Null           1:4  "null\"""",
        Template.of(Json.class).explain("[7,null]").toString());
  }

  @Test
  void variantsThatWereGivenUpAreNamed() {
    assertRows(
        Template.of(Sum.class).explain("(1)-2"),
        "matched Subtract 1:1 \"(1)-2\"",
        "tried Add: at 1:4, expected \"+\"");
  }

  @Test
  void conditionsAndRounds() {
    assertRows(
        Template.ofMap("{if paid}+{else}-{/if}[{rows.name}={rows.n|as:int};]*")
            .explain("-a=1;b=2;"),
        "matched {if paid} 1:1 does not hold",
        "matched #1 1:6 \"b=2;\"",
        "matched {n} int 1:8 \"2\"");
  }

  @Test
  void linesInAnyOrderHaveTheirPlaces() {
    assertRows(
        Template.ofMap("a={a|as:int}\nb={b}", TemplateOption.ANY_LINE_ORDER)
            .explain("b=😀\n# note\na=z"),
        "matched {b} String 1:3 \"😀\"",
        "failed {a} int 3:3 \"z\" <- stopped here");
  }

  @Test
  void objectionsAreShown() {
    assertRows(
        Template.ofMap("{id} and {id}").explain("ab and cd"),
        "failed {id} String 1:8 \"cd\" <- stopped here");
    assertRows(
        Template.of(Range.class).explain("5..1"),
        "matched {high} int 1:4 \"1\"",
        "failed the whole value 1:1 \"5..1\" <- stopped here");
  }

  @Test
  void aHandWrittenTemplateShowsTheOutcomeOfParse() {
    Trace match = handWritten(text -> text).explain("abc");
    assertTrue(match.matched());
    assertRows(match, "matched hand-written template 1:1 \"abc\"");

    Trace mismatch =
        handWritten(
                text -> {
                  throw new TemplateParseException("no\n" + text);
                })
            .explain("\033[2J");
    assertFalse(mismatch.matched());
    assertRows(mismatch, "no\\n\\u001B[2J");

    Trace crash = handWritten(Integer::valueOf).explain("x");
    assertFalse(crash.matched());
    assertTrue(crash.toHtml().contains("parse threw java.lang.NumberFormatException"));
  }

  @Test
  void aHandWrittenErrorMayHaveAnyPlace() {
    Trace trace =
        handWritten(
                text -> {
                  throw new TemplateParseException(
                      "odd", new TemplateParseException.Place("", 1, 99, 98, "\033"), null);
                })
            .explain("abc");
    assertRows(trace, "Line 1, column 99: odd", "| abc");
  }

  @Test
  void aTemplateThatCannotReadCannotExplain() {
    Template<?> oneWay = Template.ofMap("{a}", TemplateOption.RENDER_ONLY);
    assertThrows(UnsupportedOperationException.class, () -> oneWay.explain("x"));
  }

  private static Template<Object> handWritten(Function<String, Object> parser) {
    return new Template<>() {
      @Override
      public String render(Object value) {
        return value.toString();
      }

      @Override
      public Object parse(CharSequence text) {
        return parser.apply(text.toString());
      }
    };
  }

  /** Checks that some rows are there, whatever their columns' widths. */
  static void assertRows(Trace trace, String... rows) {
    String text = trace.toString();
    for (String row : rows) {
      assertTrue(
          text.lines().anyMatch(line -> line.strip().replaceAll(" +", " ").equals(row)),
          () -> row + " is not in\n" + text);
    }
  }
}
