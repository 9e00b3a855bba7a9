package templatia.acceptance.release;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.invoke.MethodHandles;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import templatia.api.InvalidTemplateException;
import templatia.api.Template;
import templatia.api.TemplateOption;
import templatia.api.TemplateParseException;
import templatia.api.Templated;
import templatia.api.TypeConverter;

/** Serialized templates. The stored ones name the classes in here, so they keep their names. */
class SerialFormTest {
  @Templated("{host}:{port}")
  record Endpoint(String host, int port) {}

  record Sale(String item, String shop, int count, BigDecimal price, LocalDate day) {}

  record Marked(String mark) implements TypeConverter<String>, Serializable {
    @Override
    public Class<String> type() {
      return String.class;
    }

    @Override
    public String parse(String text) {
      return text.substring(mark.length());
    }

    @Override
    public String render(String text) {
      return mark + text;
    }
  }

  record Doubled() implements Function<Sale, Object>, Serializable {
    @Override
    public Object apply(Sale sale) {
      return 2 * sale.count();
    }
  }

  record Echo() implements BiFunction<Sale, String, Object>, Serializable {
    @Override
    public Object apply(Sale sale, String name) {
      return name;
    }
  }

  record Holding(Object held) implements Function<Endpoint, Object>, Serializable {
    @Override
    public Object apply(Endpoint endpoint) {
      return 1;
    }
  }

  private static final class Plain implements TypeConverter<String> {
    @Override
    public Class<String> type() {
      return String.class;
    }

    @Override
    public String parse(String text) {
      return text;
    }
  }

  static Template<Sale> withEverySetting() {
    return Template.builder(Sale.class)
        .pattern("sale ${item|star};${shop};${count:03};${twice};${other};${>rest}")
        .options(TemplateOption.IGNORE_CASE, TemplateOption.STRICT)
        .locale(Locale.GERMANY)
        .escape("url")
        .delimiters("${", "}")
        .partial("rest", "${price:.2f|raw};${day}")
        .converter(new Marked("t"))
        .converter("shop", new Marked("n"))
        .modifier("star", new Marked("m"))
        .computed("twice", new Doubled())
        .resolver(new Echo())
        .build();
  }

  /** Tokens rule out the other kinds of placeholder, so they need a template of their own. */
  static Template<Endpoint> withTokens() {
    return builder().pattern("HOST at PORT").token("HOST", "host").token("PORT", "port:03").build();
  }

  private static void assertHasEverySetting(Template<?> read) {
    Sale sale = new Sale("a b", "c", 7, new BigDecimal("1.50"), LocalDate.of(2031, 3, 9));
    String text = withEverySetting().render(sale);
    assertEquals("sale mta%20b;nc;007;14;other;1,50;2031-03-09", text);
    assertEquals(sale, read.parse(text.replace("sale", "SALE")));
    assertEquals(text, renderWhatIsRead(read, text));
  }

  private static <T> String renderWhatIsRead(Template<T> template, String text) {
    return template.render(template.parse(text));
  }

  static byte[] bytesOf(Object template) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(template);
    }
    return bytes.toByteArray();
  }

  private static Template<?> read(byte[] bytes) throws IOException, ClassNotFoundException {
    return (Template<?>) new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
  }

  private static void assertSays(Exception error, String... words) {
    for (String word : words) {
      assertTrue(error.getMessage().contains(word), error.getMessage());
    }
  }

  private static void assertRefused(Template.Builder<?> builder, String... words) {
    Template<?> template = builder.build();
    assertSays(assertThrows(NotSerializableException.class, () -> bytesOf(template)), words);
  }

  private static InvalidObjectException readEdited(String old, String edit) throws IOException {
    Template<?> template = Template.of(Endpoint.class, "{host}:{port}", TemplateOption.STRICT);
    byte[] edited =
        new String(bytesOf(template), ISO_8859_1).replace(old, edit).getBytes(ISO_8859_1);
    return assertThrows(InvalidObjectException.class, () -> read(edited));
  }

  @Test
  void theStoredTemplatesAreRead() throws Exception {
    try (InputStream stored = SerialFormTest.class.getResourceAsStream("every-setting.ser")) {
      Template<?>[] templates = (Template<?>[]) new ObjectInputStream(stored).readObject();
      assertHasEverySetting(templates[0]);
      assertEquals(new Endpoint("a", 1), templates[1].parse("a at 001"));
    }
  }

  @Test
  void everySettingComesBack() throws Exception {
    assertHasEverySetting(read(bytesOf(withEverySetting())));
    assertEquals(new Endpoint("a", 1), read(bytesOf(withTokens())).parse("a at 001"));
  }

  @Test
  void theBuilderHasNoSettingThatIsLeftOut() throws IOException {
    String form = new String(bytesOf(List.of(withEverySetting(), withTokens())), ISO_8859_1);
    Set<String> absent = new TreeSet<>();
    Arrays.stream(Template.Builder.class.getMethods()).forEach(each -> absent.add(each.getName()));
    absent.removeIf(form::contains);
    assertEquals(Set.of("build", "layer", "lookup"), absent);
    assertFalse(form.replace("templatia.engine.TemplateSerialForm", "").contains("engine"), form);
  }

  @Test
  void soDoACachedTemplateAMapAndAPrimitive() throws Exception {
    assertEquals(new Endpoint("a", 1), read(bytesOf(Template.of(Endpoint.class))).parse("a:1"));
    assertEquals(Map.of("n", 1), read(bytesOf(Template.ofMap("{n|as:int}"))).parse("1"));
    assertEquals(7, read(bytesOf(Template.of(int.class, "{0:02}"))).parse("07"));
  }

  @Test
  void aSecretStaysOne() throws Exception {
    Template<?> read = read(bytesOf(Template.ofMap("{pin|as:int|secret}")));
    assertFalse(
        assertThrows(TemplateParseException.class, () -> read.parse("7x"))
            .getMessage()
            .contains("7x"));
  }

  @Test
  void soDoesAKeyedLayout() throws Exception {
    Template<?> read = read(bytesOf(Template.mapBuilder().options(TemplateOption.INI).build()));
    assertEquals(Map.of("db", Map.of("port", "1")), read.parse("[db]\nport = 1"));
  }

  @Test
  void aLambdaThatIsCastComesBack() throws Exception {
    Template<Endpoint> template =
        Template.builder(Endpoint.class)
            .pattern("{host}:{port}:{again}")
            .computed("again", (Function<Endpoint, Object> & Serializable) Endpoint::port)
            .build();
    assertEquals("a:1:1", renderWhatIsRead(read(bytesOf(template)), "a:1:1"));
  }

  @Test
  void theFilterOfTheManualIsEnough() throws Exception {
    var in = new ObjectInputStream(new ByteArrayInputStream(bytesOf(Template.ofMap("{a}"))));
    in.setObjectInputFilter(ObjectInputFilter.Config.createFilter("templatia.engine.*;!*"));
    assertEquals("{a}", ((Template<?>) in.readObject()).pattern());
  }

  @Test
  void whatCannotBeWrittenIsNamed() {
    assertRefused(builder().converter(new Plain()), "converter of java.lang.String", "$Plain");
    assertRefused(builder().converter("host", new Plain()), "converter for \"host\"");
    assertRefused(builder().modifier("mine", new Plain()), "modifier \"mine\"");
    assertRefused(builder().computed("n", each -> 1), "function for \"n\"", "& Serializable");
    assertRefused(builder().computed("n", new Holding(new Plain())), "\"n\" holds", "$Plain");
    assertRefused(builder().resolver((each, name) -> 1), "resolver");
    assertRefused(builder().lookup(MethodHandles.lookup()), "lookup", "SerialFormTest");
    assertRefused(builder().layer(ModuleLayer.empty()), "layer");
  }

  private static Template.Builder<Endpoint> builder() {
    return Template.builder(Endpoint.class);
  }

  @Test
  void readingMakesEveryCheck() throws IOException {
    InvalidObjectException error = readEdited("{port}", "{prot}");
    assertSays(error, "Did you mean \"port\"?");
    assertInstanceOf(InvalidTemplateException.class, error.getCause());
  }

  @Test
  void whatALaterReleaseAddsIsNotIgnored() throws IOException {
    assertSays(readEdited("STRICT", "FUTURE"), "option \"FUTURE\"", "later release");
    assertSays(readEdited("pattern", "unknown"), "setting \"unknown\"");
    assertSays(readEdited("w\4\0\0\0\1", "w\4\0\0\0\2"), "version 2");
  }
}
