package templatia.acceptance.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static templatia.acceptance.layouts.LayoutChecks.both;
import static templatia.acceptance.layouts.LayoutChecks.fails;
import static templatia.acceptance.layouts.LayoutChecks.invalid;
import static templatia.acceptance.layouts.LayoutChecks.lines;
import static templatia.acceptance.layouts.LayoutChecks.refused;
import static templatia.api.TemplateOption.ANY_LINE_ORDER;
import static templatia.api.TemplateOption.CSV;
import static templatia.api.TemplateOption.DOTENV;
import static templatia.api.TemplateOption.IGNORE_UNKNOWN;
import static templatia.api.TemplateOption.INI;
import static templatia.api.TemplateOption.LOGFMT;
import static templatia.api.TemplateOption.PROPERTIES;
import static templatia.api.TemplateOption.RENDER_ONLY;

import java.io.IOException;
import java.io.StringReader;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import templatia.api.Template;
import templatia.api.TemplateField;
import templatia.api.TemplateOption;
import templatia.api.TemplateParseException;
import templatia.api.Trace;

/** What all keyed layouts share: keys, defaults, conversion and errors. */
class KeysTest {
  enum Mode {
    FAST,
    SAFE
  }

  record Db(
      String host,
      @TemplateField(modifiers = "default:5432|range:1:65535") int port,
      int maxSize) {}

  record App(String name, Db db, List<String> tags, Optional<Duration> timeout) {}

  record Switches(boolean a, boolean b, boolean c, Mode mode) {}

  record Labelled(Map<String, Integer> limits, Map<String, Db> replicas) {}

  record Port(int value) {}

  record Pool(int maxSize) {}

  record Wrapped(Port port, Pool pool, Optional<Db> spare) {}

  record Hosts(List<String> hosts, Optional<String> zone) {}

  record Cluster(Optional<Hosts> main, Map<String, Optional<Hosts>> others) {}

  record Quotas(String host, Map<String, Integer> limits) {}

  static final class Plain {
    @TemplateField(key = "user.name")
    String user;

    @TemplateField(format = "dd.MM.yyyy")
    LocalDate since;
  }

  record Twins(String aB, String ab) {}

  record Many(List<Db> all) {}

  record Chain(String name, Optional<Chain> next) {}

  private static final App APP =
      new App("shop", new Db("db1", 5432, 5), List.of("a", "b"), Optional.empty());

  @Test
  void eachLayoutWritesItsOwnSpelling() {
    both(
        Template.of(App.class, PROPERTIES),
        APP,
        "name=shop\ndb.host=db1\ndb.port=5432\ndb.maxSize=5\ntags=a,b");
    both(
        Template.of(App.class, DOTENV),
        APP,
        "NAME=shop\nDB_HOST=db1\nDB_PORT=5432\nDB_MAX_SIZE=5\nTAGS=a,b");
    both(
        Template.of(App.class, INI),
        APP,
        "name = shop\ntags = a,b\n\n[db]\nhost = db1\nport = 5432\nmaxSize = 5");
    both(
        Template.of(App.class, LOGFMT),
        APP,
        "name=shop db.host=db1 db.port=5432 db.maxSize=5 tags=a,b");
    both(Template.of(App.class, CSV), APP, "shop,db1,5432,5,\"a,b\",");
  }

  @ParameterizedTest
  @EnumSource(names = {"PROPERTIES", "DOTENV", "INI"})
  void keysAreFoundInAnySpellingAndOrder(TemplateOption layout) {
    assertEquals(
        APP,
        Template.of(App.class, layout)
            .parse(
                "\uFEFFDB_MAX_SIZE=5 \r\ntags=a , b\r\n\r\ndb-host=db1\r\nName=shop\r\ntimeout=\r\n"));
  }

  @ParameterizedTest
  @EnumSource(names = {"PROPERTIES", "DOTENV", "INI"})
  void errorsNameThePlaceTheKeyAndTheRemedy(TemplateOption layout) {
    Template<App> apps = Template.of(App.class, layout);
    fails(
        () -> apps.parse("name=x\rdb.prot=1\r"),
        2,
        1,
        "\"db.prot\" is unknown",
        "Did you mean",
        "IGNORE_UNKNOWN");
    fails(
        () -> apps.parse("name=x\r\ndb.host=h\r\ndb.port=70000"),
        3,
        9,
        "\"db.port\"",
        "range:1:65535");
    fails(() -> apps.parse("# none\ntags=a\n"), 2, 7, "are missing", "Optional");
    String message = assertThrows(TemplateParseException.class, () -> apps.parse("")).problem();
    assertEquals(3, message.split("\"", -1).length / 2, message);
    assertEquals(
        APP,
        Template.of(App.class, layout, IGNORE_UNKNOWN)
            .parse("x=1\nx=2\nname=shop\ndb.host=db1\ndb.maxSize=5\ntags=a,b"));
  }

  @Test
  void aRepeatedKeyIsAsInTheLayoutsOwnTools() {
    assertEquals(new Pool(2), Template.of(Pool.class, PROPERTIES).parse("maxSize=x\nmaxSize=2"));
    assertEquals(new Pool(2), Template.of(Pool.class, DOTENV).parse("MAX_SIZE=1\nMAX_SIZE=2"));
    assertEquals(new Pool(2), Template.of(Pool.class, INI).parse("maxSize=2\nmax size=+2"));
    fails(() -> Template.of(Pool.class, INI).parse("maxSize=1\n\nmax_size=2"), 3, 1, "in line 1");
    fails(() -> Template.of(Pool.class, LOGFMT).parse("maxSize=1 maxSize=2"), 1, 11, "at column 1");
  }

  @Test
  void aWrappedListPartsItsElementsAtEachLineBreak() {
    assertEquals(
        List.of("a", "b", "c", "d"),
        Template.of(Hosts.class, INI).parse("hosts = a,\n  b\n  c\n  , d").hosts());
  }

  @Test
  void anyValueOfARepeatedKeyMakesItsRecordPresent() {
    Template<Cluster> clusters = Template.of(Cluster.class, INI);
    assertEquals(
        List.of("a"), clusters.parse("[main]\nhosts=a\nhosts=").main().orElseThrow().hosts());
    fails(() -> clusters.parse("[main]\nzone=a\nzone="), 3, 1, "in line 2");
    refused(
        () -> clusters.render(new Cluster(Optional.empty(), Map.of("a", Optional.empty()))),
        "as absent");
  }

  @Test
  void aKeyAsItIsWrittenBeatsALaterOneThatIsSpelledAlike() {
    Quotas exact = new Quotas("a", Map.of("eu", 5));
    assertEquals(
        exact, Template.of(Quotas.class, DOTENV).parse("HOST=a\nhost=b\nLIMITS_eu=5\nlimits.eu=6"));
    assertEquals(
        exact,
        Template.of(Quotas.class, PROPERTIES).parse("host=a\nHOST=b\nlimits.eu=5\nLIMITS_eu=6"));
  }

  @Test
  void aKeyOfEndlessPartsEndsAtTheLimit() {
    Template<Cluster> clusters = Template.of(Cluster.class, PROPERTIES);
    assertEquals(1, clusters.parse("others" + ".a".repeat(63) + ".zone=z").others().size());
    fails(() -> clusters.parse("others" + ".a".repeat(50_000) + "=z"), 1, 1, "limit of 64 parts");
  }

  @Test
  void booleansAndEnumsAreReadAsPeopleWriteThem() {
    Template<Switches> switches = Template.of(Switches.class, INI);
    assertEquals(
        new Switches(true, false, true, Mode.SAFE), switches.parse("a=Yes\nb=OFF\nc\nmode=safe"));
    assertEquals(
        new Switches(true, false, false, Mode.FAST),
        switches.parse("a=1\nb=0\nc=False\nmode=FAST"));
    fails(() -> switches.parse("a=maybe"), 1, 3, "yes/no");
  }

  @Test
  void aMapTakesTheKeysUnderItsOwn() {
    Labelled value = new Labelled(Map.of("Open.files", 9), Map.of("eu.west", new Db("h", 1, 2)));
    both(
        Template.of(Labelled.class, INI),
        value,
        "[limits]\nOpen.files = 9\n\n[replicas.eu.west]\nhost = h\nport = 1\nmaxSize = 2");
    Template<Labelled> properties = Template.of(Labelled.class, PROPERTIES);
    assertEquals(value, properties.parse(properties.render(value)));
    assertEquals(
        new Labelled(Map.of("a", 1, "b", 2), Map.of()), properties.parse("limits=a=1, b=2"));
    assertEquals(
        Set.of("o"),
        Template.of(Labelled.class, INI)
            .parse("[replicas \"o\"]\nhost=h\nmaxSize=1")
            .replicas()
            .keySet());
    fails(() -> properties.parse("replicas.x.host=h"), 1, 18, "\"replicas.x.maxSize\" is missing");
    refused(() -> Template.of(Labelled.class, DOTENV).render(value), "no name for a shell");
  }

  @Test
  void aRecordOfOneComponentIsReadBothWays() {
    Template<Wrapped> template = Template.of(Wrapped.class, PROPERTIES);
    Wrapped value = new Wrapped(new Port(80), new Pool(5), Optional.empty());
    both(template, value, "port=80\npool.maxSize=5");
    assertEquals(value, template.parse("port.value=80\npool=5\nspare.host="));
    fails(() -> template.parse("port=1\npool=2\nspare.host=h"), 3, 13, "\"spare.maxSize\"");
  }

  @Test
  void theAnnotationServesFieldsPatternsAndTheDefaultTemplate() throws IOException {
    Plain plain = Template.of(Plain.class, PROPERTIES).parse("user_name=ann\nsince=09.03.2031");
    assertEquals(LocalDate.of(2031, 3, 9), plain.since);
    assertEquals("user.name = ann\nsince = 09.03.2031", Template.of(Plain.class).render(plain));
    assertEquals(
        "ann 2031", Template.of(Plain.class, "{user} {since:yyyy}", RENDER_ONLY).render(plain));
    assertEquals(
        new Db("h", 5432, 1), Template.of(Db.class, "{host}[:{port}]? {maxSize}").parse("h 1"));
    assertEquals(
        new Db("h", 5432, 1),
        Template.of(Db.class).reader().read(new StringReader("maxSize=1\nhost=h")));
  }

  @Test
  void anExactSpellingSettlesADoubt() {
    Template<Twins> twins = Template.of(Twins.class, DOTENV);
    both(twins, new Twins("1", "2"), "A_B=1\nAB=2");
    fails(() -> twins.parse("a-b=1"), 1, 1, "may mean");
  }

  @Test
  void whatWouldNotReadBackIsRefused() {
    Template<App> apps = Template.of(App.class, INI);
    refused(
        () -> apps.render(new App(null, APP.db(), List.of(), Optional.empty())), "{name}", "null");
    refused(
        () -> apps.render(new App("x", APP.db(), List.of("a,b"), Optional.empty())), "separator");
    refused(
        () -> apps.render(new App("x", APP.db(), List.of("a", " b"), Optional.empty())), "{tags}");
    refused(
        () -> apps.render(new App("x", new Db("h", 0, 1), List.of(), Optional.empty())),
        "{db.port}");
  }

  @Test
  void whatNoLayoutCanHoldIsInvalid() {
    invalid(() -> Template.of(Db.class, INI, CSV), "one layout");
    invalid(() -> Template.of(Db.class, "{host}", INI), "takes no pattern");
    invalid(() -> Template.of(String.class, INI), "needs a record");
    invalid(() -> Template.of(Many.class, INI), "@Templated pattern", "Map");
    invalid(() -> Template.of(Chain.class, INI), "holds its own type");
    invalid(() -> Template.ofMap("{day:M/d/y|as:LocalDate}", CSV), "yyyy");
    assertThrows(UnsupportedOperationException.class, () -> lines(Template.of(Db.class, INI), ""));
  }

  @Test
  void withoutATypeEveryEntryIsAString() {
    Template<Map<String, ?>> ini = Template.mapBuilder().options(INI).build();
    Map<String, ?> read = ini.parse("a.b=1\n[PHP]\next=gd\nflag\n[empty]\n[PHP]\next=zip");
    assertEquals("{a.b=1, PHP={ext=[gd, zip], flag=}, empty={}}", read.toString());
    both(ini, read, "a.b = 1\n\n[PHP]\next = gd\next = zip\nflag =\n\n[empty]");
    refused(() -> Template.mapBuilder().options(PROPERTIES).build().render(read), "only an INI");
  }

  @Test
  void aTraceShowsTheEntriesUpToTheOneAtFault() {
    Trace trace = Template.of(Db.class, INI).explain("host = h\nport = x\nmaxSize = 1");
    assertFalse(trace.matched());
    assertTrue(
        trace
            .toString()
            .matches("(?s).*matched +host .*failed +port .*stopped here.*not a valid int.*"),
        trace.toString());
    assertTrue(Template.of(Db.class, CSV).explain("<b>,1,2").toHtml().contains("&lt;b&gt;"));
  }

  @Test
  void linesInAnyOrderSkipUnknownKeysAlone() throws IOException {
    Template<Db> dbs = Template.of(Db.class, IGNORE_UNKNOWN);
    assertEquals(
        new Db("h", 5432, 1),
        dbs.reader().read(new StringReader("portal = x\nhost = h\nmaxSize = 1\n")));
    fails(
        () -> dbs.reader().read(new StringReader("host = h\nmaxSize = 1\nport = 8x")),
        3,
        8,
        "not a valid int");
    fails(
        () -> dbs.reader().read(new StringReader("host = h\nmaxSize = 1\nport: 8")),
        3,
        1,
        "unknown");
    assertEquals(
        new Pool(3),
        Template.of(Pool.class, "Max {maxSize}", ANY_LINE_ORDER, IGNORE_UNKNOWN)
            .parse("Min 1\nMax 3\nMaximal"));
  }

  @Test
  void aLineThatOnlyBeginsWithAKnownWordIsUnknown() {
    record Stanza(String name, Optional<String> needs) {}
    Template<Stanza> packages =
        Template.of(
            Stanza.class, "Package: {name}\nDepends: {needs}", ANY_LINE_ORDER, IGNORE_UNKNOWN);
    assertEquals(
        new Stanza("a", Optional.empty()),
        packages.parse(
            "Package: a\nPackage size: 4\nAbout: a tool that\n depends on b, a\n package"));
    for (String slip :
        List.of("depends: b", "Depends b", "Depends = b", " Depends: b", "Depends http://b")) {
      fails(() -> packages.parse("Package: a\n" + slip), 2, 1, "is unknown");
    }
    fails(
        () ->
            Template.of(
                    Stanza.class, "Package {name}\nNeeds {needs}", ANY_LINE_ORDER, IGNORE_UNKNOWN)
                .parse("Package a\n\tNeeds b"),
        2,
        1,
        "is unknown");
  }

  @Test
  void theDefaultTemplateNamesTheLayoutOfAForeignFile() {
    Template<Pool> pools = Template.of(Pool.class);
    fails(() -> pools.reader().read(new StringReader("[db]\nmaxSize = 1")), 1, 1, "the option INI");
    fails(
        () -> pools.reader().read(new StringReader("export MAX_SIZE=1")),
        1,
        1,
        "the option DOTENV");
  }
}
