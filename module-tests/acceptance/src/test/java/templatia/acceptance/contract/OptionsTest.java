package templatia.acceptance.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static templatia.acceptance.contract.Checks.badValue;
import static templatia.acceptance.contract.Checks.both;
import static templatia.acceptance.contract.Checks.invalid;
import static templatia.acceptance.contract.Checks.mismatch;
import static templatia.acceptance.contract.Checks.refused;
import static templatia.api.TemplateOption.ALLOW_MISSING_PLACEHOLDERS;
import static templatia.api.TemplateOption.ANY_LINE_ORDER;
import static templatia.api.TemplateOption.IGNORE_CASE;
import static templatia.api.TemplateOption.KEEP_EMPTY_STRINGS;
import static templatia.api.TemplateOption.LOOSE_SPACES;
import static templatia.api.TemplateOption.RENDER_ONLY;

import java.math.BigInteger;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import templatia.api.Template;
import templatia.api.TemplateOption;
import templatia.api.Templated;

/** Each {@link TemplateOption}, and which types it reaches. */
class OptionsTest {
  record Endpoint(String host, int port) {}

  record Settings(String host, int port, Optional<String> user, List<String> tags) {}

  enum Level {
    INFO,
    WARN
  }

  private static final Settings BARE = new Settings("db1", 80, Optional.empty(), List.of());

  @Test
  void componentsLeftOutGetTheirDefaults() {
    record All(
        int id,
        String s,
        long n,
        boolean on,
        List<String> l,
        Map<String, String> m,
        LocalDate day) {}
    invalid(() -> Template.of(All.class, "{id}"), "ALLOW_MISSING_PLACEHOLDERS");
    Template<All> template = Template.of(All.class, "{id}", ALLOW_MISSING_PLACEHOLDERS);
    both(template, new All(1, "", 0, false, List.of(), Map.of(), null), "1");
    assertEquals(
        "1", template.render(new All(1, "lost", 2, true, List.of("a"), Map.of(), LocalDate.EPOCH)));
  }

  @Test
  void optionalComponentMayAlwaysBeLeftOut() {
    record Entry(int id, Optional<String> note) {}
    both(Template.of(Entry.class, "{id}"), new Entry(1, Optional.empty()), "1");
  }

  @Test
  void keepEmptyStrings() {
    record Note(Optional<String> s, Optional<Integer> n) {}
    both(Template.of(Note.class, "{s};{n}"), new Note(Optional.empty(), Optional.empty()), ";");
    Template<Note> keeping = Template.of(Note.class, "{s};{n}", KEEP_EMPTY_STRINGS);
    both(keeping, new Note(Optional.of(""), Optional.empty()), ";");
    refused(keeping, new Note(Optional.empty(), Optional.empty()), "s");
  }

  @Test
  void ignoreCaseIsForLiteralsBooleansAndEnums() {
    record Line(Level level, boolean on, String text) {}
    Template<Line> template = Template.of(Line.class, "Id {level} is {on}: {text}", IGNORE_CASE);
    Line line = new Line(Level.INFO, true, "MiXed");
    assertEquals(line, template.parse("iD info IS TRUE: MiXed"));
    both(template, line, "Id INFO is true: MiXed");
  }

  @Test
  void ignoreCaseCountsInTheRoundTrip() {
    record Pair(String a, String b) {}
    refused(Template.of(Pair.class, "{a} and {b}", IGNORE_CASE), new Pair("x AND y", "z"), "a");
  }

  @Test
  void looseSpaces() {
    Template<Endpoint> template = Template.of(Endpoint.class, "{host} at {port}", LOOSE_SPACES);
    both(template, new Endpoint("a  b", 80), "a  b at 80");
    assertEquals(new Endpoint("db1", 80), template.parse(" \tdb1 \t at   80  "));
    mismatch(template, "db1 at80");
    refused(template, new Endpoint(" db1", 80), "host");
    refused(template, new Endpoint("db1 ", 80), "host");
  }

  @Test
  void looseSpacesAtTheEndsOfEachLine() {
    Template<Endpoint> template = Template.of(Endpoint.class, LOOSE_SPACES);
    assertEquals(new Endpoint("db1", 80), template.parse("  host  =  db1  \n\tport = 80 "));
    assertEquals(new Endpoint("", 80), template.parse("host =\nport = 80"));
  }

  @Test
  void anyLineOrder() {
    Template<Settings> template = Template.of(Settings.class, ANY_LINE_ORDER);
    assertEquals(BARE, template.parse("# a comment\n\nport = 80\nhost = db1\n"));
    both(
        template,
        new Settings("db1", 80, Optional.of("app"), List.of("a", "b")),
        "host = db1\nport = 80\nuser = app\ntags = a,b");
    assertEquals(BARE, template.parse(template.render(BARE)));
  }

  @Test
  void anyLineOrderNamesTheLineAtFault() {
    Template<Settings> template = Template.of(Settings.class, ANY_LINE_ORDER);
    mismatch(template, "host = db1", "port", "missing");
    assertEquals(3, mismatch(template, "port = 1\nhost = a\nport = 2", "port").line());
    assertEquals(2, mismatch(template, "host = a\nprot = 1\nport = 1", "prot").line());
    assertEquals(1, badValue(template, "port = x\nhost = a", "port", "x").line());
  }

  @Test
  void lineWithADefaultMayBeLeftOut() {
    Template<Endpoint> template =
        Template.of(
            Endpoint.class,
            "Host {host}\nPort {port|default:22}",
            ANY_LINE_ORDER,
            IGNORE_CASE,
            LOOSE_SPACES);
    assertEquals(new Endpoint("a", 22), template.parse("host a"));
    assertEquals(new Endpoint("a", 2), template.parse("  PORT\t2\n  # note\nHost   a  "));
  }

  @Test
  void renderOnly() {
    Template<Settings> template = Template.of(Settings.class, "{host}{port} {tags}", RENDER_ONLY);
    assertEquals(
        "db180 a,b", template.render(new Settings("db1", 80, Optional.empty(), List.of("a,b"))));
    assertThrows(UnsupportedOperationException.class, () -> template.parse("db180 "));
    invalid(() -> Template.of(Settings.class, "{hots}", RENDER_ONLY), "hots");
  }

  @Test
  void renderOnlyMayShowPartOfADate() {
    record Visit(LocalDate day) {}
    assertEquals(
        "Sunday 9 March",
        Template.of(Visit.class, "{day:EEEE d MMMM}", RENDER_ONLY)
            .render(new Visit(LocalDate.of(2031, 3, 9))));
    invalid(() -> Template.of(Visit.class, "{day:EEEE d MMMM}"), "year");
  }

  @Test
  void optionsOfACallAddToTheAnnotations() {
    @Templated(value = "a {n}", options = IGNORE_CASE)
    record Count(int n) {}
    assertEquals(new Count(1), Template.of(Count.class, LOOSE_SPACES).parse("A   1"));
    mismatch(Template.of(Count.class), "A   1");
  }

  @Test
  void nestedTypeKeepsItsOwnOptions() {
    @Templated("v{n}")
    record Strict(int n) {}
    @Templated(value = "v{n}", options = IGNORE_CASE)
    record Lenient(int n) {}
    record Both(Strict a, Lenient b) {}
    Both value = new Both(new Strict(1), new Lenient(2));
    assertEquals(value, Template.of(Both.class, "{a} to {b}").parse("v1 to V2"));
    mismatch(Template.of(Both.class, "{a} to {b}"), "v1 TO v2");
    mismatch(Template.of(Both.class, "{a} to {b}", IGNORE_CASE), "V1 to v2");
  }

  @Test
  void aLongInvalidValueDoesNotTakeALineFromAnother() {
    record Entry(BigInteger number, String note) {}
    String digits = "1".repeat(300);
    assertEquals(
        new Entry(BigInteger.TWO, "n=" + digits + "x"),
        Template.of(Entry.class, "n={number|range:0:9}x\n{note}", TemplateOption.ANY_LINE_ORDER)
            .parse("n=" + digits + "x\nn=2x"));
  }
}
