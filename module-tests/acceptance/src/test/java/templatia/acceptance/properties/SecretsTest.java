package templatia.acceptance.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import templatia.api.FormatSpec;
import templatia.api.Segment;
import templatia.api.Template;
import templatia.api.TemplateException;
import templatia.api.TemplateField;
import templatia.api.TemplateOption;
import templatia.api.TemplateParseException;
import templatia.api.TemplateRenderException;
import templatia.api.Trace;
import templatia.api.TypeConverter;

/** No input and no value is in anything that a template with a secret says. */
class SecretsTest {
  private static final Pattern LEAK = Pattern.compile("(?i)hunter|7391|Ж");
  private static final List<String> DAMAGE =
      List.of(
          "hunter",
          "7391",
          "Ж",
          "73917391739173917391",
          "\nhunter\n",
          "\nhunter=hunter\n",
          "\n[hunter]\n",
          "\"hunter",
          " hunter=",
          ",hunter",
          "%hunter",
          "\\uhunter",
          "&hunter;",
          " #hunter",
          "\0hunter");

  enum Mode {
    ON,
    OFF
  }

  record Login(@TemplateField(modifiers = "secret") String password, int pin) {
    Login {
      if (pin > 999) {
        throw new IllegalArgumentException(password + pin);
      }
    }
  }

  record All(
      Login login,
      @TemplateField(modifiers = "range:0:9") byte n,
      double x,
      BigDecimal price,
      boolean on,
      char c,
      Mode mode,
      UUID id,
      Currency currency,
      Locale locale,
      Charset charset,
      Path path,
      LocalDate day,
      Duration pause,
      InetAddress ip,
      URI uri,
      List<Integer> ports,
      Map<String, Integer> sizes,
      @TemplateField(modifiers = "url|word") String url,
      @TemplateField(modifiers = "quoted") String quoted,
      @TemplateField(modifiers = "html") String html,
      @TemplateField(modifiers = "base64") String base64) {}

  record Url(String password, int port) {}

  private static final All ALL =
      new All(
          new Login("hunter", 1),
          (byte) 1,
          1.5,
          BigDecimal.TEN,
          true,
          'Ж',
          Mode.ON,
          new UUID(0x7391, 1),
          Currency.getInstance("EUR"),
          Locale.UK,
          Charset.forName("KOI8-R"),
          Path.of("hunter"),
          LocalDate.of(7391, 1, 2),
          Duration.ofDays(1),
          InetAddress.getLoopbackAddress(),
          URI.create("x:hunter"),
          List.of(7391),
          Map.of("hunter", 7391),
          "hunter",
          "hunter",
          "hunter",
          "hunter");

  private int errors;

  private void assertDiscreet(Executable call) {
    try {
      call.execute();
    } catch (TemplateException error) {
      assertDiscreet(error);
    } catch (Throwable other) {
      throw new AssertionError(other);
    }
  }

  private void assertDiscreet(TemplateException error) {
    errors++;
    assertNull(error.getCause());
    assertDiscreet(error.getMessage());
    if (error instanceof TemplateParseException.ParseToType e) {
      assertDiscreet(e.value());
    } else if (error instanceof TemplateParseException.UnexpectedInput e) {
      assertDiscreet(e.remainingText());
    } else if (error instanceof TemplateRenderException e) {
      assertDiscreet(e.placeholder());
    }
  }

  private static void assertDiscreet(String said) {
    assertFalse(LEAK.matcher(said).find(), said);
  }

  private <T> void assertDiscreet(Template<T> template, String text, T value, boolean hasLines) {
    assertDiscreet(() -> template.parse(text));
    assertDiscreet(() -> template.reader().read(new StringReader(text)));
    assertDiscreet(() -> template.update(text, value));
    if (hasLines) {
      assertDiscreet(
          () -> template.reader().lines(new StringReader(text)).parallel().forEach(read -> {}));
      assertDiscreet(
          () ->
              template
                  .reader()
                  .onBadLine(this::assertDiscreet)
                  .lines(new StringReader(text))
                  .forEach(read -> {}));
      assertDiscreet(() -> template.writeLines(new StringWriter(), List.of(value)));
    }
    Trace trace = template.explain(text);
    assertDiscreet(trace + trace.toHtml());
  }

  @ParameterizedTest
  @EnumSource(names = {"STRICT", "PROPERTIES", "DOTENV", "INI", "LOGFMT", "CSV"})
  void damagedTextOfEveryType(TemplateOption option) throws IOException {
    Template<All> template = Template.of(All.class, option);
    boolean hasLines = option == TemplateOption.CSV || option == TemplateOption.LOGFMT;
    StringWriter good = new StringWriter();
    if (hasLines) {
      template.writeLines(good, List.of(ALL));
    } else {
      template.renderTo(ALL, good);
    }
    Random random = Cases.random(3);
    for (int i = 0; i < Cases.COUNT / 20; i++) {
      StringBuilder text = new StringBuilder(good.toString());
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(3), DAMAGE.get(random.nextInt(DAMAGE.size())));
      assertDiscreet(template, text.toString(), ALL, hasLines);
    }
    assertTrue(errors > Cases.COUNT / 40);
  }

  @Test
  void randomPatterns() {
    for (int number = 0; number < Cases.COUNT / 10; number++) {
      RandomPattern pattern = new RandomPattern(Cases.random(number), true);
      Template<Bag> template = pattern.buildAfter("<{_|secret}>");
      Map<String, Object> values = pattern.values();
      values.replaceAll(
          (name, value) ->
              value instanceof String text
                  ? "hunter" + text
                  : value instanceof Integer ? (Object) 7391 : value);
      if (template != null) {
        assertDiscreet(() -> template.render(pattern.bag(values)));
        assertDiscreet(
            template,
            pattern.mutate(pattern.sample(template)).replace("a", "hunter").replace("2", "7391"),
            pattern.bag(values),
            true);
      }
    }
    assertTrue(errors > Cases.COUNT / 40);
  }

  @Test
  void theErrorStillGivesThePlaceAndWhatWasExpected() {
    Template<Url> urls = Template.of(Url.class, "{password|secret}@:{port}");
    assertEquals(
        "Line 1, column 9: (hidden) is not a valid int for {port}: expected a whole number such as 42.",
        assertThrows(TemplateParseException.class, () -> urls.parse("hunter@:8o")).getMessage());
    assertEquals(
        "Expected \"@:\" after {password}, but the text ends first.",
        assertThrows(TemplateParseException.class, () -> urls.parse("hunter")).problem());
    String missing =
        assertThrows(
                TemplateParseException.class,
                () -> Template.of(Login.class, TemplateOption.INI).parse("password = hunter"))
            .problem();
    assertTrue(missing.contains("\"pin\""), missing);
  }

  record Visit(int id, Optional<List<Login>> logins) {}

  record Empty(Optional<String> text) {}

  record Vault(@TemplateField(modifiers = "secret") String password, Map<String, Empty> byToken) {}

  @Test
  void aSecretCountsWithinAComponentThatIsLeftOut() {
    assertDiscreet(() -> Template.of(Visit.class, "{id},{_}").parse("x,hunter"));
    assertDiscreet(() -> Template.of(Visit.class, "{id}", TemplateOption.CSV).parse("hunter"));
    assertEquals(2, errors);
  }

  @Test
  void aMapsKeyIsHiddenToo() {
    Template<Vault> vaults = Template.of(Vault.class, TemplateOption.INI);
    assertDiscreet(
        () -> vaults.render(new Vault("", Map.of("hunter", new Empty(Optional.empty())))));
    assertDiscreet(
        () -> vaults.render(new Vault("", Map.of("hunter]", new Empty(Optional.of("a"))))));
    assertEquals(2, errors);
  }

  @Test
  void aSecretComponentCountsWhereThePatternLeavesItOut() {
    assertDiscreet(
        () ->
            Template.of(Login.class, "{pin}", TemplateOption.ALLOW_MISSING_PLACEHOLDERS)
                .parse("7391"));
    assertEquals(1, errors);
  }

  @Test
  void everyWayIntoAFile(@TempDir Path folder) throws IOException {
    Template<Url> urls = Template.of(Url.class, "{password|secret}:{port}", TemplateOption.STRICT);
    Path file = folder.resolve("urls");
    Url good = new Url("hunter", 1);
    Url bad = new Url("hunter:", 1);
    urls.writeLines(file, List.of(good));
    urls.update(file, url -> new Url(url.password(), 2));
    urls.updateLines(file, all -> List.of(all.get(0), good));
    assertEquals("hunter:2\nhunter:1\n", Files.readString(file));
    assertDiscreet(() -> urls.write(file, bad));
    assertDiscreet(() -> urls.writeLines(file, List.of(bad)));
    assertDiscreet(() -> urls.updateLines(file, all -> List.of(bad)));
    assertDiscreet(() -> urls.update(file, url -> url));
    Files.writeString(file, "hunter\n");
    assertDiscreet(() -> urls.read(file));
    assertDiscreet(
        () -> {
          try (Stream<Url> all = urls.reader().joinContinuationLines().lines(file)) {
            all.forEach(url -> {});
          }
        });
    assertEquals(6, errors);
    assertEquals(Optional.empty(), urls.tryParse("hunter"));
    assertEquals(List.of(good), urls.scan("a hunter:1").toList());
    assertEquals(
        urls.pattern(), String.join("", urls.segments().stream().map(Segment::source).toList()));
  }

  @Test
  void otherTemplatesStillQuote() {
    Template<Map<String, ?>> secret = Template.ofMap("<{a|secret}>");
    String message =
        secret.replaceAll(
            "<x>",
            found ->
                assertThrows(
                        TemplateParseException.class,
                        () -> Template.ofMap("{n|as:int}").parse("hunter"))
                    .getMessage());
    assertTrue(message.contains("hunter"), message);
  }

  @Test
  void itGivesWayToAModifierOfThatName() {
    TypeConverter<String> stars =
        new TypeConverter<>() {
          @Override
          public Class<String> type() {
            return String.class;
          }

          @Override
          public String parse(String text) {
            return text;
          }

          @Override
          public TypeConverter<String> withFormat(FormatSpec spec) {
            assertNotNull(spec.modifier("secret"));
            return this;
          }
        };
    for (Template.Builder<Url> builder :
        List.of(
            Template.builder(Url.class).modifier("secret", stars),
            Template.builder(Url.class).converter(stars))) {
      Template<Url> urls = builder.pattern("{password|secret}:{port}").build();
      assertTrue(
          assertThrows(TemplateParseException.class, () -> urls.parse("a:8o"))
              .getMessage()
              .contains("8o"));
    }
  }

  @Test
  void aTraceStillShowsThePatternsOwnLiterals() {
    String trace =
        Template.of(Url.class, "{port}=>{password|secret}").explain("7391=hunter").toString();
    assertDiscreet(trace);
    assertTrue(trace.contains("\"=>\""), trace);
  }
}
