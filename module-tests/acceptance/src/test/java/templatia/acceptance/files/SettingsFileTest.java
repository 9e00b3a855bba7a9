package templatia.acceptance.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static templatia.api.TemplateOption.ANY_LINE_ORDER;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.Templated;

class SettingsFileTest {
  enum Mode {
    FAST,
    SAFE
  }

  record Db(String host, int port) {}

  record Settings(String name, Db db, Mode mode, List<String> tags, Optional<Duration> timeout) {}

  @Templated(keyValueSeparator = ": ")
  record Header(String title, int size) {}

  private static final Template<Settings> SETTINGS = Template.of(Settings.class);
  private static final Settings VALUE =
      new Settings("Café", new Db("db1", 5432), Mode.SAFE, List.of("a", "b c"), Optional.empty());
  private static final String CLEAN =
      "name = Café\ndb.host = db1\ndb.port = 5432\nmode = SAFE\ntags = a,b c\n";

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("shop.conf"), text);
  }

  @Test
  void itIsReadAsPeopleTypeIt() throws IOException {
    String typed =
        "# The shop  # of ours\n  MODE=safe \t\n\nTags\t=  a, b c\r\nDB.Port =5432\ndb.host= db1\n"
            + "timeout =\nname=Café\n  # end";

    assertEquals(VALUE, SETTINGS.read(file(typed)));
    assertThrows(TemplateParseException.class, () -> SETTINGS.parse(typed));
  }

  @ParameterizedTest
  @CsvSource({"[db], INI", "export DB_HOST=a, DOTENV", "db-host: a, PROPERTIES or INI"})
  void aFileOfAnotherLayoutGetsItsOptionNamed(String line, String option) throws IOException {
    assertFails(file("name = a\n" + line), 2, "use the option " + option + ".");
  }

  @Test
  void aRecordThatLacksALineIsReportedAtItsOther() throws IOException {
    record App(String name, Optional<Db> db) {}
    Path file = file("# shop\n\nname = a\n\ndb.host = h\n");

    assertEquals(
        5,
        assertThrows(TemplateParseException.class, () -> Template.of(App.class).read(file)).line());
  }

  @Test
  void noOptionIsNamedForABadValue() throws IOException {
    Path file = file("db.port = it is unknown.\n[db]\n");

    String message =
        assertThrows(TemplateParseException.class, () -> SETTINGS.read(file)).getMessage();
    assertFalse(message.contains("another layout"), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void aByteOrderMarkNamesTheCharset(String charset) throws IOException {
    Path file = folder.resolve("shop.conf");
    Files.writeString(file, "\uFEFF" + CLEAN.replace("\n", "\r\n"), Charset.forName(charset));

    assertEquals(VALUE, SETTINGS.read(file));
  }

  @Test
  void anotherCharsetMustBeNamed() throws IOException {
    Path file = Files.writeString(folder.resolve("shop.conf"), CLEAN, ISO_8859_1);

    assertFails(file, 1, "charset(..)");
    assertEquals(VALUE, SETTINGS.reader().charset(ISO_8859_1).read(file));
  }

  @Test
  void noBreakSpacesAroundAValueAreBlanks() throws IOException {
    String copied = CLEAN.replace(" = ", "\u00A0=\u00A0").replace("\n", "\u3000\n\u00A0");

    assertEquals(VALUE, SETTINGS.read(file(copied)));
    assertEquals(
        new Header("a\u00A0b", 1),
        Template.of(Header.class).read(file("Size:\u00A01\ntitle :\u00A0a\u00A0b")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"#fff", "C# 12", "no. # 5", "a  #b", "say \"a  # b\"", "a = b"})
  void aValueMayHoldTheFilesOwnMarks(String name) throws IOException {
    assertEquals(name, SETTINGS.read(file(CLEAN.replace("Café", "  " + name))).name());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mode = SAFE| mode = SAEF| 4| Did you mean \"SAFE\"?",
        "mode = SAFE| mdoe = SAFE| 4| Did you mean \"mode\"?",
        "mode = SAFE| name = Bar| 4| repeats an earlier one",
        "mode = SAFE| # none| 5| \"mode = {mode}\" is missing",
        "5432| 54x| 3| not a valid int for {db.port}",
        "db1| db1  # the old one| 2| Put a comment on a line of its own",
        "db1| db1\t# the old one| 2| Put a comment on a line of its own"
      })
  void aSlipIsNamedWithItsLine(String right, String wrong, int line, String cause)
      throws IOException {
    assertFails(file(CLEAN.replace(right, wrong).replace("\n", "\r\n")), line, cause);
  }

  private static void assertFails(Path file, int line, String cause) {
    var error = assertThrows(TemplateParseException.class, () -> SETTINGS.read(file));
    assertEquals(line, error.line(), error::getMessage);
    assertTrue(error.getMessage().startsWith(file.toString()), error::getMessage);
    assertTrue(error.getMessage().contains(cause), error::getMessage);
  }

  @Test
  void aPatternOfOnesOwnIsExactUnlessItAllowsAnyLineOrder() throws IOException {
    String pattern = "host {host}\nport {port}\n";
    Path file = file("port 1\r\n\r\n# the host\r\nhost a");

    assertEquals(new Db("a", 1), Template.of(Db.class, pattern, ANY_LINE_ORDER).read(file));
    assertThrows(TemplateParseException.class, () -> Template.of(Db.class, pattern).read(file));
  }
}
