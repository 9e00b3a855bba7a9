package templatia.acceptance.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static templatia.acceptance.contract.Checks.badValue;
import static templatia.acceptance.contract.Checks.both;
import static templatia.acceptance.contract.Checks.invalid;
import static templatia.acceptance.contract.Checks.mismatch;
import static templatia.acceptance.contract.Checks.refused;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import templatia.api.Template;
import templatia.api.TemplateParseException.InconsistentValues;

/** Optional and repeated sections. */
class SectionsTest {
  record Endpoint(String host, int port) {}

  record Address(String host, Optional<Integer> port) {}

  record Version(int major, Integer minor, Integer patch) {}

  record Tags(List<String> tags) {}

  record Item(String name, int count) {}

  record Cart(List<Item> items) {}

  @Test
  void optionalValueNullAndEmptyCollectionLeaveTheSectionOut() {
    record Entry(String id, Optional<String> a, String b, List<Integer> c, OptionalInt d) {}
    Template<Entry> template = Template.of(Entry.class, "{id}[ a={a}]?[ b={b}]?[ c={c}]?[ d={d}]?");
    both(template, new Entry("x", Optional.empty(), null, List.of(), OptionalInt.empty()), "x");
    both(
        template,
        new Entry("x", Optional.of("1"), "2", List.of(3, 4), OptionalInt.of(5)),
        "x a=1 b=2 c=3,4 d=5");
    both(template, new Entry("x", Optional.empty(), "", List.of(), OptionalInt.of(5)), "x b= d=5");
  }

  @Test
  void defaultLeavesTheSectionOut() {
    Template<Endpoint> template = Template.of(Endpoint.class, "{host}[:{port|default:80}]?");
    both(template, new Endpoint("a", 80), "a");
    both(template, new Endpoint("a", 81), "a:81");
    assertEquals(new Endpoint("a", 80), template.parse("a:80"));
  }

  @Test
  void sectionIsWrittenWhereTheTextWouldNotReadBackWithoutIt() {
    Template<Endpoint> template = Template.of(Endpoint.class, "{host}[:{port|default:80}]?");
    both(template, new Endpoint("a:1", 80), "a:1:80");
    record Release(int major, int minor, int patch) {}
    Template<Release> releases =
        Template.of(Release.class, "{major}[.{minor|default:0}]?[.{patch|default:0}]?");
    both(releases, new Release(1, 0, 0), "1");
    both(releases, new Release(1, 0, 3), "1.0.3");
  }

  @Test
  void primitiveNeedsADefault() {
    invalid(() -> Template.of(Endpoint.class, "{host}[:{port}]?"), "{port}", "default:");
  }

  @Test
  void nestedSectionIsJudgedSeparately() {
    Template<Version> template = Template.of(Version.class, "{major}[.{minor}[.{patch}]?]?");
    both(template, new Version(1, null, null), "1");
    both(template, new Version(1, 2, null), "1.2");
    both(template, new Version(1, 2, 3), "1.2.3");
    refused(template, new Version(1, null, 3), "minor");
  }

  @Test
  void valueMissingFromAWrittenSectionIsRefused() {
    Template<Version> template = Template.of(Version.class, "{major}[.{minor}.{patch}]?");
    refused(template, new Version(1, 2, null), "patch");
  }

  @Test
  void optionalRecordByItsPaths() {
    record Job(String name, Optional<Endpoint> at) {}
    Template<Job> template = Template.of(Job.class, "{name}[@{at.host}:{at.port}]?");
    both(template, new Job("j", Optional.empty()), "j");
    both(template, new Job("j", Optional.of(new Endpoint("h", 1))), "j@h:1");
  }

  @Test
  void bracketsAreTextUnlessASignFollows() {
    record Line(String time, String app, Optional<Integer> pid) {}
    Template<Line> template = Template.of(Line.class, "[{time}] {app}[[{pid}]]?:");
    both(template, new Line("t", "cron", Optional.of(7)), "[t] cron[7]:");
    both(template, new Line("t", "cron", Optional.empty()), "[t] cron:");
  }

  @Test
  void sectionOfLiteralTextIsReadButNeverWritten() {
    record Site(String host) {}
    invalid(() -> Template.of(Site.class, "http[s]?://{host}"), "[{'s'}]?", "{'[s]?'}");
    Template<Site> template = Template.of(Site.class, "http[{'s'}]?://{host}");
    both(template, new Site("a"), "http://a");
    assertEquals(new Site("a"), template.parse("https://a"));
  }

  @Test
  void freeTextDoesNotSwallowABadSection() {
    badValue(Template.of(Address.class, "{host}[:{port}]?"), "db1:80x", "port", "80x");
    badValue(Template.of(Address.class, "[{port}@]?{host}"), "8x@db1", "port", "8x");
    refused(
        Template.of(Address.class, "{host}[:{port}]?"),
        new Address("a:b", Optional.empty()),
        "host");
  }

  @Test
  void anythingLiftsThatRule() {
    Template<Address> template = Template.of(Address.class, "{host|anything}[:{port}]?");
    both(template, new Address("db1:80x", Optional.empty()), "db1:80x");
    both(template, new Address("db1", Optional.of(80)), "db1:80");
  }

  @Test
  void repeatsOverElements() {
    Template<Tags> template = Template.of(Tags.class, "[{tags};]*");
    both(template, new Tags(List.of()), "");
    both(template, new Tags(List.of("a", "b,c", "")), "a;b,c;;");
    refused(template, new Tags(List.of("a;b")), "tags");
    mismatch(template, "a;b", "\";\"");
  }

  @Test
  void repeatsOverComponentsOfElements() {
    Template<Cart> template = Template.of(Cart.class, "[{items.name} x{items.count}\n]*");
    both(
        template,
        new Cart(List.of(new Item("tea", 2), new Item("a xbox", 1))),
        "tea x2\na xbox x1\n");
    assertEquals(2, badValue(template, "tea x2\nink xq\n", "items.count", "q").line());
  }

  @Test
  void repeatsOverEntries() {
    record Shell(Map<String, String> env) {}
    Template<Shell> template = Template.of(Shell.class, "[{env.key}={env.value}\n]*");
    both(template, new Shell(new TreeMap<>(Map.of("A", "x=y", "B", ""))), "A=x=y\nB=\n");
    mismatch(template, "A=1\nA=2\n", "\"A\"");
  }

  @Test
  void repetitionsNest() {
    record Group(String name, List<Integer> members) {}
    record Groups(List<Group> groups) {}
    both(
        Template.of(Groups.class, "[{groups.name}:[ {groups.members}]*\n]*"),
        new Groups(List.of(new Group("a", List.of(1, 2)), new Group("b", List.of()))),
        "a: 1 2\nb:\n");
  }

  @Test
  void optionalSectionInsideARepetition() {
    both(
        Template.of(Cart.class, "[{items.name}[ x{items.count|default:1}]?;]*"),
        new Cart(List.of(new Item("tea", 2), new Item("ink", 1), new Item("pen", 3))),
        "tea x2;ink;pen x3;");
  }

  @Test
  void outerValueInsideARepetitionIsTheSameEachTime() {
    record Prices(String unit, List<Integer> amounts) {}
    Template<Prices> template = Template.of(Prices.class, "in {unit}:[ {amounts}/{unit};]*");
    both(template, new Prices("kg", List.of(1, 2)), "in kg: 1/kg; 2/kg;");
    assertInstanceOf(InconsistentValues.class, mismatch(template, "in kg: 1/kg; 2/lb;"));
  }

  @Test
  void repetitionIsTriedLongerFirst() {
    record Run(List<Integer> numbers, String rest) {}
    assertEquals(
        new Run(List.of(1, 2), "x"),
        Template.of(Run.class, "[{numbers};]*;{rest}").parse("1;2;;x"));
    assertEquals(
        new Run(List.of(1, 2), "x"),
        Template.of(Run.class, "[ {numbers}]* {rest}").parse(" 1 2 x"));
  }

  @Test
  void repeatedSectionNeedsACollection() {
    invalid(() -> Template.of(Endpoint.class, "{port}[ {host}]*"), "collection");
  }
}
