package templatia.acceptance.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static templatia.api.TemplateOption.RENDER_ONLY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import templatia.api.Template;
import templatia.api.TemplateRenderException;

class WriteTest {
  record Pair(String key, String value) {}

  @SuppressWarnings("ArrayRecordComponent") // An array has no equals to check the file by.
  record Price(double amount, int[] sizes) {}

  private static final Template<Pair> SETTINGS = Template.of(Pair.class);
  private static final Template<Pair> LINE = Template.of(Pair.class, "{key}:{value}");
  private static final Pair GOOD = new Pair("a", "b");

  @TempDir Path folder;

  private Path file() {
    return folder.resolve("pairs.txt");
  }

  @Test
  void whatIsWrittenIsReadBack() throws IOException {
    SETTINGS.write(file(), new Pair("é", ""));
    assertEquals("key = é\nvalue = \n", Files.readString(file()));
    assertEquals(new Pair("é", ""), SETTINGS.read(file()));

    Template<Pair> quoted = Template.of(Pair.class, "{key}:{value|quoted}\n");
    List<Pair> pairs = List.of(GOOD, new Pair("c", " d\r\n"));
    quoted.writeLines(file(), pairs);
    try (Stream<Pair> lines = quoted.lines(file())) {
      assertEquals(pairs, lines.toList());
    }
  }

  @Test
  void aLossThatThePatternAsksForIsNoReasonToRefuse() throws IOException {
    Template.of(Price.class, "{amount:.2f} {sizes}")
        .write(file(), new Price(1.234, new int[] {1, 2}));

    assertEquals("1.23 1,2\n", Files.readString(file()));
  }

  @ParameterizedTest
  @ValueSource(strings = {" b", "b ", "\u00A0b", "b\nkey = c", "b\r", "b  # c", "\uD800"})
  void aSettingThatWouldNotComeBackIsRefused(String value) throws IOException {
    assertRefused(() -> SETTINGS.write(file(), new Pair("a", value)), "Cannot ");
  }

  @Test
  void aLineThatWouldNotComeBackIsRefusedByItsNumber() throws IOException {
    assertRefused(() -> LINE.writeLines(file(), List.of(GOOD, new Pair("a:", "b"))), "value 2");
    assertRefused(() -> LINE.writeLines(file(), List.of(new Pair("a", "b\nc:d"))), "line break");
    assertRefused(() -> LINE.writeLines(file(), List.of(new Pair("a", "b\n"))), "line break");
    assertRefused(() -> LINE.writeLines(file(), List.of(new Pair("\uFEFF", "b"))), "order mark");
    assertRefused(() -> SETTINGS.writeLines(file(), List.of(GOOD)), "pattern of one line");
  }

  @Test
  void aOneWayTemplateWritesAnythingAndReadsNothing() throws IOException {
    Template<Pair> oneWay = Template.of(Pair.class, "{key}{value}", RENDER_ONLY);

    oneWay.writeLines(file(), List.of(new Pair("a", "\nb")));

    assertEquals("a\nb\n", Files.readString(file()));
    assertThrows(UnsupportedOperationException.class, () -> oneWay.read(file()));
    assertThrows(UnsupportedOperationException.class, () -> oneWay.lines(file()).close());
  }

  private void assertRefused(Executable writing, String cause) throws IOException {
    Files.writeString(file(), "old");

    var error = assertThrows(TemplateRenderException.class, writing);

    assertTrue(error.getMessage().contains(cause), error::getMessage);
    assertEquals("old", Files.readString(file()));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file()), files.toList());
    }
  }
}
