package templatia.example;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineTest {
  private static final String HOSTS = "{host}:{port|as:int}";

  @TempDir Path folder;

  @Test
  void typedValuesKeepTheirJsonTypes() {
    assertPrints(
        "{\"n\":-7,\"x\":1.0E10,\"on\":true,\"price\":2.50,\"ip\":\"2001:db8::1\",\"s\":\"7\"}\n",
        Run.withInput(
            "-7 1e10 true 2.50 2001:db8:0::1 7",
            "{n|as:int} {x|as:double} {on|as:boolean} {price|as:BigDecimal} {ip|as:InetAddress} {s}",
            "-"));
  }

  @Test
  void numbersThatJsonLacksAreStrings() {
    assertPrints(
        "{\"x\":\"NaN\"}\n{\"x\":\"-Infinity\"}\n",
        Run.withInput("NaN\n-Infinity", "{x|as:double}", "-"));
  }

  @Test
  void pathsAndRepetitionsNest() {
    assertPrints(
        "{\"db\":{\"host\":\"db1\"},\"items\":[{\"name\":\"a\",\"n\":1},{\"name\":\"b\",\"n\":2}]}\n",
        Run.withInput("db1 a=1;b=2;", "{db.host} [{items.name}={items.n|as:int};]*", "-"));
  }

  @Test
  void aLayoutNeedsNoPattern() {
    String flat = "{\"a\":\"1\",\"b\":\"x y\"}\n";
    assertPrints(flat, Run.withInput("a;b\r\n1;x y\r\n", "--option", "csv", "-"));
    assertPrints(flat, Run.withInput("a=1 b=\"x y\"", "--option", "LOGFMT", "-"));
    assertPrints(flat, Run.withInput("a: 1\nb x y", "--option", "PROPERTIES", "-"));
    assertPrints(flat, Run.withInput("export a=1\nb='x y'", "--option", "DOTENV", "-"));
    assertPrints(
        "{\"db\":{\"a\":\"1\"}}\n", Run.withInput("[db]\na = 1 ; one", "--option", "INI", "-"));
    assertPrints("{\"a\":1}\n", Run.withInput("a\n1", "--option", "CSV", "{a|as:int}", "-"));
  }

  @Test
  void aSettingsFileIsExplained() throws IOException {
    Run run = Run.of("--option", "INI", "--explain", file("[db]\nport = 5432\n"));
    assertEquals(0, run.exitCode());
    assertTrue(run.err().contains("5432"), run.err());
    assertRefused("cannot be traced", "--option", "CSV", "--explain", file("a\n1\n"));
  }

  @Test
  void anyTextGivesValidJson() {
    Random random = new Random(6);
    String alphabet = "a\"\\/\n\r\t\b\0\033\177\u0085\u2028é\uD83D\uDE00";
    for (int i = 0; i < 500; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(8, 0, alphabet.length()).forEach(at -> text.append(alphabet.charAt(at)));
      Map<String, String> value = Map.of(text.toString(), text.toString());
      String json = Json.of(value);
      assertEquals(value, FlatJson.read(json));
      assertFalse(
          json.codePoints().anyMatch(c -> Character.isISOControl(c) || (c >> 11) == 0x1B), json);
    }
  }

  @Test
  void badLinesAreReportedAndTheRestIsPrinted() throws IOException {
    Path file = file("db1:80\ndb2:8x\ndb3:82\n");
    Run run = Run.of(HOSTS, file);
    assertEquals(1, run.exitCode());
    assertEquals("{\"host\":\"db1\",\"port\":80}\n{\"host\":\"db3\",\"port\":82}\n", run.out());
    assertTrue(run.err().startsWith(file + ", line 2, column 5: \"8x\" is not"), run.err());
    assertTrue(run.err().endsWith("1 of 3 lines did not match.\n"), run.err());
  }

  @Test
  void optionsAddUp() {
    assertPrints(
        "{\"n\":\"1\"}\n",
        Run.withInput(
            "SIZE   1", "--option", "LOOSE_SPACES", "size {n}", "-", "--option", "ignore_case"));
  }

  @Test
  void readsAWholeFileOrJoinsLines() {
    assertPrints(
        "{\"a\":\"1\",\"b\":\"2\"}\n",
        Run.withInput(
            "b=2\r\na=1\r\n", "--whole", "--option", "ANY_LINE_ORDER", "a={a}\nb={b}", "-"));
    assertPrints(
        "{\"text\":\"lost\\n at x\"}\n",
        Run.withInput("E lost\n at x\n", "--join", "E {text}", "-"));
  }

  @Test
  void anotherCharsetNeedsItsFlag() throws IOException {
    Path file = Files.writeString(folder.resolve("old.txt"), "é:1", ISO_8859_1);
    assertTrue(Run.of(HOSTS, file).err().contains("--charset"));
    assertPrints("{\"host\":\"é\",\"port\":1}\n", Run.of("--charset", "latin1", HOSTS, file));
  }

  @Test
  void aPatternMayLookLikeAFlag() {
    assertPrints("{\"flag\":\"x\"}\n", Run.withInput("--x", "--", "--{flag}", "-"));
  }

  @Test
  void tracesTheFirstBadLine() throws IOException {
    Path page = folder.resolve("trace.html");
    Run run = Run.of("--explain", "--trace", page, HOSTS, file("db1:80\r\ndb2:8x\r\ndb3:9y\r\n"));
    assertEquals(1, run.exitCode());
    assertTrue(run.err().contains("\"8x\"  <- stopped here"), run.err());
    assertTrue(Files.readString(page).contains("db2:<mark>8x</mark><"));
  }

  @Test
  void noCommentIsTraced() throws IOException {
    Run run = Run.of("--option", "COMMENTS", "--explain", HOSTS, file("# hosts\ndb1:80 # main\n"));
    assertTrue(run.err().startsWith("The text matches."), run.err());
  }

  @Test
  void tracesTheFirstLineOrTheWholeFileIfAllIsWell() throws IOException {
    Path page = folder.resolve("trace.html");
    Path file = file("db1:80\ndb2:81\n");
    assertEquals(0, Run.of("--trace", page, HOSTS, file).exitCode());
    assertTrue(Files.readString(page).contains("db1:<mark>80</mark><"));
    Run whole = Run.of("--explain", "--whole", "[{hosts.name}:{hosts.port}\n]*", file);
    assertTrue(whole.err().startsWith("The text matches."), whole.err());
  }

  @Test
  void aTraceThatCannotBeMadeIsAnError() throws IOException {
    assertRefused("has no readable text to trace", "--explain", HOSTS, file(""));
    Run run = Run.of("--trace", folder.resolve("absent/trace.html"), HOSTS, file("db1:80"));
    assertEquals(2, run.exitCode());
    assertTrue(run.err().startsWith("Cannot write "), run.err());
  }

  @Test
  void helpShowsTheUsage() {
    Run run = Run.of("--help");
    assertEquals(0, run.exitCode());
    assertEquals(Arguments.USAGE.lines().toList(), run.out().lines().toList());
  }

  @Test
  void mistakesAreNamed() throws IOException {
    Path file = file("db1:80");
    assertRefused("but got 1 argument.", HOSTS);
    assertRefused("Put the pattern in single quotes.", "{a}", "{b}", file);
    assertRefused("There is no flag --fast.", "--fast", HOSTS, file);
    assertRefused("--trace needs a value.", HOSTS, file, "--trace");
    assertRefused("These are: ALLOW_MISSING", "--option", "RENDER_ONLY", HOSTS, file);
    assertRefused("There is no charset ?!.", "--charset", "?!", HOSTS, file);
    assertRefused("does not go with --whole", "--join", "--whole", HOSTS, file);
    assertRefused("is no file name", HOSTS, "a\0b");
    assertRefused("never closed", "{host", file);
    assertRefused("there is no such file", HOSTS, folder.resolve("absent"));
    assertRefused("Cannot read " + folder, HOSTS, folder);
    assertRefused("needs a regular file", "--explain", HOSTS, "-");
    assertRefused("would replace " + file, "--trace", file, HOSTS, file);
    assertEquals("db1:80", Files.readString(file));
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("hosts.txt"), text);
  }

  private static void assertPrints(String expected, Run run) {
    assertEquals(new Run(0, expected, ""), run);
  }

  private static void assertRefused(String message, Object... arguments) {
    Run run = Run.of(arguments);
    assertEquals(2, run.exitCode());
    assertEquals("", run.out());
    assertTrue(run.err().contains(message), run.err());
    assertFalse(run.err().contains("Exception"), run.err());
  }
}
