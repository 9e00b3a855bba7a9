package templatia.acceptance.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static templatia.acceptance.contract.Checks.both;
import static templatia.acceptance.contract.Checks.invalid;
import static templatia.acceptance.contract.Checks.mismatch;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import templatia.api.Template;
import templatia.api.TemplateRenderException;

/** Where a value's text ends, and which placeholders may touch. */
class ReadingRulesTest {
  record Pair(String a, String b) {}

  record Labelled(String label, int n) {}

  enum Unit {
    KB,
    MB
  }

  @Test
  void wholeTextIsReadExactly() {
    Template<Labelled> template = Template.of(Labelled.class, "<{label} {n}>");
    for (String text : List.of(" <a 1>", "<a 1> ", "<a 1>\n", "<a 1")) {
      mismatch(template, text, "^");
    }
  }

  @Test
  void freeTextTakesTheShortestStretch() {
    Template<Pair> template = Template.of(Pair.class, "{a}-{b}");
    assertEquals(new Pair("x", "y-z"), template.parse("x-y-z"));
    assertEquals(new Pair("", "-"), template.parse("--"));
    both(Template.of(Labelled.class, "{label} {n}"), new Labelled("low ink", 4), "low ink 4");
  }

  @Test
  void greedyTakesTheLongest() {
    Template<Pair> template = Template.of(Pair.class, "{a|greedy}.{b}");
    both(template, new Pair("a.tar", "gz"), "a.tar.gz");
    assertThrows(TemplateRenderException.class, () -> template.render(new Pair("a", "tar.gz")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"word", "chars:a-z-", "length:1:9", "url", "html", "lower"})
  void freeTextStaysFreeUnderLimitsAndCodings(String modifier) {
    assertEquals(
        new Pair("x", "y-z"), Template.of(Pair.class, "{a|" + modifier + "}-{b}").parse("x-y-z"));
  }

  @Test
  void freeTextStaysFreeInACollection() {
    record Tagged(List<String> tags, String rest) {}
    both(
        Template.of(Tagged.class, "{tags} {rest}"),
        new Tagged(List.of("a", "b"), "c d"),
        "a,b c d");
  }

  @Test
  void typedValueTakesTheLongestThatLetsTheRestMatch() throws UnknownHostException {
    record Peer(InetAddress ip, int port) {}
    both(
        Template.of(Peer.class, "{ip}:{port}"),
        new Peer(InetAddress.getByName("2001:db8::9"), 8080),
        "2001:db8::9:8080");
    record Dated(LocalDate day, String rest) {}
    both(
        Template.of(Dated.class, "{day}-{rest}"),
        new Dated(LocalDate.of(2031, 1, 2), "a-b"),
        "2031-01-02-a-b");
    record Measured(double x, String rest) {}
    assertEquals(new Measured(1.5, "2"), Template.of(Measured.class, "{x}.{rest}").parse("1.5.2"));
  }

  @Test
  void limitsTakePartInTheSearch() {
    assertEquals(
        new Pair("x-y", "z"), Template.of(Pair.class, "{a|length:3:9}-{b}").parse("x-y-z"));
    assertEquals(new Pair("x y", "z"), Template.of(Pair.class, "{a} {b|word}").parse("x y z"));
  }

  @Test
  void freeTextStaysOnItsLineWhereThePatternHasLines() {
    mismatch(Template.of(Pair.class, "a={a}\nb={b}"), "a=1\n2\nb=3");
    mismatch(Template.of(Pair.class, "a={a}\nb={b}"), "a=1\nb=2\n3");
    both(Template.of(Pair.class, "{a}\n\n{b|multiline}"), new Pair("s", "1\n\n2"), "s\n\n1\n\n2");
    both(Template.of(Pair.class, "{a}:{b}"), new Pair("1\n2", "3"), "1\n2:3");
  }

  @Test
  void touchingPlaceholdersNeedACertainEnd() {
    invalid(() -> Template.of(Pair.class, "{a}{b}"), "{a}", "{b}", "String");
    invalid(() -> Template.of(Labelled.class, "{n}{label}"), "{n}", "{label}", "int");
    invalid(() -> Template.of(Labelled.class, "{label}{n}"), "{label}", "{n}", "String");
    invalid(() -> Template.of(Pair.class, "{a}[{'-'}]?{b}"), "{a}", "{b}");
    invalid(() -> Template.of(Pair.class, "{a}{# no text }{b}"), "{a}", "{b}");
  }

  @Test
  void fixedWidthIsACertainEnd() {
    both(Template.of(Pair.class, "{a:<3}{b}"), new Pair("x", "yz"), "x  yz");
    both(Template.of(Pair.class, "{a|length:2}{b}"), new Pair("😀x", "z"), "😀xz");
    both(Template.of(Labelled.class, "{n:03}{label}"), new Labelled("45", 7), "00745");
  }

  @Test
  void wordsOfWhichNoneBeginsAnotherAreACertainEnd() {
    record Flags(char c, boolean on, Unit unit, String rest) {}
    both(
        Template.of(Flags.class, "{c}{on}{unit}{rest}"),
        new Flags('t', true, Unit.KB, "B"),
        "ttrueKBB");
    enum Prefixed {
      M,
      MB
    }
    record Size(Prefixed unit, String rest) {}
    invalid(() -> Template.of(Size.class, "{unit}{rest}"), "{unit}", "{rest}", "Prefixed");
  }

  @Test
  void quotesAreACertainEnd() {
    both(Template.of(Pair.class, "{a|quoted}{b}"), new Pair("x\"", "\"y"), "\"x\\\"\"\"y");
  }

  @Test
  void disjointCharactersAreACertainEnd() {
    record Size(int n, Unit unit) {}
    both(Template.of(Size.class, "{n}{unit}"), new Size(12, Unit.MB), "12MB");
    both(Template.of(Labelled.class, "{label|chars:A-Z}{n}"), new Labelled("AB", 12), "AB12");
  }

  @Test
  void optionalCountsAsItsContent() {
    record Size(Optional<Integer> n, Optional<Unit> unit) {}
    Template<Size> template = Template.of(Size.class, "{n}{unit}");
    both(template, new Size(Optional.of(1), Optional.empty()), "1");
    both(template, new Size(Optional.empty(), Optional.of(Unit.KB)), "KB");
    record Texts(Optional<String> a, String b) {}
    invalid(() -> Template.of(Texts.class, "{a}{b}"), "{a}", "{b}");
  }

  @Test
  void constructorsRefusalMakesTheNextReadingCount() {
    record Dashed(String a, String b) {
      Dashed {
        if (!a.contains("-")) {
          throw new IllegalArgumentException("a needs a dash");
        }
      }
    }
    both(Template.of(Dashed.class, "{a}-{b}"), new Dashed("x-y", "z"), "x-y-z");
  }
}
