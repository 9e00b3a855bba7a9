package templatia.acceptance.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static templatia.acceptance.layouts.LayoutChecks.lines;
import static templatia.acceptance.layouts.LayoutChecks.written;
import static templatia.api.TemplateOption.COMMENTS;
import static templatia.api.TemplateOption.CSV;
import static templatia.api.TemplateOption.IGNORE_UNKNOWN;
import static templatia.api.TemplateOption.KEEP_EMPTY_STRINGS;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import templatia.api.Template;
import templatia.api.TemplateField;
import templatia.api.TemplateOption;
import templatia.api.TemplateParseException;
import templatia.api.TemplateRenderException;

/** The code that is generated for a table's rows gives what the general path gives. */
class HotCsvTest {
  record Pair(String a, Optional<String> b) {}

  record Amount(BigDecimal price, double weight) {}

  record Mixed(int id, Amount amount, long big, OptionalInt count, LocalDate day, boolean on) {}

  record Shaped(
      @TemplateField(format = ".2f") double rounded,
      @TemplateField(modifiers = "locale:de-DE") BigDecimal local,
      @TemplateField(modifiers = "default:7") short small,
      @TemplateField(modifiers = "none:-") Optional<String> note,
      List<Integer> sizes) {}

  static final class Bean {
    char mark;
    int id;

    @Override
    public String toString() {
      return mark + " " + id;
    }
  }

  /** Tells who calls its constructor and its accessor. */
  record Witness(int id) {
    static boolean byReflection;

    Witness {
      note();
    }

    @Override
    public int id() {
      note();
      return id;
    }

    private static void note() {
      byReflection |=
          StackWalker.getInstance()
              .walk(all -> all.anyMatch(frame -> frame.getClassName().endsWith("ComponentAccess")));
    }
  }

  private static final String HOT_AFTER = "templatia.hotAfter";
  private static final int CASES = Integer.getInteger("templatia.cases", 1_500);
  private static final List<String> PIECES =
      List.of(
          "a", "b", "7", "0", "-", "+", ".", ",", ";", "\"", "'", "=", "@", "#", " ", "\t", "\n",
          "\r", "\0", "sep=", "é", "\u00a0", "\u2003", "\uFEFF", "😀", "\uD83D");

  private final Random random = new Random(Long.getLong("templatia.seed", 1));

  private static <T> Template<T> build(
      String hotAfter, Class<T> type, String pattern, TemplateOption... options) {
    String before = System.setProperty(HOT_AFTER, hotAfter);
    try {
      var builder = Template.builder(type).options(CSV).options(options);
      return (pattern.isEmpty() ? builder : builder.pattern(pattern)).build();
    } finally {
      if (before == null) {
        System.clearProperty(HOT_AFTER);
      } else {
        System.setProperty(HOT_AFTER, before);
      }
    }
  }

  private String text(int most) {
    return random
        .ints(random.nextInt(most + 1), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  private long whole() {
    return random.nextInt(20) == 0 ? Long.MIN_VALUE : random.nextLong() >> random.nextInt(64);
  }

  private BigDecimal decimal() {
    return BigDecimal.valueOf(whole(), random.nextInt(-1, 21));
  }

  private Optional<String> optionalText() {
    return random.nextInt(4) == 0 ? Optional.empty() : Optional.of(text(2));
  }

  private static String outcome(Callable<?> call) throws Exception {
    try {
      return call.call().toString();
    } catch (TemplateParseException | TemplateRenderException refused) {
      return "Refused: " + refused.getMessage();
    }
  }

  private <T> void compare(
      Class<T> type, String pattern, Supplier<T> values, TemplateOption... options)
      throws Exception {
    Template<T> general = build("-1", type, pattern, options);
    Template<T> hot = build("0", type, pattern, options);
    int readable = 0;
    for (int i = 0; i < CASES; i++) {
      List<T> rows = List.of(values.get());
      String text = outcome(() -> written(general, rows));
      assertEquals(text, outcome(() -> written(hot, rows)));
      if (!text.startsWith("Refused")) {
        readable++;
        assertEquals(1, lines(hot, text).size(), text);
        int at = random.nextInt(text.indexOf('\n') + 1, text.length());
        String typed = new StringBuilder(text).replace(at, at + i % 2, text(2)).toString();
        for (String each : List.of(text, typed.replace("\uD83D", "x").replace("\uDE00", "y"))) {
          assertEquals(outcome(() -> lines(general, each)), outcome(() -> lines(hot, each)), each);
        }
      }
    }
    assertTrue(readable > CASES / 4, readable + " rows were written");
  }

  @Test
  void texts() throws Exception {
    Supplier<Pair> pairs = () -> new Pair(random.nextInt(50) == 0 ? null : text(2), optionalText());
    compare(Pair.class, "", pairs);
    compare(Pair.class, "{b|csv};{a}", pairs, COMMENTS);
    compare(Pair.class, "{a} {b}", pairs, KEEP_EMPTY_STRINGS);
  }

  @Test
  void numbersDatesAndNestedRecords() throws Exception {
    Supplier<Mixed> values =
        () ->
            new Mixed(
                (int) whole(),
                new Amount(decimal(), whole() / 1000.0),
                whole(),
                random.nextBoolean() ? OptionalInt.empty() : OptionalInt.of((int) whole()),
                LocalDate.ofEpochDay(whole() % 5_000_000),
                random.nextBoolean());
    compare(Mixed.class, "", values);
    compare(Mixed.class, "{on}.{day}.{amount.weight}.{amount.price}.{count}.{big}.{id}", values);
  }

  @Test
  void formatsAndModifiers() throws Exception {
    compare(
        Shaped.class,
        "",
        () ->
            new Shaped(
                whole() / 1000.0,
                decimal(),
                (short) whole(),
                optionalText(),
                random.ints(random.nextInt(3)).boxed().toList()));
  }

  @Test
  void aPlainClass() throws Exception {
    compare(
        Bean.class,
        "",
        () -> {
          Bean bean = new Bean();
          bean.mark = (text(1) + "x").charAt(0);
          bean.id = (int) whole();
          return bean;
        });
  }

  @Test
  void shortNumbersAreWrittenAsTheJdkWritesThem() {
    Template<Amount> template = build("0", Amount.class, "");
    for (int i = 0; i < 10 * CASES; i++) {
      Amount amount =
          new Amount(BigDecimal.valueOf(whole(), i % 21), (int) whole() / Math.pow(10, i % 8));
      assertEquals(amount.price.toPlainString() + "," + amount.weight, template.render(amount));
    }
  }

  @Test
  void eachFileMayHaveOtherColumns() throws IOException {
    Template<Pair> template = build("0", Pair.class, "", IGNORE_UNKNOWN);
    List<Pair> found = new ArrayList<>();
    for (String text : List.of("a,b\n1,2", "b,a\n2,1", "b;x;a\n2;\";\";1", "a,b\n1,2,", "a\n1")) {
      found.addAll(lines(template, text));
    }
    Pair both = new Pair("1", Optional.of("2"));
    assertEquals(List.of(both, both, both, both, new Pair("1", Optional.empty())), found);
    LayoutChecks.fails(() -> lines(template, "a,b\n1,2\n1,2,"), 3, 5, "3 cells");
  }

  @Test
  void aRowThatLooksLikeExcelsFirstLineIsQuoted() throws IOException {
    for (String hotAfter : List.of("-1", "0")) {
      Template<Pair> template = build(hotAfter, Pair.class, "");
      List<Pair> rows = List.of(new Pair("sep=", Optional.empty()));
      assertEquals("a,b\r\n\"sep=\",\r\n", written(template, rows));
      assertEquals(rows, lines(template, written(template, rows)));
    }
  }

  @Test
  void codeTakesOverInBothDirections() throws IOException {
    for (String hotAfter : List.of("-1", "0")) {
      Template<Witness> template = build(hotAfter, Witness.class, "");
      Witness.byReflection = false;
      assertEquals("id\r\n123\r\n", written(template, lines(template, "id\n123")));
      assertEquals(hotAfter.equals("-1"), Witness.byReflection);
    }
  }
}
