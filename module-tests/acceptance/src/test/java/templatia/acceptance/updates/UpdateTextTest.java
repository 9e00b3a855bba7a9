package templatia.acceptance.updates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static templatia.acceptance.layouts.LayoutChecks.refused;
import static templatia.api.TemplateOption.ALLOW_MISSING_PLACEHOLDERS;
import static templatia.api.TemplateOption.ANY_LINE_ORDER;
import static templatia.api.TemplateOption.COMMENTS;
import static templatia.api.TemplateOption.DOTENV;
import static templatia.api.TemplateOption.IGNORE_CASE;
import static templatia.api.TemplateOption.IGNORE_UNKNOWN;
import static templatia.api.TemplateOption.INI;
import static templatia.api.TemplateOption.LOGFMT;
import static templatia.api.TemplateOption.LOOSE_SPACES;
import static templatia.api.TemplateOption.PROPERTIES;

import java.io.IOException;
import java.io.StringReader;
import java.net.InetAddress;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import templatia.api.Template;
import templatia.api.TemplateField;
import templatia.api.TemplateOption;
import templatia.api.TemplateRenderException;
import templatia.api.Templated;

/** The least edit of a text. */
class UpdateTextTest {
  record Db(
      String host,
      @TemplateField(modifiers = "default:5432") int port,
      Optional<Integer> maxSize) {}

  record App(String name, boolean debug, List<Integer> sizes, Optional<Db> db) {}

  record Lists(List<String> ext) {}

  record Host(InetAddress ip, List<String> names) {}

  record Hosts(List<Host> all) {}

  sealed interface Expr {}

  @Templated("{left} + {right}")
  record Add(Atom left, Expr right) implements Expr {}

  sealed interface Atom extends Expr {}

  record Num(int value) implements Atom {}

  @Templated("({inner})")
  record Group(Expr inner) implements Atom {}

  /** Asserts that giving one text the value of another yields just that other. */
  private static <T> void becomes(Template<T> template, String before, String after)
      throws IOException {
    T value = template.reader().read(new StringReader(after));
    assertEquals(after, template.update(before, value));
    assertEquals(after, template.update(after, value));
  }

  private static Template<Map<String, ?>> untyped(TemplateOption layout) {
    return Template.mapBuilder().options(layout).build();
  }

  @Test
  void aValueKeepsItsKeyQuotesWordsAndComment() throws IOException {
    becomes(
        Template.of(App.class, INI, IGNORE_UNKNOWN),
        "\uFEFF; top\r\nNAME : 'a'  ; why\r\nx=1\r\ndebug = On\r\nsizes = +007, 2 , 3",
        "\uFEFF; top\r\nNAME : 'b c'  ; why\r\nx=1\r\ndebug = Off\r\nsizes = +007, 9 , 3, 4");
    becomes(
        Template.of(App.class, INI), "name = ; none\ndebug\n", "name = x ; none\ndebug = false\n");
  }

  @Test
  void aKeyComesAndGoesInTheStyleOfItsSection() throws IOException {
    Template<App> apps = Template.of(App.class, INI, IGNORE_UNKNOWN);
    String top = "name=a\ndebug=1\n";
    becomes(
        apps,
        top + "[DB]\n  host: h\n  use_ssl: 1\n\n# next\n[x]\n",
        top + "[DB]\n  host: h\n  use_ssl: 1\n  max_size: 5\n\n# next\n[x]\n");
    becomes(apps, top + "[x]\ny=1", top + "[x]\ny=1\n\n[db]\nhost=h");
    becomes(
        apps,
        top + "sizes=1\n[db]\n# the host\nhost=h ; old\nport=1\n",
        top + "[db]\n# the host\n");
    becomes(
        Template.of(Db.class, INI, IGNORE_UNKNOWN, ALLOW_MISSING_PLACEHOLDERS),
        "# file\n\n# x\n[x]\na = 1\n",
        "# file\n\nhost = h\n\n# x\n[x]\na = 1\n");
  }

  @Test
  void aRepeatedKeyIsChangedWhereItCountsAndRemovedEverywhere() throws IOException {
    becomes(untyped(DOTENV), "A=1\nexport B=1\nA=2\nB=2\n", "A=1\nA=3\n");
    becomes(
        Template.of(Lists.class, INI),
        "ext=gd ; a\n;ext=x\next=zip\next=intl\n",
        "ext=gd ; a\n;ext=x\next=intl\next=curl\n");
    becomes(
        Template.of(Lists.class, INI),
        "ext =\n  a ; one\n  # two\n  b\n  c\n",
        "ext =\n  z\n  a ; one\n  # two\n  c\n  d,e\n");
    becomes(untyped(INI), "[s]\nk=1\nk=2\n[t]\n# c\nx=1\n", "[s]\nk=2\nk=3\n# c\n\n[u]\n");
  }

  @Test
  void dotenvAndProperties() throws IOException {
    becomes(
        untyped(DOTENV),
        "export A=\"x\ny\" # c\nexport B='k'\nexport C=\n",
        "export A=\"\\$z\" # c\nexport B=\"it's\"\nexport C='a b'\nexport D=1\n");
    becomes(
        untyped(PROPERTIES),
        "! c\na   : x,\\\n   y\nb\nc = 1\\\n 2\nlong   = 3",
        "! c\na   : z\nb   : \\u00E9\nlong   = 3\nnew    = 4");
    becomes(untyped(PROPERTIES), "a=x\\", "a=x\\\n\nb=1");
    becomes(untyped(LOGFMT), "a=1  b=\"x\" c d=+4\n", "b=\"y\" c=no d=+4 e=\"5 6\"\n");
  }

  @Test
  void noValueAddsAKeyASectionOrAComment() {
    for (TemplateOption layout : List.of(PROPERTIES, DOTENV, INI, LOGFMT)) {
      for (String hostile : List.of("x\nb=2", "x\n[s]\nb=2", "x #y", "x\\", "x\" b=\"2", "x\r#y")) {
        try {
          assertEquals(
              Map.of("a", hostile),
              untyped(layout).parse(untyped(layout).update("a=1\n", Map.of("a", hostile))));
        } catch (TemplateRenderException refused) {
          assertEquals(INI, layout, hostile);
        }
      }
    }
    refused(
        () -> Template.ofMap("{a} {b}", COMMENTS).update("x y # c", Map.of("a", "x", "b", "y #z")),
        "comment");
  }

  @Test
  void theDefaultTemplate() throws IOException {
    becomes(
        Template.of(App.class),
        "# c\r\nDEBUG=TRUE\r\nsizes=01, 2\r\nName=\r\n\r\n# end",
        "# c\r\nDEBUG=FALSE\r\nName=x\r\ndb.host=h\r\n\r\n# end");
    becomes(
        Template.of(Db.class, COMMENTS),
        "port = 1 # p\nhost =\n",
        "port = 5432 # p\nhost = h\nmaxSize = 2\n");
  }

  @Test
  void aConnectionStringKeepsItsOwnPercentEncoding() throws IOException {
    Template<Map<String, ?>> urls =
        Template.ofMap(
            "pg://[{user|url}@]?{host}[:{port|as:int|default:5432}]?/{db|url}[?{options|sep:&|kv:=|url}]?");
    becomes(urls, "pg://%61nn@db1:6000/a%2db?x=%31&y=2", "pg://%61nn@db1:7/a%2db?x=%31&y=2");
    becomes(urls, "pg://%61nn@db1/a%2db?x=%31&y=2", "pg://db1:7/a%2db?x=%31&z=%26");
  }

  @Test
  void oneNumberDeepInAGrammar() throws IOException {
    String before = "(".repeat(40) + "+01 + 007" + ")".repeat(40) + " + (02 + 03)";
    becomes(Template.of(Expr.class), before, before.replace("007", "8"));
    becomes(Template.of(Expr.class), "01 + (02 + 03)", "01 + (02 + (4))");
  }

  @Test
  void theLinesOfARepeatedSection() throws IOException {
    Template<Hosts> hosts =
        Template.of(Hosts.class, "[{all.ip} {all.names|sep:' '}\n]*", LOOSE_SPACES, COMMENTS);
    String before = "# top\r\n::1\ta  b # one\r\n# mid\r\n::2\tc # two\r\n::3\td\r\n# end";
    becomes(hosts, before, "# top\r\n::1\ta  x  y # one\r\n# mid\r\n::3\td\r\n::4 e\r\n# end");
    becomes(hosts, before, "# top\r\n::3\td\r\n# mid\r\n::2\tc # two\r\n::1\ta  b # one\r\n# end");
  }

  @Test
  void anEmptyListGainsAnElementThatIsItsDefault() throws IOException {
    becomes(Template.ofMap("{_} {all|as:int|sep:,|default:1};"), "x ;", "x 1;");
  }

  @Test
  void aKeyAloneStaysSoAmongItsRepeats() throws IOException {
    becomes(Template.mapBuilder().options(TemplateOption.INI).build(), "k\nk = 1\n", "k\nk = 2\n");
  }

  @Test
  void theZerosThatRotationLeftStay() throws IOException {
    becomes(Template.ofMap("{a};"), "\0".repeat(512) + "x;", "\0".repeat(512) + "y;");
    assertThrows(
        TemplateRenderException.class,
        () -> Template.ofMap("{a}").update("\0".repeat(8) + "x\ny", Map.of("a", "z")));
  }

  @Test
  void aSectionThatOnlyKeepsItsNeighbourApartIsWritten() throws IOException {
    record Apart(List<String> words, List<Integer> numbers) {}
    becomes(
        Template.of(Apart.class, "<{_|chars:q}>{words}[--{numbers}]*[,{numbers|none:-}-]?"),
        "<qq>",
        "<qq>a,a,--");
  }

  @Test
  void trimmedBlanksComeBackOnlyWhereTextFollows() throws IOException {
    becomes(Template.ofMap("{a:<4}{b:<3}\nk: {c}"), "x\nk:\n", "x   y  \nk: z\n");
    becomes(Template.ofMap("[{n|as:int}; ]*"), "+1; 2;\n", "+1; 2; 3; \n");
    becomes(Template.ofMap("[{n|as:int}; ]*"), "+1; 2; 3;\n", "3; +1; 2; \n");
    becomes(Template.ofMap("{_} {n|as:int} {a|csv}"), "any +1 \"x\"", "any +1 \"y\"");
  }

  @Test
  void aHandWrittenTemplateRendersWhatHasChanged() throws IOException {
    Template<Integer> numbers =
        new Template<>() {
          @Override
          public String render(Integer value) {
            return value.toString();
          }

          @Override
          public Integer parse(CharSequence text) {
            return Integer.valueOf(text.toString());
          }
        };
    assertEquals("+07\r\n", numbers.update("+07\r\n", 7));
    becomes(numbers, "+07\r\n", "8\r\n");
  }

  @Test
  void aValueThatRepeatedLinesShowChangesInEach() {
    record Named(String name, List<Integer> items) {}
    Template<Named> lines =
        Template.of(Named.class, "name={name}\n[item {name}:{items}\n]*", ANY_LINE_ORDER);
    assertEquals(
        "item b:+1\nname=b\n", lines.update("item a:+1\nname=a\n", new Named("b", List.of(1))));
  }

  @Test
  void anElementThatMovesAndChangesKeepsTheRestOfItsText() {
    record Named(String name, List<Integer> items) {}
    assertEquals(
        "b:b=+3(three);b=+1(one);b=+2(two);",
        Template.of(Named.class, "{name}:[{name}={items}({_});]*")
            .update("a:a=+1(one);a=+2(two);a=+3(three);", new Named("b", List.of(3, 1, 2))));
  }

  @Test
  void theOtherPartsOfADateKeepTheirSpelling() {
    assertEquals(
        "2032/MAR/09",
        Template.of(LocalDate.class, "{0:yyyy}/{0:MMM}/{0:d}", IGNORE_CASE)
            .update("2031/MAR/09", LocalDate.of(2032, 3, 9)));
  }
}
