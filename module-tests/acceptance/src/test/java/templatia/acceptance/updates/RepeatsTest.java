package templatia.acceptance.updates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static templatia.acceptance.layouts.LayoutChecks.refused;
import static templatia.api.TemplateOption.ANY_LINE_ORDER;
import static templatia.api.TemplateOption.COMMENTS;
import static templatia.api.TemplateOption.INI;
import static templatia.api.TemplateOption.KEEP_EMPTY_STRINGS;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import templatia.api.Template;
import templatia.api.TemplateField;

/** Updates of what stands on several lines. */
class RepeatsTest {
  record Lists(
      List<String> ext,
      @TemplateField(modifiers = "kv:=") Map<String, Integer> m,
      Optional<String> text,
      Map<String, Integer> sizes) {}

  record Zone(String name, List<String> servers) {}

  @TempDir Path folder;

  private static <T> void becomes(Template<T> template, String before, String after)
      throws IOException {
    assertEquals(after, template.update(before, template.reader().read(new StringReader(after))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ext=a ; 1/ext='b' ; 2/|ext=a ; 1/ext='c' ; 2/",
        "ext =/  a ; 1/  b ; 2/|ext =/  a ; 1/  c ; 2/",
        "ext =/  a/  b/|ext =/  x/  a/  b/",
        "m = a=+1/m = b=2 ; two/|m = a=+1/m = b=3 ; two/",
        "text = a/  # why/  b/ext = x/|text = c/  # why/ext = x/",
        "text = a/  ext = x/|text = \"\"/  ext = x/",
        "sizes = a=+1,b=2/|sizes = a=+1,b=3/"
      })
  void inAnIniFile(String before, String after) throws IOException {
    becomes(
        Template.of(Lists.class, INI, KEEP_EMPTY_STRINGS),
        before.replace('/', '\n'),
        after.replace('/', '\n'));
  }

  @Test
  void aRepeatedLineInAnyOrder() throws IOException {
    Template<Zone> zones =
        Template.of(Zone.class, "name {name}\n[server {servers}\n]*", ANY_LINE_ORDER);
    becomes(
        zones,
        "server a\n# it\nname x\nserver b\n",
        "server a\n# it\nname x\nserver c\nserver d\n");
    becomes(zones, "server a\n# it\nname x\nserver b\n", "# it\nname x\nserver b\n");
    becomes(zones, "name x\n# end\n", "name x\nserver a\nserver b\n# end\n");
  }

  @Test
  void linesThatAnotherLineImpliesAreNotAdded() throws IOException {
    Template<Zone> zones =
        Template.of(Zone.class, "name {name}\n[server {servers}\n]*all {servers}", ANY_LINE_ORDER);
    String text = "name x\nall a\nserver a\n";
    becomes(zones, text, text);
    becomes(zones, text, text.replace('x', 'y'));
  }

  @Test
  void commentLinesInsideWhatGoesStay() throws IOException {
    becomes(
        Template.ofMap("{a}[\nb {b}\nc {c}]?;", COMMENTS), "x\nb 1\n# why\nc 2;\n", "x;\n# why\n");
  }

  @Test
  void onlyARegularFileIsUpdated() {
    assertTrue(
        assertThrows(
                FileSystemException.class, () -> Template.ofMap("{a}").update(folder, map -> map))
            .getMessage()
            .contains("directory"));
  }

  @Test
  void aValueThatAFileWouldLoseIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "<x>\n");
    refused(
        () -> Template.ofMap("<{a}>").update(file, map -> Map.of("a", "\0".repeat(512))), "NUL");
    assertEquals("<x>\n", Files.readString(file));
  }
}
