package templatia.acceptance.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static templatia.acceptance.layouts.LayoutChecks.badLines;
import static templatia.acceptance.layouts.LayoutChecks.both;
import static templatia.acceptance.layouts.LayoutChecks.fails;
import static templatia.acceptance.layouts.LayoutChecks.invalid;
import static templatia.acceptance.layouts.LayoutChecks.lines;
import static templatia.acceptance.layouts.LayoutChecks.refused;
import static templatia.acceptance.layouts.LayoutChecks.written;
import static templatia.api.TemplateOption.ALLOW_MISSING_PLACEHOLDERS;
import static templatia.api.TemplateOption.COMMENTS;
import static templatia.api.TemplateOption.CSV;
import static templatia.api.TemplateOption.IGNORE_UNKNOWN;
import static templatia.api.TemplateOption.KEEP_EMPTY_STRINGS;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import templatia.api.Template;

class CsvTest {
  record Item(int id, String title, BigDecimal price, Optional<String> note) {}

  record Texts(Optional<String> a, Optional<String> b) {}

  record Tagged(int id, Map<String, String> tags) {}

  private static final Template<Item> ITEMS = Template.of(Item.class, CSV);
  private static final Item BOLT = new Item(1, "Bolt", new BigDecimal("0.25"), Optional.empty());
  private static final Item NUT = new Item(2, "Nut", new BigDecimal("3"), Optional.empty());

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,title,price,note\r\n1,Bolt,0.25,\r\n2,Nut,3,\r\n",
        "\uFEFFStock \"list\n\"Q1, Q2\n\nPrice;ID;Title;;\n 0.25 ;1;Bolt;;\n;;;;\n3;2;Nut\n",
        "id, title, price, note\n1, Bolt, 0.25, \n2, \"Nut\", 3,\n",
        "sep=:\nid:title:price\n1:Bolt:0.25\nid:title:price\n2:Nut:3",
        "\"id\"\t\"title\"\t\"price\"\t\"note\"\r\"1\"\t\"Bolt\"\t\"0.25\"\t\"\"\r2\tNut\t3\t\r",
        "id|title|\"pri\nce\"\n1|Bolt|0.25|\n2|Nut|3|\n"
      })
  void aTableIsReadAsItWasExported(String text) throws IOException {
    assertEquals(List.of(BOLT, NUT), lines(ITEMS, text));
  }

  @Test
  void whatIsWrittenHasAHeaderAndRunsNoFormula() throws IOException {
    List<Item> items =
        List.of(
            new Item(-1, "=1+1", new BigDecimal("-2"), Optional.of("a\r\n\"b\", c\nd")),
            new Item(2, " 5\" ", BigDecimal.ONE, Optional.of("'@x")));
    String text = written(ITEMS, items);
    assertEquals(
        "id,title,price,note\r\n-1,'=1+1,-2,\"a\r\n\"\"b\"\", c\nd\"\r\n2,\" 5\"\" \",1,''@x\r\n",
        text);
    assertEquals(items, lines(ITEMS, text));
    assertEquals("id,title,price,note\r\n", written(ITEMS, List.of()));
  }

  @Test
  void aPatternGivesTheOrderTheSeparatorAndTheFormats() throws IOException {
    Template<Item> items =
        Template.of(Item.class, "{title|csv};{id};{price:,.2f|locale:de-DE}", CSV);
    Item item = new Item(1, "=x", new BigDecimal("1234.50"), Optional.empty());
    both(items, item, "=x;1;1.234,50");
    assertEquals(List.of(item), lines(items, "id,price,title\n1,\"1.234,50\",=x"));
    assertEquals(
        List.of(Map.of("id", 1, "db", Map.of("host", "h"))),
        lines(Template.ofMap("{id|as:int},{db.host},{x?}", CSV), "DB Host,id\nh,1"));
    invalid(() -> Template.of(Item.class, "{id};{title},{price}", CSV), "one separator");
    invalid(
        () -> Template.of(Item.class, "{id};{titel}", CSV),
        "Did you mean \"title\"",
        "leaves out {price}");
  }

  @Test
  void aBadRowCostsOnlyThatRow() throws IOException {
    assertEquals(
        List.of(2, BOLT, 4, 5, 6, NUT, 8, BOLT),
        badLines(
            ITEMS,
            "id,title,price\n9,\"open,1\n1,Bolt,0.25\n9,x\n9,x,1,5\n9,\"x\"y,1\n2,\"Nut\",3\n9,\"open,1\n1,Bolt,0.25\n"));
    fails(
        () -> lines(ITEMS, "id,title,price\n1,\"a\nb\",1\n2,\"c,1\n3,d,1"), 4, 3, "closing quote");
    fails(() -> lines(ITEMS, "id,title,price\n1,\"a\nb\",x"), 3, 4, "the column \"price\"");
    fails(
        () -> lines(ITEMS, "id,title,price\n1,a,1\n1,a,b,1"),
        3,
        7,
        "4 cells",
        "3 columns",
        "quotes");
  }

  @Test
  void blanksAfterSeparatorsAreTextUnlessTheHeaderHasThem() throws IOException {
    Template<Texts> texts = Template.of(Texts.class, CSV);
    assertEquals(Optional.of(" y"), lines(texts, "a,b\nx, y").get(0).b());
    assertEquals(
        "a, b\nx, z", texts.update("a, b\nx, y", new Texts(Optional.of("x"), Optional.of("z"))));
    assertEquals(
        "a, b\nx,\" ,\"",
        texts.update("a, b\nx, y", new Texts(Optional.of("x"), Optional.of(" ,"))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"# note\n", "\n", ",,\n"})
  void skippedLinesAboveTheHeaderMayBeAnyNumber(String line) throws IOException {
    assertEquals(
        List.of(new Item(1, "a", BigDecimal.TEN, Optional.empty())),
        lines(
            Template.of(Item.class, CSV, COMMENTS), line.repeat(500) + "id,title,price\n1,a,10\n"));
  }

  @Test
  void manyUnclosedQuotesCostOnlyTheirOwnRows() throws IOException {
    List<Object> all =
        badLines(ITEMS, "id,title,price\n" + "1\",\"b\n".repeat(50_000) + "2,a,10\n");
    assertEquals(50_001, all.size());
    assertEquals(new Item(2, "a", BigDecimal.TEN, Optional.empty()), all.get(50_000));
  }

  @Test
  void aKeyThatTheHeaderLacksIsRefusedWhateverIsMissing() {
    Template<Map<String, ?>> untyped =
        Template.mapBuilder().options(CSV, ALLOW_MISSING_PLACEHOLDERS).build();
    refused(
        () -> written(untyped, List.of(Map.of("a", "1", "b", "2"), Map.of("a", "3", "c", "4"))),
        "header lacks");
  }

  @Test
  void nothingIsGuessed() {
    fails(() -> lines(ITEMS, "id;title;price\n1;a;1,5"), 2, 5, "\"price\"", "locale:de-DE");
    fails(
        () -> lines(Template.ofMap("{day|as:LocalDate}", CSV), "day\n03/04/2031"),
        2,
        1,
        "\"day\"",
        "format");
  }

  @Test
  void aWrongHeaderEndsTheReading() throws IOException {
    fails(
        () -> badLines(ITEMS, "Stock\nid;titel;cost\n1;a;2"),
        2,
        1,
        "No header",
        "\"title\" (it has \"titel\")",
        "\"price\"");
    fails(
        () -> badLines(ITEMS, "id,title,price,colour\n"),
        1,
        16,
        "\"colour\" is unknown",
        "IGNORE_UNKNOWN");
    fails(() -> badLines(ITEMS, "id,title,price,ID\n"), 1, 16, "same value");
    assertEquals(
        List.of(BOLT),
        lines(
            Template.of(Item.class, CSV, IGNORE_UNKNOWN, COMMENTS),
            ",id,x,title,price\n# c\n0,1,y,Bolt,0.25"));
  }

  @Test
  void noRowIsTakenForABlankOneOrTheHeader() throws IOException {
    Template<Texts> texts = Template.of(Texts.class, CSV);
    List<Texts> values =
        List.of(
            new Texts(Optional.empty(), Optional.empty()),
            new Texts(Optional.of("a"), Optional.of("b")));
    assertEquals("a,b\r\n\"\",\r\n\"a\",b\r\n", written(texts, values));
    assertEquals(values, lines(texts, written(texts, values)));
    refused(() -> texts.render(new Texts(Optional.of(""), Optional.empty())), "{a}");
    both(
        Template.of(Texts.class, CSV, KEEP_EMPTY_STRINGS),
        new Texts(Optional.of(""), Optional.empty()),
        "\"\",");
  }

  @Test
  void aMapIsOneColumnOrSeveral() throws IOException {
    Template<Tagged> tagged = Template.of(Tagged.class, CSV);
    both(tagged, new Tagged(1, Map.of("a", "x")), "1,a=x");
    assertEquals(List.of(new Tagged(1, Map.of("a", "x"))), lines(tagged, "tags.a,id,tags.b\nx,1,"));
  }

  @Test
  void withoutATypeTheHeaderGivesTheKeys() throws IOException {
    Template<Map<String, ?>> any = Template.mapBuilder().options(CSV).build();
    List<Map<String, ?>> rows = lines(any, "A b;=c;a_b\n1;;x\n");
    assertEquals("[{A b=1, =c=, a_b=x}]", rows.toString());
    assertEquals("A b,'=c,a_b\r\n1,,x\r\n", written(any, rows));
    refused(
        () -> written(any, List.of(Map.of("a", 1), Map.of("a", 1, "b", 2))),
        "value 2",
        "header lacks");
  }

  @Test
  void aFileOfOneValueHasAHeaderAndOneRow() throws IOException {
    Path file = folder.resolve("one.csv");
    ITEMS.write(file, BOLT);
    assertEquals("id,title,price,note\r\n1,Bolt,0.25,\r\n", Files.readString(file));
    assertEquals(BOLT, ITEMS.read(file));
    fails(() -> ITEMS.parse("1,Bolt,0.25,\n2,Nut,3,"), 2, 1, "lines(..)");
  }

  @Test
  void parallelKeepsRowsOfSeveralLinesWhole() throws IOException {
    List<Item> items =
        IntStream.range(0, 20_000)
            .mapToObj(i -> new Item(i, "1,x,2,\n".repeat(i % 4), BigDecimal.TEN, Optional.empty()))
            .toList();
    Path file = folder.resolve("many.csv");
    ITEMS.writeLines(file, items);
    try (Stream<Item> all = ITEMS.lines(file)) {
      assertEquals(items, all.parallel().toList());
    }
  }

  @Test
  void anUnclosedQuoteInAnEndlessTableEndsAtTheLimit() throws IOException {
    InputStream rows =
        new InputStream() {
          private long count;

          @Override
          public int read() {
            assertTrue(count < 8 << 20, "read too far");
            return "2,a,1\n".charAt((int) (count++ % 6));
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            into[offset] = (byte) read();
            return 1;
          }
        };
    InputStream table =
        new java.io.SequenceInputStream(
            new ByteArrayInputStream("id,title,price\n1,\"x,1\n".getBytes(StandardCharsets.UTF_8)),
            rows);
    try (Stream<Item> all = ITEMS.reader().lines(table)) {
      fails(all::findFirst, 2, 3, "closing quote");
    }
  }
}
