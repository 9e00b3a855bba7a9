package templatia.engine.run.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import templatia.api.Template;
import templatia.api.TemplateOption;
import templatia.api.Templated;
import templatia.engine.Plans;
import templatia.engine.file.parse.FileTemplate;
import templatia.engine.plan.Plan;
import templatia.engine.plan.ends.MatchEdges;
import templatia.engine.run.generate.parser.GeneratedParser;
import templatia.engine.run.generate.support.MeteredParse;

/** The patterns that people write must take the fast path, and not merely agree with it. */
class EverydayPatternsTest {
  record Url(String host, int port, String db) {}

  record Request(String user, String line, int status, Optional<Long> bytes, String agent) {}

  record Message(String app, Optional<Integer> pid, String content) {}

  record Settings(String name, Url url, boolean on, List<String> tags, long size) {}

  record Numbers(List<Integer> all) {}

  record Price(String item, double amount) {}

  record Decimals(BigDecimal exact, float single, Optional<Double> twice) {}

  record Order(int id, List<Price> lines) {}

  sealed interface Command {}

  @Templated("get {key}")
  record Get(String key) implements Command {}

  @Templated("set {key} {value}")
  record Put(String key, long value) implements Command {}

  @Templated("{text}!")
  record Shout(String text) implements Command {}

  /** It keeps a rounded amount from reading back. */
  record Positive(double amount) {
    Positive {
      if (amount <= 0) {
        throw new IllegalArgumentException("not positive");
      }
    }
  }

  @Templated("({child?})")
  record Nest(Optional<Nest> child) {}

  static final class Bean {
    private String name;
    private int age;

    @Override
    public boolean equals(Object other) {
      return other instanceof Bean bean && bean.name.equals(name) && bean.age == age;
    }

    @Override
    public int hashCode() {
      return Objects.hash(name, age);
    }
  }

  private static <T> BothPaths<T> paths(Class<T> type, String pattern, TemplateOption... options) {
    return new BothPaths<>(() -> Template.of(type, pattern, options));
  }

  private static <T> void assertFast(BothPaths<T> paths, String... texts) {
    Random random = new Random(5);
    for (String text : texts) {
      T value = paths.general.parse(text);
      assertEquals(value, paths.parser.parse(text));
      assertEquals(paths.general.render(value), paths.renderer.render(value));
      for (int i = 0; i < 200; i++) {
        paths.agreeOnText(RandomPatterns.mutate(text, random));
      }
    }
  }

  @Test
  void connectionStrings() {
    assertFast(paths(Url.class, "pg://{host}:{port}/{db}"), "pg://a:1/b", "pg://a:b:-2/c/d");
    assertFast(paths(Url.class, "pg://{host}[:{port|default:5}]?/{db}"), "pg://a/b", "pg://a:6/b");
  }

  @Test
  void aSectionThatBeginsWithAnyCharacterIsLeftOutAtTheEnd() {
    assertFast(paths(Message.class, "{app}:[{content|length:1:2}-{pid}]?"), "a:", "a:b-1");
  }

  @Test
  void logLines() {
    assertFast(
        paths(Request.class, "{user} \"{line}\" {status} {bytes|none:-} \"{agent}\""),
        "- \"GET / HTTP/1.1\" 200 512 \"curl\"",
        "ann \"GET /\" x\" 304 - \"a \"b\" c\"");
    String syslog = "{app}[[{pid}]]?: {content}";
    assertFast(paths(Message.class, syslog), "sshd[7]: a: b", "kernel: up [1]");
    assertFast(paths(Message.class, syslog, TemplateOption.LOOSE_SPACES), " sshd[7]:   a  b ");
  }

  @Test
  void settingsWithANestedRecordAndAList() {
    assertFast(
        new BothPaths<>(() -> Template.builder(Settings.class).build()),
        "name = a b\nurl.host = h\nurl.port = 1\nurl.db = d\non = true\ntags = x,y\nsize = 9");
  }

  @Test
  void linesInAnyOrder() {
    assertFast(
        paths(
            Url.class,
            "host={host}\n[port={port|default:5}]?\nhost.db={db}",
            TemplateOption.ANY_LINE_ORDER),
        "host=a\nport=1\nhost.db=b",
        "# main\nhost.db=b\n\nhost=a\n");
  }

  @Test
  void theKelvinSignAfterAnIndentIsJudgedAlike() {
    assertTrue(
        paths(
                Numbers.class,
                "k{all}",
                TemplateOption.ANY_LINE_ORDER,
                TemplateOption.LOOSE_SPACES,
                TemplateOption.IGNORE_CASE)
            .agreeOnText(" \u212a1"));
  }

  @Test
  void aLineThatRepeatsAmongOthers() {
    BothPaths<Order> paths =
        paths(
            Order.class,
            "id {id}\n[item {lines.item} {lines.amount}\n]*",
            TemplateOption.ANY_LINE_ORDER);
    assertFast(paths, "id 7", "item a 1.5\nid 7\n# more\nitem b c 2\n");
    for (String text : List.of("item a 1.5", "id 7\nid 8", "id 7\nitem a")) {
      assertTrue(GeneratedParser.isMismatch(paths.parser.parse(text)), text);
    }
  }

  @Test
  void aSettingsFileAsPeopleTypeIt() {
    BothPaths<Settings> paths = new BothPaths<>(() -> Template.builder(Settings.class).build());
    String typed =
        "# shop\nSize=9\n  name = a b \nurl.port = 1\nurl.host = h\n\nurl.db =\non = true\ntags = x,y";
    Plan forFiles = Plans.forReading(FileTemplate.of(paths.general).forWholeFile());
    assertEquals(
        new Settings("a b", new Url("h", 1, ""), true, List.of("x", "y"), 9),
        GeneratedParser.of(forFiles).parse(typed));
    Random random = new Random(5);
    for (int i = 0; i < 1000; i++) {
      String text = RandomPatterns.rearrange(typed, random);
      paths.agreeOnFile(i % 2 == 0 ? text : RandomPatterns.mutate(text, random));
    }
  }

  @Test
  void variants() {
    assertFast(
        new BothPaths<>(() -> Template.builder(Command.class).build()),
        "get a",
        "set a b 4",
        "set a b!");
  }

  @Test
  void paddedCodedAndRepeatedValues() {
    assertFast(paths(Price.class, "{item:<6}{amount:>8.2f}"), "ink       2.50");
    assertFast(paths(Price.class, "{item|csv},{amount}"), "\"a,b\",2.5", "ink,1.0");
    assertFast(
        paths(Order.class, "#{id:04}\n[{lines.item|quoted} {lines.amount}\n]*"),
        "#0007\n\"a\" 1.0\n\"b c\" 2.5\n",
        "#0008\n");
    assertFast(paths(Url.class, "{host}:{port}/{db}@{host}"), "a:1/b@a");
  }

  @Test
  void decimalsAroundTheLimitsOfTheShortWay() {
    Random random = new Random(5);
    for (String pattern :
        List.of(
            "{exact};{single};{twice|none:-}",
            "{exact:.2f};{single:.1%};{twice?} kg",
            "{exact:06};{single|locale:de};{twice?}.")) {
      BothPaths<Decimals> paths = paths(Decimals.class, pattern);
      String end = pattern.substring(pattern.lastIndexOf('}') + 1);
      for (int i = 0; i < 2000; i++) {
        String single = decimal(random).replace('.', pattern.contains("de}") ? ',' : '.');
        String unit = pattern.contains("%") ? "%" : "";
        String text = decimal(random) + ";" + single + unit + ";" + decimal(random) + end;
        assertTrue(paths.agreeOnText(text), text);
      }
    }
  }

  private static String decimal(Random random) {
    StringBuilder text = new StringBuilder();
    for (int left = 1 + random.nextInt(19); left > 0; left--) {
      text.append(random.nextInt(3) == 0 ? 0 : random.nextInt(10));
    }
    if (random.nextInt(4) > 0) {
      text.insert(random.nextInt(text.length() + 1), '.');
    }
    return List.of("", "", "-", "+").get(random.nextInt(4))
        + text
        + (random.nextInt(20) == 0 ? "e2" : "");
  }

  @Test
  void plainClassesAndMaps() {
    assertFast(paths(Bean.class, "{name} is {age}"), "Ann is 40");
    BothPaths<Map<String, ?>> map =
        new BothPaths<>(() -> Template.ofMap("{a}[:{n|as:int}]?/{b.c}"));
    assertFast(map, "x:1/y", "x/y");
  }

  @Test
  void aLongListNeedsNoGeneralMatcher() {
    BothPaths<Numbers> paths = paths(Numbers.class, "{all}");
    Numbers numbers = new Numbers(IntStream.range(-5, 5000).boxed().toList());
    assertEquals(numbers, paths.parser.parse(paths.renderer.render(numbers)));
  }

  @Test
  void aMismatchIsDefinite() {
    GeneratedParser parser =
        paths(Request.class, "{user} \"{line}\" {status} {bytes?} {agent}.").parser;
    for (String text : List.of("", "a \"b\" 2x 1 c.", "a \"b\" 2 1 " + "c ".repeat(5000))) {
      assertTrue(GeneratedParser.isMismatch(parser.parse(text)), text);
    }
  }

  @Test
  void endlessGoingBackIsLeftToTheGeneralMatcher() {
    BothPaths<Url> paths = paths(Url.class, "{host|length:0:9999} {db|length:0:9999} {port}");
    String text = "a ".repeat(500);
    assertNull(paths.parser.parse(text));
    paths.agreeOnText(text);
  }

  @Test
  void aRoundedValueIsRenderedUnlessItsOwnerWouldRefuseIt() {
    BothPaths<Positive> paths = paths(Positive.class, "{amount:.1f}");
    assertEquals("0.3", paths.renderer.render(new Positive(0.31)));
    assertNull(paths.agreeOnValue(new Positive(0.01)));
    assertFalse(paths.agreeOnText("0.0"));
  }

  @Test
  void aRecursiveTypeIsParsedFastUnlessItIsVeryDeep() {
    BothPaths<Nest> paths = new BothPaths<>(() -> Template.builder(Nest.class).build());
    assertTrue(paths.agreeOnText("(".repeat(50) + ")".repeat(50)));
    assertFalse(paths.agreeOnText("(".repeat(150) + ")".repeat(150)));
    assertFalse(paths.agreeOnText("(".repeat(600) + ")".repeat(600)));
    assertEquals("(())", paths.fast.render(paths.fast.parse("(())")));
  }

  @Test
  void variantsThatBeginAlikeCannotMakeGeneratedCodeExplode() {
    BothPaths<Sample.Tree> paths = new BothPaths<>(() -> Template.of(Sample.Tree.class, "{0}"));
    assertNull(paths.parser.parse("(".repeat(60) + "?"));
    assertEquals(Optional.empty(), paths.fast.tryParse("(".repeat(60) + "?"));
  }

  @Test
  void aSearchOverFalseStartsIsHandedOver() {
    Template<Map<String, ?>> tags = Plans.hotAfter(0, () -> Template.ofMap("<{name}>"));
    Plan plan = Plans.forSearch(tags);
    String text = "<a ".repeat(1000);
    MeteredParse search = new MeteredParse(plan, text, new MatchEdges(text));
    GeneratedParser parser = GeneratedParser.of(plan);
    assertTrue(GeneratedParser.isMismatch(parser.parseAt(search, 0)));
    for (int start = 3; start < 90; start += 3) {
      parser.parseAt(search, start);
    }
    assertNull(parser.parseAt(search, 90));
    assertEquals(0, tags.scan(text).count());
  }

  @Test
  void aPatternOfAnyLengthAgrees() {
    for (int count : new int[] {40, 70, 150, 1500}) {
      List<String> names = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        names.add("{v" + i + "}");
      }
      BothPaths<Map<String, ?>> paths =
          new BothPaths<>(() -> Template.ofMap(String.join(";", names)));
      String text = "x;".repeat(count);
      paths.agreeOnText(text);
      assertEquals(text, paths.agreeOnValue(paths.fast.parse(text)));
    }
  }
}
