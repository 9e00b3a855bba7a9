package templatia.acceptance.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static templatia.acceptance.contract.Checks.both;
import static templatia.acceptance.contract.Checks.invalid;
import static templatia.acceptance.contract.Checks.mismatch;
import static templatia.acceptance.contract.Checks.refused;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.CharBuffer;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.InconsistentValues;
import templatia.api.Templated;

/** Names, literal text and the default template. */
class PlaceholdersTest {
  record Endpoint(String host, int port) {}

  record Service(String name, Endpoint db) {}

  record Text(String s) {}

  record Count(int n) {}

  @Test
  void namesPositionsAndBlanks() {
    for (String pattern : List.of("{host}:{port}", "{ host }:{ port }", "{0}:{1}", "{host}:{1}")) {
      both(Template.of(Endpoint.class, pattern), new Endpoint("db1", 80), "db1:80");
    }
    both(Template.of(Endpoint.class, "{1}@{0}"), new Endpoint("db1", 80), "80@db1");
    invalid(() -> Template.of(Endpoint.class, "{0}:{2}"), "2");
  }

  @Test
  @SuppressWarnings("UnicodeInCode") // Names in other scripts are the subject.
  void namesInAnyScript() {
    record Box(int größe, String 名前) {}
    both(Template.of(Box.class, "{größe}/{名前}"), new Box(3, "箱"), "3/箱");
  }

  @Test
  void paths() {
    Service service = new Service("shop", new Endpoint("db1", 80));
    both(Template.of(Service.class, "{db.port} {name} {db.host}"), service, "80 shop db1");
    invalid(() -> Template.of(Service.class, "{name} {db.host}"), "db.port");
    invalid(() -> Template.of(Service.class, "{name} {db.hots} {db.port}"), "Did you mean", "host");
    refused(
        Template.of(Service.class, "{name} {db.host}:{db.port}"),
        new Service("a", null),
        "db.host",
        "null");
  }

  @Test
  void repeatedNameComparesValuesNotTexts() {
    Template<Count> template = Template.of(Count.class, "{n} = {n:#x}");
    both(template, new Count(255), "255 = 0xff");
    assertInstanceOf(InconsistentValues.class, mismatch(template, "255 = 0xfe"));
  }

  @Test
  void repeatedNameDecidesTheSplit() {
    both(Template.of(Text.class, "{s}-{s}"), new Text("a-b"), "a-b-a-b");
  }

  @Test
  void questionMarkMakesEmptyTextNull() {
    record Entry(String s, Integer n) {}
    Template<Entry> template = Template.of(Entry.class, "{s?};{n?}");
    both(template, new Entry(null, null), ";");
    both(template, new Entry("a", 1), "a;1");
    refused(template, new Entry("", 1), "s");
    invalid(() -> Template.of(Count.class, "{n?}"), "int", "default:");
  }

  @Test
  void underscoreThrowsTextAway() {
    Template<Count> template = Template.of(Count.class, "{_}#{n} {_|default:ok}");
    assertEquals(new Count(4), template.parse("a#b#4 and more"));
    both(template, new Count(4), "#4 ok");
  }

  @Test
  void literalText() {
    Count one = new Count(1);
    both(Template.of(Count.class, "{{{n}}}"), one, "{1}");
    both(Template.of(Count.class, "{'{a}[b]? it''s '}{n}"), one, "{a}[b]? it's 1");
    both(Template.of(Count.class, "C:\\{n}\\n"), one, "C:\\1\\n");
    both(Template.of(Count.class, "a[{n}] ]["), one, "a[1] ][");
    both(Template.of(Count.class, "a{# the user's count }{n}"), one, "a1");
    both(Template.of(Count.class, ".*+?^$(|){n}"), one, ".*+?^$(|)1");
  }

  @Test
  void argumentsMayBeQuoted() {
    both(Template.of(Text.class, "{s|none:'it''s |:}'}"), new Text(null), "it's |:}");
  }

  @Test
  void defaultTemplate() {
    both(Template.of(Endpoint.class), new Endpoint("db1", 80), "host = db1\nport = 80");
    assertEquals("host = {host}\nport = {port}", Template.of(Endpoint.class).pattern());
    mismatch(Template.of(Endpoint.class), "host = db1\nport = 80\n");
    both(Template.of(Count.class), new Count(1), "n = 1");
  }

  @Test
  void defaultTemplateFlattensNestedRecords() {
    both(
        Template.of(Service.class),
        new Service("shop", new Endpoint("db1", 80)),
        "name = shop\ndb.host = db1\ndb.port = 80");
    record Wrapped(Count count, Text text) {}
    both(
        Template.of(Wrapped.class),
        new Wrapped(new Count(1), new Text("a")),
        "count = 1\ntext = a");
  }

  @Test
  void defaultTemplateWithAnAbsentNestedRecord() {
    record App(String name, Optional<Endpoint> proxy) {}
    Template<App> template = Template.of(App.class);
    both(
        template,
        new App("a", Optional.of(new Endpoint("p", 1))),
        "name = a\nproxy.host = p\nproxy.port = 1");
    both(template, new App("a", Optional.empty()), "name = a\nproxy.host = \nproxy.port = ");
  }

  @Test
  void otherSeparatorsArePlainText() {
    @Templated(keyValueSeparator = ":{", fieldSeparator = "}; ")
    record Point(int x, int y) {}
    both(Template.of(Point.class), new Point(1, 2), "x:{1}; y:{2");
  }

  @Test
  void templateOfATypeIsCachedAndItsPatternCanBeReplaced() {
    @Templated("<{n}>")
    record Tagged(int n) {}
    assertSame(Template.of(Tagged.class), Template.of(Tagged.class));
    assertEquals("<{n}>", Template.of(Tagged.class).pattern());
    both(Template.of(Tagged.class, "#{n}"), new Tagged(1), "#1");
  }

  @Test
  void anyCharSequenceIsRead() {
    Template<Endpoint> template = Template.of(Endpoint.class, "{host}:{port}");
    assertEquals(new Endpoint("a", 1), template.parse(new StringBuilder("1:a").reverse()));
    assertEquals(new Endpoint("a", 1), template.parse(CharBuffer.wrap("xa:1y", 1, 4)));
  }

  @Test
  void handWrittenTemplateNeedsTwoMethods() throws IOException {
    Template<Integer> tally =
        new Template<>() {
          @Override
          public String render(Integer count) {
            return "|".repeat(count);
          }

          @Override
          public Integer parse(CharSequence text) {
            if (!text.chars().allMatch(c -> c == '|')) {
              throw new TemplateParseException("only strokes");
            }
            return text.length();
          }
        };
    both(tally, 3, "|||");
    mismatch(tally, "|x", "only strokes");
    StringWriter out = new StringWriter();
    tally.renderTo(2, out);
    assertEquals("||", out.toString());
  }
}
