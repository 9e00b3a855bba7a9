package templatia.acceptance.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static templatia.acceptance.layouts.LayoutChecks.badLines;
import static templatia.acceptance.layouts.LayoutChecks.both;
import static templatia.acceptance.layouts.LayoutChecks.fails;
import static templatia.acceptance.layouts.LayoutChecks.refused;
import static templatia.api.TemplateOption.COMMENTS;
import static templatia.api.TemplateOption.DOTENV;
import static templatia.api.TemplateOption.INI;
import static templatia.api.TemplateOption.LOGFMT;
import static templatia.api.TemplateOption.PROPERTIES;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import templatia.api.Template;
import templatia.api.TemplateOption;

/** The spellings that each layout reads and writes. */
class SyntaxTest {
  record Lists(List<String> ext, List<Integer> ports) {}

  record Event(String level, boolean cached, Optional<Integer> ms, String msg) {}

  @TempDir Path folder;

  private static Template<Map<String, ?>> untyped(TemplateOption... options) {
    return Template.mapBuilder().options(options).build();
  }

  @Test
  void propertiesAreUtf8OrElseLatin1() throws IOException {
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.ISO_8859_1)) {
      Path file =
          Files.writeString(folder.resolve("a.properties"), "k: café \\\n  \\u20ac", charset);
      assertEquals(Map.of("k", "café €"), untyped(PROPERTIES).read(file));
    }
    both(untyped(PROPERTIES), Map.of("a b", " é=\n"), "a\\ b=\\ \\u00E9=\\n");
    fails(() -> untyped(PROPERTIES).parse("a=1\ndir=C:\\users"), 2, 7, "Windows path");
    assertEquals(
        Map.of("a", "1", "b", "x #y"), untyped(PROPERTIES, COMMENTS).parse("a=1  # c\nb=x \\#y"));
  }

  @Test
  void dotenv() {
    assertEquals(
        "{A=1, B=x y, C=${HOME} # \\n, D=l1\nl2 \" $ \\q, E=, F=#fff, G=it's, H=a\nb, I=`, export=e}",
        untyped(DOTENV)
            .parse(
                """
            # comment
            export A=1
              B = x y  # note
            C='${HOME} # \\n'
            D="l1\\nl2 \\" \\$ \\q" # note
            E= # nothing
            F=#fff
            G='it'\\''s'
            H=`a\r
            b`
            export I
            I="\\`"
            export=e
            """)
            .toString());
    fails(() -> untyped(DOTENV).parse("A=\"x\nB=\"y\"\n"), 1, 3, "closing quote of \"A\"");
    fails(() -> untyped(DOTENV).parse("A='x'y"), 1, 6, "follows the closing quote");
    fails(() -> untyped(DOTENV).parse("A=1\n[db]"), 2, 1, "INI");
    both(untyped(DOTENV), Map.of("A", "$(x) `y`"), "A='$(x) `y`'");
    both(untyped(DOTENV), Map.of("A", "it's $x"), "A=\"it's \\$x\"");
  }

  @Test
  void ini() {
    assertEquals(
        "{top=1, s={a=x;y, b=q ; r, dir=C:\\d\\, url=http://h, deep=2, list=\none\n\nk = v, text=l1\nhttp://l2, c=\"a\" \"b\"}}",
        untyped(INI)
            .parse(
                """
            ; comment
            top: 1
            [ s ]  # note
            a = x;y ; note
            b = "q ; r" # note
            dir = C:\\d\\
            url = http://h
                deep = 2
            list =
                one
                # skipped

                k = v
            text = l1
              http://l2
            c = "a" "b"
            """)
            .toString());
    fails(() -> untyped(INI).parse("a=1\n[s\nb=2"), 2, 1, "brackets");
    both(untyped(INI), Map.of("a", " x\ny"), "a = \" x\"\n    y");
    refused(() -> untyped(INI).render(Map.of("a", "x\nb = 1")), "read back");
    refused(() -> untyped(INI).render(Map.of("a]\n[b", Map.of())), "section");
  }

  @Test
  void anIniCollectionTakesRepeatedKeysAndLines() {
    Template<Lists> lists = Template.of(Lists.class, INI);
    assertEquals(
        new Lists(List.of("gd", "zip", "x"), List.of(1, 2, 3)),
        lists.parse("ext=gd\nports = 1, 2,\n  3\next=zip, x"));
    assertEquals(
        new Lists(List.of("a>=1,<2", "b"), List.of()), lists.parse("ext =\n  a>=1,<2\n  b"));
    fails(() -> lists.parse("ports =\n  1\n  x"), 3, 3, "not a valid Integer");
  }

  @Test
  void aKeyThatIsRepeatedWithoutAValueIsAnError() {
    fails(
        () -> Template.of(Event.class, INI).parse("level=a\ncached\nmsg=b\nms = 1\nms ="),
        5,
        1,
        "in line 4");
  }

  @Test
  void logfmt() throws IOException {
    Template<Event> events = Template.of(Event.class, LOGFMT, COMMENTS);
    both(
        events,
        new Event("a=b", false, Optional.empty(), "say \"x\"\n"),
        "level=\"a=b\" cached=false msg=\"say \\\"x\\\"\\n\"");
    assertEquals(
        List.of(new Event("", true, Optional.of(3), "C:\\x é"), 4, 5),
        badLines(
            events,
            "# start\nmsg=\"C:\\x \\u00e9\"  cached level= ms=3 # slow\n\nlevel=x cached msg=\"open\nlevel=x"));
  }

  @Test
  void aStackTraceContinuesTheLastValueOfLogfmt() throws IOException {
    try (Stream<Event> all =
        Template.of(Event.class, LOGFMT)
            .reader()
            .joinContinuationLines()
            .lines(new StringReader("level=e cached msg=oops\n  at a.B\n"))) {
      assertEquals("oops\n  at a.B", all.findFirst().orElseThrow().msg());
    }
  }
}
