package templatia.acceptance.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static templatia.api.TemplateOption.DOTENV;
import static templatia.api.TemplateOption.PROPERTIES;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import templatia.api.Template;

/** Compares layouts with implementations that others wrote. */
class OtherToolsTest {
  private static final int CASES = Integer.getInteger("templatia.cases", 4_000);
  private static final List<String> PIECES =
      List.of(
          "a", "b", "u", "n", " ", "\t", "\f", "=", ":", "#", "!", "\\", "\\", "\\u00e9", "\n",
          "\n", "\r", "\r\n", "é", "😀");
  private static final List<String> HOSTILE =
      List.of(
          "a",
          " ",
          "'",
          "\"",
          "`",
          "\\",
          "$",
          "$(touch ran)",
          "${HOME}",
          "\n",
          "\r",
          "\r\n",
          "#",
          ";",
          "&",
          "|",
          "~",
          "*",
          "!",
          ">ran",
          "é",
          "\t",
          "B=1");

  private static String text(List<String> pieces, int most, Random random) {
    return random
        .ints(random.nextInt(most), 0, pieces.size())
        .mapToObj(pieces::get)
        .collect(Collectors.joining());
  }

  private static Map<?, ?> load(String text) throws IOException {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(text));
      return properties;
    } catch (IllegalArgumentException malformed) {
      return null;
    }
  }

  @Test
  void propertiesAreReadAsTheJdkReadsThem() throws IOException {
    Template<Map<String, ?>> template = Template.mapBuilder().options(PROPERTIES).build();
    Random random = new Random(1);
    for (int i = 0; i < 5 * CASES; i++) {
      String text = text(PIECES, 14, random);
      assertEquals(load(text), template.tryParse(text).orElse(null), text);
    }
  }

  @Test
  void propertiesGoBothWaysWithTheJdk() throws IOException {
    Template<Map<String, ?>> template = Template.mapBuilder().options(PROPERTIES).build();
    Random random = new Random(2);
    for (int i = 0; i < CASES; i++) {
      Map<String, String> values =
          Map.of(
              "x" + text(PIECES, 4, random),
              text(PIECES, 6, random),
              text(PIECES, 4, random),
              text(HOSTILE, 4, random));
      String written = template.render(values);
      assertTrue(written.chars().allMatch(c -> c < 0x7F), written);
      assertEquals(values, load(written), written);
      Properties properties = new Properties();
      properties.putAll(values);
      StringWriter stored = new StringWriter();
      properties.store(stored, "a comment");
      assertEquals(values, template.parse(stored.toString()));
    }
  }

  @Test
  void aShellRunsAndExpandsNothingInDotenv(@TempDir Path folder)
      throws IOException, InterruptedException {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "There is no /bin/sh.");
    Random random = new Random(3);
    Map<String, String> values = new LinkedHashMap<>();
    StringBuilder script = new StringBuilder(". ./.env\n");
    for (int i = 0; i < 1_000; i++) {
      values.put("V" + i, text(HOSTILE, 6, random));
      script.append("printf '%s\\0' \"$V").append(i).append("\"\n");
    }
    Template<Map<String, ?>> template = Template.mapBuilder().options(DOTENV).build();
    template.write(folder.resolve(".env"), values);
    Files.writeString(folder.resolve("show.sh"), script);
    Process shell =
        new ProcessBuilder("/bin/sh", "show.sh")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String shown = new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, shell.waitFor(), shown);
    assertEquals(String.join("\0", values.values()) + "\0", shown);
    assertFalse(Files.exists(folder.resolve("ran")));
    assertEquals(values, template.read(folder.resolve(".env")));
  }
}
