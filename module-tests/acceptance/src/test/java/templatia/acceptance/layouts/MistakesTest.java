package templatia.acceptance.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static templatia.acceptance.layouts.LayoutChecks.both;
import static templatia.acceptance.layouts.LayoutChecks.fails;
import static templatia.acceptance.layouts.LayoutChecks.invalid;
import static templatia.acceptance.layouts.LayoutChecks.lines;
import static templatia.acceptance.layouts.LayoutChecks.refused;
import static templatia.acceptance.layouts.LayoutChecks.written;
import static templatia.api.TemplateOption.CSV;
import static templatia.api.TemplateOption.INI;
import static templatia.api.TemplateOption.LOGFMT;

import java.io.StringReader;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import templatia.api.Segment;
import templatia.api.Template;
import templatia.api.TemplateField;
import templatia.api.TemplateOption;

/** What a layout says of types, values and texts that it cannot take. */
class MistakesTest {
  record Db(String host, int port) {}

  record App(Db db, Map<Integer, String> names) {}

  record Nothing() {}

  record Absent(@TemplateField(modifiers = "none:-") int port) {}

  record Unclosed(@TemplateField(format = "d}x") int port) {}

  record Dashes(
      @TemplateField(modifiers = "none:-") Optional<Integer> a,
      @TemplateField(modifiers = "none:-") List<Integer> b) {}

  record Port(@TemplateField(format = "04", modifiers = "range:1:") int number) {}

  record Server(Port port) {}

  record Alike(int ab, int aB) {}

  record Tagged(int id, Map<String, String> tags, Optional<String> note) {}

  record Big(BigDecimal n) {}

  record Pairs(@TemplateField(modifiers = "kv:=") Map<String, Integer> m) {}

  record Failing(int id) {
    @Override
    public int id() {
      throw new IllegalStateException("closed");
    }
  }

  private static Template<Map<String, ?>> untyped(TemplateOption layout) {
    return Template.mapBuilder().options(layout).build();
  }

  @Test
  void templates() {
    invalid(() -> Template.of(Db.class, "{host},{host},{port}", CSV), "has a column already");
    invalid(() -> Template.of(Db.class, "{host},{port.x}", CSV), "has no parts");
    invalid(() -> Template.of(Nothing.class, CSV), "needs a column");
    invalid(() -> Template.of(Absent.class, INI), "cannot be absent");
    invalid(() -> Template.of(Unclosed.class, INI), "}");
    invalid(
        () -> Template.builder(Db.class).options(INI).computed("x", db -> 1).build(),
        "no computed values");
  }

  @Test
  void values() {
    Template<App> apps = Template.of(App.class, INI);
    refused(() -> apps.render(null), "null");
    refused(() -> apps.update("[db]\nhost=a\nport=1", null), "null");
    refused(() -> apps.render(new App(null, Map.of())), "{db}", "null");
    refused(
        () -> apps.render(new App(new Db("a", 1), Collections.singletonMap(null, "x"))),
        "a key is null");
    refused(() -> Template.of(Failing.class, INI).render(new Failing(1)), "{id}", "closed");
    refused(() -> untyped(INI).render(Map.of("a=b", "1")), "\"a=b\"", "INI");
    refused(() -> untyped(LOGFMT).render(Map.of("a b", "1")), "\"a b\"", "logfmt");
    refused(() -> untyped(INI).render(Map.of("a", Collections.singletonList(null))), "null");
    refused(() -> untyped(CSV).render(Map.of()), "");
    refused(() -> written(untyped(CSV), List.of(Map.of("a", "\uD800"))), "surrogate");
    refused(() -> written(untyped(CSV), List.of(Map.of("a", "\0".repeat(512)))), "NUL");
  }

  @Test
  void texts() {
    fails(() -> Template.of(App.class, INI).parse("[names]\nx = a"), 2, 1, "a key of names");
    fails(() -> untyped(INI).parse("a = 1\n[a]"), 2, 2, "name of a key");
    fails(() -> untyped(LOGFMT).parse("a=1 a=2"), 1, 5, "at column 1");
    fails(() -> Template.of(Big.class, INI).parse("n = 1e99999"), 1, 5, "exponent");
    fails(() -> Template.of(Pairs.class, INI).parse("m = a=1\nm = a=2"), 2, 1, "twice");
    fails(() -> lines(Template.of(Alike.class, CSV), "AB,ab\n1,2"), 1, 1, "may mean");
    fails(
        () -> Template.of(Db.class, CSV).reader().read(new StringReader("host,port\n")),
        2,
        1,
        "no row");
  }

  @Test
  void aLayoutCannotSearch() {
    Template<Db> rows = Template.of(Db.class, "{host};{port}", CSV);
    assertThrows(UnsupportedOperationException.class, () -> rows.scan("a"));
    assertThrows(UnsupportedOperationException.class, () -> rows.replaceAll("a", db -> ""));
    assertEquals(
        List.of("{host}", ";", "{port}"), rows.segments().stream().map(Segment::source).toList());
    assertEquals("Template of Db: CSV {host};{port}", rows.toString());
  }

  @Test
  void theSettingsOfAComponentAndOfTheBuilderHold() {
    both(Template.of(Dashes.class, LOGFMT), new Dashes(Optional.empty(), List.of()), "a=- b=-");
    both(Template.of(Server.class, "<{port}>"), new Server(new Port(80)), "<0080>");
    both(
        Template.builder(Db.class).options(LOGFMT).escape("url").build(),
        new Db("a b", 1),
        "host=a%20b port=1");
  }

  @Test
  void anUpdateNeedsAColumnForEachValue() {
    Template<Tagged> rows = Template.of(Tagged.class, CSV);
    String text = "id,tags.a\n1,x\n";
    assertEquals(
        "id,tags.a\n1,y\n", rows.update(text, new Tagged(1, Map.of("a", "y"), Optional.empty())));
    refused(
        () -> rows.update(text, new Tagged(1, Map.of("b", "y"), Optional.empty())),
        "no column \"tags.b\"");
    refused(
        () -> rows.update(text, new Tagged(1, Map.of(), Optional.of("n"))), "no column \"note\"");
  }
}
