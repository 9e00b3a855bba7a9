package templatia.acceptance.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static templatia.acceptance.contract.Checks.both;
import static templatia.acceptance.contract.Checks.refused;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import templatia.api.Template;

/** What {@code render} refuses, and the losses that a pattern may ask for. */
class RoundTripTest {
  record Pair(String a, String b) {}

  record Text(String s) {}

  record Tags(List<String> tags) {}

  record Note(Optional<String> s) {}

  record Day(LocalDate day) {}

  @Test
  void valueThatHoldsTheNextLiteral() {
    Template<Pair> template = Template.of(Pair.class, "{a}-{b}");
    refused(template, new Pair("x-y", "z"), "a", "\"x-y\" holds \"-\"");
    both(template, new Pair("x", "y-z"), "x-y-z");
  }

  @Test
  void valueThatEndsWithTheStartOfTheNextLiteral() {
    refused(Template.of(Pair.class, "{a}--{b}"), new Pair("x-", "z"), "a");
  }

  @Test
  void elementsThatWouldSplitOrVanish() {
    Template<Tags> template = Template.of(Tags.class, "{tags}");
    refused(template, new Tags(List.of("a,b")), "tags", "\"a,b\" holds the separator");
    refused(template, new Tags(List.of("")), "tags", "empty collection");
    both(template, new Tags(List.of("", "")), ",");
    refused(template, new Tags(Arrays.asList("a", null)), "tags", "null");
  }

  @Test
  void emptyTextInAnOptional() {
    refused(Template.of(Note.class, "<{s}>"), new Note(Optional.of("")), "s", "KEEP_EMPTY_STRINGS");
  }

  @Test
  void valueThatLooksLikeItsPadding() {
    refused(Template.of(Text.class, "{s:<5}|"), new Text("a "), "s", "padding");
    refused(Template.of(Text.class, "{s:*>5}|"), new Text("*a"), "s", "padding");
    both(Template.of(Text.class, "{s:<5}|"), new Text(" a"), " a   |");
  }

  @Test
  void valueThatLooksLikeNoValue() {
    refused(
        Template.of(Note.class, "{s|none:-}"),
        new Note(Optional.of("-")),
        "s",
        "\"-\" is the text of none:");
    refused(Template.of(Text.class, "{s?}"), new Text(""), "s");
    refused(Template.of(Text.class, "{s|default:x}"), new Text(""), "s");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x\nb = forged", "x\rb = forged", "x\n"})
  void lineBreakThatWouldForgeALine(String text) {
    refused(Template.of(Pair.class), new Pair(text, "y"), "a", "line break");
    refused(Template.of(Pair.class), new Pair("y", text), "b", "line break");
  }

  @Test
  void valueTooWideForItsColumnIsNeverCut() {
    refused(Template.of(Pair.class, "{a:<3}{b}"), new Pair("wide", "x"), "a", "3");
    both(Template.of(Pair.class, "{a:<3}|{b}"), new Pair("wide", "x"), "wide|x");
  }

  @Test
  void yearThatWouldChange() {
    Day day = new Day(LocalDate.of(1999, 12, 31));
    refused(Template.of(Day.class, "{day:yyMMdd}"), day, "day", "1999", "2099");
    refused(Template.of(Day.class, "{day:MM-dd|year:2031}"), day, "day", "1999", "2031");
  }

  @Test
  @SuppressWarnings("NullOptional") // The mistake is the subject.
  void nullOutsideASection() {
    refused(Template.of(Pair.class, "{a}-{b}"), new Pair("x", null), "b", "null");
    refused(Template.of(Tags.class, "{tags}"), new Tags(null), "tags", "null");
    refused(Template.of(Note.class, "{s}"), new Note(null), "s", "null");
  }

  @Test
  void typedValueThatWouldTakeItsNeighboursText() {
    record Measured(BigDecimal x, String rest) {}
    Template<Measured> template = Template.of(Measured.class, "{x}.{rest}");
    refused(template, new Measured(BigDecimal.ONE, "5.txt"), "x");
    both(template, new Measured(BigDecimal.ONE, "txt"), "1.txt");
  }

  @Test
  void lossOfPrecision() {
    record Reading(double x, LocalTime at) {}
    Template<Reading> template = Template.of(Reading.class, "{x:.2f} {at:HH:mm}");
    assertEquals("3.14 09:30", template.render(new Reading(Math.PI, LocalTime.of(9, 30, 59))));
    assertEquals(new Reading(3.14, LocalTime.of(9, 30)), template.parse("3.14 09:30"));
  }

  @Test
  void lossOfAnOffsetUnderAZone() {
    record Event(OffsetDateTime at) {}
    Template<Event> template = Template.of(Event.class, "{at:yyyy-MM-dd HH:mm|zone:UTC}");
    assertEquals(
        "2031-01-02 10:00",
        template.render(new Event(OffsetDateTime.parse("2031-01-02T12:00+02:00"))));
  }

  @Test
  void lossOfCaseAndBlanks() {
    assertEquals("TITLE", Template.of(Text.class, "{s|upper}").render(new Text("title")));
    assertEquals("title", Template.of(Text.class, "{s|trim|lower}").render(new Text(" TITLE\t")));
    assertEquals(new Text("a b"), Template.of(Text.class, "<{s|trim}>").parse("<  a b >"));
  }

  @Test
  void lossDoesNotExcuseAnotherFault() {
    refused(Template.of(Pair.class, "{a|upper}X{b}"), new Pair("axb", "c"), "a");
    refused(Template.of(Pair.class, "{a}-{b|lower}"), new Pair("x-y", "Z"), "a");
  }

  @Test
  void lossOfPrecisionMayNotMergeElements() {
    record Levels(Set<Double> v) {}
    refused(Template.of(Levels.class, "{v:.0f}"), new Levels(Set.of(1.1, 1.2)), "v");
  }

  @Test
  void repeatedNameKeepsItsMostExactText() {
    both(Template.of(Text.class, "{s|upper} {s}"), new Text("Ab"), "AB Ab");
  }
}
