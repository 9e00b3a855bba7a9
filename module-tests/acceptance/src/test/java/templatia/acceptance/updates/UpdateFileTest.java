package templatia.acceptance.updates;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static templatia.acceptance.layouts.LayoutChecks.fails;
import static templatia.acceptance.layouts.LayoutChecks.refused;
import static templatia.api.TemplateOption.COMMENTS;
import static templatia.api.TemplateOption.CSV;
import static templatia.api.TemplateOption.IGNORE_UNKNOWN;
import static templatia.api.TemplateOption.INI;
import static templatia.api.TemplateOption.LOGFMT;
import static templatia.api.TemplateOption.LOOSE_SPACES;
import static templatia.api.TemplateOption.PROPERTIES;
import static templatia.api.TemplateOption.STRICT;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import templatia.api.Template;
import templatia.api.TemplateField;
import templatia.api.TemplateParseException;

class UpdateFileTest {
  record Php(@TemplateField(key = "memory_limit") String memory, boolean displayErrors) {}

  record Lifetimes(int gcMaxlifetime) {}

  record PhpIni(Php php, @TemplateField(key = "Session.session") Lifetimes session) {}

  record Mount(String device, String path, String type, List<String> options, int dump, int pass) {}

  record Item(int id, String title, BigDecimal price) {}

  record Note(String text) {}

  static final class Counter {
    int count;
  }

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("file"), text);
  }

  @Test
  void aFileInAnotherCharsetIsLeftAloneWithAWayOut() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "text = caf\u00e9\n", ISO_8859_1);

    String message =
        assertThrows(
                TemplateParseException.class,
                () -> Template.of(Note.class).update(file, note -> new Note("tea")))
            .getMessage();
    assertTrue(message.contains("decode it yourself"), message);
    assertEquals("text = caf\u00e9\n", Files.readString(file, ISO_8859_1));
  }

  private void assertAlone(Path file) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      assertEquals(List.of(file), all.toList());
    }
  }

  @Test
  void oneValueOfALongPhpIni() throws IOException {
    String others =
        IntStream.range(0, 250)
            .mapToObj(i -> "; about " + i + "\nkey_" + i + " = \"E_ALL & ~" + i + "\"\n")
            .collect(Collectors.joining());
    String text =
        "[PHP]\n"
            + others
            + "memory_limit = 128M\ndisplay_errors = Off\nextension=gd\nextension=zip\n[Session]\nsession.gc_maxlifetime = 1440\n"
            + others;
    Path file = file(text);
    Template.of(PhpIni.class, INI, IGNORE_UNKNOWN)
        .update(file, ini -> new PhpIni(new Php("128M", true), ini.session()));
    assertEquals(text.replace("= Off", "= On"), Files.readString(file));
  }

  @Test
  void aFileKeepsHowItIsStored() throws IOException {
    Template<Note> notes = Template.of(Note.class, PROPERTIES);
    Path file = Files.writeString(folder.resolve("file"), "# café\rtext=a", ISO_8859_1);
    notes.update(file, note -> new Note("é€"));
    assertEquals("# café\rtext=é\\u20AC", Files.readString(file, ISO_8859_1));

    Files.writeString(file, "text=é", ISO_8859_1);
    notes.update(file, note -> new Note("Ã©"));
    assertEquals(new Note("Ã©"), notes.read(file));

    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
        out.write("\uFEFFtext = é\r\n".getBytes(Charset.forName(charset)));
      }
      notes.update(file, note -> new Note("€"));
      try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
        assertArrayEquals(
            "\uFEFFtext = €\r\n".getBytes(Charset.forName(charset)), in.readAllBytes());
      }
    }
  }

  @Test
  void fstabKeepsItsTabsAndComments() throws IOException {
    Template<Mount> mounts =
        Template.of(
            Mount.class,
            "{device} {path} {type} {options} {dump} {pass}",
            STRICT,
            LOOSE_SPACES,
            COMMENTS);
    Path file =
        file(
            "# root\n/dev/a\t/\text4\trw,noatime\t0\t1  # ssd\n\n# swap\n/dev/b none swap sw 0 0 # old\n/dev/c\t/c\txfs\tro\t0\t2\n# end\n");
    mounts.updateLines(
        file,
        all -> {
          all.set(0, new Mount("/dev/a", "/", "ext4", List.of("ro", "noatime"), 0, 1));
          all.remove(1);
          all.add(new Mount("tmp", "/tmp", "tmpfs", List.of("rw"), 0, 0));
          return all;
        });
    assertEquals(
        "# root\n/dev/a\t/\text4\tro,noatime\t0\t1  # ssd\n\n# swap\n/dev/c\t/c\txfs\tro\t0\t2\ntmp /tmp tmpfs rw 0 0\n# end\n",
        Files.readString(file));
  }

  @Test
  void aTableFromExcelKeepsWhatTheRecordLacks() throws IOException {
    Template<Item> items =
        Template.of(Item.class, "{id},{title},{price:.2f|locale:de}", CSV, IGNORE_UNKNOWN);
    String head = "\uFEFFPrices;;;\r\nTitle;Shelf;ID;Price\r\n";
    Path file =
        file(head + "\"Bolt\n3\"\"\";A1;001;0,250\r\n;;;\r\nNut;B2;002;\"1,5\"\r\nPin;C3;3;2");
    items.updateLines(file, all -> List.of(all.get(0), new Item(3, "Pin", new BigDecimal("2.50"))));
    assertEquals(
        head + "\"Bolt\n3\"\"\";A1;001;0,250\r\n;;;\r\nPin;C3;3;2,50", Files.readString(file));
    items.updateLines(
        file, all -> List.of(all.get(0), all.get(1), new Item(4, "=x;y", BigDecimal.ONE)));
    assertTrue(Files.readString(file).endsWith("Pin;C3;3;2,50\r\n\"'=x;y\";;4;1,00"));
  }

  @Test
  void anEmptyTableGetsItsHeader() throws IOException {
    Path file = file("");
    Template.of(Note.class, CSV).updateLines(file, all -> List.of(new Note("a")));
    assertEquals("text\r\na\r\n", Files.readString(file));
  }

  @Test
  void aValueThatIsAlteredInPlaceCountsAsChanged() throws IOException {
    UnaryOperator<Counter> increment =
        counter -> {
          counter.count++;
          return counter;
        };
    Path file = file("count = 1\n");
    Template.of(Counter.class).update(file, increment);
    Template.of(Counter.class, INI).update(file, increment);
    Template.of(Counter.class, "count = {count}")
        .updateLines(file, all -> List.of(increment.apply(all.get(0))));
    assertEquals("count = 4\n", Files.readString(file));
  }

  @Test
  void nothingIsWrittenIfNothingChanges() throws IOException {
    Path file = Files.setLastModifiedTime(file("count=+1"), FileTime.fromMillis(0));
    Template.of(Counter.class, LOGFMT).update(file, counter -> counter);
    Template.of(Counter.class, LOGFMT).updateLines(file, all -> all);
    assertEquals(FileTime.fromMillis(0), Files.getLastModifiedTime(file));
    assertAlone(file);
  }

  @Test
  void aFailureLeavesTheFileAsItWas() throws IOException {
    Template<Note> notes = Template.of(Note.class, "- {text}");
    Path file = file("- a\n- b\n");
    RuntimeException own = new TemplateParseException("the caller's");
    assertSame(
        own,
        assertThrows(
            RuntimeException.class,
            () ->
                notes.updateLines(
                    file,
                    all -> {
                      throw own;
                    })));
    refused(() -> notes.updateLines(file, all -> List.of(new Note("x\n- y"))), "value 1");
    refused(
        () -> notes.updateLines(file, all -> List.of(all.get(0), new Note("\uD83D"))), "surrogate");
    fails(
        () -> Template.of(Note.class, "- a{text}").updateLines(file, all -> List.of()),
        2,
        1,
        file.toString());
    assertThrows(
        IllegalStateException.class, () -> notes.update(file, note -> updated(notes, file)));
    assertEquals("- a\n- b\n", Files.readString(file));
    assertAlone(file);
  }

  private static Note updated(Template<Note> notes, Path file) {
    try {
      notes.update(file, note -> new Note("inner"));
      return new Note("outer");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void anotherWritersTextStays() throws IOException {
    Path file = file("text=a");
    IOException error =
        assertThrows(
            IOException.class,
            () ->
                Template.of(Note.class, INI)
                    .update(
                        file,
                        note -> {
                          try {
                            Files.write(file, "text=b".getBytes(UTF_8));
                          } catch (IOException e) {
                            throw new UncheckedIOException(e);
                          }
                          return new Note("c");
                        }));
    assertTrue(error.getMessage().contains("something else wrote it"), error.getMessage());
    assertEquals("text=b", Files.readString(file));
    assertAlone(file);
  }
}
