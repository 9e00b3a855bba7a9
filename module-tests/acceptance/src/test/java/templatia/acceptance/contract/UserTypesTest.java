package templatia.acceptance.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static templatia.acceptance.contract.Checks.badValue;
import static templatia.acceptance.contract.Checks.both;
import static templatia.acceptance.contract.Checks.invalid;
import static templatia.acceptance.contract.Checks.mismatch;
import static templatia.acceptance.contract.Checks.says;

import java.time.LocalDate;
import java.time.Year;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import templatia.api.Template;
import templatia.api.TemplateRenderException;
import templatia.api.Templated;
import templatia.api.TypeConverter;

/** Enums, nested and generic records, sealed types and classes. */
class UserTypesTest {
  enum Mode {
    READ_ONLY,
    @Templated("r/w {}")
    READ_WRITE
  }

  record Mount(Mode mode) {}

  @Templated("{from}..{to}")
  record Range<T>(T from, T to) {}

  @Templated("{value}[>{next}]?")
  record Chain(int value, Optional<Chain> next) {}

  sealed interface Command {}

  @Templated("stop")
  record Stop() implements Command {}

  @Templated("go {steps}")
  record Go(int steps) implements Command {}

  @Templated("go {place}")
  record Goto(String place) implements Command {}

  @Templated("{text}")
  record Anything(String text) implements Command {}

  sealed interface Tie {}

  @Templated("{n}")
  record Second(int n) implements Tie {}

  @Templated("{n}")
  record First(int n) implements Tie {}

  sealed interface Ranked {}

  @Templated("#{n}")
  record Specific(int n) implements Ranked {}

  @Templated(value = "{text}", priority = 1)
  record Preferred(String text) implements Ranked {}

  sealed interface Sum {}

  @Templated("{left}+{right}")
  record Plus(Sum left, int right) implements Sum {}

  record Leaf(int n) implements Sum {}

  sealed interface Result<T> {}

  @Templated("ok {value}")
  record Ok<T>(T value) implements Result<T> {}

  @Templated("failed: {reason}")
  record Failed<T>(String reason) implements Result<T> {}

  static class Named {
    String name;
  }

  static final class Account extends Named {
    static final int IGNORED = 1;
    transient int cached;
    private int balance;
  }

  record Ticket(int number) {
    public static Ticket parse(String text) {
      if (!text.startsWith("T-")) {
        throw new IllegalArgumentException("a ticket begins with T-");
      }
      return new Ticket(Integer.parseInt(text.substring(2)));
    }

    @Override
    public String toString() {
      return "T-" + number;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "{mode},READ_ONLY",
    "{mode:lower},read_only",
    "{mode:kebab},read-only",
    "{mode:camel},readOnly"
  })
  void enumStylesLeaveAConstantsOwnTextAlone(String pattern, String text) {
    Template<Mount> template = Template.of(Mount.class, pattern);
    both(template, new Mount(Mode.READ_ONLY), text);
    both(template, new Mount(Mode.READ_WRITE), "r/w {}");
  }

  @Test
  void enumErrorListsTheWords() {
    badValue(
        Template.of(Mount.class, "{mode}"),
        "read_only",
        "mode",
        "read_only",
        "READ_ONLY",
        "r/w {}");
    both(Template.of(Mode.class), Mode.READ_ONLY, "READ_ONLY");
  }

  @Test
  void genericRecordsGetTheirArguments() {
    record Query(Range<LocalDate> days, List<Range<Integer>> pages) {}
    LocalDate day = LocalDate.of(2031, 1, 2);
    Template<Query> template = Template.of(Query.class, "{days} p.{pages}");
    both(
        template,
        new Query(new Range<>(day, day), List.of(new Range<>(1, 2), new Range<>(5, 9))),
        "2031-01-02..2031-01-02 p.1..2,5..9");
    badValue(template, "2031-01-02..soon p.", "days.to", "soon");
  }

  @Test
  void recordOfOneComponentIsThatComponent() {
    record Id(int value) {}
    record Order(Id id) {}
    both(Template.of(Order.class, "#{id}"), new Order(new Id(7)), "#7");
    both(Template.of(Order.class, "#{id:04}"), new Order(new Id(7)), "#0007");
  }

  @Test
  void codingCoversANestedRecordsWholeText() {
    record Link(Range<String> range) {}
    both(
        Template.of(Link.class, "?r={range|quoted}"),
        new Link(new Range<>("a", "b")),
        "?r=\"a..b\"");
  }

  @Test
  void recursion() {
    both(
        Template.of(Chain.class), new Chain(1, Optional.of(new Chain(2, Optional.empty()))), "1>2");
    invalid(() -> Template.of(Sum.class), "Plus", "{left}");
  }

  @Test
  void variantsGoByLiteralTextThenFreeText() {
    Template<Command> template = Template.of(Command.class);
    both(template, new Stop(), "stop");
    both(template, new Go(3), "go 3");
    both(template, new Goto("home"), "go home");
    both(template, new Anything("stop it"), "stop it");
  }

  @Test
  void variantsGoByPriorityFirstAndByNameLast() {
    assertEquals(new Preferred("#1"), Template.of(Ranked.class).parse("#1"));
    assertEquals(new First(1), Template.of(Tie.class).parse("1"));
  }

  @Test
  void valueThatWouldReadBackAsAnotherVariantIsRefused() {
    Template<Command> template = Template.of(Command.class);
    says(assertThrows(TemplateRenderException.class, () -> template.render(new Goto("3"))), "Go");
    says(
        assertThrows(TemplateRenderException.class, () -> template.render(new Anything("stop"))),
        "Stop");
  }

  @Test
  void genericVariantsGetTheSealedTypesArguments() {
    record Reply(Result<Integer> result) {}
    Template<Reply> template = Template.of(Reply.class, "{result}");
    both(template, new Reply(new Ok<>(1)), "ok 1");
    both(template, new Reply(new Failed<>("late")), "failed: late");
    badValue(template, "ok x", "result.value", "x");
    mismatch(template, "busy", "\"ok \"", "\"failed: \"");
  }

  @Test
  void variantsInACollection() {
    record Script(List<Command> commands) {}
    both(
        Template.of(Script.class, "{commands|sep:'; '}"),
        new Script(List.of(new Go(1), new Goto("home"), new Anything("wait"), new Stop())),
        "go 1; go home; wait; stop");
  }

  @Test
  void plainClassThroughItsFields() {
    Template<Account> template = Template.of(Account.class);
    Account account = template.parse("name = tea\nbalance = 3");
    assertEquals("tea", account.name);
    assertEquals(3, account.balance);
    assertEquals("name = tea\nbalance = 3", template.render(account));
  }

  @Test
  void classWithAFactoryAndToString() {
    record Fix(Ticket ticket, String note) {}
    Template<Fix> template = Template.of(Fix.class, "{ticket}-{note}");
    both(template, new Fix(new Ticket(7), "done"), "T-7-done");
    mismatch(template, "7-done", "a ticket begins with T-");
  }

  @Test
  void typeOfTheJdkWithoutAConverter() {
    record Task(Thread thread) {}
    invalid(() -> Template.of(Task.class), "no converter for Thread");
  }

  @Test
  void buildersConverterBeatsDiscoveredAndBuiltInOnes() {
    record Entry(Year year, int n) {}
    Template<Entry> template =
        Template.builder(Entry.class)
            .pattern("{year} {n}")
            .converter(new Marked<>(Year.class, Year::parse))
            .converter(new Marked<>(Integer.class, Integer::valueOf))
            .build();
    both(template, new Entry(Year.of(2031), 1), "!2031 !1");
  }

  private record Marked<T>(Class<T> type, Function<String, T> reader) implements TypeConverter<T> {
    @Override
    public T parse(String text) {
      return reader.apply(text.substring(1));
    }

    @Override
    public String render(T value) {
      return "!" + value;
    }
  }
}
