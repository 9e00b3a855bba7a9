package templatia.acceptance.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static templatia.acceptance.files.TextFile.lines;
import static templatia.acceptance.files.TextFile.read;
import static templatia.api.TemplateOption.COMMENTS;
import static templatia.api.TemplateOption.LOOSE_SPACES;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import templatia.api.InvalidTemplateException;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.TemplateRenderException;

class CommentsTest {
  record Host(InetAddress ip, List<String> names) {}

  record Settings(String name, int port) {}

  @TempDir Path folder;

  private static Map<String, ?> entry(String key, String value) {
    return Map.of("k", key, "v", value);
  }

  @Test
  void aCommentAndTheBlanksBeforeItBelongToNoValue() throws IOException {
    Template<Host> hosts = Template.of(Host.class, "{ip} {names|sep:' '}", LOOSE_SPACES, COMMENTS);
    assertEquals(
        List.of(List.of("db", "db#2"), List.of("web")),
        lines(hosts, "# mine\n192.0.2.1\tdb db#2  # old\n  #192.0.2.9 x\n::1 web\t#\n").stream()
            .map(Host::names)
            .toList());
  }

  @Test
  void parseIsNotAffected() {
    assertEquals(entry("a", "b # c"), Template.ofMap("{k}={v}", COMMENTS).parse("a=b # c"));
  }

  @Test
  void quotesHideAHash() throws IOException {
    assertEquals(
        List.of(entry("a", "b\" # c")),
        lines(Template.ofMap("{k}={v|quoted}", COMMENTS), "a=\"b\\\" # c\" # \"d\""));
    assertEquals(
        List.of(entry("a", "b # c")),
        lines(Template.ofMap("{k}='{v}'", COMMENTS), "a='b # c' # it's"));
    assertEquals(
        entry("a", "b\n# c\\"),
        read(Template.ofMap("{k},{v|csv}", COMMENTS), "# x\na,\"b\n# c\\\" # d\n"));
    assertEquals(
        List.of(entry("a", "\"b # c\""), entry("d", "5\" nail"), entry("e", "")),
        lines(
            Template.ofMap("{k}= {v}", COMMENTS), "a= \"b # c\"\nd= 5\" nail # or 6\"\ne= # none"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void anErrorCountsTheCommentLines(String lineEnd) throws IOException {
    Template<Settings> template = Template.of(Settings.class, "name {name}\nport {port}", COMMENTS);
    String file = "# a\nname x # b\n# c\n  # d\nport 80 # e\n# f".replace("\n", lineEnd);
    assertEquals(new Settings("x", 80), read(template, file));
    TemplateParseException error =
        assertThrows(TemplateParseException.class, () -> read(template, file.replace("80", "8o")));
    assertEquals(List.of(5, 6), List.of(error.line(), error.column()));
  }

  @Test
  void aSettingMayHaveOneAfterIt() throws IOException {
    assertEquals(
        new Settings("a#b", 80),
        read(Template.of(Settings.class, COMMENTS), "port = 80  # web\nname = a#b #c\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"#x", "x #y"})
  void aValueThatWouldBeACommentIsRefused(String text) {
    Template<Map<String, ?>> template = Template.ofMap("{k} {v}", COMMENTS);
    Path file = folder.resolve("f");
    for (Map<String, ?> value : List.of(entry("k", text), entry("#k", "v"))) {
      assertTrue(
          assertThrows(TemplateRenderException.class, () -> template.write(file, value))
              .getMessage()
              .contains("comment"));
      assertTrue(
          assertThrows(
                  TemplateRenderException.class, () -> template.writeLines(file, List.of(value)))
              .getMessage()
              .contains("comment"));
    }
    assertFalse(Files.exists(file));
  }

  @ParameterizedTest
  @ValueSource(strings = {"quoted", "quoted:raw", "csv", "escaped", "url", "html"})
  void aCodingHidesIt(String coding) throws IOException {
    Template<Map<String, ?>> template =
        Template.mapBuilder().pattern("{k}={v}").escape(coding).options(COMMENTS).build();
    Map<String, ?> value = entry("#k", "x #y");
    Path file = folder.resolve("f");
    template.write(file, value);
    assertEquals(value, template.read(file));
    template.writeLines(file, List.of(value));
    assertEquals(List.of(value), lines(template, Files.readString(file)));
  }

  @Test
  void aLiteralThatIsACommentIsInvalid() {
    for (String pattern : List.of("#{k}", "{k} #{v}", "{k}\n# x\n{v}")) {
      assertTrue(
          assertThrows(InvalidTemplateException.class, () -> Template.ofMap(pattern, COMMENTS))
              .getMessage()
              .contains("would begin a comment"));
    }
    assertEquals(entry("a", "fff"), Template.ofMap("{k}=#{v}", COMMENTS).parse("a=#fff"));
  }
}
